package sema

// The bodies of defaulted functions ([dcl.fct.def.default]). Whether such a function is deleted, trivial or
// noexcept is read off the attempt to build its body.

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// explicitlyDefaulted applies "= default". It is late if it is not on the first declaration.
func (c *checker) explicitlyDefaulted(info *funcInfo, late bool) {
	f := info.Func
	if f.Special == types.NotSpecial && !isComparison(f.Name) || len(info.defaults) > 0 || f.Type.Sig.Variadic {
		fail(f.Pos, "'%s' cannot be defaulted", f)
	}
	if f.Name == "operator=" && (!f.Type.Sig.Params[0].IsRef() || !types.Same(f.Type.Sig.Result, types.LValueRefTo(f.Class().Type))) {
		fail(f.Pos, "the defaulted '%s' must take a reference and return '%s &'", f, f.Class())
	}
	if sig := f.Type.Sig; isComparison(f.Name) && (f.HasThis() && sig.Quals != types.Const ||
		slices.ContainsFunc(sig.Params, func(p *types.Type) bool { return p.IsRef() && !p.Elem.IsConst() })) {
		fail(f.Pos, "the defaulted '%s' must compare const objects", f)
	}
	f.Defaulted = true
	if !late {
		f.Constexpr = f.Class() == nil || len(c.classes[f.Class()].virtualBases) == 0
	}
	for _, p := range f.Params {
		if p.Name == "" {
			p.Name = "other"
		}
	}
}

// settle finds out whether a defaulted function is deleted or trivial.
func (c *checker) settle(f *types.Func) {
	info := c.funcs[f]
	if !f.Defaulted && info.inherited == nil || info.settled || f.Deleted || !c.ownerComplete(info) {
		return
	}
	info.settled = true
	c.in(c.memberPlace(info), func() {
		info.whyDeleted = c.probe(func() {
			c.inFunction(info, f.Params, func() { c.buildDefaulted(info) })
		})
	})
	if info.whyDeleted != nil && info.userProvided {
		panic(info.whyDeleted)
	}
	f.Deleted = info.whyDeleted != nil
}

func (c *checker) ownerComplete(info *funcInfo) bool {
	return info.Class() == nil || info.Class().Complete
}

// memberPlace returns the place for the body of a function that sema writes.
func (c *checker) memberPlace(info *funcInfo) place {
	var parent *scope
	if class := info.Class(); class != nil {
		parent = c.classes[class].scope
	} else {
		parent = info.first.ctx.scope
	}
	return place{scope: &scope{kind: paramScope, parent: parent}}
}

func (c *checker) defineDefaulted(info *funcInfo) {
	c.guard(func() { c.settle(info.Func) })
	if info.settled && !info.Deleted && info.built != nil {
		info.state, info.Body = defined, info.built
	}
}

func (c *checker) buildDefaulted(info *funcInfo) {
	f := info.Func
	out := &statements{}
	trivial := false
	switch {
	case info.inherited != nil:
		c.buildInheritedCtor(info)
	case f.Special == types.DefaultCtor:
		c.checkVariants(f)
		c.constructorInits(f, nil)
		trivial = len(f.Inits) == 0
	case f.Special != types.NotSpecial && f.Special != types.Dtor && hasOtherQualifiers(f):
		fail(f.Pos, "'%s' has qualifiers that the implicit function would not have", f)
	case f.Special == types.CopyCtor || f.Special == types.MoveCtor:
		trivial = c.buildCopyCtor(f)
	case f.Special == types.CopyAssign || f.Special == types.MoveAssign:
		trivial = c.buildAssignment(f, out)
	case f.Special == types.Dtor:
		c.checkVariants(f)
		c.checkSubobjectDestructors(f)
		trivial = f.Trivial
	default:
		c.buildComparison(info, out)
	}
	if class := f.Class(); trivial && f.Special != types.Dtor {
		f.Trivial = !info.userProvided && !class.Polymorphic && len(c.classes[class].virtualBases) == 0
	}
	info.built = &typed.Block{StmtInfo: types.StmtInfo{Pos: f.Pos}, Stmts: out.list, Braced: true}
}

// hasOtherQualifiers reports whether the copy or move f differs from the implicit one by more than
// [dcl.fct.def.default]/2 allows.
func hasOtherQualifiers(f *types.Func) bool {
	from := f.Type.Sig.Params[0]
	quals := from.Elem.Quals
	if from.Kind == types.LValueRef {
		quals &^= types.Const
	}
	return quals != 0 || f.Type.Sig.Quals != 0
}

// checkVariants fails if a member of a union needs code for the default constructor or destructor f.
func (c *checker) checkVariants(f *types.Func) {
	var check func(class *types.Class)
	check = func(class *types.Class) {
		isConst := func(field *types.Field) bool { return field.Type.IsConst() && !c.hasDefaultInit(field) }
		if f.Kind == types.Constructor && class.IsUnion() && len(class.Fields) > 0 && all(class.Fields, isConst) {
			fail(class.Pos, "all members of the union are const")
		}
		for _, field := range class.Fields {
			switch {
			case isAnonymous(field):
				check(field.Type.Class)
			case !class.IsUnion():
			case f.Kind == types.Destructor && needsDestruction(field.Type),
				f.Kind == types.Constructor && !slices.ContainsFunc(class.Fields, c.hasDefaultInit) && c.defaultInit(field.Type, f.Pos) != nil:
				failVariant(field)
			}
		}
	}
	check(f.Class())
}

func failVariant(field *types.Field) {
	fail(field.Pos, "the union member '%s' has a special member function that is not trivial", field.Name)
}

// copiedFrom returns the object that the copy or move f reads.
func copiedFrom(f *types.Func) typed.Expr {
	from := varRef(f.Params[0], f.Pos)
	if f.Params[0].Type.Kind == types.RValueRef {
		return asXValue(from)
	}
	return from
}

func isLoad(e typed.Expr) bool {
	convert, ok := e.(*typed.Convert)
	return ok && convert.Kind == typed.Load
}

// basePathTo returns the path to the direct or virtual base that m initializes.
func (c *checker) basePathTo(class *types.Class, m types.MemberInit) types.Path {
	paths := c.basePaths(class, m.Base)
	return paths[slices.IndexFunc(paths, func(p types.Path) bool { return p[len(p)-1].Virtual == m.Virtual && (m.Virtual || len(p) == 1) })]
}

func (c *checker) buildCopyCtor(f *types.Func) (trivial bool) {
	class, from := f.Class(), copiedFrom(f)
	f.Inits, trivial = nil, true
	for _, m := range c.constructedBases(class) {
		w := &writtenInit{base: m.Base, kind: ast.ParenInit, args: []typed.Expr{toBase(from, c.basePathTo(class, m))}, pos: f.Pos}
		m.Init = c.baseInit(m.Base, w)
		c.checkBaseDestructible(m.Base, f.Pos)
		f.Inits, trivial = append(f.Inits, m), trivial && isLoad(m.Init)
	}
	for _, field := range class.Fields {
		if holdsNothing(field) {
			continue
		}
		init := fieldOf(from, field, f.Pos)
		if field.Type.Kind == types.RValueRef && f.Special == types.CopyCtor {
			fail(field.Pos, "the rvalue reference member '%s' cannot be copied", field.Name)
		}
		if !field.Type.IsRef() {
			init = c.copyObject(field.Type, init)
			c.checkDestructible(field.Type, f.Pos)
			if trivial = trivial && isLoad(init); class.IsUnion() && !trivial {
				failVariant(field)
			}
		}
		f.Inits = append(f.Inits, types.MemberInit{Path: []*types.Field{field}, Init: init})
	}
	if class.IsUnion() {
		f.Inits = []types.MemberInit{{Init: load(from)}}
	}
	return trivial
}

// copyObject direct-initializes an object of type t from the glvalue from; an array element by element.
func (c *checker) copyObject(t *types.Type, from typed.Expr) typed.Expr {
	if t.Kind != types.Array {
		return c.directInit(t, []typed.Expr{from}, posOf(from))
	}
	pos := posOf(from)
	v := &types.Var{Decl: c.generatedDecl("element", c.scope.entity(), pos), Type: types.LValueRefTo(typeOf(from).Elem), Defined: true, Generated: true}
	elem := varRef(v, pos)
	if categoryOf(from) == types.XValue {
		elem = asXValue(elem)
	}
	if elem = c.copyObject(t.Elem, elem); isLoad(elem) {
		return load(from)
	}
	return &typed.ArrayCopy{ExprInfo: prvalue(t, pos), Source: from, Var: v, Elem: elem}
}

func (c *checker) buildAssignment(f *types.Func, out *statements) (trivial bool) {
	class, from := f.Class(), copiedFrom(f)
	self := deref(c.thisExpr(f.Pos))
	trivial = true
	for _, b := range class.Bases {
		trivial = c.assignClass(toBase(self, types.Path{b}), toBase(from, types.Path{b}), baseSubobject, out) && trivial
	}
	for _, field := range class.Fields {
		if holdsNothing(field) {
			continue
		}
		if field.Type.IsRef() || field.Type.IsConst() && field.Type.Innermost().Kind != types.Record {
			fail(field.Pos, "the reference or const member '%s' cannot be assigned", field.Name)
		}
		if trivial = c.assignObject(fieldOf(self, field, f.Pos), fieldOf(from, field, f.Pos), out) && trivial; class.IsUnion() && !trivial {
			failVariant(field)
		}
	}
	if class.IsUnion() {
		out.list = nil
		out.evaluate(assign(self, load(from)))
	}
	out.add(&typed.Return{StmtInfo: types.StmtInfo{Pos: f.Pos}, X: self})
	return trivial
}

// assignObject adds "to = from" to out, and reports whether that is trivial.
func (c *checker) assignObject(to, from typed.Expr, out *statements) bool {
	t, pos := typeOf(to), posOf(to)
	switch t.Kind {
	case types.Record:
		return c.assignClass(to, from, completeObject, out)
	case types.Array:
		loop, i := c.countingLoop(t.Len, pos)
		body := &statements{}
		if !c.assignObject(element(to, i), element(from, i), body) {
			loop.Body.Stmts = body.list
			out.add(loop)
			return false
		}
	default:
	}
	out.evaluate(assign(to, load(from)))
	return true
}

// assignClass is assignObject for a class. The call is never virtual ([class.copy.assign]/12).
func (c *checker) assignClass(to, from typed.Expr, role objectRole, out *statements) bool {
	pos := posOf(to)
	set := c.memberSet(to, "operator=", pos)
	r := c.newResolution([]typed.Expr{to, from}, pos)
	r.addAll(set.entries, candidateForm{onObject: true}, nil)
	r.admitWaiting()
	best := r.choose(set.name)
	c.checkUsable(best.fn, pos)
	c.checkAccess(best.entry, set.naming, role.accessObject(set.naming), pos)
	call := c.callMember(best, to, set.naming, []typed.Expr{from}, false, pos)
	out.evaluate(c.discarded(call))
	_, trivial := call.(*typed.Assign)
	return trivial
}

// countingLoop returns a loop with an empty body that counts from 0 to n, and the value of its counter.
func (c *checker) countingLoop(n int64, pos source.Pos) (*typed.Loop, typed.Expr) {
	at := types.StmtInfo{Pos: pos}
	v := c.generatedVariable("i", c.sizeType(), intLit(c.sizeType(), 0, pos))
	return &typed.Loop{
		StmtInfo: at,
		Init:     []typed.Stmt{&typed.Declare{StmtInfo: at, Var: v}},
		Cond:     binary(token.Less, types.Basic(types.Bool), load(varRef(v, pos)), intLit(c.sizeType(), n, pos), pos),
		Post:     &typed.IncDec{ExprInfo: lvalue(v.Type, pos), Op: token.Inc, X: varRef(v, pos)},
		Body:     &typed.Block{StmtInfo: at},
	}, load(varRef(v, pos))
}
