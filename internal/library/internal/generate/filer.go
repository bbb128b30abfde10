// This file finds the text of each declaration that the parser has returned, and files it.

package main

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/types"
)

// filer files the declarations of one unit.
type filer struct {
	index      *index
	files      *source.Set
	tokens     []token.Token
	directives map[*source.File][]directive
	classes    map[source.Pos]*types.Class
	bodies     []body // the namespaces and linkage specifications that are open
}

type body struct {
	in  *namespace
	end int32
}

// declaration is one with its template heads, or all that one use of a macro declares.
type declaration struct {
	ast.Span
	keys      []key
	eager     bool
	hasParams bool     // it is a template or a partial specialization
	only      ast.Node // the item after the heads, unless there are several
}

func newFiler(index *index, files *source.Set, unit *token.Unit, classes []*types.Class) *filer {
	return &filer{
		classes:    classesByPos(classes),
		index:      index,
		files:      files,
		tokens:     unit.Tokens,
		directives: map[*source.File][]directive{},
		bodies:     []body{{newNamespace("::", nil), int32(len(unit.Tokens))}},
	}
}

// fileAll files the items of all namespaces, which come in the order of the unit.
func (f *filer) fileAll(items []ast.Node) error {
	var declarations []*declaration
	begin := int32(-1) // of the first template head
	hasParams := false
	for _, item := range items {
		span := item.Range()
		in := f.namespaceAt(span.Begin)
		if f.opens(item, in) {
			continue
		}
		if begin < 0 {
			begin = span.Begin
		}
		if head, isHead := item.(*ast.TemplateHead); isHead {
			hasParams = hasParams || len(head.Params) > 0
			continue
		}
		keys, err := in.keysOf(item)
		if err != nil {
			return f.errorAt(span.Begin, err)
		}
		d := &declaration{Span: ast.Span{Begin: begin, End: span.End}, keys: keys, eager: len(keys) == 0, hasParams: hasParams, only: item}
		declarations = f.appendOrJoin(declarations, d)
		begin = -1
		hasParams = false
	}
	for _, d := range declarations {
		if err := f.file(d); err != nil {
			return f.errorAt(d.Begin, err)
		}
	}
	return nil
}

func (f *filer) errorAt(index int32, err error) error {
	return fmt.Errorf("%s: %w", f.files.Position(f.tokens[index].Pos), err)
}

func (f *filer) namespaceAt(index int32) *namespace {
	for f.bodies[len(f.bodies)-1].end <= index {
		f.bodies = f.bodies[:len(f.bodies)-1]
	}
	return f.bodies[len(f.bodies)-1].in
}

// opens enters the body of a namespace or linkage specification, and reports whether item has one.
func (f *filer) opens(item ast.Node, in *namespace) bool {
	switch d := item.(type) {
	case *ast.NamespaceDecl:
		for i, name := range d.Names {
			in = in.open(name.Ident, d.Inline[i])
		}
		f.bodies = append(f.bodies, body{in, d.Body.End})
		return true
	case *ast.LinkageDecl:
		if d.Body != nil {
			f.bodies = append(f.bodies, body{in, d.Body.End})
			return true
		}
	}
	return false
}

// extent returns the least and the greatest position of some tokens. Those of a macro's expansion are in no order.
func (f *filer) extent(s ast.Span) (first, last source.Pos) {
	first = f.tokens[s.Begin].Pos
	for _, t := range f.tokens[s.Begin:s.End] {
		first, last = min(first, t.Pos), max(last, t.Pos)
	}
	return first, last
}

// appendOrJoin adds d to the list, as a part of the last declaration if they share the use of a macro.
func (f *filer) appendOrJoin(list []*declaration, d *declaration) []*declaration {
	if len(list) == 0 {
		return append(list, d)
	}
	previous := list[len(list)-1]
	from, to := f.extent(previous.Span)
	if first, _ := f.extent(d.Span); previous.End != d.Begin || first < from || first > to {
		return append(list, d)
	}
	previous.End = d.End
	previous.keys = append(previous.keys, d.keys...)
	previous.eager = previous.eager || d.eager
	previous.only = nil
	return list
}

// file adds a declaration to the index. Its text reaches up to the next token or directive, so that it holds the
// whole use of a macro that it ends in.
func (f *filer) file(d *declaration) error {
	if d.eager {
		return nil
	}
	first, last := f.extent(d.Span)
	file := f.files.File(first)
	if f.files.File(last) != file {
		return errors.New("the declaration does not end in its file")
	}
	offset := func(pos source.Pos) int32 { return int32(pos - file.Base) }
	next, err := f.directiveAfter(file, offset(first), offset(last))
	if err != nil {
		return err
	}
	if following := f.startAfter(d.End, last); following > last && offset(following) < next {
		next = offset(following)
	}
	text := file.Text[offset(first):next]
	whole := token.Range{Begin: offset(first), End: offset(first) + int32(len(strings.TrimRight(text, " \t\n")))}
	h := f.index.header(file)
	h.add(whole, next)
	using, isUsing := d.only.(*ast.UsingDecl)
	if !isUsing || !strings.HasPrefix(text, "using") {
		entry := token.Entry{Header: h.name, Range: whole, Body: f.fileClass(d, file)}
		for _, k := range d.keys {
			f.index.add(k, entry)
		}
		return nil
	}
	// A lookup of std::printf must not declare all else that <cstdio> lists with it.
	for i, name := range using.Names {
		part := token.Range{Begin: offset(f.tokens[name.Begin].Pos), End: offset(f.tokens[name.End].Pos)}
		f.index.add(d.keys[i], token.Entry{Header: h.name, Range: part, Using: true})
	}
	return nil
}

// startAfter returns where the text begins that gave the tokens from index on, and that follows the position last.
// The first of them may be an argument of a macro, but some token of the macro's own comes before the next ";" or brace.
func (f *filer) startAfter(index int32, last source.Pos) source.Pos {
	start := f.tokens[index].Pos
	for _, t := range f.tokens[index:] {
		if t.Pos > last {
			start = min(start, t.Pos)
		}
		if t.Kind == token.Semi || t.Kind == token.LBrace || t.Kind == token.RBrace {
			break
		}
	}
	return start
}

type directive struct {
	offset int32
	name   string
}

var directiveLine = regexp.MustCompile(`^[ \t]*#[ \t]*(\w*)`)

func (f *filer) directivesOf(file *source.File) []directive {
	list, known := f.directives[file]
	if known {
		return list
	}
	offset := 0
	for line := range strings.Lines(file.Text) {
		if match := directiveLine.FindStringSubmatch(line); match != nil {
			list = append(list, directive{int32(offset), match[1]})
		}
		offset += len(line)
	}
	f.directives[file] = list
	return list
}

// directiveAfter returns the offset of the first directive after a declaration, or the length of the file.
// Those inside the declaration are carried out only when it is scanned, so they must be whole conditionals.
func (f *filer) directiveAfter(file *source.File, first, last int32) (int32, error) {
	depth, next := 0, int32(len(file.Text))
	for _, d := range f.directivesOf(file) {
		switch {
		case d.offset < first:
		case d.offset > last:
			next = min(next, d.offset)
		case slices.Contains([]string{"if", "ifdef", "ifndef"}, d.name):
			depth++
		case depth > 0 && (d.name == "elif" || d.name == "else"):
		case depth > 0 && d.name == "endif":
			depth--
		default:
			return 0, fmt.Errorf("#%s stands inside the declaration, and not as part of a whole conditional", d.name)
		}
	}
	if depth > 0 {
		return 0, errors.New("the declaration ends under a condition that it does not begin under")
	}
	return next, nil
}
