package sema

import (
	"cmp"

	"unplus/internal/ast"
	"unplus/internal/types"
)

// The walk of the declarations inside a template's functions and classes.

// declaration walks and declares what stands in a block or class of a template.
func (r *resolver) declaration(item ast.Node) {
	switch d := item.(type) {
	case *ast.SimpleDecl:
		if d.Spec != nil {
			r.simpleDecl(d)
		}
	case *ast.AliasDecl:
		base, f := r.baseType(d.Type.Spec, false)
		r.typedef(d.Name, base, d.Type.Decl, f)
	case *ast.UsingDecl:
		r.usingDecl(d)
	case *ast.UsingDirective:
		r.usingDirective(d)
	case *ast.NamespaceAlias:
		r.namespaceAlias(d)
	case *ast.StaticAssert:
		r.settle(r.constant(d.Cond))
	}
}

func (r *resolver) simpleDecl(d *ast.SimpleDecl) {
	base, f := r.baseType(d.Spec, len(d.Decls) == 0)
	if len(d.Decls) == 0 {
		r.settle(f)
	}
	for _, id := range d.Decls {
		r.recordDependent(d.Spec, id.Decl, f)
		decl := &declaration{InitDeclarator: id, spec: d.Spec, base: base, flags: d.Spec.Flags}
		switch {
		case decl.has(ast.Typedef) && id.Decl.Name != nil:
			r.typedef(decl.name(), base, id.Decl, f)
		case functionOp(id.Decl) != nil && id.Decl.Name != nil:
			r.declaredFunction(decl, f)
		case r.scope.kind == classScope && len(id.Decl.Ops) == 0 && base != nil && base.Kind == types.Function && !f.dependent:
			r.memberPattern(r.scope.class, decl)
		default:
			r.variable(decl, f, nil)
		}
	}
}

// baseType walks spec, and defines the class or enumeration in it. The type is nil if it cannot be told.
func (r *resolver) baseType(spec *ast.DeclSpec, alone bool) (*types.Type, facts) {
	switch s := spec.Type.(type) {
	case *ast.ClassSpec:
		if s.Body != nil || alone {
			return r.nestedClass(s, alone).Qualified(qualsOf(spec.Flags)), unknownType.and(r.attributes(spec.Attrs))
		}
	case *ast.EnumSpec:
		if s.Body != nil || alone {
			return r.enumeration(s).Qualified(qualsOf(spec.Flags)), unknownType.and(r.attributes(spec.Attrs))
		}
	}
	f := r.specifiers(spec)
	if !hasType(spec) {
		return nil, f
	}
	return r.evaluated(f, func() *types.Type { return r.specifiedType(spec) }), f
}

// declaredType walks the declarator d, which starts from base with the facts f. The type is nil if it cannot be told.
func (r *resolver) declaredType(base *types.Type, d *ast.Declarator, f facts) (*types.Type, facts) {
	f = f.and(r.declOps(d.Ops)).and(r.attributes(d.Attrs))
	if base == nil {
		return nil, f
	}
	t := r.evaluated(f, func() *types.Type { return r.derive(base, d.Ops, nil) })
	if t != nil && !t.IsDependent {
		f.typeDependent, f.dependent = false, false
	}
	return t, f
}

func (r *resolver) typedef(name *ast.NamePart, base *types.Type, d *ast.Declarator, f facts) {
	t, f := r.declaredType(base, d, f)
	if t == nil || hasPlaceholder(t) {
		t = r.uniqueType(name.Ident, name)
	}
	r.settle(f)
	r.declareName(name.Ident, &types.Typedef{Decl: r.newDecl(name.Ident, name), Type: t})
}

func (r *resolver) declareName(name string, e types.Entity) {
	if name != "" {
		r.checkNotShadowing(name, e.Declared().Pos)
		r.bindName(name, e)
	}
}

// bindName binds a name in the current scope. Whether two declarations of it agree is left to the
// instantiation, unless both are of variables.
func (r *resolver) bindName(name string, e types.Entity) {
	home := r.scope.home()
	old := home.find(name)
	switch {
	case old == nil:
	case isObjectPattern(old.entity) && isObjectPattern(e) && name != "_":
		r.attempt(func() { failAbout(old.entity, e.Declared().Pos, "redeclaration of '%s'", name) })
		return
	case typeOfEntity(old.entity) != nil && typeOfEntity(e) != nil:
		return
	case home.kind != classScope && !isTag(old.entity):
		old.entity, old.next = e, nil
		return
	}
	r.enter(home, name, e)
}

func isObjectPattern(e types.Entity) bool {
	v, ok := e.(*patternValue)
	return ok && v.kind != staticValue && v.kind != overloadableValue
}

// declaredFunction walks and declares a function in a class or block.
func (r *resolver) declaredFunction(d *declaration, f facts) {
	rest := r.function(d.spec, d.InitDeclarator, f.and(r.declaredName(d.Decl.Name)))
	class := r.scope.class
	if r.isDeductionGuide(d) {
		return
	}
	if class == nil || !r.attempt(func() { r.memberPattern(class, d) }) {
		r.declareUnknown(d.name(), overloadableValue, d.InitDeclarator)
	}
	rest()
}

func (r *resolver) declareUnknown(name *ast.NamePart, kind valueKind, node ast.Node) {
	class := r.scope.home().class
	if name.Kind <= ast.OperatorPart && (class == nil || name.Ident != class.Name) {
		r.declareName(name.Ident, &patternValue{Decl: r.newDecl(name.Ident, name), kind: kind, facts: unknownType, node: node})
	}
}

func (r *resolver) enumeration(s *ast.EnumSpec) *types.Type {
	t := r.uniqueType("<unnamed enumeration>", s)
	if s.Base != nil {
		r.settle(r.typeID(s.Base))
	}
	if s.Name != nil {
		name := s.Name.Last
		if t = r.uniqueType(name.Ident, name); r.scope.kind == classScope {
			t = r.memberTerm(r.scope.class.Type, name.Ident, nil)
		}
		def := &types.Typedef{Decl: r.newDecl(name.Ident, name), Type: t}
		r.enumNodes[def] = s
		r.declareName(name.Ident, def)
	}
	if s.Scoped {
		r.inBlock(func() { r.enumerators(s, r.scope) })
	} else {
		r.enumerators(s, r.scope)
	}
	return t
}

// enumerators walks the body of s, if it has one, and declares its names in the scope home.
func (r *resolver) enumerators(s *ast.EnumSpec, home *scope) {
	if s.Body == nil {
		return
	}
	r.inScope(home, func() {
		at := enumeratorCursor(s)
		for item := r.next(at); item != nil; item = r.next(at) {
			e := item.(*ast.Enumerator)
			r.settle(r.constant(e.Value))
			r.declareUnknown(&ast.NamePart{Span: e.Span, Ident: e.Ident}, staticValue, e)
		}
	})
}

func (r *resolver) usingDecl(d *ast.UsingDecl) {
	if d.Enum {
		r.settle(r.name(d.Names[0], scopeName))
		r.checker.usingDecl(d)
		return
	}
	for i, n := range d.Names {
		f := r.qualifierFacts(n).and(r.partFacts(n.Last))
		q, known := r.knownQualifier(n, f)
		if d.Expand[i] {
			r.expanded(n, f)
		} else {
			r.settle(f)
		}
		switch {
		case namesConstructor(n) || n.Last.Kind > ast.OperatorPart:
		case known && !f.dependent:
			r.attempt(func() { r.usingDeclarator(n) })
		case n.Typename:
			t := r.evaluated(f, func() *types.Type { return r.namedType(n, false) })
			r.bindName(n.Last.Ident, &types.Typedef{Decl: r.newDecl(n.Last.Ident, n), Type: cmp.Or(t, r.uniqueType(n.Last.Ident, n))})
		case known && typeOfEntity(r.lookupPart(q, n.Last, false).entity()) != nil:
			r.bindName(n.Last.Ident, &types.Typedef{Decl: r.newDecl(n.Last.Ident, n), Type: r.namedType(n, false)})
		default:
			r.declareUnknown(n.Last, overloadableValue, n)
		}
	}
}
