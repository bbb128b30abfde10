// What an expression reads and writes, to tell whether the order of two operands matters.

package flow

import (
	"slices"

	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// Effects is what evaluating an expression may do.
type Effects struct {
	reads, writes []access
	// A call may read or write anything but private variables.
	callReads, callWrites bool
}

// access is a read or write of an object.
type access struct {
	place   types.Entity // a variable or a member; nil for what a pointer points to
	kind    types.Kind
	private bool
	static  bool
}

func (a access) overlaps(b access) bool {
	if a.private || b.private {
		return a.place == b.place
	}
	if a.kind == types.Record || b.kind == types.Record {
		return true
	}
	if a.place != nil && b.place != nil {
		return a.place == b.place
	}
	return a.kind == b.kind || a.kind == types.Char && a.place == nil || b.kind == types.Char && b.place == nil
}

func anyOverlap(as, bs []access) bool {
	for _, a := range as {
		if slices.ContainsFunc(bs, a.overlaps) {
			return true
		}
	}
	return false
}

func inMemory(a access) bool { return !a.private }

func (e *Effects) writesMemory() bool {
	return e.callWrites || slices.ContainsFunc(e.writes, inMemory)
}

// Writes reports whether the expression has a side effect.
func (e *Effects) Writes() bool { return e.callWrites || len(e.writes) > 0 }

// IsPlainRead reports whether the expression only reads, and neither through a call nor from a static variable.
func (e *Effects) IsPlainRead() bool {
	return !e.Writes() && !e.callReads && !slices.ContainsFunc(e.reads, func(a access) bool { return a.static })
}

// Races reports whether the two expressions, evaluated without sequence, have undefined behavior in C.
func (e *Effects) Races(other *Effects) bool {
	return anyOverlap(e.writes, other.reads) || anyOverlap(e.writes, other.writes) || anyOverlap(e.reads, other.writes)
}

// Conflicts reports whether the order of the two expressions can matter.
func (e *Effects) Conflicts(other *Effects) bool {
	return e.Races(other) || e.callDisturbs(other) || other.callDisturbs(e)
}

func (e *Effects) callDisturbs(other *Effects) bool {
	if e.callReads && other.writesMemory() {
		return true
	}
	return e.callWrites && (other.callReads || slices.ContainsFunc(other.reads, inMemory))
}

// Stores reports whether the expression itself, outside calls, may store to the glvalue x.
func (f *Facts) Stores(e *Effects, x typed.Expr) bool {
	return len(e.writes) > 0 && slices.ContainsFunc(e.writes, f.accessOf(x).overlaps)
}

// EffectsOf returns the effects of x. Those of a glvalue are the effects of finding its address.
func (f *Facts) EffectsOf(x typed.Expr) *Effects {
	e := &Effects{}
	typed.Inspect(x, func(n any) bool { return f.addEffect(e, n) })
	return e
}

func (f *Facts) addEffect(e *Effects, n any) bool {
	switch n := n.(type) {
	case *typed.Convert:
		if n.Kind == typed.Load && !isConstant(n.X) {
			e.reads = append(e.reads, f.accessOf(n.X))
			e.callWrites = e.callWrites || n.X.Info().Type.Quals&types.Volatile != 0
		}
	case *typed.Assign:
		e.writes = append(e.writes, f.accessOf(n.X))
		if n.Op != token.Assign {
			e.reads = append(e.reads, f.accessOf(n.X))
		}
	case *typed.IncDec:
		e.writes = append(e.writes, f.accessOf(n.X))
	case *typed.Call:
		targets := f.Targets(n)
		e.call(targets != nil && !slices.ContainsFunc(targets, func(fn *types.Func) bool { return !f.isReadOnly(fn) }))
	case *typed.Construct:
		e.call(f.isReadOnly(n.Ctor))
	case *typed.New, *typed.Delete, *typed.Throw, *typed.VaArg, *typed.DynamicCast:
		e.call(false)
	}
	return true
}

func (e *Effects) call(readOnly bool) {
	e.callReads = true
	e.callWrites = e.callWrites || !readOnly
}

// AreIndependent reports whether the order in which the expressions are evaluated cannot matter.
func (f *Facts) AreIndependent(list ...typed.Expr) bool {
	effects := make([]*Effects, len(list))
	for i, x := range list {
		effects[i] = f.EffectsOf(x)
		if slices.ContainsFunc(effects[:i], effects[i].Conflicts) {
			return false
		}
	}
	return true
}

// IsInert reports whether evaluating x does nothing.
func (f *Facts) IsInert(x typed.Expr) bool {
	return !f.EffectsOf(x).Writes() && !typed.Contains(x, func(part typed.Expr) bool {
		_, isTypeid := part.(*typed.Typeid)
		return isTypeid || part.Info().Category != types.LValue && Destructor(part.Info().Type) != nil
	})
}

func isConstant(x typed.Expr) bool {
	switch x := x.(type) {
	case *typed.VarRef:
		return x.Var.Type.IsConst() && x.Var.Type.IsScalar()
	case *typed.CMacro:
		return x.Header == "stdio.h"
	default:
		return false
	}
}

func (f *Facts) accessOf(x typed.Expr) access {
	a := access{kind: aliasKind(x.Info().Type)}
	switch x := x.(type) {
	case *typed.VarRef:
		if !x.Var.Type.IsRef() {
			a.place, a.private, a.static = x.Var, f.Private(x.Var), x.Var.Storage != types.Automatic
		}
	case *typed.Member:
		if isInUnion(x) {
			a.kind = types.Record
		} else if !x.Field.Type.IsRef() {
			a.place = x.Field
		}
	case *typed.Index:
		if isInUnion(x) {
			a.kind = types.Record
		} else if decay, ok := x.X.(*typed.Convert); ok && decay.Kind == typed.ArrayToPointer {
			array := f.accessOf(decay.X)
			a.place, a.static = array.place, array.static
		}
	case *typed.Assign:
		return f.accessOf(x.X)
	case *typed.IncDec:
		return f.accessOf(x.X)
	case *typed.Comma:
		return f.accessOf(x.Y)
	}
	return a
}

// isInUnion reports whether x names a part, at any depth, of a member of a union. It may then be the same object as
// a part of another member, whatever their types and names.
func isInUnion(x typed.Expr) bool {
	switch x := x.(type) {
	case *typed.Member:
		return x.Field.Class().IsUnion() || isInUnion(x.X)
	case *typed.Index:
		return isInUnion(x.X)
	case *typed.Deref:
		return isInUnion(x.X)
	case *typed.Convert:
		return x.Kind != typed.Load && isInUnion(x.X)
	default:
		return false
	}
}

// aliasKind returns one kind for all types that may name the same object [basic.lval].
func aliasKind(t *types.Type) types.Kind {
	switch k := t.Underlying().Kind; k {
	case types.SChar, types.UChar:
		return types.Char
	case types.UShort, types.UInt, types.ULong, types.ULongLong:
		return k - 1
	case types.Array:
		return types.Record
	default:
		return k
	}
}

// isReadOnly reports whether a call of fn certainly changes nothing that its caller can see.
func (f *Facts) isReadOnly(fn *types.Func) bool {
	known, ok := f.readOnly[fn]
	if ok {
		return known
	}
	if fn.Body == nil {
		setsErrno := f.namesErrno && fn.CHeader == "math.h"
		return isPureInC(fn) && !setsErrno
	}
	f.readOnly[fn] = false // for recursive calls
	e := &Effects{}
	visit := func(n any) bool {
		if hasLifetime(n) {
			e.call(false)
		}
		if c, ok := n.(*typed.Call); ok && c.Func == fn && !c.Virtual {
			return true // it does what the rest of the body does
		}
		return !e.callWrites && f.addEffect(e, n)
	}
	for _, init := range fn.Inits {
		typed.Inspect(init.Init, visit)
	}
	typed.Inspect(fn.Body, visit)
	f.readOnly[fn] = !e.writesMemory()
	return f.readOnly[fn]
}

// hasLifetime reports whether n involves a destructor or the initialization of a static variable.
func hasLifetime(n any) bool {
	switch n := n.(type) {
	case *typed.Declare:
		return n.Var.Storage != types.Automatic && n.Var.Const == nil || Destructor(n.Var.Type) != nil
	case typed.Expr:
		return n.Info().Category != types.LValue && Destructor(n.Info().Type) != nil
	default:
		return false
	}
}

// IsErrno reports whether v is errno.
func IsErrno(v *types.Var) bool { return v.CHeader != "" && v.Name == "errno" }

// isPureInC reports whether fn is a function of the C library that changes nothing, except that one of <math.h> may set errno.
func isPureInC(fn *types.Func) bool {
	switch fn.CHeader {
	case "":
		return false
	case "math.h":
		return !slices.ContainsFunc(fn.Type.Sig.Params, func(t *types.Type) bool { return t.Kind == types.Pointer })
	case "ctype.h":
		return true
	}
	switch fn.Name {
	case "strlen", "strcmp", "strncmp", "memcmp", "strchr", "strrchr", "strstr", "abs", "labs":
		return true
	default:
		return fn.Plays(types.RolePure)
	}
}
