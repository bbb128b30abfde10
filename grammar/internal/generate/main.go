// Generate turns the .g4 files of the current directory into internal/parser/cpp_gen.go. It needs npx.
package main

import (
	"bytes"
	"errors"
	"fmt"
	"go/format"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"

	"unplus/internal/token"
)

const (
	tool   = "antlr-ng@1.0.10"
	header = "// Code generated from Cpp.g4 by antlr-ng. DO NOT EDIT.\n\n"
	output = "internal/parser/cpp_gen.go"
)

func main() {
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "generate:", err)
		os.Exit(1)
	}
}

func run() (err error) {
	dir, err := os.MkdirTemp("", "grammar")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	if err := os.WriteFile(filepath.Join(dir, "Kinds.tokens"), vocabulary(), 0o600); err != nil {
		return err
	}
	if err := copyGrammars(dir); err != nil {
		return err
	}
	antlr := exec.Command("npx", "--yes", tool, "-Dlanguage=Go", "-l", "false", "-w", "true", "-p", "parser", "--lib", ".", "-o", ".", "--", "Cpp.g4")
	antlr.Dir, antlr.Stdout, antlr.Stderr = dir, os.Stderr, os.Stderr
	if err := antlr.Run(); err != nil {
		return err
	}
	code, err := os.ReadFile(filepath.Join(dir, "cpp_parser.go"))
	if err != nil {
		return err
	}
	if code, err = tidy(code); err != nil {
		return err
	}
	if err := requireLL1(code); err != nil {
		return err
	}
	return os.WriteFile(output, code, 0o600)
}

func copyGrammars(dir string) error {
	paths, err := filepath.Glob("*.g4")
	if err != nil {
		return err
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(dir, path), text, 0o600); err != nil {
			return err
		}
	}
	return nil
}

// vocabulary gives each token.Kind its own value as ANTLR's token type.
func vocabulary() []byte {
	var b bytes.Buffer
	fmt.Fprintf(&b, "NAME=%d\nNUMBER=%d\nCHARACTER=%d\nSTRING=%d\n", token.Ident, token.Number, token.Char, token.String)
	for k := token.String + 1; k < token.NumKinds; k++ {
		name := fmt.Sprintf("Op%d", k)
		if k.IsKeyword() {
			name = "Kw_" + strings.Trim(k.String(), "_")
		}
		fmt.Fprintf(&b, "%s=%d\n'%s'=%d\n", name, k, k, k)
	}
	return b.Bytes()
}

// tidy adds the header and formats. It removes the unreachable jump that ends every rule, and its label
// where nothing else jumps there.
func tidy(code []byte) ([]byte, error) {
	text := regexp.MustCompile(`(?m)^\s*goto errorExit // Trick.*\n`).ReplaceAllString(string(code), "")
	functions := strings.SplitAfter(text, "\nfunc ")
	for i, f := range functions {
		if !strings.Contains(f, "goto errorExit") {
			functions[i] = strings.Replace(f, "\nerrorExit:", "", 1)
		}
	}
	return format.Source([]byte(header + recycleContexts(strings.Join(functions, ""))))
}

// recycleContexts makes the constructors of rule contexts draw on a recycler each, and declares those.
func recycleContexts(code string) string {
	constructor := regexp.MustCompile(`(func New(\w+Context)\(parser antlr.Parser, .*\s*var p = )new\(\w+\)`)
	fields := ""
	for _, match := range constructor.FindAllStringSubmatch(code, -1) {
		fields += fmt.Sprintf("%s recycler[%[1]s]\n", match[2])
	}
	code = constructor.ReplaceAllString(code, "${1}parser.(*Cpp).contexts.${2}.next(parser.(*Cpp).serial)")
	return code + "\ntype contexts struct {\n" + fields + "}\n"
}

// requireLL1 names the rules that have a decision which one token does not settle.
func requireLL1(code []byte) error {
	var errs []error
	for _, function := range strings.Split(string(code), "\nfunc (p *Cpp) ")[1:] {
		if strings.Contains(function, "AdaptivePredict") {
			rule, _, _ := strings.Cut(function, "(")
			errs = append(errs, fmt.Errorf("rule %s is not LL(1)", rule))
		}
	}
	return errors.Join(errs...)
}
