package sema

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/types"
)

// A preview of what the parser has read of an item, for the questions about names that depend on it: "x.n < a > (b)"
// needs the type of x, which the same item may declare. The resolving walk does the work, and leaves no trace.

func (c *checker) newPreview() *resolver { return &resolver{checker: c} }

// previewQualifier walks the qualifier of n in a template, so that its expansions can be evaluated.
func (c *checker) previewQualifier(n *ast.Name) (f facts) {
	if c.depth > 0 && slices.ContainsFunc(n.Qualifier, func(p *ast.NamePart) bool { return p.HasArgs || p.Kind != ast.IdentPart }) {
		c.asUnevaluated(func() { f = c.newPreview().qualifierFacts(n) })
	}
	return f
}

// classifyAround classifies a member, or a name whose qualifier mentions the item's own declarations.
func (c *checker) classifyAround(n *ast.Name, around *ast.Surroundings) (kind ast.NameKind) {
	r, dependent := c.newPreview(), ast.UnknownName
	if c.depth > 0 || slices.ContainsFunc(around.Locals, isTemplateParam) {
		dependent = ast.ValueName // [temp.names]/3
	}
	inside := c.inside(c.newScope(blockScope))
	inside.depth++ // nothing is captured, listed or defined
	c.under(environment{inside, mode{noAccess: true, unevaluated: true}}, func() {
		for i, local := range around.Locals {
			if i == 0 || local.Decl == nil || local.Decl != around.Locals[i-1].Decl {
				r.attempt(func() { r.previewLocal(local) })
			}
		}
		f, known := r.previewLookup(n, around.Access)
		if kind = c.kindOfAll(f); !known {
			kind = dependent
		}
	})
	return kind
}

// isTemplateParam reports whether local is a template parameter, or a function parameter that invents one.
func isTemplateParam(local ast.Local) bool {
	if local.From != nil || local.Spec == nil {
		return local.From == nil
	}
	_, isAuto := local.Spec.Type.(*ast.AutoSpec)
	return isAuto
}

func (r *resolver) previewLocal(local ast.Local) {
	at := ast.Span{}
	switch from := local.From.(type) {
	case *ast.RangeForStmt:
		r.rangeVariable(from)
	case *ast.Capture:
		r.capture(from, r.scope)
	case *ast.InitDeclarator:
		if _, defines := local.Spec.Type.(*ast.ClassSpec); !defines || local.Spec.Type.(*ast.ClassSpec).Body == nil {
			r.previewDeclarator(local.Spec, from)
		}
	default:
		switch {
		case local.Spec != nil && local.Decl.Pack:
			r.declareName(local.Ident, r.unknownPack(local.Ident, local.Decl))
		case local.Spec != nil:
			r.previewDeclarator(local.Spec, &ast.InitDeclarator{Span: local.Decl.Span, Decl: local.Decl})
		case local.Kind == ast.TypeName:
			r.declareName(local.Ident, &types.Typedef{Type: r.uniqueType(local.Ident, at)})
		default:
			r.declareName(local.Ident, &patternValue{facts: unknownType})
		}
	}
}

func (r *resolver) previewDeclarator(spec *ast.DeclSpec, id *ast.InitDeclarator) {
	base, f := r.baseType(spec, false)
	if _, isAuto := spec.Type.(*ast.AutoSpec); isAuto && id.Init == nil { // a parameter that invents one of a template
		base, f = nil, unknownType
	}
	switch d := (&declaration{InitDeclarator: id, spec: spec, base: base, flags: spec.Flags}); {
	case d.has(ast.Typedef):
		r.typedef(d.name(), base, id.Decl, f)
	case functionOp(id.Decl) == nil:
		r.variable(d, f, nil)
	}
}

// previewLookup looks up n, after the object of access if there is one. It is not known in a dependent class.
func (r *resolver) previewLookup(n *ast.Name, access ast.Access) (f found, known bool) {
	if access.Object == nil {
		q, known := r.knownQualifier(n, r.qualifierFacts(n))
		if known {
			f = r.lookupPart(q, n.Last, false)
		}
		return f, known && (!f.empty() || q.typ == nil || !q.typ.IsDependent)
	}
	x := &ast.Member{X: access.Object, Arrow: access.Arrow, Name: n}
	facts := r.expr(x.X)
	if facts.typeDependent {
		f = r.knownMember(facts, x)
		return f, !f.empty()
	}
	t, pos := facts.typ, r.pos(n)
	if t == nil || t.Kind != types.Record || x.Arrow {
		object := r.resolved(r.checker.expr(x.X))
		if x.Arrow {
			object = deref(r.arrowPointer(object, pos))
		}
		t = typeOf(object)
	}
	if t.Kind == types.Record {
		r.complete(t, pos)
		if naming := r.namingClass(t.Class, n); naming != nil {
			f = r.lookupInClass(r.classes[naming], r.queryFor(n.Last), false)
		}
	}
	return f, true
}
