package sema

// List-initialization ([dcl.init.list], [over.ics.list]).

import (
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// initializerListElem returns E if t is std::initializer_list<E>, else nil.
func initializerListElem(t *types.Type) *types.Type {
	switch {
	case t.Kind == types.Record && t.Class.Template != nil && isStd(t.Class, "initializer_list"):
		return t.Class.Args[0].Type
	case t.Kind == types.Specialization && t.Template != nil && isStd(t.Template, "initializer_list"):
		return t.Args[0].Type
	}
	return nil
}

func (c *checker) initializerListOf(elem *types.Type, pos source.Pos) *types.Type {
	t, ok := c.libraryEntity("std", "initializer_list").(*template)
	if !ok {
		fail(pos, "deducing a type from a braced list needs '#include <initializer_list>'")
	}
	return c.classInstance(t, []types.Arg{{Type: elem}}, pos).Type
}

// soleElement returns the only element of list if that has a type of its own, else nil.
func (list *initList) soleElement() typed.Expr {
	if len(list.elems) != 1 || list.names != nil {
		return nil
	}
	if _, nested := list.elems[0].(*initList); nested {
		return nil
	}
	return list.elems[0]
}

// copiesAggregate reports whether the list is one object of the aggregate class t, or one string for the array t.
func (c *checker) copiesAggregate(t *types.Type, list *initList) bool {
	e := list.soleElement()
	return e != nil && (initializesCharacters(t, e) || t.Kind == types.Record && typeOf(e).Kind == types.Record && c.sameOrDerives(typeOf(e).Class, t.Class))
}

func (c *checker) listInit(t *types.Type, list *initList, direct bool) typed.Expr {
	pos, sole := list.Pos, list.soleElement()
	var flags convFlags
	if direct {
		flags = allowExplicit
	}
	if t.Kind == types.Record {
		c.requireComplete(t, pos, "the object")
	}
	switch {
	case t.IsRef() && sole != nil && c.related(t.Elem, typeOf(sole)):
		return c.convertOperand(t, sole, flags)
	case t.IsRef() && !bindsRValues(t):
		fail(pos, "cannot bind a reference of type '%s' to a braced list", t)
	case t.IsRef():
		init := c.listInit(t.Elem, list, direct)
		return c.bindReference(t, c.temporary(typeOf(init).Qualified(t.Elem.Quals), init), 0)
	case c.isAggregate(t) && c.copiesAggregate(t, list) && direct:
		return c.directInit(t, list.elems, pos)
	case c.isAggregate(t) && c.copiesAggregate(t, list):
		return c.copyInit(t, sole)
	case c.isAggregate(t):
		return c.aggregateInit(t, list)
	case list.names != nil:
		fail(pos, "designated initializers cannot be used with '%s', which is not an aggregate", t)
	case t.Kind == types.Record:
		return c.listInitClass(t, list, direct)
	case len(list.elems) == 0 && t.Kind != types.Void:
		return c.valueInit(t, pos)
	case sole == nil:
		fail(pos, "an object of type '%s' takes one initializer, without further braces", t)
	case direct && t.Kind == types.Enumeration && t.Enum.Fixed && isNumber(typeOf(sole)) && typeOf(sole).Enum != t.Enum:
		return convertValue(typed.Arithmetic, t, c.listInit(t.Enum.Underlying, list, true))
	}
	init := c.convertOperand(t, sole, flags)
	c.checkNarrowing(init, sole)
	return init
}

func (c *checker) isInitializerListCtor(e *entry) bool {
	f := c.functionOf(e.entity)
	params := f.Type.Sig.Params
	return len(params) > 0 && initializerListElem(params[0].NonRef()) != nil && (len(params) == 1 || c.funcs[f].hasDefault(1))
}

// listCandidates runs the two phases of [over.match.list].
func (c *checker) listCandidates(t *types.Type, list *initList) *resolution {
	if len(list.elems) == 0 {
		r := c.newResolution(nil, list.Pos)
		if r.addConstructors(t.Class, candidateForm{}, nil); len(r.viable) > 0 {
			return r
		}
	}
	r := c.newResolution([]typed.Expr{list}, list.Pos)
	if r.addConstructors(t.Class, candidateForm{}, c.isInitializerListCtor); len(r.viable) > 0 {
		return r
	}
	r = c.newResolution(list.elems, list.Pos)
	_, nested := soleList(list.elems)
	r.addConstructors(t.Class, candidateForm{}, func(e *entry) bool {
		f, ok := e.entity.(*types.Func)
		return !nested || !ok || f.Special != types.CopyCtor && f.Special != types.MoveCtor // [over.best.ics.general]/4
	})
	return r
}

func (c *checker) listInitClass(t *types.Type, list *initList, direct bool) typed.Expr {
	pos := list.Pos
	if elem := initializerListElem(t); elem != nil && len(list.elems) > 0 {
		if sole := list.soleElement(); sole == nil || typeOf(sole).Class != t.Class {
			return c.initializerList(t, elem, list)
		}
	}
	r := c.listCandidates(t, list)
	best := r.choose(t.Class.String())
	switch {
	case best.fn.Explicit && !direct:
		failAbout(best.fn, pos, "converting a braced list to '%s' would use an explicit constructor", t)
	case len(r.args) == 0:
		return c.valueInitClass(t, best, pos)
	case len(r.args) == 1 && isPRValueOf(r.args[0], t.Class):
		return r.args[0]
	}
	init := c.construct(t, best, r.args, pos)
	if call, ok := init.(*typed.Construct); ok && len(call.Args) >= len(r.args) {
		call.Order = typed.LeftToRight
		for i, arg := range r.args[:min(len(r.args), len(best.fn.Type.Sig.Params))] {
			c.checkNarrowing(call.Args[i], arg)
		}
	}
	return init
}

// initializerList builds a std::initializer_list over a temporary array.
func (c *checker) initializerList(t, elem *types.Type, list *initList) typed.Expr {
	if len(t.Class.Fields) != 2 {
		fail(list.Pos, "'%s' is not the library's", t)
	}
	n := int64(len(list.elems))
	array := &typed.Aggregate{ExprInfo: prvalue(types.ArrayOf(elem.Qualified(types.Const), n), list.Pos)}
	for _, e := range list.elems {
		init := c.outsideBase(func() typed.Expr { return c.copyInit(elem, e) })
		c.checkNarrowing(init, e)
		array.Elems = append(array.Elems, init)
	}
	size := intLit(t.Class.Fields[1].Type, n, list.Pos)
	return &typed.Aggregate{ExprInfo: prvalue(t, list.Pos), Elems: []typed.Expr{decay(c.materialize(array)), size}}
}

// listConversion implements [over.ics.list].
func (c *checker) listConversion(list *initList, to *types.Type, flags convFlags) conversion {
	sole := list.soleElement()
	if to.IsRef() {
		if sole != nil && c.related(to.Elem, typeOf(sole)) {
			return c.implicit(sole, to, flags)
		}
		if !bindsRValues(to) {
			return conversion{}
		}
		conv := c.listConversion(list, to.Elem, flags)
		conv.ref, conv.bindsRValue = to, true
		return conv
	}
	if elem := initializerListElem(to); elem != nil && list.names == nil && (sole == nil || typeOf(sole).Class != to.Class) {
		conv := c.worstConversion(list, elem)
		conv.toInitializerList = true
		return conv
	}
	switch {
	case to.Kind == types.Array && c.copiesAggregate(to, list):
		return standard(identityRank, to, to)
	case to.Kind == types.Array && list.names == nil && (isUnbounded(to) || int64(len(list.elems)) <= to.Len):
		conv := c.worstConversion(list, to.Elem)
		conv.arrayLen = max(to.Len, int64(len(list.elems)))
		return conv
	case to.Kind == types.Record:
		return c.listToClass(list, to, flags)
	case to.IsScalar() && len(list.elems) == 0:
		return standard(identityRank, to, to)
	case to.IsScalar() && sole != nil:
		return c.implicit(sole, to, flags)
	}
	return conversion{}
}

func (c *checker) listToClass(list *initList, to *types.Type, flags convFlags) conversion {
	if !c.complete(to, list.Pos) {
		return conversion{}
	}
	if !c.isAggregate(to) {
		if flags&noUserConversion != 0 || list.names != nil {
			return conversion{}
		}
		r := c.listCandidates(to, list)
		if best := r.best(); best != nil && c.copiesAggregate(to, list) && !c.isInitializerListCtor(best.entry) {
			return c.implicit(list.elems[0], to, flags)
		}
		return userSequence(r, to)
	}
	if c.copiesAggregate(to, list) {
		return c.implicit(list.elems[0], to, flags)
	}
	if flags&noUserConversion != 0 || c.probe(func() { c.aggregateInit(to, list) }) != nil && !c.fitsWithNarrowing(to, list) {
		return conversion{}
	}
	conv := standard(identityRank, to, to)
	conv.kind, conv.aggregate = userConversion, to.Class
	return conv
}

// fitsWithNarrowing reports whether only narrowing keeps list from initializing t; that does not count
// in overload resolution.
func (c *checker) fitsWithNarrowing(t *types.Type, list *initList) (fits bool) {
	m := c.mode
	m.mayNarrow = true
	c.with(m, func() { fits = c.probe(func() { c.aggregateInit(t, list) }) == nil })
	return fits
}

func (c *checker) worstConversion(list *initList, elem *types.Type) conversion {
	worst := standard(identityRank, elem, elem)
	for _, e := range list.elems {
		conv := c.implicit(e, elem, 0)
		if !conv.viable() {
			return conv
		}
		if conv.toInitializerList, conv.arrayLen = false, 0; c.compareConversions(&conv, &worst) < 0 {
			worst = conv
		}
	}
	return worst
}
