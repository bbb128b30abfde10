package sema

// List-initialization ([dcl.init.list]).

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

// copiesSoleElement reports whether the list is one object of the class t or a derived one, or one string for
// the array t.
func (c *checker) copiesSoleElement(t *types.Type, list *initList) bool {
	e := list.soleElement()
	return e != nil && (initializesCharacters(t, e) || t.Kind == types.Record && c.related(t, typeOf(e)))
}

// listInit implements [dcl.init.list]/3.
func (c *checker) listInit(t *types.Type, list *initList, direct bool) typed.Expr {
	pos, sole := list.Pos, list.soleElement()
	direct = direct || list.direct
	var flags convFlags
	if direct {
		flags = allowExplicit
	}
	switch {
	case t.Kind == types.Record:
		return c.listInitClass(t, list, direct, completeObject)
	case t.IsRef() && c.bindsSoleElement(t, list):
		return c.convertOperand(t, sole, flags)
	case t.IsRef() && !bindsRValues(t):
		fail(pos, "cannot bind a reference of type '%s' to a braced list", t)
	case t.IsRef():
		if t.Elem.Kind == types.Record {
			c.requireObject(t.Elem, pos, "the temporary")
		}
		init := c.listInit(t.Elem, &initList{ExprInfo: list.ExprInfo, elems: list.elems, names: list.names}, false)
		return c.bindReference(t, c.temporary(typeOf(init).Qualified(t.Elem.Quals), init), 0)
	case t.Kind == types.Array && c.copiesSoleElement(t, list):
		return c.stringInit(t, sole)
	case t.Kind == types.Array:
		return c.aggregateInit(t, list)
	case list.names != nil:
		failDesignators(t, pos)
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

func failDesignators(t *types.Type, pos source.Pos) {
	fail(pos, "designated initializers cannot be used with '%s', which is not an aggregate", t)
}

// bindsSoleElement reports whether the reference ref is initialized from the only element of list, with no
// temporary for the list ([dcl.init.list]/3.9).
func (c *checker) bindsSoleElement(ref *types.Type, list *initList) bool {
	sole := list.soleElement()
	if _, overloaded := sole.(*overloadSet); overloaded {
		return ref.Elem.Kind == types.Function
	}
	return sole != nil && c.related(ref.Elem, typeOf(sole))
}

func (c *checker) isInitializerListCtor(e *entry) bool {
	f := c.functionOf(e.entity)
	params := f.Type.Sig.Params
	return len(params) > 0 && initializerListElem(params[0].NonRef()) != nil && (len(params) == 1 || c.funcs[f].hasDefault(1))
}

// listCandidates runs the two phases of [over.match.list].
func (c *checker) listCandidates(t *types.Type, list *initList, direct bool) *resolution {
	form := candidateForm{listed: true, direct: direct}
	if len(list.elems) == 0 {
		if r := c.constructorCandidates(t, nil, form, list.Pos); len(r.viable) > 0 {
			return r
		}
	}
	r := c.newResolution([]typed.Expr{list}, list.Pos)
	r.addConstructors(t.Class, form, c.isInitializerListCtor)
	if len(r.viable) > 0 {
		return r
	}
	return c.constructorCandidates(t, list.elems, form, list.Pos)
}

func (c *checker) listInitClass(t *types.Type, list *initList, direct bool, role objectRole) typed.Expr {
	pos := list.Pos
	c.requireComplete(t, pos, "the object")
	aggregate, copies, elem := c.isAggregate(t), c.copiesSoleElement(t, list), initializerListElem(t)
	switch {
	case aggregate && copies && direct:
		return c.directInitClass(t, list.elems, role, pos)
	case aggregate && copies:
		return c.copyInitClass(t, list.elems[0], role)
	case aggregate:
		return c.aggregateInit(t, list)
	case list.names != nil:
		failDesignators(t, pos)
	case elem != nil && !copies:
		return c.initializerList(t, elem, list)
	}
	r := c.listCandidates(t, list, direct)
	best := r.chooseConstructor(t.Class)
	switch {
	case best.fn.Explicit && !direct:
		failAbout(best.fn, pos, "converting a braced list to '%s' would use an explicit constructor", t)
	case len(r.args) == 0:
		return c.zeroedFirst(c.construct(t, best, nil, role, pos))
	case len(r.args) == 1 && isPRValueOf(r.args[0], t.Class):
		return r.args[0]
	}
	return c.construct(t, best, r.args, role, pos)
}

// initializerList builds a std::initializer_list over a temporary array.
func (c *checker) initializerList(t, elem *types.Type, list *initList) typed.Expr {
	if len(t.Class.Fields) != 2 || !t.Class.Fields[1].Type.IsInteger() {
		fail(list.Pos, "'%s' is not the library's", t)
	}
	n := int64(len(list.elems))
	if n == 0 {
		return zero(t, list.Pos)
	}
	array := &typed.Aggregate{ExprInfo: prvalue(types.ArrayOf(elem.Qualified(types.Const), n), list.Pos)}
	for _, e := range list.elems {
		init := c.copyInit(elem, e)
		c.checkNarrowing(init, e)
		array.Elems = append(array.Elems, init)
	}
	size := intLit(t.Class.Fields[1].Type, n, list.Pos)
	return &typed.Aggregate{ExprInfo: prvalue(t, list.Pos), Elems: []typed.Expr{decay(c.materialize(array)), size}}
}
