package sema

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// What the names in a template mean at its definition ([temp.dep.type], [temp.dep.expr]).

// meaning is what an unqualified name was found to be. A name of the template's own (a parameter, a local, a member)
// is looked up again among those of each instantiation. Any other is fixed: an entity, the overloads that were
// declared by then, or nothing.
type meaning struct {
	found      found
	fixed      bool
	scopesOnly bool // how it was looked up
}

// patternValue is a variable, data member or enumerator that a template declares, or a name that it brings in from
// a dependent base, as the walk sees it.
type patternValue struct {
	types.Decl
	kind  valueKind
	facts facts
	// known stands for it in an expression that is checked at the definition. It is nil if that needs more.
	known *types.Var
	node  ast.Node // its declaration
}

type valueKind uint8

const (
	staticValue valueKind = iota
	automaticValue
	fieldValue
	mutableValue
	overloadableValue // a function, or what may be one
)

func (v *patternValue) isField() bool { return v.kind == fieldValue || v.kind == mutableValue }

// nameRole is what a name stands as.
type nameRole uint8

const (
	valueName  nameRole = iota
	calleeName          // argument-dependent lookup may still find it
	typeName
	scopeName // only types and namespaces are looked for
)

func (r *resolver) name(n *ast.Name, role nameRole) facts {
	if !isQualified(n) {
		return r.unqualifiedName(n.Last, role)
	}
	f := r.qualifierFacts(n)
	if n.Last == nil {
		return f
	}
	own := r.partFacts(n.Last)
	q, known := r.knownQualifier(n, f)
	if !known {
		if f.dependent {
			r.requireTemplateKeyword(n, role)
		}
		r.noteMayUseThis(role)
		return f.and(own).and(unknownType)
	}
	var found found
	r.attempt(func() {
		found = r.lookupPart(q, n.Last, role == scopeName)
		if found.empty() && n.Last.Kind == ast.IdentPart && !f.dependent && !r.lenient {
			r.failUndeclared(q, n.Last)
		}
	})
	if found.empty() {
		return f.and(own).and(unknownType)
	}
	// A member of the current instantiation is no more dependent for being qualified.
	return withArguments(r.use(found, n.Last), own.and(f.asValue()), found)
}

func (r *resolver) qualifierFacts(n *ast.Name) (f facts) {
	for i, part := range n.Qualifier {
		if i == 0 && !n.Global {
			f = r.unqualifiedName(part, scopeName)
		} else {
			f = f.and(r.partFacts(part))
		}
	}
	return f
}

// knownQualifier resolves the qualifier of n, which has the facts f, unless its members are unknown.
func (r *resolver) knownQualifier(n *ast.Name, f facts) (q qualifier, known bool) {
	if len(f.packs) > 0 || f.dependent && !r.scope.inPatternClass() {
		return q, false
	}
	r.attempt(func() { q = r.resolveQualifier(n, false) })
	return q, q.scope != nil
}

// requireTemplateKeyword implements [temp.names]/3 for a member of an unknown class.
func (r *resolver) requireTemplateKeyword(n *ast.Name, role nameRole) {
	part := n.Last
	if r.checks && role <= calleeName && part.Kind == ast.IdentPart && part.HasArgs && !part.Template {
		r.attempt(func() {
			fail(r.pos(part), "'%s' is a member of a dependent type, so 'template' must come before it to make '<' open arguments", part.Ident)
		})
	}
}

// partFacts walks what a part of a name holds beside its identifier.
func (r *resolver) partFacts(part *ast.NamePart) facts {
	f := r.templateArgs(part.Args)
	switch {
	case part.Type != nil:
		f = f.and(r.typeID(part.Type))
	case part.Decltype != nil:
		f = f.and(r.unevaluatedExpr(part.Decltype))
	case part.Splice != nil:
		f = f.and(r.constant(part.Splice))
	}
	return f.asType()
}

func (r *resolver) templateArgs(args []*ast.TemplateArg) (f facts) {
	for _, arg := range args {
		f = f.and(r.templateArg(arg))
	}
	return f
}

func (r *resolver) templateArg(arg *ast.TemplateArg) (f facts) {
	switch name := bareName(arg); {
	case name != nil: // it may be a template, which is neither a type nor a value
		f = r.name(name, typeName)
	case arg.Type != nil:
		f = r.typeID(arg.Type)
	default:
		f = r.constant(arg.Expr)
	}
	if isExpanded(arg) {
		return r.expanded(arg, f)
	}
	return f
}

func (r *resolver) unqualifiedName(part *ast.NamePart, role nameRole) facts {
	own := r.partFacts(part)
	switch part.Kind {
	case ast.IdentPart, ast.OperatorPart:
	case ast.ConversionPart, ast.DestructorPart: // a member, if anything
		r.noteThis()
		return own.and(unknownType)
	default:
		return own
	}
	var found found
	ok := r.attempt(func() { found = r.lookupPart(qualifier{}, part, role == scopeName) })
	switch {
	case !ok:
		return own.and(unknownType)
	case !found.empty() || role == calleeName:
		r.record(part, found, role == scopeName)
		return withArguments(r.use(found, part), own, found)
	case isPredefined(part.Ident):
		return own.and(unknownValue)
	case !r.lenient:
		r.attempt(func() { r.failUndeclared(qualifier{}, part) })
	}
	return own.and(unknownType)
}

// withArguments returns the facts of a name that finds what has the facts f, with what has the facts args in it.
func withArguments(f, args facts, what found) facts {
	if t, ok := what.entity().(*template); ok && t.kind == conceptTemplate {
		args = args.asValue()
	}
	both := f.and(args)
	both.typ = f.typ
	return both
}

func (r *resolver) record(part *ast.NamePart, f found, scopesOnly bool) {
	if !r.recording {
		return
	}
	fixed := all(f.entries, func(e *entry) bool { return e.scope.kind == namespaceScope })
	if f.naming != nil {
		fixed = !f.naming.Type.IsDependent
	}
	if fixed {
		r.meanings[part] = meaning{found: f, fixed: true, scopesOnly: scopesOnly}
	} else {
		r.meanings[part] = meaning{}
	}
}

// memberOrOuterName walks a name that is looked up first in a class that may be unknown, and otherwise here: a
// qualifier or destructor after "." or "->", or the name of a member initializer.
func (r *resolver) memberOrOuterName(part *ast.NamePart) facts {
	f := r.partFacts(part)
	if part.Ident == "" {
		return f
	}
	r.attempt(func() {
		if found := r.lookupPart(qualifier{}, part, true); !found.empty() {
			f = f.and(r.use(found, part))
		}
	})
	return f
}

// use returns the facts of a name that finds what, and notes the use for the enclosing lambdas.
func (r *resolver) use(what found, part *ast.NamePart) (f facts) {
	if what.empty() {
		return f
	}
	first := what.entries[0]
	f = r.entityFacts(first.entity)
	for _, e := range what.entries[1:] {
		f = f.and(r.entityFacts(e.entity))
	}
	if isPack(first.entity) {
		f.packs = []packUse{{name: part.Ident, pos: r.pos(part), scope: first.scope}}
	}
	switch {
	case isAutomatic(first.entity):
		r.noteLocal(part, first.scope)
	case what.naming != nil && slices.ContainsFunc(what.entries, needsObject):
		r.noteThis()
	}
	return f
}

func (r *resolver) entityFacts(e types.Entity) facts {
	switch e := e.(type) {
	case *patternValue:
		return e.facts
	case *boundParam:
		if e.param.Kind == types.ValueArg && !r.hasDependentType(e.param) {
			return unknownValue
		}
		return unknownType
	case *variablePack, *broken:
		return unknownType
	case *types.Var:
		return typeFacts(e.Type)
	case *types.Func:
		if class := e.Class(); class != nil && class.Type.IsDependent {
			return typeFacts(e.Type).and(unknownValue)
		}
	case *template:
		if e.head != nil && e.head.outer.depth > 0 {
			return unknownType
		}
	case *types.Class, *types.Typedef:
		return typeFacts(typeOfEntity(e))
	}
	return facts{}
}

func (r *resolver) hasDependentType(p *templateParam) bool {
	dependent := true
	r.attempt(func() { dependent = typeFacts(r.valueType(p)).dependent })
	return dependent
}

func typeFacts(t *types.Type) facts {
	unknown := t.IsDependent || hasPlaceholder(t)
	return facts{typeDependent: unknown, dependent: unknown, typ: t.NonRef()}
}

// isAutomatic reports whether a lambda can capture e.
func isAutomatic(e types.Entity) bool {
	switch e := e.(type) {
	case *patternValue:
		return e.kind == automaticValue
	case *types.Var:
		return e.Storage == types.Automatic
	case *structuredBinding:
		return isAutomatic(e.holder)
	case *anonymousMember:
		return e.holder != nil && isAutomatic(e.holder)
	case *variablePack:
		return true
	}
	return false
}

// needsObject reports whether the member e may be one that is not static.
func needsObject(e *entry) bool {
	switch member := e.entity.(type) {
	case *patternValue:
		return member.kind >= fieldValue
	case *types.Func:
		return member.HasThis()
	case *template:
		return member.kind == functionTemplate && !member.decl.has(ast.Static)
	}
	return isDataMember(e.entity)
}

// patternExpr returns what stands for v in an expression that is checked at the definition.
func (c *checker) patternExpr(v *patternValue, pos source.Pos) typed.Expr {
	if v.known == nil {
		panic(dependentValue{})
	}
	if v.kind == automaticValue {
		return c.asSeenByLambda(v.known, pos)
	}
	e := varRef(v.known, pos)
	if v.isField() && c.this != nil && !v.known.Type.IsRef() {
		quals := c.this.Quals
		if v.kind == mutableValue {
			quals &^= types.Const
		}
		e.Info().Type = v.known.Type.Qualified(quals)
	}
	return e
}
