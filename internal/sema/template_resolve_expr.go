package sema

import (
	"strings"

	"unplus/grammar"
	"unplus/internal/ast"
	"unplus/internal/token"
	"unplus/internal/types"
)

// The walk of expressions ([temp.dep.expr], [temp.dep.constexpr]).

// expr walks x, which may be nil.
func (r *resolver) expr(x ast.Expr) facts {
	parts := len(r.unchecked)
	switch x := x.(type) {
	case nil, *ast.Literal:
		return facts{}
	case *ast.NameExpr:
		f := r.name(x.Name, valueName)
		if !isQualified(x.Name) && !x.Name.Last.HasArgs {
			r.requireObjectFor(x.Name.Last)
			return f // lookup has said all there is to say
		}
		return r.toCheck(x, f, parts)
	case *ast.Paren:
		return r.expr(x.X)
	case *ast.Designated:
		return r.expr(x.X)
	case *ast.Expansion:
		return r.expanded(x.X, r.expr(x.X))
	case *ast.InitList:
		return r.exprs(x.Elems)
	}
	return r.toCheck(x, r.operation(x), parts)
}

func (r *resolver) exprs(list []ast.Expr) (f facts) {
	for _, x := range list {
		f = f.and(r.expr(x))
	}
	return f
}

// constant walks an expression that is evaluated during translation, even inside an unevaluated operand.
func (r *resolver) constant(x ast.Expr) (f facts) {
	switched(&r.inConstant, true, func() { f = r.expr(x) })
	return f
}

func (r *resolver) unevaluatedExpr(x ast.Expr) (f facts) {
	r.asUnevaluated(func() { f = r.expr(x) })
	return f
}

// constraint walks a constraint, in which an invalid expression is no error.
func (r *resolver) constraint(x ast.Expr) (f facts) {
	switched(&r.checks, false, func() { f = r.unevaluatedExpr(x) })
	return f
}

func (r *resolver) initializer(init *ast.Initializer) facts {
	if init == nil {
		return facts{}
	}
	return r.exprs(init.Args)
}

func (r *resolver) operation(x ast.Expr) facts {
	switch x := x.(type) {
	case *ast.This:
		return r.thisFacts(x)
	case *ast.Unary:
		return r.overloadable(x, r.unary(x))
	case *ast.Binary:
		return r.overloadable(x, r.expr(x.X).and(r.expr(x.Y)))
	case *ast.Conditional:
		return r.expr(x.Cond).and(r.expr(x.Then)).and(r.expr(x.Else))
	case *ast.Call:
		return r.overloadable(x, r.called(x.Fn).and(r.exprs(x.Args)))
	case *ast.Index:
		return r.expr(x.X).and(r.expr(x.Index))
	case *ast.Member:
		return r.member(x)
	case *ast.Cast:
		typ := r.typeID(x.Type)
		return r.ofType(typ.and(r.expr(x.X).asValue()), typ, x.Type)
	case *ast.Construct:
		typ := r.specifiers(x.Type)
		return r.ofType(r.construction(x.Type, typ, r.initializer(x.Init)), typ, &ast.TypeID{Spec: x.Type, Decl: &ast.Declarator{}})
	case *ast.Query:
		return r.query(x).asValue()
	case *ast.SizeofPack:
		r.attempt(func() { r.namedPack(x) })
		return unknownValue
	case *ast.New:
		return r.allocation(x)
	case *ast.Delete:
		return r.expr(x.X).asValue()
	case *ast.Throw:
		return r.expr(x.X).asValue()
	case *ast.Fold:
		return r.fold(x)
	case *ast.Lambda:
		return r.lambda(x)
	case *ast.Requires:
		return r.requirements(x)
	case *ast.Builtin:
		return r.builtin(x)
	case *ast.Reflect:
		return r.reflection(x).asValue()
	}
	return unknownType
}

// ofType returns the facts f of an expression that spells its type as id, which has the facts typ. That may be the
// current instantiation, whose members are known.
func (r *resolver) ofType(f, typ facts, id *ast.TypeID) facts {
	if typ.dependent && r.scope.inPatternClass() {
		f.typ = r.evaluated(typ, func() *types.Type { return r.deducibleTypeID(id).NonRef() })
	}
	return f
}

// overloadable records whether argument-dependent lookup for x is done at the definition ([temp.dep.candidate]).
func (r *resolver) overloadable(x ast.Expr, f facts) facts {
	if r.recording && !f.typeDependent && !r.inLibrary(x) {
		r.independent[x] = true
	}
	return f
}

func (r *resolver) called(x ast.Expr) facts {
	if name, ok := x.(*ast.NameExpr); ok {
		return r.name(name.Name, calleeName)
	}
	return r.expr(x)
}

// requireObjectFor reports the name of a data member where there is no "this" ([expr.prim.id.general]/3).
func (r *resolver) requireObjectFor(part *ast.NamePart) {
	if !r.checks || r.this != nil || r.unevaluated {
		return
	}
	r.attempt(func() {
		if v, ok := r.lookupPart(qualifier{}, part, false).entity().(*patternValue); ok && v.isField() {
			failAbout(v, r.pos(part), "invalid use of the non-static data member '%s'", describe(v))
		}
	})
}

func (r *resolver) thisFacts(x *ast.This) facts {
	if r.this == nil {
		r.attempt(func() { r.thisExpr(r.pos(x)) })
		return unknownType
	}
	r.noteThis()
	return typeFacts(types.PointerTo(r.this))
}

func (r *resolver) unary(x *ast.Unary) facts {
	f := r.expr(x.X)
	if x.Op == token.Star && f.typ != nil && f.typ.Kind == types.Pointer {
		f.typ = f.typ.Elem
		return f
	}
	// The address of a member of the current instantiation is a pointer to a member of a dependent class.
	if name, ok := x.X.(*ast.NameExpr); ok && x.Op == token.Amp && isQualified(name.Name) {
		return f.asType()
	}
	return f.and(facts{})
}

func (r *resolver) member(x *ast.Member) facts {
	object, name := r.expr(x.X), x.Name
	var f facts
	for i, part := range name.Qualifier {
		if i == 0 {
			f = r.memberOrOuterName(part)
		} else {
			f = f.and(r.partFacts(part))
		}
	}
	if name.Last.Kind == ast.DestructorPart {
		return object.and(f).and(r.memberOrOuterName(name.Last))
	}
	f = f.and(r.partFacts(name.Last))
	if !object.typeDependent {
		return object.and(f)
	}
	if member := r.knownMember(object, x); !member.empty() {
		var own facts
		r.asUnevaluated(func() { own = r.use(member, name.Last) }) // it is the object that is used, not "this"
		return withArguments(own, f.and(object.asValue()), member)
	}
	if !isQualified(name) && name.Last.HasArgs && !r.namesTemplate(name.Last) {
		r.requireTemplateKeyword(name, valueName)
	}
	return object.and(f)
}

// knownMember looks up the member of x, if its object is the current instantiation or another class of the template.
func (r *resolver) knownMember(object facts, x *ast.Member) (member found) {
	class := r.patternClassOf(object.typ, x.Arrow)
	if class != nil && !isQualified(x.Name) && x.Name.Last.Ident != "" {
		r.attempt(func() { member = r.lookupInClass(class, r.queryFor(x.Name.Last), false) })
	}
	return member
}

// patternClassOf returns the class of the template that t is or, through an arrow, points to, or nil.
func (r *resolver) patternClassOf(t *types.Type, arrow bool) *classInfo {
	if t == nil || !t.IsDependent || arrow != (t.Kind == types.Pointer) {
		return nil
	}
	if arrow {
		t = t.Elem
	}
	return r.currentInstantiation(t, false)
}

// namesTemplate reports whether part names a template here, whatever it may name in a class.
func (r *resolver) namesTemplate(part *ast.NamePart) bool {
	kind := r.Classify(plainName(part.Ident, part.Span), grammar.Query{})
	return kind == ast.TypeTemplateName || kind == ast.ValueTemplateName
}

// construction returns the facts of making an object of the type spec from arguments.
func (r *resolver) construction(spec *ast.DeclSpec, typ, args facts) facts {
	if r.isDeduced(spec) {
		return typ.and(args)
	}
	return typ.and(args.asValue())
}

func (r *resolver) query(x *ast.Query) facts {
	switch {
	case x.Type != nil:
		return r.typeID(x.Type)
	case x.Keyword == token.KwTypeid: // its operand is evaluated if it turns out to be polymorphic
		var f facts
		switched(&r.checks, false, func() { f = r.expr(x.X) })
		return f
	}
	return r.unevaluatedExpr(x.X)
}

func (r *resolver) allocation(x *ast.New) facts {
	args := r.exprs(x.Placement).asValue()
	ops := x.Type.Decl.Ops
	if last := len(ops) - 1; last >= 0 && ops[last].Kind == ast.ArrayOp { // the count is no part of the type
		args = args.and(r.expr(ops[last].Bound).asValue())
		ops = ops[:last]
	}
	typ := r.specifiers(x.Type.Spec).and(r.declOps(ops))
	return args.and(r.construction(x.Type.Spec, typ, r.initializer(x.Init)))
}

func (r *resolver) fold(x *ast.Fold) facts {
	left, right := r.expr(x.Left), r.expr(x.Right)
	if x.Right == nil || len(left.packs) > 0 {
		return r.expanded(x.Left, left).and(right)
	}
	return left.and(r.expanded(x.Right, right))
}

func (r *resolver) requirements(x *ast.Requires) facts {
	f := unknownValue
	switched(&r.checks, false, func() {
		r.asUnevaluated(func() {
			list := r.parameters(x.Params)
			f = f.and(list.facts)
			r.inScope(list.scope, func() {
				for _, req := range x.Requirements {
					f = f.and(r.expr(req.X))
					for _, n := range [...]*ast.Name{req.Type, req.Constraint} {
						if n != nil {
							f = f.and(r.name(n, typeName))
						}
					}
				}
			})
		})
	})
	return f.asValue()
}

func (r *resolver) builtin(x *ast.Builtin) (f facts) {
	switch {
	case !strings.HasPrefix(x.Name, "__builtin_"): // a trait
		return r.templateArgs(x.Args).asValue()
	case x.Name == "__builtin_offsetof" && len(x.Args) == 2:
		return r.templateArg(x.Args[0]).and(r.designator(x.Args[1].Expr)).asValue()
	}
	for _, arg := range x.Args {
		if arg.Type != nil {
			f = f.and(r.typeID(arg.Type))
		} else {
			f = f.and(r.expr(arg.Expr).asValue())
		}
	}
	return f
}

// designator walks the subscripts in the member designator of offsetof.
func (r *resolver) designator(x ast.Expr) facts {
	switch x := x.(type) {
	case *ast.Index:
		return r.designator(x.X).and(r.expr(x.Index))
	case *ast.Member:
		return r.designator(x.X)
	}
	return facts{}
}

func (r *resolver) reflection(x *ast.Reflect) (f facts) {
	r.asUnevaluated(func() {
		switch {
		case x.Name != nil:
			f = r.name(x.Name, typeName)
		case x.Type != nil:
			f = r.templateArg(&ast.TemplateArg{Span: x.Type.Span, Type: x.Type})
		}
	})
	return f
}
