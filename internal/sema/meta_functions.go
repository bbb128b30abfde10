package sema

// The functions of <meta> that ask the compiler. The header builds the others from them.

import (
	"cmp"
	"slices"
	"strings"

	"unplus/internal/consteval"
	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

const metaPrefix = "__meta_"

// metaCall is one call of a metafunction, with constant arguments.
type metaCall struct {
	*checker
	fn   *types.Func
	args []typed.Expr
	pos  source.Pos
}

// Metafunction evaluates a built-in function of <meta>.
func (c *checker) Metafunction(f *types.Func, args []typed.Expr, pos source.Pos) (result typed.Expr, err *diag.Diagnostic) {
	err = c.try(func() { result = metaCall{checker: c, fn: f, args: args, pos: pos}.evaluate() })
	return result, err
}

func (m metaCall) number(i int) int64 { return m.intValue(m.args[i], "the argument") }

func (m metaCall) evaluate() typed.Expr {
	result := m.fn.Type.Sig.Result
	name := strings.TrimLeft(m.fn.Name, "_")
	if strings.HasPrefix(name, "array_") {
		return m.staticArray(name)
	}
	if e := m.valueFunction(name); e != nil {
		return e
	}
	r := m.reflected(m.args[0])
	switch {
	case name == "part":
		return m.reflect(m.parts(r, m.number(1))[m.number(2)], m.pos)
	case name == "part_count":
		return intLit(result, int64(len(m.parts(r, m.number(1)))), m.pos)
	case result.Kind == types.Bool:
		return boolLit(m.property(name, r), m.pos)
	case result.Kind == types.Pointer:
		return addressOf(element(narrowString(m.text(name, r), m.pos), intLit(m.sizeType(), 0, m.pos)))
	case m.isInfo(result):
		return m.reflect(m.relative(name, r), m.pos)
	}
	return intLit(result, m.measure(name, r), m.pos)
}

func (m metaCall) require(ok bool, r reflection, what string) {
	if !ok {
		fail(m.pos, "'%s' %s", r, what)
	}
}

func (m metaCall) completeClass(r reflection) *classInfo {
	m.require(r.typ != nil && r.typ.Kind == types.Record && m.complete(r.typ, m.pos), r, "is not a complete class")
	return m.classes[r.typ.Class]
}

func (m metaCall) function(r reflection) *types.Func {
	f, ok := r.entity.(*types.Func)
	m.require(ok, r, "is not a function")
	m.checkUsableType(f, m.pos)
	return f
}

// The lists that __part and __part_count know.
const (
	baseParts = iota
	memberParts
	enumeratorParts
	argumentParts
	parameterParts
)

func (m metaCall) parts(r reflection, which int64) []reflection {
	var list []reflection
	switch which {
	case baseParts:
		for _, b := range m.completeClass(r).Bases {
			list = append(list, reflection{base: b})
		}
	case memberParts:
		for _, e := range m.membersOf(r) {
			list = append(list, reflectEntity(e))
		}
	case enumeratorParts:
		m.require(r.typ != nil && r.typ.Enum != nil, r, "is not an enumeration")
		m.completeEnum(r.typ.Enum)
		for _, e := range r.typ.Enum.Enumerators {
			list = append(list, reflectEntity(e))
		}
	case parameterParts:
		for _, p := range m.function(r).Params {
			list = append(list, reflectEntity(p))
		}
	case argumentParts:
		m.require(m.property("has_template_arguments", r), r, "is not a specialization of a template")
		for _, a := range types.Flatten(r.declared().Declared().Args) {
			list = append(list, m.reflectArg(a))
		}
	}
	return list
}

// membersOf lists the members of a class or namespace in the order of declaration, implicit ones last.
func (m metaCall) membersOf(r reflection) []types.Entity {
	var s *scope
	var list []types.Entity
	if ns, ok := r.entity.(*types.Namespace); ok {
		s = m.scopes[ns]
	} else {
		class := m.completeClass(r)
		m.declareAssignments(class)
		for _, e := range slices.Concat(m.constructors(class), class.conversions, m.lookupDestructor(class.Class).entries) {
			list = append(list, e.entity)
		}
		for _, f := range class.Fields {
			list = append(list, f)
		}
		s = class.scope
	}
	s.wantLibrary()
	newest := slices.Clone(s.entries)
	for _, e := range s.index {
		newest = append(newest, e)
	}
	for _, e := range newest {
		for ; e != nil; e = e.next {
			if _, injected := e.entity.(*anonymousMember); !injected && !e.using && !e.hidden && e.entity.Declared().Parent == s.owner {
				list = append(list, e.entity)
			}
		}
	}
	slices.SortFunc(list, func(a, b types.Entity) int {
		return cmp.Or(implicitRank(a)-implicitRank(b), a.Declared().ID-b.Declared().ID)
	})
	return slices.Compact(list)
}

func implicitRank(e types.Entity) int {
	if f, ok := e.(*types.Func); ok && f.Implicit {
		return [...]int{types.DefaultCtor: 1, types.CopyCtor: 2, types.CopyAssign: 3, types.MoveCtor: 4, types.MoveAssign: 5, types.Dtor: 6, types.NotSpecial: 7}[f.Special]
	}
	return 0
}

func (m metaCall) text(name string, r reflection) string {
	if name == "display_string" {
		return r.String()
	}
	m.require(m.property("has_identifier", r), r, "has no identifier")
	if r.base != nil {
		return r.base.Class.Name
	}
	return r.declared().Declared().Name
}

func (m metaCall) relative(name string, r reflection) reflection {
	switch name {
	case "dealias":
		if r.typ != nil {
			return reflectType(r.typ)
		}
		return r
	case "type_of":
		return reflectType(m.typeOfReflected(r))
	case "return_type_of":
		if r.typ != nil && r.typ.Sig != nil {
			return reflectType(r.typ.Sig.Result)
		}
		return reflectType(m.function(r).Type.Sig.Result)
	case "parent_of":
		m.require(m.property("has_parent", r), r, "has no parent")
		if r.base != nil {
			return reflectType(r.base.Derived.Type)
		}
		return reflectEntity(r.declared().Declared().Parent)
	case "template_of":
		m.require(m.property("has_template_arguments", r), r, "is not a specialization of a template")
		return reflectEntity(m.templates[r.declared().Declared().Template])
	}
	m.require(r.typ != nil, r, "is not a type")
	return reflectType(m.transformed(name, r.typ, m.pos))
}

func (m metaCall) typeOfReflected(r reflection) *types.Type {
	switch e := r.entity.(type) {
	case *types.Field:
		return e.Type
	case *types.Var:
		return e.Type
	case *types.Enumerator:
		return e.Enum.Type
	case *types.Func:
		m.checkUsableType(e, m.pos)
		return e.Type
	}
	if r.value != nil {
		return r.value.Type
	}
	m.require(r.base != nil, r, "has no type")
	return r.base.Class.Type
}

func (m metaCall) measure(name string, r reflection) int64 {
	field, _ := r.entity.(*types.Field)
	if name == "bit_offset" {
		m.require(field != nil || r.base != nil, r, "is not a non-static data member or a base")
		return m.bitOffset(field, r.base)
	}
	t := r.typ
	if t == nil {
		t = m.typeOfReflected(r)
	}
	m.requireComplete(t, m.pos, "the argument of '"+name+"'")
	switch isBitField := field != nil && field.IsBitField; {
	case name == "bit_size_of" && isBitField:
		return field.Width
	case name == "bit_size_of":
		return 8 * m.layout.Sizeof(t)
	case isBitField:
		m.require(false, r, "is a bit-field")
	case name == "alignment_of" && field != nil:
		return max(field.Align, m.layout.Alignof(t))
	case name == "alignment_of":
		return m.layout.Alignof(t)
	}
	return m.layout.Sizeof(t)
}

func (m metaCall) bitOffset(field *types.Field, base *types.Base) int64 {
	switch {
	case field != nil:
		return m.layout.FieldBitOffset(field)
	case base.Virtual:
		return 8 * m.layout.VirtualBaseOffset(base.Derived, base.Class)
	}
	return 8 * m.layout.BaseOffset(base)
}

// staticArray gathers the elements of define_static_array one by one, then makes the array.
func (m metaCall) staticArray(step string) typed.Expr {
	table, result := &m.reflections, m.fn.Type.Sig.Result
	switch step {
	case "array_begin":
		table.arrays = append(table.arrays, nil)
		return intLit(result, int64(len(table.arrays)-1), m.pos)
	case "array_add":
		table.arrays[m.number(0)] = append(table.arrays[m.number(0)], m.args[1])
		return zero(result, m.pos)
	}
	elems := table.arrays[m.number(0)]
	t, name := types.ArrayOf(result.Elem, int64(len(elems))), "static_array"
	var array typed.Expr = &typed.Aggregate{ExprInfo: prvalue(t, m.pos), Elems: elems}
	if text, ok := terminatedText(elems); ok {
		array, name = m.stringInit(t, narrowString(text, m.pos)), "static_string"
	}
	v := m.parameterObject(name, types.Arg{Type: t, Value: array, Key: consteval.Key(array)}, m.pos)
	return addressOf(element(varRef(v, m.pos), intLit(m.sizeType(), 0, m.pos)))
}

// terminatedText returns the characters before the last of elems, if they are chars and that one is null.
func terminatedText(elems []typed.Expr) (string, bool) {
	var text []byte
	for _, e := range elems {
		lit, ok := e.(*typed.IntLit)
		if !ok || lit.Type.Kind != types.Char {
			return "", false
		}
		text = append(text, byte(lit.Value))
	}
	return strings.CutSuffix(string(text), "\x00")
}

// isCurrentContext reports whether f is std::meta::access_context::current, whose value depends on its caller.
func isCurrentContext(f *types.Func) bool { return f.Builtin == metaPrefix+"current" }

func (c *checker) currentContext(t *types.Type, pos source.Pos) typed.Expr {
	c.requireComplete(t, pos, "the access context")
	c.dependOnCaller()
	return &typed.Aggregate{ExprInfo: prvalue(t, pos), Elems: []typed.Expr{c.reflect(reflectEntity(c.caller()), pos), c.reflect(reflection{}, pos)}}
}

// foldedQuery evaluates a call such as "identifier_of(r).data()", so that the C has the plain string or number.
func (c *checker) foldedQuery(call *typed.Call) typed.Expr {
	if c.reflections.info == nil || call.Object == nil || len(call.Args) > 0 || !call.Func.Library || !call.Type.IsScalar() {
		return call
	}
	temp := temporaryOf(call.Object)
	if temp == nil || call.Category != types.PRValue || runsCode(temp.Init) {
		return call
	}
	switch value := c.eval.TryFold(call).(type) {
	case *typed.IntLit:
		return folded(value, nil)
	case *typed.AddressOf:
		if first, ok := value.X.(*typed.Index); ok && c.intValue(first.Index, "the index") == 0 {
			return first.X
		}
	}
	return call
}

// foldedField returns the value of a field of a metafunction's result, as in "offset_of(r).bytes", or nil.
func (c *checker) foldedField(e typed.Expr) typed.Expr {
	member, ok := e.(*typed.Member)
	if !ok || c.reflections.info == nil || !member.Field.Library || !member.Type.IsInteger() || temporaryOf(member.X) == nil || runsCode(e) {
		return nil
	}
	if value := c.eval.TryFold(load(e)); value != nil {
		return folded(value, nil)
	}
	return nil
}
