package sema

// The initialization of a class object by a constructor or conversion function ([dcl.init.general]/15), and the
// destructor that it needs.

import (
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// objectRole says what a special member function works on. A base's protected members are open to the derived
// class, and no prvalue can be built in a base's place.
type objectRole uint8

const (
	completeObject objectRole = iota
	baseSubobject
)

// accessObject returns the class of the object for the check of [class.protected], which a base is spared.
func (role objectRole) accessObject(class *types.Class) *types.Class {
	if role == baseSubobject {
		return nil
	}
	return class
}

// initializeBase is initialize for a base subobject.
func (c *checker) initializeBase(t *types.Type, kind ast.InitKind, args []typed.Expr, pos source.Pos) typed.Expr {
	if kind == ast.BraceInit {
		return c.listInitClass(t, args[0].(*initList), true, baseSubobject)
	}
	return c.directInitClass(t, args, baseSubobject, pos)
}

func isPRValueOf(e typed.Expr, class *types.Class) bool {
	return categoryOf(e) == types.PRValue && typeOf(e).Kind == types.Record && typeOf(e).Class == class
}

// constructorCandidates collects the constructors of t that can take args ([over.match.ctor]).
func (c *checker) constructorCandidates(t *types.Type, args []typed.Expr, form candidateForm, pos source.Pos) *resolution {
	c.requireComplete(t, pos, "the object")
	r := c.newResolution(args, pos)
	r.addConstructors(t.Class, form, nil)
	return r
}

// defaultInitClass returns nil if the default constructor does nothing.
func (c *checker) defaultInitClass(t *types.Type, role objectRole, pos source.Pos) typed.Expr {
	init := c.constructorCandidates(t, nil, candidateForm{}, pos).constructBest(t, role)
	if _, nothing := init.(*typed.Uninitialized); nothing {
		return nil
	}
	return init
}

// directInitClass initializes from arguments in parentheses; without any, it value-initializes.
func (c *checker) directInitClass(t *types.Type, args []typed.Expr, role objectRole, pos source.Pos) typed.Expr {
	if len(args) == 1 && isPRValueOf(args[0], t.Class) {
		return args[0]
	}
	r := c.constructorCandidates(t, args, candidateForm{direct: true}, pos)
	switch {
	case len(args) == 0:
		return c.zeroedFirst(r.constructBest(t, role))
	case len(r.viable) == 0 && c.opts.Std >= 20 && c.isAggregate(t) && len(args) <= len(t.Class.Bases)+len(t.Class.Fields):
		return c.parenthesizedAggregate(t, args, pos)
	}
	return r.constructBest(t, role)
}

// zeroedFirst turns a default-initialization into a value-initialization ([dcl.init.general]/8).
func (c *checker) zeroedFirst(init typed.Expr) typed.Expr {
	switch init := init.(type) {
	case *typed.Uninitialized:
		return zero(init.Type, init.Pos)
	case *typed.Construct:
		init.ZeroFirst = init.Ctor.Defaulted && !c.funcs[init.Ctor].userProvided
	}
	return init
}

func (c *checker) copyInitClass(t *types.Type, e typed.Expr, role objectRole) typed.Expr {
	pos, args := posOf(e), []typed.Expr{e}
	if isPRValueOf(e, t.Class) {
		return e
	}
	c.requireComplete(t, pos, "the object")
	if c.related(t, typeOf(e)) {
		best := c.constructorCandidates(t, args, candidateForm{noExplicit: true}, pos).chooseConstructor(t.Class)
		if through := best.convs[0].user; through != nil && c.takesByValue(through, t) {
			failAbout(through, pos, "copying a '%s' never ends: it goes through '%s', which needs a copy", typeOf(e), through)
		}
		return c.construct(t, best, args, role, pos)
	}
	best := c.userCandidates(e, t, 0).chooseConversion(t)
	if best.fn.Kind == types.Constructor {
		return c.construct(t, best, args, role, pos)
	}
	result := c.callConversion(best, e)
	if isPRValueOf(result, t.Class) {
		return result
	}
	// [over.best.ics.general]/4: the second step has no user-defined conversion of its own.
	return c.constructorCandidates(t, []typed.Expr{result}, candidateForm{noUser: true}, pos).constructBest(t, role)
}

// takesByValue reports whether the first parameter of f is an object of the class t, or of one derived from it.
func (c *checker) takesByValue(f *types.Func, t *types.Type) bool {
	params := f.Type.Sig.Params
	return len(params) > 0 && c.related(t, params[0])
}

func (r *resolution) constructBest(t *types.Type, role objectRole) typed.Expr {
	return r.construct(t, r.chooseConstructor(t.Class), r.args, role, r.pos)
}

// construct initializes an object of class type t by the chosen constructor.
func (c *checker) construct(t *types.Type, best *candidate, args []typed.Expr, role objectRole, pos source.Pos) typed.Expr {
	copies := best.fn.Special == types.CopyCtor || best.fn.Special == types.MoveCtor
	written := args
	if len(args) == 1 && takesOwnClass(best.fn) && !c.related(t, typeOf(args[0])) {
		bound := c.convertOperand(best.fn.Type.Sig.Params[0], args[0], best.firstArgumentFlags(best.fn, args))
		temp := temporaryOf(bound)
		if copies && role == completeObject && temp != nil && temp.Type.Class == t.Class {
			// As in g++, the prvalue that a conversion function or a list gives is built in place.
			return temp.Init
		}
		args = []typed.Expr{bound}
	}
	f := c.usableConstructor(t.Class, best, role, pos)
	call := &typed.Construct{ExprInfo: prvalue(t, pos), Ctor: f, Args: c.arguments(c.funcs[f], f.Type.Sig, args, pos)}
	if best.listed {
		call.Order = typed.LeftToRight
		for i, arg := range written[:min(len(written), len(f.Type.Sig.Params))] {
			c.checkNarrowing(call.Args[i], arg)
		}
	}
	switch {
	case !f.Trivial || c.onlyThrows(f):
		return c.immediate(f, call)
	case copies:
		return load(call.Args[0])
	}
	return &typed.Uninitialized{ExprInfo: call.ExprInfo}
}

// takesOwnClass reports whether the first parameter of the constructor f is a reference to f's class.
func takesOwnClass(f *types.Func) bool {
	params := f.Type.Sig.Params
	return len(params) > 0 && params[0].IsRef() && params[0].Elem.Class == f.Class()
}

// usableConstructor returns the constructor of class that best stands for, and fails if it may not be used here.
func (c *checker) usableConstructor(class *types.Class, best *candidate, role objectRole, pos source.Pos) *types.Func {
	f := best.fn
	c.checkUsable(f, pos)
	if best.heir == nil {
		c.checkAccess(best.entry, class, role.accessObject(class), pos)
		return f
	}
	if f.Access == types.Private {
		c.checkAccess(best.entry, f.Class(), nil, pos)
	}
	f = c.inheritedCtor(c.classes[class], f)
	c.checkUsable(f, pos)
	if f.Access == types.Protected {
		c.checkMemberAccess(f, role.accessObject(class), pos)
	}
	return f
}

// checkDestructible fails unless an object of type t may be destroyed here.
func (c *checker) checkDestructible(t *types.Type, pos source.Pos) {
	t = t.Innermost()
	if t.Kind == types.Record && t.Class.Complete {
		c.checkDestructor(t.Class, completeObject, pos)
	}
}

func (c *checker) checkBaseDestructible(base *types.Class, pos source.Pos) {
	c.checkDestructor(base, baseSubobject, pos)
}

func (c *checker) checkDestructor(class *types.Class, role objectRole, pos source.Pos) {
	if dtor := c.classes[class].dtor; dtor != nil {
		c.checkUsable(dtor, pos)
		c.checkMemberAccess(dtor, role.accessObject(class), pos)
	}
}
