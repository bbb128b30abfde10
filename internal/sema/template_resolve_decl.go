package sema

import (
	"cmp"

	"unplus/internal/ast"
	"unplus/internal/types"
)

// The walk of templated declarations, and of the declarations inside a template's functions and classes.

// resolveTemplate walks the declaration item under heads, and calls declare where its name comes into scope.
// What stands inside an instantiation has been walked with the enclosing template.
func (c *checker) resolveTemplate(heads []*head, item ast.Node, declare func()) {
	if heads[0].outer.inTemplate {
		declare()
		return
	}
	var rest func()
	ok := c.resolveHere(item, func(r *resolver) { rest = r.templateDeclaration(heads, item) })
	if ok {
		declare()
	} else {
		c.catchErrors(declare) // its errors would be the same ones
	}
	if rest != nil {
		c.resolveHere(item, func(*resolver) { rest() })
	}
}

// templateDeclaration walks what comes before a template is declared. It returns the walk of the rest, or nil.
func (r *resolver) templateDeclaration(heads []*head, item ast.Node) (rest func()) {
	for _, h := range heads {
		r.head(h)
	}
	switch d := item.(type) {
	case *ast.AliasDecl:
		f := r.typeID(d.Type)
		if r.settle(f); r.checks {
			r.evaluated(f, func() *types.Type { return r.checker.typeID(d.Type) })
		}
	case *ast.ConceptDecl:
		r.settle(r.constraint(d.Constraint))
	case *ast.SimpleDecl:
		if d.Spec != nil {
			return r.namedDeclaration(d)
		}
	}
	return nil
}

// namedDeclaration walks a templated declaration or a friend, up to where its name is declared.
func (r *resolver) namedDeclaration(d *ast.SimpleDecl) (rest func()) {
	friend := d.Spec.Flags&ast.Friend != 0
	if len(d.Decls) == 0 {
		switch s := d.Spec.Type.(type) {
		case *ast.ClassSpec:
			r.settle(r.declaredName(s.Name))
		case *ast.EnumSpec:
			return r.enumOutsideClass(s)
		default:
			r.settle(r.specifiers(d.Spec))
		}
		return nil
	}
	f := r.specifiers(d.Spec)
	var rests []func()
	for _, id := range d.Decls {
		f = f.and(r.declaredName(id.Decl.Name))
		r.inScope(r.declaratorScope(id.Decl.Name, friend), func() {
			switched(&r.lenient, friend && id.Decl.Name != nil && isQualified(id.Decl.Name), func() {
				rests = append(rests, r.namedDeclarator(d.Spec, id, f))
			})
		})
	}
	return func() {
		for _, rest := range rests {
			rest()
		}
	}
}

func (r *resolver) namedDeclarator(spec *ast.DeclSpec, id *ast.InitDeclarator, f facts) (rest func()) {
	if functionOp(id.Decl) != nil {
		return r.function(spec, id, f)
	}
	r.settle(f.and(r.declOps(id.Decl.Ops)).and(r.attributes(id.Decl.Attrs)))
	at := r.place
	return func() {
		r.within(at, func() { r.settle(r.initializer(id.Init)) })
	}
}

// declaredName walks the qualifier and the template arguments of a name that is being declared. It may be nil.
func (r *resolver) declaredName(n *ast.Name) facts {
	if n == nil {
		return facts{}
	}
	f := r.qualifierFacts(n)
	r.inScope(r.declaratorScope(n, false), func() { f = f.and(r.partFacts(n.Last)) })
	return f
}

// declaratorScope returns the scope for what follows the declared name n.
func (r *resolver) declaratorScope(n *ast.Name, friend bool) *scope {
	inside := r.scope
	if n != nil && isQualified(n) && !friend && r.scope.home().kind != classScope {
		r.catchErrors(func() { // the declaration reports a qualifier that names nothing
			if q := r.declaratorQualifier(n); q.scope != nil {
				inside = r.qualifiedScope(q.scope)
			}
		})
	}
	return inside
}

func (r *resolver) enumOutsideClass(s *ast.EnumSpec) (rest func()) {
	r.settle(r.declaredName(s.Name))
	inside := r.inside(&scope{kind: blockScope, parent: r.declaratorScope(s.Name, false)})
	return func() {
		r.within(inside, func() { r.enumerators(s, inside.scope) })
	}
}

// function walks the declarator of a function whose specifiers have the facts f. It returns what arranges the walk
// of the body, which may name the function itself.
func (r *resolver) function(spec *ast.DeclSpec, id *ast.InitDeclarator, f facts) (rest func()) {
	op, inside := functionOp(id.Decl), r.place
	inClass := r.scope.home().kind == classScope
	f = f.and(r.declOps(id.Decl.Ops[:len(id.Decl.Ops)-1])).and(r.attributes(id.Decl.Attrs))
	var list parameterList
	r.underInventedParams(op, func() {
		list = r.parameters(op.Params)
		inside = r.inside(list.scope)
		if inClass {
			inside.this = r.objectType(spec, op)
		}
		r.within(inside, func() {
			if inClass && op.NoexceptIf != nil { // it sees the whole class
				r.resolveLater(op.NoexceptIf, func(r *resolver) { r.settle(r.constant(op.NoexceptIf)) })
			} else {
				f = f.and(r.constant(op.NoexceptIf))
			}
			r.settle(f.and(list.facts).and(r.trailingType(op)).and(r.constraint(id.Requires)))
		})
	})
	return func() {
		if id.Body != nil {
			r.within(inside, func() {
				r.resolveLater(id.Body, func(r *resolver) { r.functionBody(list, id.Body) })
			})
		}
	}
}

// objectType returns the type of "*this" in a function that the current class declares, or nil.
func (r *resolver) objectType(spec *ast.DeclSpec, op *ast.DeclOp) *types.Type {
	if spec.Flags&(ast.Static|ast.Friend) != 0 {
		return nil
	}
	return r.scope.home().class.Type.Qualified(qualsOf(op.Quals))
}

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
		r.name(d.Name, scopeName)
		r.usingDirective(d)
	case *ast.NamespaceAlias:
		r.name(d.Target, scopeName)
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

// declareName binds a name in the current scope. Whether two declarations of it agree is left to the
// instantiation, unless both are of variables.
func (r *resolver) declareName(name string, e types.Entity) {
	if name == "" {
		return
	}
	home := r.scope.home()
	r.checkNotShadowing(name, e.Declared().Pos)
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
			f = r.expanded(n, f)
		}
		r.settle(f)
		switch {
		case namesConstructor(n) || n.Last.Kind > ast.OperatorPart:
		case known && !f.dependent:
			r.attempt(func() { r.usingDeclarator(n) })
		case n.Typename:
			t := r.evaluated(f, func() *types.Type { return r.namedType(n, false) })
			r.declareName(n.Last.Ident, &types.Typedef{Decl: r.newDecl(n.Last.Ident, n), Type: cmp.Or(t, r.uniqueType(n.Last.Ident, n))})
		case known && typeOfEntity(r.lookupPart(q, n.Last, false).entity()) != nil:
			r.declareName(n.Last.Ident, &types.Typedef{Decl: r.newDecl(n.Last.Ident, n), Type: r.namedType(n, false)})
		default:
			r.declareUnknown(n.Last, overloadableValue, n)
		}
	}
}
