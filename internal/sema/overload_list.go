package sema

// The conversion sequences of braced lists ([over.ics.list]). They only ask: narrowing, access and default
// member initializers wait until the function is chosen.

import (
	"slices"

	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func emptyList(pos source.Pos) *initList { return &initList{ExprInfo: lvalue(listType, pos)} }

func (c *checker) listConversion(list *initList, to *types.Type, flags convFlags) conversion {
	sole, elem := list.soleElement(), initializerListElem(to)
	switch {
	case to.IsRef() && c.bindsSoleElement(to, list):
		return c.implicit(sole, to, flags)
	case to.IsRef() && bindsRValues(to):
		conv := c.listConversion(list, to.Elem, flags)
		conv.ref = to
		conv.bindsRValue = true
		return conv
	case elem != nil && list.names == nil && (sole == nil || typeOf(sole).Class != to.Class):
		conv := c.worstConversion(list.elems, elem)
		conv.toInitializerList = true
		return conv
	case to.Kind == types.Record:
		return c.listToClass(list, to, flags)
	case list.names != nil:
	case to.Kind == types.Array:
		return c.listToArray(list, to)
	case to.IsScalar() && len(list.elems) == 0:
		return standard(identityRank, to, to)
	case to.IsScalar() && sole != nil:
		return c.implicit(sole, to, flags)
	}
	return conversion{}
}

// listToArray implements [over.ics.list]/4 and 6.
func (c *checker) listToArray(list *initList, to *types.Type) conversion {
	elems, n := list.elems, int64(len(list.elems))
	switch {
	case c.copiesSoleElement(to, list):
		return standard(identityRank, to, to)
	case isUnbounded(to) && n == 0, !isUnbounded(to) && n > to.Len:
		return conversion{}
	case n < to.Len:
		elems = append(slices.Clip(elems), emptyList(list.Pos))
	}
	conv := c.worstConversion(elems, to.Elem)
	conv.array = to
	conv.arrayLen = max(to.Len, n)
	return conv
}

func (c *checker) worstConversion(elems []typed.Expr, to *types.Type) conversion {
	worst := standard(identityRank, to, to)
	for _, e := range elems {
		conv := c.implicit(e, to, 0)
		if !conv.viable() {
			return conv
		}
		conv.toInitializerList = false
		conv.array = nil
		if c.compareConversions(&conv, &worst) < 0 {
			worst = conv
		}
	}
	return worst
}

// listToClass implements [over.ics.list]/2, 3, 7 and 8.
func (c *checker) listToClass(list *initList, to *types.Type, flags convFlags) conversion {
	if !c.complete(to, list.Pos) {
		return conversion{}
	}
	aggregate, copies, mayConvert := c.isAggregate(to), c.copiesSoleElement(to, list), flags&noUserConversion == 0
	switch {
	case aggregate && copies:
		return c.implicit(list.elems[0], to, flags)
	case !copies && !mayConvert:
		return conversion{}
	case aggregate && c.fitsAggregate(to, list):
		conv := standard(identityRank, to, to)
		conv.kind = userConversion
		conv.aggregate = to.Class
		return conv
	case aggregate || list.names != nil:
		return conversion{}
	}
	r := c.listCandidates(to, list, false)
	if best := r.best(); copies && best != nil && !c.isInitializerListCtor(best.entry) {
		return c.implicit(list.elems[0], to, flags)
	}
	if !mayConvert {
		return conversion{}
	}
	return userSequence(r, to)
}

// fitsAggregate reports whether each element of t gets a clause, or a default, that converts to it.
func (c *checker) fitsAggregate(t *types.Type, list *initList) bool {
	if list.names != nil {
		return t.Kind == types.Record && c.fitsDesignated(t.Class, list)
	}
	l := &clauses{checker: c, elems: list.elems, pos: list.Pos}
	return l.fit(t) && len(l.elems) == 0
}

// fit takes the clauses that aggregate would take, and reports whether they convert.
func (l *clauses) fit(t *types.Type) bool {
	if t.Kind == types.Array {
		var n int64
		for ; n != t.Len && len(l.elems) > 0; n++ {
			if !l.fitElement(t.Elem) {
				return false
			}
		}
		return n == t.Len || l.fitElement(t.Elem)
	}
	if !all(t.Class.Bases, func(b *types.Base) bool { return l.fitElement(b.Class.Type) }) {
		return false
	}
	for _, f := range t.Class.Fields {
		omitted := len(l.elems) == 0
		if holdsNothing(f) || t.Class.IsUnion() && omitted && !l.isDefaultVariant(f) {
			continue
		}
		fits := omitted && l.mayOmit(f, l.pos) || !omitted && l.fitElement(f.Type)
		if !fits || t.Class.IsUnion() {
			return fits
		}
	}
	return true
}

func (l *clauses) fitElement(t *types.Type) bool {
	if len(l.elems) == 0 {
		return l.clauseFits(emptyList(l.pos), t)
	}
	e := l.elems[0]
	if l.elidesBraces(t, e) {
		return l.fit(t)
	}
	l.elems = l.elems[1:]
	return l.clauseFits(e, t)
}

// clauseFits reports whether e can initialize a whole element of type t.
func (c *checker) clauseFits(e typed.Expr, t *types.Type) bool {
	if list, ok := e.(*initList); ok && t.Kind == types.Array && !c.copiesSoleElement(t, list) {
		return c.fitsAggregate(t, list) // unlike a parameter, an element may elide the braces of its rows
	}
	return initializesCharacters(t, e) || c.implicit(e, t, 0).viable()
}

func (c *checker) mayOmit(f *types.Field, pos source.Pos) bool {
	return c.fields[f] != nil || !f.Type.IsRef() && c.clauseFits(emptyList(pos), f.Type)
}

// fitsDesignated does not look at the order of the designators, which only the initialization checks.
func (c *checker) fitsDesignated(class *types.Class, list *initList) bool {
	for i, name := range list.names {
		f := designatedField(class, name)
		if f == nil || !c.clauseFits(list.elems[i], f.Type) {
			return false
		}
		sharesUnion := func(earlier string) bool { return designatedField(class, earlier).Class() == f.Class() }
		if f.Class().IsUnion() && slices.ContainsFunc(list.names[:i], sharesUnion) {
			return false
		}
	}
	if class.IsUnion() {
		return true
	}
	baseFits := func(b *types.Base) bool { return c.clauseFits(emptyList(list.Pos), b.Class.Type) }
	fieldFits := func(f *types.Field) bool {
		named := slices.ContainsFunc(list.names, func(name string) bool { return designates(f, name) })
		return named || holdsNothing(f) || c.mayOmit(f, list.Pos)
	}
	return all(class.Bases, baseFits) && all(class.Fields, fieldFits)
}
