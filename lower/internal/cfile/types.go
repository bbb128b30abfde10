// This file tells the types of C expressions, as far as the file's own structs and typedefs go.

package cfile

import "unplus/internal/ctree"

// Typer follows the declarations of one definition.
type Typer struct{ scanner *scanner }

// NewTyper returns a typer that knows no locals.
func NewTyper() Typer { return Typer{newScratchScanner()} }

// Declare notes the type of a local.
func (t Typer) Declare(sym *ctree.Symbol, typ *ctree.Type) { t.scanner.declare(sym, typ) }

// TypeOf returns the type of x, or nil if that involves none of the file's structs. A call that is given a type is
// taken to have that type, as va_arg does.
func (t Typer) TypeOf(x ctree.Expr) *ctree.Type { return t.scanner.operand(x) }

// Resolve looks through our typedefs.
func Resolve(t *ctree.Type) *ctree.Type {
	for t != nil && t.Kind == ctree.Named {
		d := DefOf(t.Sym)
		if d == nil || d.Alias == nil {
			break
		}
		t = d.Alias
	}
	return t
}

// IsVoid reports whether t is void.
func IsVoid(t *ctree.Type) bool { return Resolve(t).Keyword == "void" }

// Pointee returns what a pointer points to or an array holds; nil for any other type.
func Pointee(t *ctree.Type) *ctree.Type {
	if t = Resolve(t); t == nil || t.Kind == ctree.Named {
		return nil
	}
	if t.Kind == ctree.Function {
		return t
	}
	return t.Elem
}

// Either returns the one of two operands' types that says more: a pointer to anything but void.
func Either(a, b *ctree.Type) *ctree.Type {
	if elem := Pointee(a); elem != nil && !IsVoid(elem) || b == nil {
		return a
	}
	return b
}
