package sema

// Initialization ([dcl.init]), other than by braces.

import (
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// initialize initializes an object or reference of type t from a written initializer.
func (c *checker) initialize(t *types.Type, kind ast.InitKind, args []typed.Expr, pos source.Pos) typed.Expr {
	switch kind {
	case ast.CopyInit:
		return c.copyInit(t, args[0])
	case ast.BraceInit:
		return c.listInit(t, args[0].(*initList), true)
	default:
		return c.directInit(t, args, pos)
	}
}

// directInit initializes from arguments in parentheses.
func (c *checker) directInit(t *types.Type, args []typed.Expr, pos source.Pos) typed.Expr {
	switch {
	case len(args) == 0:
		return c.valueInit(t, pos)
	case t.Kind == types.Record:
		return c.directInitClass(t, args, pos)
	case t.Kind == types.Array && (len(args) > 1 || !initializesCharacters(t, args[0])):
		if list, ok := soleList(args); ok {
			return c.listInit(t, list, true)
		}
		return c.parenthesizedAggregate(t, args, pos)
	case len(args) > 1:
		fail(pos, "an object of type '%s' takes one initializer, not %d", t, len(args))
	}
	return c.convertOperand(t, args[0], allowExplicit)
}

func isPRValueOf(e typed.Expr, class *types.Class) bool {
	return categoryOf(e) == types.PRValue && typeOf(e).Kind == types.Record && typeOf(e).Class == class
}

func (c *checker) directInitClass(t *types.Type, args []typed.Expr, pos source.Pos) typed.Expr {
	if len(args) == 1 && isPRValueOf(args[0], t.Class) {
		return args[0]
	}
	c.requireComplete(t, pos, "the object")
	r := c.newResolution(args, pos)
	r.addConstructors(t.Class, candidateForm{}, nil)
	if len(r.viable) == 0 && c.opts.Std >= 20 && c.isAggregate(t) && len(args) <= len(t.Class.Bases)+len(t.Class.Fields) {
		return c.parenthesizedAggregate(t, args, pos)
	}
	return c.construct(t, r.choose(t.Class.String()), args, pos)
}

func (c *checker) copyInitClass(t *types.Type, e typed.Expr) typed.Expr {
	pos, from := posOf(e), typeOf(e)
	if isPRValueOf(e, t.Class) {
		return e
	}
	c.requireComplete(t, pos, "the object")
	if from.Kind == types.Record && c.sameOrDerives(from.Class, t.Class) {
		r := c.newResolution([]typed.Expr{e}, pos)
		r.addConstructors(t.Class, candidateForm{noExplicit: true}, nil)
		return c.construct(t, r.choose(t.Class.String()), r.args, pos)
	}
	best := c.userCandidates(e, t, 0).chooseConversion(t)
	if best.fn.Kind == types.Constructor {
		return c.construct(t, best, []typed.Expr{e}, pos)
	}
	return c.directInitClass(t, []typed.Expr{c.callConversion(best, e)}, pos)
}

// construct initializes an object of class type t by the chosen constructor.
func (c *checker) construct(t *types.Type, best *candidate, args []typed.Expr, pos source.Pos) typed.Expr {
	f := best.fn
	c.checkUsable(f, pos)
	if best.inherited {
		if f.Access == types.Private {
			c.checkAccess(best.entry, f.Class(), nil, pos)
		}
		f = c.inheritedCtor(c.classes[t.Class], f)
		c.checkUsable(f, pos)
		if f.Access == types.Protected {
			c.checkMemberAccess(f, c.accessObject(t.Class), pos)
		}
	} else {
		c.checkAccess(best.entry, t.Class, c.accessObject(t.Class), pos)
	}
	call := &typed.Construct{ExprInfo: prvalue(t, pos), Ctor: f, Args: c.arguments(c.funcs[f], f.Type.Sig, args, pos)}
	copies := f.Special == types.CopyCtor || f.Special == types.MoveCtor
	if copies && len(args) == 1 && c.buildingBase != t.Class && categoryOf(args[0]) != types.XValue {
		// The temporary came from a conversion function or a list, and g++ builds it in place.
		if temp := temporaryOf(call.Args[0]); temp != nil && temp.Type.Class == t.Class {
			return temp.Init
		}
	}
	switch {
	case !f.Trivial:
		return c.immediate(f, call)
	case copies:
		return load(call.Args[0])
	}
	return &typed.Uninitialized{ExprInfo: call.ExprInfo}
}

func (c *checker) defaultCtor(t *types.Type, pos source.Pos) *candidate {
	c.requireComplete(t, pos, "the object")
	r := c.newResolution(nil, pos)
	r.addConstructors(t.Class, candidateForm{}, nil)
	return r.choose(t.Class.String())
}

// defaultInit default-initializes an object of type t. It returns nil if that does nothing.
func (c *checker) defaultInit(t *types.Type, pos source.Pos) typed.Expr {
	switch t.Kind {
	case types.Record:
		init := c.construct(t, c.defaultCtor(t, pos), nil, pos)
		if _, nothing := init.(*typed.Uninitialized); !nothing {
			return init
		}
	case types.Array:
		if elem := c.defaultInit(t.Elem, pos); elem != nil {
			return &typed.Aggregate{ExprInfo: prvalue(t, pos), Filler: elem}
		}
	default:
	}
	return nil
}

// valueInit implements [dcl.init.general]/9.
func (c *checker) valueInit(t *types.Type, pos source.Pos) typed.Expr {
	switch t.Kind {
	case types.LValueRef, types.RValueRef, types.Function:
		fail(pos, "cannot value-initialize '%s'", t)
	case types.Record:
		return c.valueInitClass(t, c.defaultCtor(t, pos), pos)
	case types.Array:
		if elem := c.valueInit(t.Elem, pos); !isZero(elem) {
			return &typed.Aggregate{ExprInfo: prvalue(t, pos), Filler: elem}
		}
	default:
	}
	return zero(t, pos)
}

func (c *checker) valueInitClass(t *types.Type, best *candidate, pos source.Pos) typed.Expr {
	switch init := c.construct(t, best, nil, pos).(type) {
	case *typed.Uninitialized:
		return zero(t, pos)
	case *typed.Construct:
		init.ZeroFirst = init.Ctor.Defaulted && !c.funcs[init.Ctor].userProvided
		return init
	default:
		return init
	}
}

func isZero(e typed.Expr) bool {
	_, ok := e.(*typed.Zero)
	return ok
}

// initializesCharacters reports whether e is a string literal that suits the array type t ([dcl.init.string]).
func initializesCharacters(t *types.Type, e typed.Expr) bool {
	lit, ok := e.(*typed.StringLit)
	if !ok || t.Kind != types.Array {
		return false
	}
	have, want := lit.Type.Elem.Kind, t.Elem.Kind
	return have == want || (have == types.Char || have == types.Char8) && (want == types.Char || want == types.UChar || want == types.SChar && have == types.Char)
}

func (c *checker) stringInit(t *types.Type, e typed.Expr) typed.Expr {
	if categoryOf(e) == types.PRValue && types.SameUnqualified(typeOf(e), t) {
		return e
	}
	if !initializesCharacters(t, e) {
		fail(posOf(e), "an array of type '%s' must be initialized with a braced list", t)
	}
	lit := *e.(*typed.StringLit)
	checkFixedLength(t, lit.Pos, "an initialization from a string")
	switch {
	case isUnbounded(t):
		t = types.ArrayOf(t.Elem, lit.Type.Len)
	case t.Len < lit.Type.Len:
		fail(lit.Pos, "the initializer string is too long for '%s'", t)
	}
	lit.ExprInfo = prvalue(t, lit.Pos)
	return &lit
}

// constructExpr checks "T(args)" and "T{args}" ([expr.type.conv]).
func (c *checker) constructExpr(x *ast.Construct) typed.Expr {
	t, pos := c.knownType(c.specifiedType(x.Type)), c.pos(x)
	args := c.exprList(x.Init.Args)
	if hasPlaceholder(t) {
		t = c.deduceVariableType(t, x.Type, x.Init.Kind, args, nil, pos)
	}
	list, isList := soleList(args)
	switch {
	case len(args) == 1 && !isList:
		return c.cStyleCast(t, args[0], pos)
	case t.Kind == types.Void && (len(args) == 0 || isList && len(list.elems) == 0):
		return convertValue(typed.ToVoid, t, intLit(types.Basic(types.Int), 0, pos))
	case !t.IsRef() && !isUnbounded(t):
		c.requireObject(t, pos, "the temporary")
	}
	return asCastResult(t, c.outsideBase(func() typed.Expr { return c.initialize(t, x.Init.Kind, args, pos) }), pos)
}

// outsideBase builds a complete object, even while a base's initializer is being checked.
func (c *checker) outsideBase(build func() typed.Expr) typed.Expr {
	saved := c.buildingBase
	c.buildingBase = nil
	e := build()
	c.buildingBase = saved
	return e
}
