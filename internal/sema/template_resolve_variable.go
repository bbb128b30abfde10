package sema

import (
	"cmp"

	"unplus/internal/ast"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// The walk of a template's variables and data members. One whose type depends on no parameter gets a stand-in, so
// that the expressions that name it can be checked at the definition.

// elementSource is the initializer of the variable of a range-for.
type elementSource struct {
	facts facts
	value typed.Expr // nil if it cannot be told
}

// variable walks and declares a variable or data member whose specifiers have the facts f.
func (r *resolver) variable(d *declaration, f facts, from *elementSource) {
	t, f := r.variableType(d, f)
	v := &patternValue{Decl: r.newDecl(declaredName(d.Decl), nameNode(d.Decl, d)), kind: r.kindOfVariable(d), node: d.InitDeclarator}
	v.facts = unknownType
	r.declareName(v.Name, v)
	r.settle(f.and(r.constant(d.Width)))
	if v.isField() {
		r.dataMember(v, d, t)
	}

	init := r.initializer(d.Init)
	if from != nil {
		init = from.facts
	}
	deduced := t == nil && r.isDeduced(d.spec) || t != nil && (hasPlaceholder(t) || isUnbounded(t))
	v.facts = facts{typeDependent: f.dependent || deduced && init.typeDependent}
	mayBeConstant := d.has(ast.Constexpr) || t == nil || t.IsRef() || t.Innermost().IsConst()
	v.facts.dependent = v.facts.typeDependent || init.dependent && (mayBeConstant || deduced)
	if t != nil && !deduced {
		v.facts.typ = t.NonRef()
	}
	if t != nil && !v.facts.dependent && d.Width == nil && len(d.Decl.Bindings) == 0 {
		r.standIn(v, d, t, init, from)
	}
	r.settle(init)
	r.bindings(d, v, t, from)
}

func (r *resolver) variableType(d *declaration, f facts) (*types.Type, facts) {
	if r.kindOfVariable(d) >= fieldValue && len(d.Decl.Ops) > 0 && r.isZeroToken(d.Decl.Ops[len(d.Decl.Ops)-1].Bound) {
		return r.declaredType(nil, d.Decl, f) // a flexible array member
	}
	return r.declaredType(d.base, d.Decl, f)
}

func (r *resolver) kindOfVariable(d *declaration) valueKind {
	switch {
	case d.has(ast.Static | ast.Extern | ast.ThreadLocal):
		return staticValue
	case r.scope.home().kind != classScope:
		return automaticValue
	case d.has(ast.Mutable):
		return mutableValue
	}
	return fieldValue
}

func (r *resolver) dataMember(v *patternValue, d *declaration, t *types.Type) {
	class := r.scope.class
	if v.Name != "" {
		class.elements = append(class.elements, patternElement{name: v.Name, typ: cmp.Or(t, r.uniqueType(v.Name, d))})
	}
	inside := r.place
	inside.this = class.Type
	r.within(inside, func() { r.deferredInit(d.Deferred) })
}

// standIn makes the variable that stands for v, whose declared type is t.
func (r *resolver) standIn(v *patternValue, d *declaration, t *types.Type, init facts, from *elementSource) {
	known := &types.Var{Decl: v.Decl, Type: t, Defined: true}
	if v.kind == staticValue {
		known.Storage = types.Static
	}
	if d.has(ast.Constexpr) {
		known.Type = t.Qualified(types.Const)
	}
	// Like g++, leave it to the instantiation to complete a class for the sake of a variable.
	class := t.Innermost().Class
	initializes := !init.dependent && (d.Init != nil || from != nil) && (class == nil || class.Complete)
	needsValue := d.has(ast.Constexpr) || d.Init != nil && t.IsConst() && t.Underlying().IsInteger()
	needsInit := needsValue || hasPlaceholder(t) || isUnbounded(t)
	if initializes && (r.checks || needsInit) {
		r.unchecked = nil // the initializer is checked as a whole
		if !r.attempt(func() { r.initializeStandIn(known, d, from) }) && needsInit {
			return
		}
	} else if needsInit {
		return
	}
	if d.has(ast.Constexpr) {
		known.Constexpr = true
		known.Const = r.eval.TryVariable(known)
		known.Constant = known.Const != nil
	}
	if known.Constant || !needsValue {
		v.known = known
	}
	v.facts.typ = known.Type.NonRef()
}

func (r *resolver) initializeStandIn(v *types.Var, d *declaration, from *elementSource) {
	switch {
	case from == nil:
		r.initializeVariable(v, d)
		r.noteMereReads(v.Init, d.Init)
	case from.value == nil:
		panic(dependentValue{})
	default:
		r.initializeWith(v, d, ast.CopyInit, []typed.Expr{from.value})
	}
}

// bindings declares the names of a structured binding declaration, whose hidden variable is whole.
func (r *resolver) bindings(d *declaration, whole *patternValue, t *types.Type, from *elementSource) {
	if len(d.Decl.Bindings) == 0 {
		return
	}
	var parts []*types.Type
	if t != nil && !whole.facts.dependent && (from == nil && d.Init != nil || from != nil && from.value != nil) {
		r.attempt(func() { parts = r.bindingTypes(d, from) })
	}
	for i, name := range d.Decl.Bindings {
		v := &patternValue{Decl: r.newDecl(name.Ident, name), kind: whole.kind, facts: whole.facts, node: d.InitDeclarator}
		if i < len(parts) {
			v.facts.typ = parts[i].NonRef()
			v.known = &types.Var{Decl: v.Decl, Type: parts[i], Defined: true}
		}
		r.declareName(name.Ident, v)
	}
}

func (r *resolver) bindingTypes(d *declaration, from *elementSource) []*types.Type {
	var value typed.Expr
	if from != nil {
		value = from.value
	}
	whole := r.hiddenObject(d, value)
	r.requireComplete(whole.Type.NonRef(), whole.Pos, "the decomposed object")
	n, part := r.decomposition(whole, whole.Pos)
	if n != int64(len(d.Decl.Bindings)) {
		return nil // the instantiation reports it
	}
	list := make([]*types.Type, n)
	for i := range list {
		b := &structuredBinding{Decl: whole.Decl}
		part(i, b)
		list[i] = b.declared
	}
	return list
}

// rangeVariable walks the header of a range-for or of "template for", and declares its variable.
func (r *resolver) rangeVariable(s *ast.RangeForStmt) {
	from := &elementSource{facts: r.expr(s.Over)}
	r.settle(from.facts)
	from.facts.packs = nil
	if s.Expansion {
		r.expansionVariable(s)
		return
	}
	if !from.facts.dependent {
		r.attempt(func() { from.value = r.firstElement(s.Over) })
	}
	r.loopVariable(s, from)
}

// expansionVariable declares the variable of "template for", whose type may differ from one element to the next.
func (r *resolver) expansionVariable(s *ast.RangeForStmt) {
	r.loopVariable(s, &elementSource{facts: unknownType})
}

func (r *resolver) loopVariable(s *ast.RangeForStmt, from *elementSource) {
	base, f := r.baseType(s.Spec, false)
	r.variable(&declaration{InitDeclarator: &ast.InitDeclarator{Span: s.Decl.Span, Decl: s.Decl}, spec: s.Spec, base: base, flags: s.Spec.Flags}, f, from)
}

// firstElement returns an expression like the one that initializes the variable of a range-for.
func (r *resolver) firstElement(over ast.Expr) typed.Expr {
	auto, at := &types.Type{Kind: types.Auto}, r.siteOf(over)
	whole := r.deducedVariable("range", types.RValueRefTo(auto), r.checker.expr(over))
	begin, _ := r.rangeBounds(varRef(whole, at.pos), at.pos)
	return r.unaryOp(token.Star, false, varRef(r.deducedVariable("it", auto, begin), at.pos), at)
}

// typeParameters works out the types of a function's parameters, for its body.
func (r *resolver) typeParameters(list parameterList) {
	for _, v := range list.values {
		p := v.node.(*ast.Param)
		var t *types.Type
		// Each is evaluated with all in scope, and a pack of an enclosing lambda's pattern cannot be.
		switched(&r.reports, r.reports && !r.scope.isLocal(), func() {
			r.attempt(func() { t = r.checker.parameter(p).Type })
		})
		if t == nil {
			continue
		}
		v.facts = typeFacts(t)
		if !t.IsDependent {
			v.known = &types.Var{Decl: v.Decl, Type: t, IsParam: true, Defined: true}
		}
	}
}
