package sema

// The rules for template parameters and what may be bound to them ([temp.param], [temp.arg]).

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// checkPrimaryHead checks the order of the parameters of a class, variable or alias template.
func (c *checker) checkPrimaryHead(h *head) {
	defaulted := false
	for i, p := range h.params {
		switch {
		case p.Pack && i < len(h.params)-1 && c.paramPattern(p) == nil:
			fail(p.decl.Pos, "the parameter pack '%s' must be the last template parameter", p.Name)
		case defaulted && p.fallback == nil && !p.Pack:
			fail(p.decl.Pos, "the template parameter '%s' needs a default argument, as those before it have", p.Name)
		}
		defaulted = defaulted || p.fallback != nil
	}
}

func mergeDefaults(first, later *head) {
	for i, p := range later.params {
		if old := first.params[i]; p.fallback != nil && old.fallback != p.fallback {
			if old.fallback != nil {
				fail(p.decl.Pos, "the default argument of the template parameter '%s' is given again", p.Name)
			}
			old.fallback, old.fallbackIn = p.fallback, later
		}
	}
}

func kindOfParam(node *ast.TemplateParam) types.ArgKind {
	switch {
	case node.Head != nil:
		return types.TemplateArg
	case node.Value != nil:
		return types.ValueArg
	}
	return types.TypeArg
}

// substituteDeclaration substitutes the arguments so far into the declaration of p, which fails if that makes an
// invalid type ([temp.deduct.general]/5). Only an empty pack needs this: converting an argument does it anyway.
func (b *binder) substituteDeclaration(p *templateParam, pos source.Pos) {
	switch p.Kind {
	case types.ValueArg:
		if t := b.valueType(p); t.IsDependent && t.Kind != types.Expansion {
			b.substitution(b.head, b.args, pos).typ(t)
		}
	case types.TemplateArg:
		for _, inner := range b.innerHead(p).params {
			b.substituteDeclaration(inner, pos)
		}
	default:
	}
}

// checkStructural implements [temp.param]/7.
func (c *checker) checkStructural(t *types.Type, pos source.Pos) {
	class := t.Innermost().Class
	if class == nil {
		return
	}
	if slices.ContainsFunc(class.Bases, func(b *types.Base) bool { return b.Access != types.Public }) ||
		slices.ContainsFunc(class.Fields, func(f *types.Field) bool { return f.Access != types.Public || f.Mutable }) {
		failAbout(class, pos, "'%s' cannot be the type of a template parameter: it has a part that is mutable or not public", class)
	}
	c.allSubobjects(class, func(part *types.Class) bool {
		c.checkStructural(part.Type, pos)
		return true
	})
}

// checkArgumentValue implements [temp.arg.nontype]/3.
func checkArgumentValue(value typed.Expr, pos source.Pos) {
	typed.Inspect(value, func(n any) bool {
		switch n := n.(type) {
		case *typed.StringLit:
			if n.Category != types.PRValue {
				fail(pos, "a template argument cannot refer to a string literal")
			}
		case *typed.Materialize:
			fail(pos, "a template argument cannot refer to a temporary")
		}
		return true
	})
}

// paramPattern returns the declaration of p if that is itself a pack expansion, as in "Ts... values", and else nil.
func (c *checker) paramPattern(p *templateParam) ast.Node {
	switch {
	case !p.Pack:
	case p.Kind == types.ValueArg && c.hasPacks(p.node.Value):
		return p.node.Value
	case p.Kind == types.TemplateArg && c.hasPacks(p.node.Head):
		return p.node.Head
	}
	return nil
}
