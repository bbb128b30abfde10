package sema

// Use: which functions and variables the program needs ([basic.def.odr]). Checking an expression uses nothing;
// the finished bodies and initializers of used entities are walked instead.

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// supportNamespace holds the functions of the prelude that translated code calls without naming them.
const supportNamespace = "__unplus"

// use notes that the program needs the definition of a function, a variable or a class's virtual functions.
func (c *checker) use(e types.Entity, pos source.Pos) {
	if c.reached[e] {
		return
	}
	c.reached[e] = true
	if f, ok := e.(*types.Func); ok {
		if info := c.funcs[f]; info != nil {
			info.user, info.usedAt = c.walking, pos
		}
	}
	c.pending = append(c.pending, e)
}

func (c *checker) useVariable(v *types.Var) {
	if !c.leavesNoTrace(v) {
		c.use(v, v.Pos)
	}
}

// useNamedStatics uses the templates' variables that the constant expression e needs as objects. No code names them,
// but they are initialized all the same, and registration idioms rely on it ([temp.inst]/4).
func (c *checker) useNamedStatics(e typed.Expr) {
	if c.depth > 0 || c.substituting() {
		return
	}
	typed.Inspect(e, func(n any) bool {
		switch n := n.(type) {
		case *typed.Sizeof, *typed.Folded:
			return false
		case *typed.VarRef:
			if v := n.Var; c.vars[v] != nil && !v.Library && !v.Constexpr && !v.Constant && isInstantiated(v) {
				c.use(v, n.Pos)
			}
		}
		return true
	})
}

// isKeyFunction reports whether defining f makes g++ emit the vtable of its class, with all that it names.
func (c *checker) isKeyFunction(f *types.Func) bool {
	if !f.Virtual || isInstantiated(f) {
		return false
	}
	for _, other := range f.Class().Virtuals {
		if first := c.funcs[other].first.decl; first != nil && !other.Pure && !isDefinition(first) && !first.has(ast.Inline) {
			return other == f
		}
	}
	return false
}

// definePending defines all that is used, and all that those definitions use.
func (c *checker) definePending() {
	for i := 0; i < len(c.pending); i++ {
		c.guard(func() { c.defineUsed(c.pending[i]) })
	}
}

func (c *checker) defineUsed(e types.Entity) {
	c.walking = nil
	switch e := e.(type) {
	case *types.Func:
		c.defineUsedFunction(e)
	case *types.Var:
		if !c.isLeftToAnotherUnit(e) {
			c.Initialize(e)
		}
		c.walkVariable(e)
		c.walk(e.Init)
		if isInstantiated(e) && e.Defined && !isSpecialized(e) {
			c.list(e)
		}
	case *types.Class:
		for _, f := range e.Virtuals {
			if !f.Deleted && (!f.Pure || f.Kind == types.Destructor) {
				c.use(f, e.Pos)
			}
		}
		for _, b := range e.Bases {
			c.use(b.Class, e.Pos)
		}
	}
}

func (c *checker) defineUsedFunction(f *types.Func) {
	if c.funcs[f] == nil {
		return
	}
	c.checkUseDepth(f)
	if !c.isLeftToAnotherUnit(f) {
		c.Define(f)
	}
	c.isNoexcept(f)
	if f.Body == nil || f.Consteval || f.Constexpr && c.existsOnlyInTranslation(f.Type) {
		return
	}
	c.checkRunTimeType(f.Type, f.Pos)
	c.walking = f
	c.list(f)
	for _, init := range f.Inits {
		c.walk(init.Init)
	}
	c.walk(f.Body)
	if f.Delete != nil {
		c.use(f.Delete, f.Pos)
	}
	if c.isKeyFunction(f) {
		c.use(f.Class(), f.Pos)
	}
	if f.Kind >= types.Constructor {
		class := f.Class()
		c.use(class, f.Pos)
		c.useSubobjectDestructors(class)
		if len(f.Inits) == 1 && f.Inits[0].Base == nil && f.Inits[0].Path == nil {
			c.useDestructor(class.Type, f.Pos)
		}
	}
}

// checkUseDepth stops a function template that needs another specialization of itself without end.
func (c *checker) checkUseDepth(f *types.Func) {
	info := c.funcs[f]
	if info.user == nil || !isInstantiated(f) {
		return
	}
	if info.useDepth = c.funcs[info.user].useDepth + 1; info.useDepth > c.opts.TemplateDepth {
		c.exceedDepth(info.usedAt)
	}
}

func (c *checker) useSubobjectDestructors(class *types.Class) {
	for _, base := range c.classes[class].virtualBases {
		c.useDestructor(base.Type, class.Pos)
	}
	for _, b := range class.Bases {
		c.useDestructor(b.Class.Type, class.Pos)
	}
	for _, field := range class.Fields {
		if !class.IsUnion() && !isAnonymous(field) {
			c.useDestructor(field.Type, field.Pos)
		}
	}
}

func (c *checker) useDestructor(t *types.Type, pos source.Pos) {
	if needsDestruction(t) && !t.Innermost().Class.Dtor.Deleted {
		c.use(t.Innermost().Class.Dtor, pos)
	}
}

func (c *checker) walkVariable(v *types.Var) {
	if v != nil {
		c.checkRunTimeType(v.Type, v.Pos)
		c.useDestructor(v.Type, v.Pos)
		c.walk(v.Const)
	}
}

func (c *checker) walk(n any) {
	if n != nil {
		typed.Inspect(n, c.visitUses)
	}
}

func (c *checker) visitUses(n any) bool {
	if e, ok := n.(typed.Expr); ok {
		c.checkRunTimeType(typeOf(e), posOf(e))
		if categoryOf(e) == types.PRValue && !c.allocated[e] {
			c.useDestructor(typeOf(e), posOf(e))
		}
	}
	switch n := n.(type) {
	case *typed.VarRef:
		n.Var.Used = true
		if c.vars[n.Var] != nil {
			c.use(n.Var, n.Pos)
		}
	case *typed.FuncRef:
		if n.Func.Consteval {
			failImmediateAddress(n.Func, n.Pos)
		}
		c.use(n.Func, n.Pos)
	case *typed.MemberAddress:
		c.useFunctions(n.Pos, n.Func)
	case *typed.Call:
		if n.Func != nil {
			c.checkImmediate(n.Func, n)
		}
		if n.Func != nil && (!n.Virtual || !n.Func.Pure) {
			c.use(n.Func, n.Pos)
		} else if n.Func != nil {
			c.isNoexcept(n.Func)
		}
	case *typed.Construct:
		c.checkImmediate(n.Ctor, n)
		c.use(n.Ctor, n.Pos)
	case *typed.Aggregate:
		if n.Type.Kind == types.Record && n.Type.Class.Polymorphic {
			c.use(n.Type.Class, n.Pos)
		}
	case *typed.Declare:
		c.walkVariable(n.Var)
	case *typed.Loop:
		c.walkVariable(n.Var)
	case *typed.Handler:
		c.walkVariable(n.Var)
	default:
		c.visitRuntimeUses(n)
	}
	return true
}

func (c *checker) visitRuntimeUses(n any) {
	switch n := n.(type) {
	case *typed.New:
		c.useFunctions(n.Pos, n.Allocator, n.Deallocator)
		if n.Count != nil {
			c.useDestructor(n.Elem, n.Pos)
		} else if _, constructs := n.Init.(*typed.Construct); constructs {
			c.allocated[n.Init] = true
		}
		if n.Count != nil && c.eval.TryFold(n.Count) == nil {
			c.useSupport("bad_array_new_length")
		}
	case *typed.Delete:
		c.useFunctions(n.Pos, n.Deallocator)
		c.useDestructor(typeOf(n.X).Elem, n.Pos)
	case *typed.DynamicCast:
		if n.Category != types.PRValue {
			c.useSupport("bad_cast")
		}
	case *typed.Typeid:
		c.prog.TypeInfo = n.Type.Class
		c.use(n.Type.Class, n.Pos)
		if n.X != nil {
			c.useSupport("bad_typeid")
		}
	case *typed.Throw, *typed.Try:
		c.useSupport("terminate")
	}
}

func (c *checker) useFunctions(pos source.Pos, funcs ...*types.Func) {
	for _, f := range slices.DeleteFunc(funcs, func(f *types.Func) bool { return f == nil }) {
		c.use(f, pos)
	}
}

func (c *checker) useSupport(name string) {
	if f, ok := c.libraryEntity(supportNamespace, name).(*types.Func); ok {
		c.prog.Support[name] = f
		c.use(f, f.Pos)
	}
}
