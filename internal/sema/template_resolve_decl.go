package sema

import (
	"unplus/internal/ast"
	"unplus/internal/types"
)

// The walk of templated declarations and of friends.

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
