// This file reads response files.

package driver

import (
	"fmt"
	"os"
	"slices"
	"strings"
)

// expandResponseFiles replaces each @FILE before "--" by the words in the file. As in g++, it stays if there is none.
func expandResponseFiles(args []string) ([]string, error) {
	const mostFiles = 1000
	args = slices.Clone(args)
	for i, files := 0, 0; i < len(args) && args[i] != "--"; i++ {
		path, ok := strings.CutPrefix(args[i], "@")
		if info, err := os.Stat(path); !ok || err != nil || !info.Mode().IsRegular() {
			continue
		}
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, fmt.Errorf("cannot read '%s': %w", path, cause(err))
		}
		if files++; files > mostFiles {
			return nil, fmt.Errorf("more than %d response files: does '%s' name itself?", mostFiles, path)
		}
		args = slices.Replace(args, i, i+1, responseWords(text)...)
		i--
	}
	return args, nil
}

// responseWords splits a text at white space, minding quotation marks and backslashes.
func responseWords(text []byte) (words []string) {
	var word []byte
	var quote byte
	begun := false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\' && i+1 < len(text):
			i++
			word = append(word, text[i])
		case quote != 0 && c == quote:
			quote = 0
		case quote == 0 && (c == '"' || c == '\''):
			quote = c
		case quote == 0 && strings.IndexByte(" \t\r\n\f\v", c) >= 0:
			if begun {
				words, word, begun = append(words, string(word)), nil, false
			}
			continue
		default:
			word = append(word, c)
		}
		begun = true
	}
	if begun {
		words = append(words, string(word))
	}
	return words
}
