// Initialization [dcl.init]: as a C initializer where there is one, else by statements that build the object in place.

package lower

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
)

// object is storage that is to be initialized or destroyed.
type object struct {
	at  ctree.Expr // free of side effects; for an array from new, the pointer to its first element
	typ *types.Type
	// count is the number of elements of an array from new.
	count ctree.Expr
	// base marks a base subobject, whose at has the subobject's type. virtual marks a virtual one.
	base, virtual bool
	overlaps      bool // others may live in its tail padding
	zeroed        bool
	piecewise     bool // its initializer reads the parts that are already built
}

// sharesTail reports whether assigning a whole struct to o could overwrite a neighbor.
func (f *function) sharesTail(o object) bool {
	return (o.base || o.overlaps) && !f.model.OwnsTail(o.typ.Class)
}

// isPlain reports whether C can initialize an object from the prvalue x without knowing the object's address.
func (f *function) isPlain(x typed.Expr) bool {
	t := typeOf(x)
	if t.Kind == types.Record {
		x = f.idioms.Simplified(x)
	}
	if t.Kind != types.Record && t.Kind != types.Array || isGLValue(x) {
		d, isDefault := x.(*typed.DefaultInit)
		return !isDefault || !mentionsThis(d.X)
	}
	if isVariableLength(t) {
		return false
	}
	switch x := x.(type) {
	case *typed.Zero:
		return !f.beginsWithWideUnion(t)
	case *typed.Uninitialized, *typed.StringLit, *typed.VaArg, *lowered:
		return true
	case *typed.Aggregate:
		return f.isPlainAggregate(x)
	case *typed.DefaultInit:
		return !mentionsThis(x.X) && f.isPlain(x.X)
	case *typed.Call:
		return !typed.IsIndirect(t)
	case *typed.Convert:
		return t.Kind == types.Record && (x.Kind == typed.Load || f.isPlain(x.X))
	case *typed.Conditional:
		return !typed.IsIndirect(t) && f.isPlain(x.Then) && f.isPlain(x.Else)
	case *typed.Comma:
		return t.Kind == types.Record && f.isPlain(x.Y)
	default:
		return false
	}
}

func (f *function) isPlainAggregate(x *typed.Aggregate) bool {
	for _, base := range x.Bases {
		switch base.(type) {
		case *typed.Aggregate, *typed.Zero, *typed.Uninitialized:
		default:
			return false
		}
	}
	needsStatements := func(part typed.Expr) bool {
		if part == nil {
			return false
		}
		undone := f.facts.HasHandlers() && !isGLValue(part) && flow.Destructor(typeOf(part)) != nil
		return undone || !f.isPlain(part)
	}
	elems := x.Elems
	for x.Type.Kind == types.Record && len(elems) > 1 && f.isZeroedUnion(elems[len(elems)-1]) {
		elems = elems[:len(elems)-1] // C zeroes all bytes of the members that braces leave out
	}
	return f.isZero(x.Filler) && !slices.ContainsFunc(x.Bases, needsStatements) && !slices.ContainsFunc(elems, needsStatements)
}

// isZeroedUnion reports whether x zeroes an object that begins with a wide union and needs no destruction.
func (f *function) isZeroedUnion(x typed.Expr) bool {
	zero, ok := x.(*typed.Zero)
	return ok && f.beginsWithWideUnion(zero.Type) && flow.Destructor(zero.Type) == nil
}

// beginsWithWideUnion reports whether the "0" of "{0}" for a t goes to a union that is larger than its first member.
// C leaves the other bytes open, and gcc 15 does not set them; zero-initialization does [dcl.init.general].
// The bytes of the library's own unions cannot be seen.
func (l *lowerer) beginsWithWideUnion(t *types.Type) bool {
	t = t.Innermost()
	if t.Kind != types.Record || !t.Class.Complete || t.Class.Library && t.Class.CHeader == "" {
		return false
	}
	c := t.Class
	for _, b := range c.Bases {
		if !l.layout.TakesNoRoom(b.Class) {
			return l.beginsWithWideUnion(b.Class.Type)
		}
	}
	if len(c.Fields) == 0 {
		return false
	}
	first := c.Fields[0]
	if c.IsUnion() && (first.IsBitField || l.layout.Sizeof(first.Type) < l.layout.Sizeof(t)) {
		return true
	}
	return l.beginsWithWideUnion(first.Type)
}

// initialize emits the initialization of o by x, which may be nil.
func (f *function) initialize(o object, x typed.Expr) {
	if o.typ.IsRef() {
		f.set(o.at, f.bound(x, o.typ))
		return
	}
	if !o.base && !o.overlaps {
		x = f.idioms.Simplified(x)
	}
	switch x := x.(type) {
	case nil, *typed.Uninitialized:
	case *typed.Zero:
		f.clear(o)
	case *typed.Construct:
		f.constructCall(o, x)
	case *typed.Aggregate:
		f.aggregate(o, x)
	case *typed.StringLit:
		f.copyString(o, x)
	case *typed.ArrayCopy:
		f.arrayCopy(o, x)
	case *typed.Throw:
		f.throw(x)
	case *typed.DefaultInit:
		f.initialize(o, x.X)
	default:
		f.initializeBy(o, x)
	}
}

// initializeBy handles the initializers that are operators and calls.
func (f *function) initializeBy(o object, x typed.Expr) {
	if o.typ.Kind != types.Array && f.isPlain(x) {
		f.store(o, f.converted(x))
		return
	}
	switch x := x.(type) {
	case *typed.Call:
		f.callInto(o, x)
	case *typed.Conditional:
		f.branches(x, func() { f.initialize(o, x.Then) }, func() { f.initialize(o, x.Else) })
	case *typed.Comma:
		f.discard(x.X)
		f.initialize(o, x.Y)
	case *typed.Let:
		f.bind(x.Var, x.Var.Init)
		f.initialize(o, x.X)
	case *typed.Convert:
		if x.Kind == typed.Load {
			f.do(libc("memcpy", "string.h", o.at, f.place(x.X), f.sizeOf(o)))
		} else {
			f.initialize(o, x.X)
		}
	default:
		f.refuse(x.Info().Pos, "this initializer of a '%s'", o.typ)
	}
}

// store emits the assignment of a C value to o.
func (f *function) store(o object, value ctree.Expr) {
	if o.typ.Kind != types.Record || !f.sharesTail(o) {
		f.set(o.at, value)
		return
	}
	if !isAddressable(value) || placeStability(value) < repeatable {
		value = f.temp("tmp", o.typ, value)
	}
	if copied := f.model.CopyData(o.at, value, o.typ.Class); copied != nil {
		f.do(copied)
	}
}

func isAddressable(x ctree.Expr) bool {
	switch x := x.(type) {
	case *ctree.Symbol, *ctree.Index:
		return true
	case *ctree.Member:
		return isAddressable(x.X)
	case *ctree.Unary:
		return x.Op == "*"
	default:
		return false
	}
}

// clear emits the zero-initialization of o.
func (f *function) clear(o object) {
	t := o.typ
	switch {
	case o.zeroed:
	case t.Kind == types.Array:
		f.do(libc("memset", "string.h", o.at, ctree.Int(0), f.sizeOf(o)))
	case t.Kind == types.Record && (o.base || o.overlaps && !f.hasVBases(t)):
		if cleared := f.model.ZeroData(o.at, t.Class); cleared != nil {
			f.do(cleared)
		}
	case f.beginsWithWideUnion(t):
		f.do(libc("memset", "string.h", f.buildable(o.at, t), ctree.Int(0), f.sizeOf(o)))
	default:
		f.set(o.at, f.zero(t))
	}
}

// needsZeroing reports whether x zeroes something that its constructor does not then set [dcl.init.general].
func needsZeroing(x *typed.Construct) bool { return x.ZeroFirst && !setsAll(x.Ctor) }

// setsAll reports whether the constructor gives each part of its object a value, and reads none before that.
func setsAll(ctor *types.Func) bool {
	class := ctor.Class()
	if ctor.Library && !ctor.Defaulted {
		return true
	}
	isVirtual := func(b *types.Base) bool { return b.Virtual }
	if class.IsUnion() || len(ctor.Inits) != len(class.Bases)+len(class.Fields) || slices.ContainsFunc(class.Bases, isVirtual) {
		return false
	}
	return !slices.ContainsFunc(ctor.Inits, func(init types.MemberInit) bool {
		if init.Virtual || init.Base == nil && len(init.Path) != 1 || mentionsThis(init.Init) {
			return true
		}
		switch x := init.Init.(type) {
		case *typed.Construct:
			return !x.ZeroFirst && !setsAll(x.Ctor)
		case *typed.Uninitialized:
			return true
		default:
			return !typeOf(x).IsScalar()
		}
	})
}

// zero returns the zero value of t, which is no array.
func (f *function) zero(t *types.Type) ctree.Expr {
	switch t.Kind {
	case types.Pointer, types.NullPtr:
		return ctree.Null()
	case types.Record, types.MemberPointer, types.VaList:
		return ctree.CastTo(f.model.Type(t.Unqualified()), &ctree.Init{})
	case types.Float, types.Double, types.LongDouble:
		return &ctree.Lit{Text: "0.0" + floatSuffix(t)}
	default:
		return f.integer(0, t)
	}
}

func (f *function) aggregate(o object, x *typed.Aggregate) {
	switch {
	case x.Type.Kind == types.Array:
		f.initializeArray(o, x)
	case !o.piecewise && !f.sharesTail(o) && f.isPlain(x):
		f.set(o.at, f.value(x))
	default:
		f.initializeParts(o, x)
	}
}

// initializeParts initializes the bases and members of an aggregate one by one. An exception destroys the finished ones.
func (f *function) initializeParts(o object, x *typed.Aggregate) {
	class, depth := x.Type.Class, len(f.cleanups)
	outerThis := f.this
	part := func(p object, init typed.Expr, name string, last bool) {
		if _, isDefault := init.(*typed.DefaultInit); isDefault {
			f.this = ctree.Addr(o.at)
		}
		p.zeroed = o.zeroed
		f.initialize(p, init)
		f.this = outerThis
		if f.facts.HasHandlers() && !class.IsUnion() && !last {
			f.pushDestruction(partial, p, name)
		}
	}
	for i, init := range x.Bases {
		base := class.Bases[i].Class
		at := f.model.DirectBase(o.at, class, base)
		part(object{at: at, typ: base.Type, overlaps: true}, init, base.Name, len(x.Elems) == 0 && i+1 == len(x.Bases))
	}
	for i, init := range x.Elems {
		if init != nil {
			part(f.memberObject(o.at, class.Fields[i]), init, class.Fields[i].Name, i+1 == len(x.Elems))
		}
	}
	f.release(depth, partial)
}
