// Declarations and declarators.

package emit

import (
	"strconv"

	"unplus/internal/ctree"
)

// declaration writes t around name, which may be nil.
func (p *printer) declaration(t *ctree.Type, name *ctree.Symbol) {
	base := t.Specifier()
	p.quals(base.Quals)
	p.write(base.Keyword)
	if base.Sym != nil {
		if base.Keyword != "" {
			p.write(" ")
		}
		p.write(base.Sym.Name)
	}
	if name != nil || t.Kind != ctree.Named && t.Kind != ctree.Array {
		p.write(" ")
	}
	p.declarator(t, name)
}

func (p *printer) quals(q ctree.Quals) {
	if q&ctree.Const != 0 {
		p.write("const ")
	}
	if q&ctree.Volatile != 0 {
		p.write("volatile ")
	}
}

func (p *printer) declarator(t *ctree.Type, name *ctree.Symbol) {
	p.prefixes(t)
	if name != nil {
		p.write(name.Name)
	} else if last := len(p.out) - 1; t.Kind == ctree.Pointer && p.out[last] == ' ' {
		p.out = p.out[:last]
	}
	p.suffixes(t)
}

func needsGrouping(t *ctree.Type) bool {
	return t.Kind == ctree.Pointer && (t.Elem.Kind == ctree.Array || t.Elem.Kind == ctree.Function)
}

func (p *printer) prefixes(t *ctree.Type) {
	if t.Kind == ctree.Named {
		return
	}
	p.prefixes(t.Elem)
	if needsGrouping(t) {
		p.write("(")
	}
	if t.Kind == ctree.Pointer {
		p.write("*")
		p.quals(t.Quals)
	}
}

func (p *printer) suffixes(t *ctree.Type) {
	for ; t.Kind != ctree.Named; t = t.Elem {
		switch {
		case needsGrouping(t):
			p.write(")")
		case t.Kind == ctree.Array:
			p.write("[")
			if t.Len != nil {
				p.operand(t.Len, precAssign)
			}
			p.write("]")
		case t.Kind == ctree.Function:
			p.params(t)
		}
	}
}

func (p *printer) params(t *ctree.Type) {
	p.depth++
	p.write("(")
	for i, param := range t.Params {
		if i > 0 {
			p.write(",")
			p.space()
		}
		name := param.Sym
		if name != nil && name.Name == "" {
			name = nil
		}
		p.declaration(param.Type, name)
	}
	switch {
	case len(t.Params) > 0 && t.Variadic:
		p.write(", ...")
	case len(t.Params) == 0 && !t.Variadic:
		p.write("void")
	}
	p.write(")")
	p.depth--
}

func (p *printer) storage(words string) {
	if words != "" {
		p.write(words)
		p.write(" ")
	}
}

// variables writes the declaration that list begins with, and returns how many of the items it declares.
func (p *printer) variables(first *ctree.Var, list []ctree.Stmt, joinAll bool) int {
	p.storage(first.Storage)
	if first.Align != 0 {
		p.write("_Alignas(" + strconv.FormatInt(first.Align, 10) + ") ")
	}
	p.declaration(first.Type, first.Sym)
	p.widthAndValue(first)
	count := 1
	for _, item := range list[1:] {
		v, ok := item.(*ctree.Var)
		if !ok || !joinAll && (!v.Joined || !ctree.SameSpecifiers(first, v)) {
			break
		}
		p.write(",")
		p.space()
		p.declarator(v.Type, v.Sym)
		p.widthAndValue(v)
		count++
	}
	return count
}

func (p *printer) widthAndValue(v *ctree.Var) {
	if v.Width != nil {
		p.write(" : ")
		p.operand(v.Width, precConditional)
	}
	if v.Init != nil {
		p.write(" =")
		if _, braces := v.Init.(*ctree.Init); braces {
			p.write(" ")
		} else {
			p.lastResort()
		}
		p.initializer(v.Init)
	}
}

func (p *printer) function(f *ctree.Func) {
	p.storage(f.Storage)
	p.declaration(f.Type, f.Sym)
	if f.Body == nil {
		p.write(";")
		return
	}
	p.write(" ")
	p.block(f.Body.Stmts)
}

func (p *printer) record(r *ctree.Record) {
	if r.Typedef {
		p.write("typedef ")
	}
	p.write(r.Keyword + " ")
	if r.Tag != nil {
		p.write(r.Tag.Name + " ")
	}
	if !p.shortEnum(r) {
		p.block(r.Items)
	}
	if r.Declares != nil {
		p.write(" " + r.Declares.Name)
	}
	p.write(";")
}

// shortEnum writes the body of an enum without comments on the open line, if it fits there.
func (p *printer) shortEnum(r *ctree.Record) bool {
	for _, item := range r.Items {
		if _, ok := item.(*ctree.Enumerator); !ok {
			return false
		}
	}
	return len(r.Items) > 0 && p.fits(func() {
		separator := "{ "
		for _, item := range r.Items {
			if e, ok := item.(*ctree.Enumerator); ok {
				p.write(separator)
				p.enumerator(e)
			}
			separator = ", "
		}
		p.write(" }")
	})
}

func (p *printer) enumerator(e *ctree.Enumerator) {
	p.write(e.Sym.Name)
	if e.Value != nil {
		p.write(" = ")
		p.operand(e.Value, precConditional)
	}
}
