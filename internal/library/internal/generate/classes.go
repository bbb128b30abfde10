// This file decides which parts of a class's definition can wait: its body until the class must be complete, and
// most member functions and types until they are looked up.

package main

import (
	"slices"
	"strings"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/types"
)

// fileClass returns the text between the braces of the class that d defines, if that is worth scanning apart,
// and files the members in it.
func (f *filer) fileClass(d *declaration, file *source.File) token.Range {
	const shortest = 200
	simple, ok := d.only.(*ast.SimpleDecl)
	if !ok || len(simple.Decls) > 0 {
		return token.Range{}
	}
	class, ok := simple.Spec.Type.(*ast.ClassSpec)
	if !ok || class.Body == nil {
		return token.Range{}
	}
	open, closing := int32(f.tokens[class.Body.Begin-1].Pos-file.Base), int32(f.tokens[class.Body.End].Pos-file.Base)
	if closing-open < shortest || file.Text[open] != '{' || file.Text[closing] != '}' {
		return token.Range{}
	}
	if _, err := f.directiveAfter(file, open, closing); err != nil { // a brace stands under a condition
		return token.Range{}
	}
	body := token.Range{Begin: open + 1, End: closing}
	if d.hasParams || class.Name == nil { // a template's members are resolved and matched as a whole
		return body
	}
	for _, m := range f.independentMembers(class, file, body) {
		f.index.addMember(f.index.header(file).name, body, m)
	}
	return body
}

// classesByPos returns the classes by the position of their names. That of an instantiation is its template's.
func classesByPos(classes []*types.Class) map[source.Pos]*types.Class {
	byPos := map[source.Pos]*types.Class{}
	for _, class := range classes {
		byPos[class.Pos] = class
	}
	return byPos
}

// independentMembers returns the members of a class that can wait, with all their overloads.
func (f *filer) independentMembers(spec *ast.ClassSpec, file *source.File, body token.Range) []token.Member {
	inside := func(d directive) bool { return body.Begin <= d.offset && d.offset < body.End }
	class := f.classes[f.tokens[spec.Name.Last.Begin].Pos]
	if class == nil || slices.ContainsFunc(f.directivesOf(file), inside) {
		return nil
	}
	// These names take part in the definition of the class itself, or of the members that it gets implicitly.
	needed := map[string]bool{class.Name: true, "operator=": true, "operator==": true, "operator<=>": true}
	for _, virtual := range class.Virtuals {
		needed[virtual.Name] = true
	}
	access := token.KwPublic
	if spec.Key == token.KwClass {
		access = token.KwPrivate
	}
	var members []token.Member
	begin := spec.Body.Begin // of the current member's template heads
	for _, item := range spec.Body.Items {
		switch d := item.(type) {
		case *ast.TemplateHead:
			continue
		case *ast.AccessDecl:
			access = d.Access
		default:
			name, byName := memberName(item)
			if r, isPlain := f.plainText(ast.Span{Begin: begin, End: item.Range().End}, file); byName && isPlain {
				members = append(members, token.Member{Name: name, Range: r, Access: access})
			} else {
				noteNames(item, needed)
			}
		}
		begin = item.Range().End
	}
	return slices.DeleteFunc(members, func(m token.Member) bool { return needed[m.Name] })
}

// memberName returns the name of the one function, alias or class that an item declares, if lookup finds it by that.
func memberName(item ast.Node) (string, bool) {
	if alias, ok := item.(*ast.AliasDecl); ok {
		return alias.Name.Ident, true
	}
	d, ok := item.(*ast.SimpleDecl)
	if !ok || d.Spec == nil || len(d.Decls) > 1 || d.Spec.Flags&(ast.Friend|ast.Typedef) != 0 {
		return "", false
	}
	if len(d.Decls) == 0 {
		class, ok := d.Spec.Type.(*ast.ClassSpec)
		if !ok || class.Name == nil {
			return "", false
		}
		return class.Name.Last.Ident, true
	}
	declarator := d.Decls[0].Decl
	if len(declarator.Ops) == 0 || declarator.Ops[len(declarator.Ops)-1].Kind != ast.FunctionOp {
		return "", false
	}
	name := declarator.Name.Last
	return name.Ident, name.Kind == ast.IdentPart || name.Kind == ast.OperatorPart
}

// noteNames adds the names that a member declaration may bind in its class.
func noteNames(item ast.Node, names map[string]bool) {
	switch d := item.(type) {
	case *ast.UsingDecl:
		for _, name := range d.Names {
			names[name.Last.Ident] = true
		}
	case *ast.AliasDecl:
		names[d.Name.Ident] = true
	case *ast.SimpleDecl:
		if d.Spec == nil || d.Spec.Flags&ast.Friend != 0 {
			return
		}
		for _, id := range d.Decls {
			if id.Decl.Name != nil {
				names[id.Decl.Name.Last.Ident] = true
			}
		}
		if class, ok := d.Spec.Type.(*ast.ClassSpec); ok && class.Name != nil {
			names[class.Name.Last.Ident] = true
		}
	}
}

// plainText returns the text of some tokens, and whether it is theirs alone: no macro gives the first or the last.
func (f *filer) plainText(s ast.Span, file *source.File) (token.Range, bool) {
	first, last := f.tokens[s.Begin], f.tokens[s.End-1]
	least, greatest := f.extent(s)
	r := token.Range{Begin: int32(first.Pos - file.Base), End: int32(last.Pos-file.Base) + int32(len(last.Text))}
	if least != first.Pos || greatest != last.Pos {
		return r, false
	}
	text := file.Text[r.Begin:r.End]
	return r, strings.HasPrefix(text, first.Text) && strings.HasSuffix(text, last.Text)
}
