package sema

// The deduction of "auto" and "decltype(auto)" ([dcl.spec.auto]).

import (
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// placeholder returns the type for "auto": the invented template parameter in a parameter list, else a
// type to deduce.
func (c *checker) placeholder(s *ast.AutoSpec) *types.Type {
	if p, ok := c.lookupLocal(inventedName(s)).(*boundParam); ok {
		return c.argumentOf(p, c.pos(s)).Type
	}
	if s.Decltype {
		return &types.Type{Kind: types.DecltypeAuto}
	}
	return &types.Type{Kind: types.Auto}
}

// hasPlaceholder reports whether t is built on a type that is still to be deduced.
func hasPlaceholder(t *types.Type) bool {
	for ; t != nil; t = t.Elem {
		if t.Kind == types.Auto || t.Kind == types.DecltypeAuto {
			return true
		}
		if t.Kind == types.Function {
			return hasPlaceholder(t.Sig.Result)
		}
	}
	return false
}

func failPlaceholder(t *types.Type, pos source.Pos) {
	if t.Kind == types.Auto && t.Pattern != nil {
		failAbout(t.Template, pos, "missing template arguments after '%s'", t.Template.Name)
	}
	fail(pos, "'auto' is not allowed here")
}

// replacePlaceholder returns t with its placeholder replaced.
func replacePlaceholder(t, with *types.Type) *types.Type {
	switch t.Kind {
	case types.Auto, types.DecltypeAuto:
		return with.Qualified(t.Quals)
	case types.LValueRef:
		return types.LValueRefTo(replacePlaceholder(t.Elem, with))
	case types.RValueRef:
		return types.RValueRefTo(replacePlaceholder(t.Elem, with))
	case types.Function:
		sig := *t.Sig
		sig.Result = replacePlaceholder(sig.Result, with)
		return types.FunctionOf(&sig)
	default:
		derived := *t
		derived.Elem = replacePlaceholder(t.Elem, with)
		derived.IsDependent = derived.Elem.IsDependent
		return &derived
	}
}

// deduceVariableType replaces the placeholder in t from an initializer ([dcl.type.auto.deduct]). written is
// its one expression, if known.
func (c *checker) deduceVariableType(t *types.Type, spec *ast.DeclSpec, kind ast.InitKind, args []typed.Expr, written ast.Expr, pos source.Pos) *types.Type {
	if t.Kind == types.Auto && t.Pattern != nil {
		return c.deduceClass(c.templates[t.Template], kind, args, pos).Qualified(t.Quals)
	}
	if kind == ast.BraceInit {
		args = args[0].(*initList).elems
	}
	if len(args) != 1 {
		fail(pos, "deducing 'auto' needs exactly one expression")
	}
	if _, isList := args[0].(*initList); isList && kind != ast.CopyInit {
		c.pedantic(pos, "deducing 'auto' from a braced list needs '='")
	}
	deduced, result := c.deducePlaceholder(t, args[0], written, pos)
	c.checkPlaceholderConstraint(spec, deduced, pos)
	return result
}

// deducePlaceholder returns what the placeholder in t stands for, and t with that in its place.
func (c *checker) deducePlaceholder(t *types.Type, e typed.Expr, written ast.Expr, pos source.Pos) (deduced, result *types.Type) {
	list, isList := e.(*initList)
	if t.Kind == types.DecltypeAuto && !isList {
		if written == nil {
			deduced = referenceType(c.resolved(e))
		} else {
			deduced = c.declaredType(written, e)
		}
		return deduced, deduced
	}
	p := &templateParam{TemplateParam: types.TemplateParam{Name: "auto"}}
	d, unknown := c.newDeducer(&head{params: []*templateParam{p}}), p.selfArg().Type
	var ok bool
	if isList {
		ok = all(list.elems, func(elem typed.Expr) bool { return d.callArgument(unknown, elem) })
	} else {
		ok = d.callArgument(replacePlaceholder(t, unknown), e)
	}
	if !ok || d.slots[0].evidence == fromNowhere {
		fail(pos, "cannot deduce '%s' from '%s'", t, typeOf(e))
	}
	if deduced = d.slots[0].Type; isList {
		deduced = c.initializerListOf(deduced, pos)
	}
	return deduced, replacePlaceholder(t, deduced)
}

func (c *checker) checkPlaceholderConstraint(spec *ast.DeclSpec, deduced *types.Type, pos source.Pos) {
	if spec == nil {
		return
	}
	if s, ok := spec.Type.(*ast.AutoSpec); ok && s.Constraint != nil && !c.typeConstraint(s.Constraint, deduced) {
		fail(pos, "the deduced type '%s' does not satisfy '%s'", deduced, c.spelling(s.Constraint))
	}
}

func (c *checker) checkSameDeduction(earlier *types.Type, v *types.Var, d *ast.Declarator) *types.Type {
	t := v.Type
	for range d.Ops {
		if t.Elem != nil {
			t = t.Elem
		}
	}
	if earlier != nil && !types.SameUnqualified(earlier, t) {
		fail(v.Pos, "inconsistent deduction for 'auto': '%s' and then '%s'", earlier, t)
	}
	return t
}
