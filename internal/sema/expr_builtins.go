package sema

// Built-in types, templates and functions.

import (
	"math/big"
	"strings"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

const (
	makeIntegerSeq  = "__make_integer_seq"
	typePackElement = "__type_pack_element"
)

func (c *checker) declareBuiltinTemplates() {
	for _, name := range [...]string{makeIntegerSeq, typePackElement} {
		t := &template{Template: types.Template{Decl: c.generatedDecl(name, c.global.owner, 0)}, kind: builtinTemplate}
		c.templates[&t.Template] = t
		c.enter(c.global, name, t)
	}
}

func (c *checker) builtinTemplateType(t *template, args []writtenArg, pos source.Pos) *types.Type {
	for _, w := range args {
		if w.IsDependent() {
			return c.unappliedTemplate(t, c.ownTypedArgs(args))
		}
	}
	number := func(i int) int64 {
		if i >= len(args) || args[i].Kind != types.ValueArg {
			fail(pos, "invalid arguments for '%s'", t.Name)
		}
		value := args[i].expr
		if value == nil {
			value = args[i].Value
		}
		return c.intValue(c.integerOperand(value, "the argument"), "the argument")
	}
	if t.Name == typePackElement {
		i := number(0)
		if i < 0 || i >= int64(len(args)-1) {
			fail(pos, "the index %d is outside a pack of %d types", i, len(args)-1)
		}
		return args[i+1].Type
	}
	n := number(2)
	if n < 0 || n > maxArguments || args[0].Template == nil || args[1].Kind != types.TypeArg || !args[1].Type.IsInteger() {
		fail(pos, "cannot make an integer sequence of length %d", n)
	}
	written := []writtenArg{args[1]}
	for i := range n {
		written = append(written, writtenArg{Arg: constantArg(intLit(args[1].Type, i, pos), args[1].Type), pos: pos})
	}
	return c.applyTemplate(c.templates[args[0].Template], written, pos)
}

func (c *checker) builtinType(s *ast.BuiltinType) *types.Type {
	if s.Name == "__builtin_va_list" {
		return types.Basic(types.VaList)
	}
	pos := c.pos(s)
	return c.builtinTransformation(s.Name, c.traitArgs(s.Args, pos)[0], pos)
}

func (c *checker) builtinTransformation(name string, t *types.Type, pos source.Pos) *types.Type {
	if t.IsDependent {
		return c.terms.Type(types.Term{Op: types.BuiltinTerm, Name: name, Operands: []types.Arg{{Type: t}}})
	}
	return c.transformed(strings.TrimSuffix(strings.TrimPrefix(name, "__"), "_t"), t, pos)
}

// transformed applies the type transformation of the given name.
func (c *checker) transformed(name string, t *types.Type, pos source.Pos) *types.Type {
	referenceable := t.Kind != types.Void && !isQualifiedFunction(t)
	switch {
	case name == "add_const":
		return t.Qualified(types.Const)
	case name == "underlying_type" && t.Kind == types.Enumeration:
		c.requireComplete(t, pos, "the argument")
		return t.Enum.Underlying
	case name == "make_signed" || name == "make_unsigned":
		return c.withSignedness(t, name == "make_signed", pos)
	case name == "add_pointer" && !isQualifiedFunction(t):
		return types.PointerTo(t.NonRef())
	case strings.HasSuffix(name, "value_reference") && referenceable:
		return referenceTo(t, name == "add_rvalue_reference", pos)
	case name == "decay" && !isQualifiedFunction(t):
		return t.NonRef().Decayed()
	case name == "underlying_type":
		fail(pos, "'%s' is not an enumeration", t)
	}
	return removeFrom(name, t)
}

func removeFrom(name string, t *types.Type) *types.Type {
	switch {
	case name == "remove_cv":
		return t.Unqualified()
	case name == "remove_const":
		return t.WithQuals(t.Quals &^ types.Const)
	case name == "remove_volatile":
		return t.WithQuals(t.Quals &^ types.Volatile)
	case name == "remove_reference":
		return t.NonRef()
	case name == "remove_cvref":
		return t.NonRef().Unqualified()
	case name == "remove_all_extents":
		return t.Innermost()
	case name == "remove_pointer" && t.Kind == types.Pointer, name == "remove_extent" && t.Kind == types.Array:
		return t.Elem
	}
	return t
}

func (c *checker) withSignedness(t *types.Type, signed bool, pos source.Pos) *types.Type {
	if !t.Underlying().IsInteger() || t.Kind == types.Bool {
		fail(pos, "'%s' has no signed or unsigned counterpart", t)
	}
	for _, k := range [...]types.Kind{types.SChar, types.Short, types.Int, types.Long, types.LongLong} {
		if t.Kind >= types.Short && t.IsInteger() && t.Kind != k && t.Kind != k+1 || c.target.Sizes[k] != c.layout.Sizeof(t) {
			continue
		}
		if !signed {
			k++
		}
		return types.Basic(k).Qualified(t.Quals)
	}
	return t
}

// builtinExpr checks a built-in that takes types.
func (c *checker) builtinExpr(x *ast.Builtin) typed.Expr {
	pos := c.pos(x)
	if !strings.HasPrefix(x.Name, "__builtin_") {
		return folded(boolLit(c.trait(x), pos), nil)
	}
	typeAt := 0
	if x.Name == "__builtin_va_arg" {
		typeAt = 1
	}
	if len(x.Args) != 2 || x.Args[typeAt].Type == nil || x.Args[1-typeAt].Expr == nil {
		fail(pos, "invalid arguments for '%s'", x.Name)
	}
	t, operand := c.knownType(c.typeID(x.Args[typeAt].Type)), x.Args[1-typeAt].Expr
	c.requireComplete(t, pos, "the argument of '"+x.Name+"'")
	switch x.Name {
	case "__builtin_offsetof":
		_, offset := c.offsetOf(t, operand)
		return folded(intLit(c.sizeType(), offset, pos), nil)
	case "__builtin_va_arg":
		if t.IsRef() || t.Kind == types.Record && !t.Class.TrivialForCalls {
			refuse(pos, "va_arg of type '%s'", t)
		}
		return &typed.VaArg{ExprInfo: prvalue(t, pos), List: c.vaList(c.expr(operand))}
	}
	from := c.materialize(c.resolved(c.expr(operand)))
	if c.layout.Sizeof(typeOf(from)) != c.layout.Sizeof(t) {
		fail(pos, "bit_cast between '%s' and '%s', which differ in size", typeOf(from), t)
	}
	return c.builtinFunctionCall(x.Name, t, pos, from)
}

func (c *checker) vaList(e typed.Expr) typed.Expr {
	if typeOf(e).Kind != types.VaList || categoryOf(e) != types.LValue {
		fail(posOf(e), "a 'va_list' is needed here, not '%s'", typeOf(e))
	}
	return e
}

// offsetOf follows the member designator x from an object of type t.
func (c *checker) offsetOf(t *types.Type, x ast.Expr) (*types.Type, int64) {
	var name *ast.Name
	var offset int64
	switch x := x.(type) {
	case *ast.Index:
		if t, offset = c.offsetOf(t, x.X); t.Kind == types.Array {
			return t.Elem, offset + c.layout.Sizeof(t.Elem)*c.intValue(c.integerOperand(c.expr(x.Index), "the index"), "the index")
		}
	case *ast.Member:
		t, offset = c.offsetOf(t, x.X)
		name = x.Name
	case *ast.NameExpr:
		name = x.Name
	}
	pos := c.pos(x)
	if name == nil || t.Kind != types.Record {
		fail(pos, "invalid member designator in offsetof")
	}
	f := c.lookupInClass(c.classes[t.Class], c.queryFor(name.Last), false)
	if f.empty() || !isDataMember(f.entity()) {
		fail(pos, "'%s' has no non-static data member named '%s'", t, name.Last.Ident)
	}
	c.checkAccess(f.entries[0], f.naming, t.Class, pos)
	path := fieldPath(f.entity())
	if owner := path[0].Class(); owner != t.Class {
		for _, b := range c.uniquePath(t.Class, owner, pos) {
			if b.Virtual {
				fail(pos, "offsetof cannot reach into the virtual base '%s'", b.Class)
			}
			offset += c.layout.BaseOffset(b)
		}
	}
	for _, field := range path {
		if t, offset = field.Type, offset+c.layout.FieldOffset(field); field.IsBitField {
			fail(pos, "offsetof cannot be applied to the bit-field '%s'", field.Name)
		}
	}
	return t, offset
}

// builtinFunctionCall calls a function that lower and consteval implement. Its arguments are glvalues.
func (c *checker) builtinFunctionCall(name string, result *types.Type, pos source.Pos, args ...typed.Expr) typed.Expr {
	sig := &types.Signature{Result: result, Noexcept: true}
	for _, arg := range args {
		sig.Params = append(sig.Params, types.LValueRefTo(typeOf(arg)))
	}
	f := &types.Func{Decl: c.generatedDecl(name, c.global.owner, pos), Type: types.FunctionOf(sig), Builtin: name, Noexcept: true}
	f.Library, f.NoReturn = true, name == "__builtin_unreachable" || name == "__builtin_trap"
	return &typed.Call{ExprInfo: prvalue(result, pos), Func: f, Args: args}
}

var builtinArity = map[string]int{
	"va_start": 2, "va_end": 1, "va_copy": 2, "addressof": 1, "launder": 1, "expect": 2,
	"is_constant_evaluated": 0, "unreachable": 0, "trap": 0,
	"inf": 0, "inff": 0, "infl": 0, "huge_val": 0, "huge_valf": 0, "huge_vall": 0, "nan": 1, "nanf": 1, "nanl": 1,
}

// builtinCall checks the call x if n names a built-in function, and returns nil otherwise.
func (c *checker) builtinCall(n *ast.Name, x *ast.Call) typed.Expr {
	name, ok := strings.CutPrefix(n.Last.Ident, "__builtin_")
	if !ok {
		return nil
	}
	arity, ok := builtinArity[name]
	if !ok {
		return c.libraryBuiltin(name, x)
	}
	pos, args, void := c.pos(x), c.exprList(x.Args), types.Basic(types.Void)
	if len(args) != arity {
		fail(pos, "'%s' takes %d arguments", n.Last.Ident, arity)
	}
	switch name {
	case "va_start":
		if c.depth > 0 {
			panic(dependentValue{})
		}
		if c.fn == nil || !c.fn.Type.Sig.Variadic {
			fail(pos, "'va_start' is used in a function without '...'")
		}
		return c.builtinFunctionCall(n.Last.Ident, void, pos, c.vaList(args[0]), c.resolved(args[1]))
	case "va_end", "va_copy", "unreachable", "trap":
		for _, arg := range args {
			c.vaList(arg)
		}
		return c.builtinFunctionCall(n.Last.Ident, void, pos, args...)
	case "is_constant_evaluated":
		return c.builtinFunctionCall(n.Last.Ident, types.Basic(types.Bool), pos)
	case "addressof":
		return addressOf(c.materialize(c.resolved(args[0])))
	case "launder":
		return c.rvalue(args[0])
	case "expect":
		long := types.Basic(types.Long)
		return c.afterObject(c.copyInit(long, args[1]), c.copyInit(long, args[0]))
	}
	return specialFloat(name, pos)
}

// libraryBuiltin calls the prelude's or the C library's function for a GNU built-in, or returns nil.
func (c *checker) libraryBuiltin(name string, x *ast.Call) typed.Expr {
	pos := c.pos(x)
	set := &overloadSet{name: "__builtin_" + name, qualified: true}
	lookIn := func(holder string) {
		if class, ok := c.libraryEntity(supportNamespace, holder).(*types.Class); ok && set.empty() && c.complete(class.Type, pos) {
			set.found = c.lookupInClass(c.classes[class], query{name: name, pos: pos}, false)
		}
	}
	lookIn("builtin")
	if f, ok := c.withCLinkage(name).(*types.Func); ok && set.empty() && f.CHeader != "" {
		set.entries = []*entry{{entity: f, scope: c.global}}
	}
	lookIn("builtin_without_header")
	if !isFunction(set.entity()) {
		return nil
	}
	return c.callSet(set, c.exprList(x.Args), pos)
}

// specialFloat returns the infinity or NaN that a built-in names.
func specialFloat(name string, pos source.Pos) typed.Expr {
	kind, stem := types.Double, "huge_val"
	if name[0] != 'h' {
		stem = name[:len("inf")]
	}
	switch name[len(stem):] {
	case "f":
		kind = types.Float
	case "l":
		kind = types.LongDouble
	}
	lit := &typed.FloatLit{ExprInfo: prvalue(types.Basic(kind), pos)}
	if stem != "nan" {
		lit.Value = new(big.Float).SetInf(false)
	}
	return lit
}
