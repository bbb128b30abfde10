package sema

// Inherited constructors ([class.inhctor.init]).

import (
	"slices"
	"strconv"

	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func (c *checker) inheritConstructors(class *classInfo, base *types.Class, pos source.Pos) {
	if !slices.ContainsFunc(class.Bases, func(b *types.Base) bool { return b.Class == base }) {
		fail(pos, "cannot inherit constructors from '%s', which is not a direct base", base)
	}
	class.inheritedFrom = append(class.inheritedFrom, base)
}

// inheritedCtor returns the constructor of class that stands for ctor, a constructor of one of its bases.
func (c *checker) inheritedCtor(class *classInfo, ctor *types.Func) *types.Func {
	if f := class.inheritedCtors[ctor]; f != nil {
		return f
	}
	if ctor.Type.Sig.Variadic {
		refuse(class.Pos, "inheriting a constructor with an ellipsis")
	}
	f := c.implicitMember(class, class.Name, types.Constructor, types.NotSpecial, voidSignature(ctor.Type.Sig.Params...))
	f.Defaulted, f.Explicit, f.Overloaded, f.Access, f.Constexpr = false, ctor.Explicit, true, ctor.Access, f.Constexpr && ctor.Constexpr
	c.funcs[f].inherited, c.funcs[f].defaults = ctor, c.funcs[ctor].defaults
	if class.inheritedCtors == nil {
		class.inheritedCtors = map[*types.Func]*types.Func{}
	}
	class.inheritedCtors[ctor] = f
	return f
}

// buildInheritedCtor passes the parameters on to the base's constructor ([class.inhctor.init]).
func (c *checker) buildInheritedCtor(info *funcInfo) {
	f, class, ctor := info.Func, c.classes[info.Class()], info.inherited
	forward := func(to *types.Func) *writtenInit {
		call := &typed.Construct{ExprInfo: prvalue(to.Class().Type, f.Pos), Ctor: to, Args: c.forwardedParams(f, ctor)}
		return &writtenInit{base: to.Class(), built: call, pos: f.Pos}
	}
	var written []*writtenInit
	for _, m := range c.constructedBases(class.Class) {
		switch {
		case m.Base == ctor.Class():
			written = append(written, forward(ctor))
		case c.derives(m.Base, ctor.Class()) && len(c.classes[m.Base].inheritedFrom) > 0:
			written = append(written, forward(c.inheritedCtor(c.classes[m.Base], ctor)))
		}
	}
	c.constructorInits(f, written)
}

// forwardedParams returns the parameters of f, which stands in for target, as arguments for it.
func (c *checker) forwardedParams(f, target *types.Func) []typed.Expr {
	var args []typed.Expr
	for i, p := range f.Params {
		if p.Name = "arg" + strconv.Itoa(i); i < len(target.Params) && target.Params[i].Name != "" {
			p.Name = target.Params[i].Name
		}
		arg := varRef(p, f.Pos)
		if !p.Type.IsRef() {
			arg = load(arg)
			if p.Type.Kind == types.Record && !p.Type.Class.TrivialForCalls {
				arg = convertValue(typed.Forward, p.Type, varRef(p, f.Pos))
			}
		}
		args = append(args, arg)
	}
	return args
}
