// This file changes the items of a C file where gdb, which takes code from a .cpp file for C++, would stumble.

package emit

import (
	"fmt"
	"slices"

	"unplus/emit/internal/dwarf"
	"unplus/internal/ctree"
	"unplus/internal/layout"
)

// tagThis declares each "this" by its struct's tag. Behind a typedef name, gdb looks up no name in the function.
func tagThis(items []ctree.Stmt, header *ctree.File) []ctree.Stmt {
	keywords := map[*ctree.Symbol]string{}
	for _, item := range slices.Concat(itemsOf(header), items) {
		if r, ok := item.(*ctree.Record); ok && r.Tag != nil {
			keywords[r.Tag] = r.Keyword
		}
	}
	items = slices.Clone(items)
	for i, item := range items {
		f, ok := item.(*ctree.Func)
		if !ok || f.Body == nil {
			continue
		}
		for k, param := range f.Type.Params {
			if param.Sym == nil || param.Sym.Name != "this" || param.Type.Kind != ctree.Pointer || keywords[param.Type.Elem.Sym] == "" {
				continue
			}
			class, signature, tagged := *param.Type.Elem, *f.Type, *f
			class.Keyword, signature.Params = keywords[class.Sym], slices.Clone(signature.Params)
			signature.Params[k].Type = ctree.PointerTo(&class)
			tagged.Type, items[i] = &signature, &tagged
		}
	}
	return items
}

func itemsOf(f *ctree.File) []ctree.Stmt {
	if f == nil {
		return nil
	}
	return f.Items
}

// headVtables puts before each vtable the two words that gdb reads there (Itanium C++ ABI, 2.5.2), under a symbol
// that it takes for "vtable for NAME". The DWARF has NAME as a typedef of the complete object's class.
func headVtables(f *ctree.File, m *layout.Model) (items []ctree.Stmt) {
	offsets := map[string]int64{}
	for _, t := range dwarf.Vtables(dwarf.Classes(m, f.Names), m, f.Names) {
		offsets[t.Name] = t.Offset
	}
	for _, item := range itemsOf(f.Header) {
		if v, ok := item.(*ctree.Var); ok {
			delete(offsets, v.Sym.Name)
		}
	}
	heads := map[string]*ctree.Symbol{}
	for _, item := range f.Items {
		v, ok := item.(*ctree.Var)
		if ok {
			_, ok = offsets[v.Sym.Name]
		}
		if !ok {
			items = append(items, item)
			continue
		}
		name, headed := v.Sym.Name, *v
		if heads[name] == nil {
			heads[name] = &ctree.Symbol{Name: fmt.Sprint("_ZTV", len(name), name)}
			items = append(items, headedType(heads[name], v)...)
		}
		headed.Sym, headed.Type = heads[name], &ctree.Type{Keyword: "struct", Sym: heads[name], Quals: ctree.Const}
		if v.Init != nil {
			headed.Init = &ctree.Init{Elems: []ctree.Expr{ctree.Int(-offsets[name]), ctree.Int(0), v.Init}}
		}
		items = append(items, &headed)
	}
	return items
}

// headedType defines the struct that holds the vtable v, and v's name as that of its member.
func headedType(head *ctree.Symbol, v *ctree.Var) []ctree.Stmt {
	member := func(t *ctree.Type, name string) *ctree.Var {
		return &ctree.Var{Type: t, Sym: &ctree.Symbol{Name: name}}
	}
	word := ctree.Basic("long")
	return []ctree.Stmt{
		&ctree.Record{Keyword: "struct", Tag: head, Items: []ctree.Stmt{
			member(word, "to_top"), ctree.Remark("for the debugger"), member(word, "unused"), member(v.Type.WithQuals(0), "table"),
		}},
		&ctree.Verbatim{Text: fmt.Sprintf("#define %s %s.table", v.Sym.Name, head.Name)},
	}
}
