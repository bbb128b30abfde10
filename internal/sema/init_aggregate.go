package sema

// Aggregate initialization ([dcl.init.aggr]).

import (
	"slices"

	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// clauses hands out the initializers of one list to the elements of an aggregate.
type clauses struct {
	*checker
	elems  []typed.Expr
	pos    source.Pos
	parens bool // no brace elision, no check for narrowing, and what is left is value-initialized
}

func (c *checker) aggregateInit(t *types.Type, list *initList) typed.Expr {
	if list.names != nil {
		return c.designatedInit(t, list)
	}
	return (&clauses{checker: c, elems: list.elems, pos: list.Pos}).whole(t)
}

func (c *checker) parenthesizedAggregate(t *types.Type, args []typed.Expr, pos source.Pos) typed.Expr {
	if c.opts.Std < 20 {
		fail(pos, "an array must be initialized with a braced list")
	}
	return (&clauses{checker: c, elems: args, pos: pos, parens: true}).whole(t)
}

func (l *clauses) whole(t *types.Type) typed.Expr {
	init := l.aggregate(t)
	if len(l.elems) > 0 {
		fail(posOf(l.elems[0]), "too many initializers for '%s'", t)
	}
	return init
}

// aggregate initializes t from as many of the remaining clauses as it takes.
func (l *clauses) aggregate(t *types.Type) typed.Expr {
	if t.Kind == types.Array {
		return l.array(t)
	}
	class := t.Class
	init := &typed.Aggregate{ExprInfo: prvalue(t, l.pos), Elems: make([]typed.Expr, len(class.Fields)), Parenthesized: l.parens}
	for _, b := range class.Bases {
		init.Bases = append(init.Bases, l.baseElement(b.Class))
	}
	written := len(l.elems) > 0
	for i, f := range class.Fields {
		switch {
		case isFlexible(f.Type) && len(l.elems) > 0:
			refuse(posOf(l.elems[0]), "an initializer for a flexible array member")
		case holdsNothing(f), class.IsUnion() && !written && !l.isDefaultVariant(f):
			continue
		case len(l.elems) > 0:
			init.Elems[i] = l.element(f.Type)
		default:
			init.Elems[i] = l.omittedField(f)
		}
		l.checkElementDestructible(f)
		if class.IsUnion() {
			break
		}
	}
	if !written && all(init.Bases, isZero) && all(init.Elems, func(e typed.Expr) bool { return e == nil || isZero(e) }) {
		return zero(t, l.pos)
	}
	return init
}

func (l *clauses) baseElement(base *types.Class) typed.Expr {
	t := base.Type
	l.checkBaseDestructible(base, l.pos)
	switch {
	case len(l.elems) == 0 && l.parens:
		return l.directInitClass(t, nil, baseSubobject, l.pos)
	case len(l.elems) == 0:
		return l.listInitClass(t, emptyList(l.pos), false, baseSubobject)
	case l.elidesBraces(t, l.elems[0]):
		return l.aggregate(t)
	}
	e := l.elems[0]
	l.elems = l.elems[1:]
	if list, ok := e.(*initList); ok {
		return l.asBase(l.listInitClass(t, list, false, baseSubobject), nil)
	}
	return l.asBase(l.copyInitClass(t, e, baseSubobject), nil)
}

// checkElementDestructible implements [dcl.init.aggr]/10.
func (l *clauses) checkElementDestructible(f *types.Field) {
	if !isAnonymous(f) {
		l.checkDestructible(f.Type, l.pos)
	}
}

// isDefaultVariant reports whether f is the member of its union that an empty list initializes.
func (c *checker) isDefaultVariant(f *types.Field) bool {
	return c.hasDefaultInit(f) || !slices.ContainsFunc(f.Class().Fields, c.hasDefaultInit)
}

func (l *clauses) array(t *types.Type) typed.Expr {
	l.requireObject(t.Elem, l.pos, "the array's element")
	init := &typed.Aggregate{}
	if isUnbounded(t) && t.Elem.IsScalar() {
		init.Elems = make([]typed.Expr, 0, len(l.elems))
	}
	if len(l.elems) > 0 && t.Elem.HasVariableLength() && (!l.onlyZeros() || !t.Innermost().IsScalar()) {
		refuse(l.pos, "initializers other than zero for an array whose rows have a variable length")
	} else if t.Elem.HasVariableLength() {
		l.elems = nil
	}
	for len(l.elems) > 0 && int64(len(init.Elems)) != t.Len {
		init.Elems = append(init.Elems, l.element(t.Elem))
	}
	n := int64(len(init.Elems))
	switch {
	case isUnbounded(t) && n == 0:
		refuse(l.pos, "an array of size zero")
	case isUnbounded(t):
		t = types.ArrayOf(t.Elem, n)
	case n < t.Len || t.Len == types.Variable:
		init.Filler = l.omitted(t.Elem)
		if n == 0 && isZero(init.Filler) {
			return zero(t, l.pos)
		}
	}
	init.ExprInfo = prvalue(t, l.pos)
	return init
}

// onlyZeros reports whether the remaining clauses are all 0 or braces around it.
func (l *clauses) onlyZeros() bool {
	return all(l.elems, func(e typed.Expr) bool {
		if list, ok := e.(*initList); ok {
			return (&clauses{elems: list.elems}).onlyZeros()
		}
		lit, ok := e.(*typed.IntLit)
		return ok && lit.Value == 0
	})
}

// element initializes one element from the next clause or, with braces elided, from several.
func (l *clauses) element(t *types.Type) typed.Expr {
	e := l.elems[0]
	if l.elidesBraces(t, e) {
		return l.aggregate(t)
	}
	l.elems = l.elems[1:]
	init := l.copyInit(t, e)
	if !l.parens {
		l.checkNarrowing(init, e)
	}
	return init
}

// elidesBraces reports whether the clause e belongs to the first element of t, not to t ([dcl.init.aggr]/15).
func (l *clauses) elidesBraces(t *types.Type, e typed.Expr) bool {
	_, braced := e.(*initList)
	switch {
	case braced || l.parens || !l.isAggregate(t):
		return false
	case t.Kind == types.Array:
		return !initializesCharacters(t, e)
	}
	hasElements := len(t.Class.Bases) > 0 || !all(t.Class.Fields, holdsNothing)
	return hasElements && !l.implicit(e, t, 0).viable()
}

// omitted initializes an element that has no clause ([dcl.init.aggr]/6, [dcl.init.general]/15).
func (l *clauses) omitted(t *types.Type) typed.Expr {
	if l.parens {
		return l.valueInit(t, l.pos)
	}
	return l.copyInit(t, emptyList(l.pos))
}

func (l *clauses) omittedField(f *types.Field) typed.Expr {
	switch {
	case l.fields[f] != nil:
		value := l.defaultMemberInit(f, l.pos)
		if !mentionsThis(value) {
			return value
		}
		return &typed.DefaultInit{ExprInfo: *value.Info(), Class: f.Class(), X: value}
	case f.Type.IsRef():
		failAbout(f, l.pos, "the reference member '%s' is not initialized", f.Name)
	}
	return l.omitted(f.Type)
}

func (c *checker) designatedInit(t *types.Type, list *initList) typed.Expr {
	if t.Kind != types.Record {
		fail(list.Pos, "designated initializers cannot be used with '%s'", t)
	}
	class := t.Class
	init := &typed.Aggregate{ExprInfo: prvalue(t, list.Pos), Elems: make([]typed.Expr, len(class.Fields)), Designated: true}
	rest := &clauses{checker: c, pos: list.Pos}
	for _, b := range class.Bases {
		init.Bases = append(init.Bases, rest.baseElement(b.Class))
	}
	next := 0
	for i, f := range class.Fields {
		n := 0
		for next+n < len(list.names) && designates(f, list.names[next+n]) && (n == 0 || isAnonymous(f)) {
			n++
		}
		switch {
		case n > 0 && isAnonymous(f):
			init.Elems[i] = c.designatedInit(f.Type, &initList{ExprInfo: list.ExprInfo, elems: list.elems[next : next+n], names: list.names[next : next+n]})
		case n > 0 && isFlexible(f.Type):
			refuse(list.Pos, "an initializer for a flexible array member")
		case n > 0:
			init.Elems[i] = c.copyInit(f.Type, list.elems[next])
			c.checkNarrowing(init.Elems[i], list.elems[next])
		case !holdsNothing(f) && !class.IsUnion():
			init.Elems[i] = rest.omittedField(f)
		}
		if init.Elems[i] != nil {
			rest.checkElementDestructible(f)
		}
		next += n
		if n > 0 && class.IsUnion() {
			break
		}
	}
	if next < len(list.names) {
		name, pos := list.names[next], posOf(list.elems[next])
		switch {
		case designatedField(class, name) == nil:
			fail(pos, "'%s' has no non-static data member named '%s'", class, name)
		case slices.Contains(list.names[:next], name):
			fail(pos, "the designator '%s' is repeated", name)
		case class.IsUnion():
			fail(pos, "initializers for two members of one union")
		}
		fail(pos, "the designator '%s' does not follow the order of declaration in '%s'", name, class)
	}
	return init
}

// designates reports whether name is that of f or, if f is anonymous, of one of its members.
func designates(f *types.Field, name string) bool {
	return f.Name == name || isAnonymous(f) && designatedField(f.Type.Class, name) != nil
}

func designatedField(class *types.Class, name string) *types.Field {
	i := slices.IndexFunc(class.Fields, func(f *types.Field) bool { return designates(f, name) })
	switch {
	case i < 0:
		return nil
	case isAnonymous(class.Fields[i]):
		return designatedField(class.Fields[i].Type.Class, name)
	}
	return class.Fields[i]
}
