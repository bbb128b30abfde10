package sema

// The built-in type traits, with the names and meanings that Clang gives them.

import (
	"slices"
	"strings"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func (c *checker) traitArgs(nodes []*ast.TemplateArg, pos source.Pos) []*types.Type {
	var list []*types.Type
	for _, w := range c.writtenArgs(nodes) {
		if w.Kind != types.TypeArg {
			fail(w.pos, "the argument of a type trait must be a type")
		}
		list = append(list, w.Type)
	}
	if len(list) == 0 {
		fail(pos, "a type trait needs an argument")
	}
	return list
}

func (c *checker) trait(x *ast.Builtin) bool {
	pos := c.pos(x)
	args := c.traitArgs(x.Args, pos)
	for _, t := range args {
		c.knownType(t)
	}
	return c.typeTrait(strings.TrimPrefix(x.Name, "__is_"), args, pos)
}

func (c *checker) typeTrait(name string, args []*types.Type, pos source.Pos) bool {
	t := args[0]
	if holds, ok := c.categoryTrait(name, t); ok {
		return holds
	}
	switch {
	case strings.HasSuffix(name, "ible") || strings.HasSuffix(name, "assignable"):
		return c.operationTrait(name, args, pos)
	case (name == "same" || name == "same_as") && len(args) == 2:
		return types.Same(t, args[1])
	case name == "base_of" && len(args) == 2:
		if t.Kind != types.Record || args[1].Kind != types.Record || t.Class.IsUnion() {
			return false
		}
		if t.Class != args[1].Class {
			c.requireComplete(args[1], pos, "the derived class")
		}
		return c.sameOrDerives(args[1].Class, t.Class)
	}
	if t.Innermost().Kind == types.Record {
		c.requireComplete(t.Innermost(), pos, "the argument of the type trait")
	}
	return c.classTrait(name, t, pos)
}

func (c *checker) categoryTrait(name string, t *types.Type) (holds, ok bool) {
	switch name {
	case "class", "union":
		return t.Kind == types.Record && t.Class.IsUnion() == (name == "union"), true
	case "integral":
		return t.IsInteger(), true
	case "floating_point":
		return t.IsFloating(), true
	case "arithmetic":
		return t.IsArithmetic(), true
	case "signed":
		return t.IsFloating() || t.IsInteger() && c.target.Signed(t), true
	case "unsigned":
		return t.IsInteger() && !c.target.Signed(t), true
	case "reference":
		return t.IsRef(), true
	case "const":
		return t.IsConst(), true
	case "volatile":
		return t.Quals&types.Volatile != 0, true
	case "scalar":
		return t.IsScalar(), true
	case "object":
		return !t.IsRef() && t.Kind != types.Void && t.Kind != types.Function, true
	case "member_function_pointer", "member_object_pointer":
		return t.Kind == types.MemberPointer && (t.Elem.Kind == types.Function) == (name == "member_function_pointer"), true
	}
	kind, ok := kindTraits[name]
	return t.Kind == kind && !c.isInfo(t), ok
}

var kindTraits = map[string]types.Kind{
	"enum": types.Enumeration, "void": types.Void, "pointer": types.Pointer, "lvalue_reference": types.LValueRef,
	"rvalue_reference": types.RValueRef, "function": types.Function, "array": types.Array, "member_pointer": types.MemberPointer,
}

func (c *checker) classTrait(name string, t *types.Type, pos source.Pos) bool {
	class, inner := t.Class, t.Innermost()
	switch name {
	case "empty":
		return class != nil && !class.IsUnion() && c.layout.IsEmpty(class)
	case "polymorphic":
		return class != nil && class.Polymorphic
	case "abstract":
		return class != nil && class.Abstract
	case "final":
		return class != nil && class.Final
	case "__has_virtual_destructor":
		return class != nil && class.Dtor != nil && class.Dtor.Virtual
	case "aggregate":
		return c.isAggregate(t)
	case "literal_type":
		return c.isLiteral(t)
	case "trivially_copyable":
		return inner.IsScalar() || inner.Class != nil && c.triviallyCopyable(inner.Class)
	case "trivial":
		return inner.IsScalar() || inner.Class != nil && c.triviallyCopyable(inner.Class) && c.hasTrivialDefaultCtor(inner.Class)
	case "standard_layout":
		return inner.IsScalar() || inner.Class != nil && c.standardLayout(inner.Class)
	case "pod":
		return c.classTrait("trivial", t, pos) && c.classTrait("standard_layout", t, pos)
	}
	refuse(pos, "the built-in trait '%s'", name)
	return false
}

// operationTrait tries a construction, assignment, conversion or destruction, from a context without special access.
func (c *checker) operationTrait(name string, args []*types.Type, pos source.Pos) bool {
	var result typed.Expr
	name, nothrow := strings.CutPrefix(name, "nothrow_")
	name, trivial := strings.CutPrefix(name, "trivially_")
	if name == "convertible" && len(args) == 2 && args[1].Kind == types.Void {
		return args[0].Kind == types.Void
	}
	if slices.ContainsFunc(args, func(t *types.Type) bool { return t.Kind == types.Void || isQualifiedFunction(t) }) {
		return false
	}
	asked := &template{Template: types.Template{Decl: types.Decl{Name: "std::is_" + name}}}
	attempt := func() { c.asUnevaluated(func() { result = c.operation(name, args, pos) }) }
	if c.substitute(asked, pos, place{scope: c.global}, attempt) != nil {
		return false
	}
	return (!nothrow || !c.initCanThrow(result)) && (!trivial || !runsCode(result))
}

func (c *checker) operation(name string, args []*types.Type, pos source.Pos) typed.Expr {
	values := make([]typed.Expr, len(args))
	for i, t := range args {
		values[i] = zero(t, pos)
		*values[i].Info() = resultOf(types.RValueRefTo(t), pos)
	}
	t := args[0]
	if name == "convertible" || name == "assignable" {
		if len(args) != 2 {
			fail(pos, "the trait takes two types")
		}
		if t = args[1]; name == "assignable" {
			return c.binaryOp(token.Assign, values[0], values[1], opSite{pos: pos})
		}
	}
	if name == "convertible" && t.Kind == types.Array {
		fail(pos, "nothing converts to an array")
	}
	if !t.IsRef() && (name != "destructible" || !c.complete(t, pos)) {
		c.requireObject(t, pos, "the object")
	}
	init := zero(t, pos)
	switch name {
	case "convertible":
		init = c.copyInit(t, values[0])
	case "constructible":
		init = c.directInit(t, values[1:], pos)
	}
	if t.IsRef() {
		return init
	}
	return c.temporary(t, init)
}

// runsCode reports whether e calls any function.
func runsCode(e typed.Expr) bool {
	runs := false
	typed.Inspect(e, func(n any) bool {
		switch n := n.(type) {
		case *typed.Call:
			runs = runs || n.Func == nil || !n.Func.Trivial
		case *typed.Construct:
			runs = runs || !n.Ctor.Trivial
		case *typed.Materialize:
			runs = runs || needsDestruction(n.Type)
		}
		return !runs
	})
	return runs
}
