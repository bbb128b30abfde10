package sema

import (
	"unplus/internal/ast"
	"unplus/internal/types"
)

// The walk of types, declarators and template heads ([temp.dep.type]).

func (r *resolver) typeID(id *ast.TypeID) facts {
	parts := len(r.unchecked)
	return r.toCheck(id, r.specifiers(id.Spec).and(r.declOps(id.Decl.Ops)), parts)
}

// specifiers walks spec, but not the body of a class or enumeration that it defines.
func (r *resolver) specifiers(spec *ast.DeclSpec) (f facts) {
	switch s := spec.Type.(type) {
	case *ast.Name:
		f = r.name(s, typeName)
	case *ast.ClassSpec:
		f = r.elaborated(s)
	case *ast.EnumSpec:
		if f = unknownType; s.Body == nil && s.Base == nil && !s.Scoped {
			f = r.name(s.Name, scopeName)
		}
	case *ast.DecltypeSpec:
		if f = r.unevaluatedExpr(s.X); s.Type != nil {
			f = r.typeID(s.Type)
		}
	case *ast.AutoSpec:
		f = r.placeholder(s)
	case *ast.BuiltinType:
		f = r.templateArgs(s.Args)
	}
	return f.and(r.constant(spec.ExplicitIf)).and(r.attributes(spec.Attrs)).asType()
}

// elaborated walks "struct X", which declares X if nothing has.
func (r *resolver) elaborated(s *ast.ClassSpec) facts {
	if s.Body != nil {
		return unknownType
	}
	if !isQualified(s.Name) && !s.Name.Last.HasArgs {
		r.attempt(func() { r.elaboratedClass(s, false) })
	}
	return r.name(s.Name, scopeName)
}

func (r *resolver) placeholder(s *ast.AutoSpec) (f facts) {
	invented := localEntry(r.scope, inventedName(s))
	if s.Constraint != nil {
		f = r.typeConstraint(s.Constraint, invented != nil && isPack(invented.entity)).asValue()
	}
	if invented != nil {
		part := &ast.NamePart{Span: s.Span, Ident: invented.name}
		return f.and(r.use(found{entries: []*entry{invented}}, part))
	}
	return f
}

// typeConstraint walks the concept before a parameter. That of a pack expands the packs in its own arguments.
func (r *resolver) typeConstraint(n *ast.Name, ofPack bool) facts {
	f := r.name(n, typeName)
	if ofPack && len(f.packs) > 0 {
		return r.expanded(n, f)
	}
	return f
}

// isDeduced reports whether spec leaves the type to an initializer.
func (r *resolver) isDeduced(spec *ast.DeclSpec) (deduced bool) {
	switch s := spec.Type.(type) {
	case *ast.AutoSpec:
		return true
	case *ast.Name:
		if s.Last.Kind == ast.IdentPart && !s.Last.HasArgs {
			r.catchErrors(func() {
				_, deduced = r.lookupPart(r.resolveQualifier(s, false), s.Last, false).entity().(*template)
			})
		}
	}
	return deduced
}

func (r *resolver) attributes(attrs []*ast.Attribute) (f facts) {
	for _, a := range attrs {
		if a.Align != nil {
			f = f.and(r.templateArg(a.Align))
		}
	}
	return facts{packs: f.packs}
}

func (r *resolver) declOps(ops []*ast.DeclOp) (f facts) {
	for _, op := range ops {
		switch op.Kind {
		case ast.MemberPointerOp:
			f = f.and(r.name(memberPointerClassName(op), scopeName))
		case ast.ArrayOp:
			f = f.and(r.constant(op.Bound))
		case ast.FunctionOp:
			list := r.parameters(op.Params)
			r.inScope(list.scope, func() { f = f.and(list.facts).and(r.functionTail(op)) })
		default:
		}
	}
	return f.asType()
}

// functionTail walks the exception specification and trailing return type of op, with its parameters in scope.
func (r *resolver) functionTail(op *ast.DeclOp) facts {
	return r.constant(op.NoexceptIf).and(r.trailingType(op))
}

func (r *resolver) trailingType(op *ast.DeclOp) facts {
	if op.Trailing == nil {
		return facts{}
	}
	return r.typeID(op.Trailing)
}

// parameterList is a function's parameters as the walk sees them.
type parameterList struct {
	scope  *scope
	facts  facts
	values []*patternValue // the parameters that are no packs; each has its *ast.Param as its node
}

// parameters walks params and declares them in a new scope. Their types are left for a body to work out.
func (r *resolver) parameters(params []*ast.Param) parameterList {
	list := parameterList{scope: r.newScope(paramScope)}
	r.inScope(list.scope, func() {
		for _, p := range params {
			list.facts = list.facts.and(r.parameter(p, &list))
		}
	})
	return list
}

func (r *resolver) parameter(p *ast.Param, list *parameterList) facts {
	parts := len(r.unchecked)
	f := r.specifiers(p.Spec)
	r.recordDependent(p.Spec, p.Decl, f)
	f = f.and(r.declOps(p.Decl.Ops))
	if r.checks && p.Spec.Type != nil {
		r.toCheck(&ast.TypeID{Span: p.Span, Spec: p.Spec, Decl: p.Decl}, f, parts)
	}
	name, at := declaredName(p.Decl), nameNode(p.Decl, p)
	if p.Decl.Pack && len(f.packs) > 0 {
		r.declareName(name, r.unknownPack(name, at))
		return r.expanded(p, f)
	}
	v := &patternValue{Decl: r.newDecl(name, at), kind: automaticValue, facts: f, node: p}
	list.values = append(list.values, v)
	r.declareName(name, v)
	r.deferredInit(p.Deferred)
	f = f.and(r.unevaluatedOutside(p.Default))
	v.facts.packs = nil
	return f
}

// unevaluatedOutside walks a default argument, which uses nothing of the function around it and is no part of a type.
func (r *resolver) unevaluatedOutside(x ast.Expr) facts {
	return facts{packs: r.unevaluatedExpr(x).packs}
}

// deferredInit arranges the walk of a default argument or member initializer in a class, if there is one.
func (r *resolver) deferredInit(d *ast.DeferredInit) {
	if d != nil {
		r.resolveLater(d, func(r *resolver) { r.settle(r.initializer(r.parsed(d))) })
	}
}

// recordDependent records specifiers with the facts f if they alone give a dependent type to the declarator d.
func (r *resolver) recordDependent(spec *ast.DeclSpec, d *ast.Declarator, f facts) {
	if r.recording && f.dependent && len(d.Ops) == 0 {
		r.dependent[spec] = true
	}
}

// unknownPack returns a pack of variables about which nothing is known.
func (r *resolver) unknownPack(name string, at ast.Node) *variablePack {
	decl := r.newDecl(name, at)
	return &variablePack{Decl: decl, open: true, elems: []types.Entity{&types.Var{Decl: decl, Type: r.uniqueType(name, at)}}}
}

// underInventedParams runs work with the template parameters in scope that the "auto" parameters of op invent.
func (r *resolver) underInventedParams(op *ast.DeclOp, work func()) {
	if op == nil || len(autoParams(op)) == 0 {
		work()
		return
	}
	r.underHead(nil, func(h *head) {
		r.inventParams(h, op)
		work()
	})
}

// head walks the parameters of h, each with those before it in scope, and its requires-clause.
func (r *resolver) head(h *head) { r.settle(r.headFacts(h)) }

func (r *resolver) headFacts(h *head) (f facts) {
	for _, p := range h.params {
		if node := p.node; node.Constraint != nil || node.Head != nil || node.Value != nil || node.Default != nil {
			r.within(r.beforeParam(p), func() { f = f.and(r.templateParam(p)) })
		}
	}
	return f.and(r.constraint(h.requires))
}

func (r *resolver) templateParam(p *templateParam) (f facts) {
	switch node := p.node; {
	case node.Constraint != nil:
		f = r.typeConstraint(node.Constraint, p.Pack)
	case node.Head != nil:
		r.underHead(node.Head, func(h *head) { f = r.headFacts(h) })
		if p.Pack && len(f.packs) > 0 {
			f = r.expanded(node.Head, f)
		}
	case node.Value != nil:
		f = r.specifiers(node.Value.Spec).and(r.declOps(node.Value.Decl.Ops))
		if p.Pack && len(f.packs) > 0 {
			f = r.expanded(node.Value, f)
		}
		if r.checks {
			r.evaluated(f, func() *types.Type { return r.valueType(p) })
		}
	}
	if p.node.Default != nil {
		f = f.and(r.templateArg(p.node.Default))
	}
	return f
}
