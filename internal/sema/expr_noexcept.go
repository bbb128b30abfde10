package sema

// Exception specifications and the noexcept operator ([except.spec]).

import (
	"unplus/internal/typed"
	"unplus/internal/types"
)

// isNoexcept evaluates the exception specification of f, on first need.
func (c *checker) isNoexcept(f *types.Func) bool {
	info := c.funcs[f]
	if info == nil || info.noexceptKnown {
		return f.Noexcept
	}
	switch proto := info.first.proto; {
	case proto != nil && proto.op.NoexceptIf != nil:
		info.noexceptKnown = true
		ctx := info.first.ctx
		if ctx.scope, ctx.accessor = proto.scope, f; proto.owner != nil && info.closure == nil {
			ctx.this = proto.owner.Qualified(f.Type.Sig.Quals)
		}
		c.instantiate(f, f.Pos, ctx, func() {
			c.walked(proto.op.NoexceptIf)
			f.Noexcept = c.boolValue(proto.op.NoexceptIf, "the operand of noexcept")
		})
	case !c.ownerComplete(info):
		return true
	case f.Kind == types.Destructor:
		info.noexceptKnown = true
		f.Noexcept = c.allSubobjects(f.Class(), func(part *types.Class) bool { return !c.destructorThrows(part.Type) })
	default:
		info.noexceptKnown = true
		c.settle(f)
		f.Noexcept = !c.canThrow(info.built) && all(f.Inits, func(m types.MemberInit) bool { return !c.initCanThrow(m.Init) })
	}
	if f.Noexcept {
		sig := *f.Type.Sig
		sig.Noexcept = true
		f.Type = types.FunctionOf(&sig)
	}
	return f.Noexcept
}

func (c *checker) destructorThrows(t *types.Type) bool {
	return needsDestruction(t) && !c.isNoexcept(t.Innermost().Class.Dtor)
}

func (c *checker) canThrow(body *typed.Block) bool { return body != nil && c.initCanThrow(body) }

// initCanThrow reports whether n is potentially throwing, leaving out the destruction of what it initializes.
func (c *checker) initCanThrow(n any) bool {
	throws := false
	typed.Inspect(n, func(n any) bool {
		throws = throws || c.nodeThrows(n)
		return !throws
	})
	return throws
}

func (c *checker) nodeThrows(n any) bool {
	switch n := n.(type) {
	case *typed.Call:
		if n.Func == nil {
			return !typeOf(n.Callee).Elem.Sig.Noexcept
		}
		return !c.isNoexcept(n.Func)
	case *typed.Construct:
		return !c.isNoexcept(n.Ctor)
	case *typed.Materialize:
		return c.destructorThrows(n.Type)
	case *typed.New:
		return !c.isNoexcept(n.Allocator)
	case *typed.Delete:
		return c.destructorThrows(typeOf(n.X).Elem)
	case *typed.DynamicCast:
		return n.Category != types.PRValue
	case *typed.Typeid:
		_, throughPointer := n.X.(*typed.Deref)
		return throughPointer
	case *typed.Throw:
		return true
	}
	return false
}

// onlyThrows reports whether a call of the trivial function f must be kept for the noexcept operator to see.
func (c *checker) onlyThrows(f *types.Func) bool {
	proto := c.funcs[f].first.proto
	return c.unevaluated && proto != nil && proto.op.NoexceptIf != nil && !c.isNoexcept(f)
}
