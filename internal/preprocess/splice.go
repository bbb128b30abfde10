// This file joins continued lines and replaces trigraphs before a file is scanned [lex.phases],
// and maps offsets between the two texts.

package preprocess

import (
	"sort"
	"strings"
)

// logicalText is a file's text after line splicing.
type logicalText struct {
	text string
	cuts []cut // in order; empty for most files, whose text is then the file's own
}

// cut says that from offset at of the logical text on, the file's text is ahead by removed bytes.
type cut struct{ at, removed int }

func splice(text string, trigraphs bool) logicalText {
	marks := `\`
	if trigraphs && strings.Contains(text, "??") {
		marks = `\?`
	}
	var b strings.Builder
	var cuts []cut
	copied := 0
	for i := 0; ; {
		next := strings.IndexAny(text[i:], marks)
		if next < 0 {
			break
		}
		i += next
		replacement, length := replacementAt(text[i:])
		if length == 0 {
			i++
			continue
		}
		if cuts == nil {
			b.Grow(len(text))
		}
		b.WriteString(text[copied:i])
		b.WriteString(replacement)
		i += length
		copied = i
		cuts = append(cuts, cut{at: b.Len(), removed: i - b.Len()})
	}
	if cuts == nil {
		return logicalText{text: text}
	}
	b.WriteString(text[copied:])
	return logicalText{text: b.String(), cuts: cuts}
}

// replacementAt returns what replaces the splice or trigraph at the start of text, and its length, or 0.
func replacementAt(text string) (replacement string, length int) {
	const trigraphs, meanings = `=/'()!<>-`, `#\^[]|{}~`
	length = 1
	if text[0] == '?' {
		if len(text) < 3 || text[1] != '?' {
			return "", 0
		}
		i := strings.IndexByte(trigraphs, text[2])
		if i < 0 {
			return "", 0
		}
		if replacement, length = meanings[i:i+1], 3; replacement != `\` {
			return replacement, length
		}
	}
	// As in g++, blanks may stand between the backslash and the end of the line.
	if rest := strings.TrimLeft(text[length:], " \t"); strings.HasPrefix(rest, "\n") {
		return "", len(text) - len(rest) + 1
	}
	return replacement, 3 * len(replacement)
}

// fileOffset converts an offset in the logical text to one in the file's text.
func (t *logicalText) fileOffset(at int) int {
	if i := sort.Search(len(t.cuts), func(i int) bool { return t.cuts[i].at > at }); i > 0 {
		return at + t.cuts[i-1].removed
	}
	return at
}

// logicalOffset is the inverse of fileOffset.
func (t *logicalText) logicalOffset(at int) int {
	if i := sort.Search(len(t.cuts), func(i int) bool { return t.cuts[i].at+t.cuts[i].removed > at }); i > 0 {
		return at - t.cuts[i-1].removed
	}
	return at
}
