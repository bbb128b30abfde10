// Package dwarf describes the C++ types of a program, as they are laid out in its C, in DWARF 5.
// Code and variables are described by the C compiler.
package dwarf

import (
	"debug/dwarf"

	"unplus/internal/cnames"
	"unplus/internal/layout"
	"unplus/internal/typed"
	"unplus/internal/types"
)

const languageCPlusPlus14 = int64(0x21)

// The encodings of base types.
const (
	encodingBoolean      = int64(0x02)
	encodingFloat        = int64(0x04)
	encodingSigned       = int64(0x05)
	encodingSignedChar   = int64(0x06)
	encodingUnsigned     = int64(0x07)
	encodingUnsignedChar = int64(0x08)
	encodingUTF          = int64(0x10)
)

type describer struct {
	layout    *layout.Model
	names     cnames.Index
	unit      *entry
	named     map[types.Entity]*entry
	derived   map[derivation]*entry
	methods   map[*types.Class][]*types.Func // those that the program defines
	variables map[types.Entity][]*types.Var  // those of static storage that the C has, by scope
	triple    *entry                         // the struct that every member pointer is
}

// derivation identifies a type that is made from at most two others.
type derivation struct {
	tag       dwarf.Tag
	from      *entry
	owner     *entry
	n         int64
	signature *types.Signature
}

// Assembly returns the assembler text that describes the user's types in p.
func Assembly(name string, p *typed.Program, m *layout.Model, names cnames.Index) []byte {
	d := &describer{
		layout: m, names: names, unit: &entry{tag: dwarf.TagCompileUnit},
		named: map[types.Entity]*entry{}, derived: map[derivation]*entry{}, methods: map[*types.Class][]*types.Func{},
		variables: map[types.Entity][]*types.Var{},
	}
	d.unit.set(dwarf.AttrProducer, "unplus").set(dwarf.AttrLanguage, languageCPlusPlus14).set(dwarf.AttrName, name+" (C++ types)")
	for _, e := range p.Decls {
		if f, ok := e.(*types.Func); ok && f.Class() != nil && !f.Implicit {
			d.methods[f.Class()] = append(d.methods[f.Class()], f)
		} else if v, ok := e.(*types.Var); ok && v.Storage == types.Static && !v.Library && names.Var(v) != "" {
			d.variables[v.Parent] = append(d.variables[v.Parent], v)
		}
	}
	classes := Classes(m, names)
	for _, c := range classes {
		d.class(c)
		d.underCNames(c)
	}
	for _, t := range Vtables(classes, m, names) {
		d.unit.child(dwarf.TagTypedef).set(dwarf.AttrName, t.Name).set(dwarf.AttrType, d.class(t.Complete))
	}
	for _, e := range p.Decls {
		d.memberPointersOf(e)
	}
	return assemble(d.unit, m.Target.PointerSize)
}

// Classes returns the user's classes that the C has structs for.
func Classes(m *layout.Model, names cnames.Index) (classes []*types.Class) {
	for _, c := range m.Defined() {
		if c.Library || c.Anonymous || !c.Complete {
			continue
		}
		if name, _ := names.Struct(c); name != "" {
			classes = append(classes, c)
		}
	}
	return classes
}

// memberPointersOf describes the member pointer types of the variables in e.
func (d *describer) memberPointersOf(e types.Entity) {
	describe := func(v *types.Var) {
		if t := v.Type.NonRef().Innermost(); t.Kind == types.MemberPointer {
			d.typ(t)
		}
	}
	switch e := e.(type) {
	case *types.Var:
		describe(e)
	case *types.Func:
		for _, param := range e.Params {
			describe(param)
		}
		if e.Body != nil {
			typed.Inspect(e.Body, func(n any) bool {
				if s, ok := n.(*typed.Declare); ok {
					describe(s.Var)
				}
				return true
			})
		}
	}
}

// derive returns the entry for key, which fill completes if it is new.
func (d *describer) derive(key derivation, fill func(*entry)) *entry {
	e := d.derived[key]
	if e == nil {
		e = d.unit.child(key.tag).set(dwarf.AttrType, key.from)
		if d.derived[key] = e; fill != nil {
			fill(e)
		}
	}
	return e
}

// typ returns the entry by which a debugger is to read an object of type t, or nil for void.
func (d *describer) typ(t *types.Type) *entry {
	switch {
	case t.Kind == types.Array:
		return d.derive(derivation{tag: dwarf.TagArrayType, from: d.typ(t.Elem), n: t.Len}, func(e *entry) {
			if bounds := e.child(dwarf.TagSubrangeType); t.Len >= 0 {
				bounds.set(dwarf.AttrCount, t.Len)
			}
		})
	case t.Quals != 0:
		return d.qualified(d.typ(t.Unqualified()), t.Quals)
	}
	switch t.Kind {
	case types.Pointer:
		return d.pointer(dwarf.TagPointerType, d.typ(t.Elem))
	case types.LValueRef:
		return d.pointer(dwarf.TagReferenceType, d.typ(t.Elem))
	case types.RValueRef:
		return d.pointer(dwarf.TagRvalueReferenceType, d.typ(t.Elem))
	case types.NullPtr:
		return d.pointer(dwarf.TagPointerType, nil)
	case types.MemberPointer:
		return d.memberPointer(t)
	case types.Function:
		return d.function(t.Sig, nil)
	case types.Record:
		return d.class(t.Class)
	case types.Enumeration:
		return d.enumeration(t.Enum)
	case types.VaList:
		return d.typ(types.ArrayOf(types.Basic(types.UChar), d.layout.Sizeof(t)))
	default:
		return d.base(t)
	}
}

func (d *describer) qualified(e *entry, quals types.Quals) *entry {
	if quals&types.Volatile != 0 {
		e = d.derive(derivation{tag: dwarf.TagVolatileType, from: e}, nil)
	}
	if quals&types.Const != 0 {
		e = d.derive(derivation{tag: dwarf.TagConstType, from: e}, nil)
	}
	return e
}

func (d *describer) pointer(tag dwarf.Tag, to *entry) *entry {
	return d.derive(derivation{tag: tag, from: to}, func(e *entry) { e.set(dwarf.AttrByteSize, d.layout.Target.PointerSize) })
}

func (d *describer) base(t *types.Type) *entry {
	if !t.IsArithmetic() { // void, or a result that was never deduced
		return nil
	}
	encoding := encodingUnsigned
	switch size, signed := d.layout.Sizeof(t), d.layout.Target.Signed(t); {
	case t.Kind == types.Bool:
		encoding = encodingBoolean
	case t.IsFloating():
		encoding = encodingFloat
	case t.Kind == types.Char16 || t.Kind == types.Char32:
		encoding = encodingUTF
	case size == 1 && signed:
		encoding = encodingSignedChar
	case size == 1:
		encoding = encodingUnsignedChar
	case signed:
		encoding = encodingSigned
	}
	return d.derive(derivation{tag: dwarf.TagBaseType, n: int64(t.Kind)}, func(e *entry) {
		e.set(dwarf.AttrName, t.String()).set(dwarf.AttrByteSize, d.layout.Sizeof(t)).set(dwarf.AttrEncoding, encoding)
	})
}

// function returns the type of a function or, with owner, of a member function.
func (d *describer) function(sig *types.Signature, owner *entry) *entry {
	key := derivation{tag: dwarf.TagSubroutineType, from: d.typ(sig.Result), owner: owner, signature: sig}
	return d.derive(key, func(e *entry) { d.parameters(e, sig, owner) })
}

// parameters gives e the ref-qualifier and the parameters of sig, after a "this" if there is an owner.
func (d *describer) parameters(e *entry, sig *types.Signature, owner *entry) {
	e.set(dwarf.AttrReference, sig.Ref == types.RefLValue).set(dwarf.AttrRvalueReference, sig.Ref == types.RefRValue)
	if owner != nil {
		this := d.pointer(dwarf.TagPointerType, d.qualified(owner, sig.Quals))
		e.set(dwarf.AttrObjectPointer, e.child(dwarf.TagFormalParameter).set(dwarf.AttrType, this).set(dwarf.AttrArtificial, true))
	}
	for _, param := range sig.Params {
		e.child(dwarf.TagFormalParameter).set(dwarf.AttrType, d.typ(param))
	}
	if sig.Variadic {
		e.child(dwarf.TagUnspecifiedParameters)
	}
}

// memberPointer describes t, but returns the three-field struct: a debugger would read an object of a
// member pointer type in the Itanium C++ ABI's way.
func (d *describer) memberPointer(t *types.Type) *entry {
	key := derivation{tag: dwarf.TagPtrToMemberType, owner: d.class(t.Owner.Class)}
	if t.Elem.Kind == types.Function {
		key.from = d.function(t.Elem.Sig, key.owner)
	} else {
		key.from = d.typ(t.Elem)
	}
	d.derive(key, func(e *entry) { e.set(dwarf.AttrContainingType, key.owner) })
	if d.triple == nil {
		d.triple = d.unit.child(dwarf.TagStructType).set(dwarf.AttrName, "member_pointer").set(dwarf.AttrByteSize, d.layout.Sizeof(t))
		thunk := types.PointerTo(types.FunctionOf(&types.Signature{Result: types.Basic(types.Void)}))
		var offset int64
		for i, field := range []*types.Type{thunk, types.Basic(types.Int), types.Basic(types.UInt)} {
			d.member(d.triple, [...]string{"fn", "delta", "index"}[i], field).set(dwarf.AttrDataMemberLoc, offset)
			offset += d.layout.Sizeof(field)
		}
	}
	return d.triple
}

func (d *describer) enumeration(enum *types.Enum) *entry {
	scope := d.scope(enum.Parent)
	if e := d.named[enum]; e != nil {
		return e
	}
	e := scope.child(dwarf.TagEnumerationType).set(dwarf.AttrName, enum.Name).set(dwarf.AttrEnumClass, enum.Scoped)
	d.named[enum] = e
	e.set(dwarf.AttrType, d.typ(enum.Underlying)).set(dwarf.AttrByteSize, d.layout.Sizeof(enum.Underlying))
	for _, enumerator := range enum.Enumerators {
		e.child(dwarf.TagEnumerator).set(dwarf.AttrName, enumerator.Name).set(dwarf.AttrConstValue, enumerator.Value)
	}
	return e
}

// scope returns the entry of a namespace or class. What is local to a function stands in the unit itself.
func (d *describer) scope(e types.Entity) *entry {
	switch e := e.(type) {
	case *types.Class:
		return d.class(e)
	case *types.Namespace:
		if e.Parent == nil {
			return d.unit
		}
		if d.named[e] == nil {
			d.named[e] = d.scope(e.Parent).child(dwarf.TagNamespace).set(dwarf.AttrName, e.Name).set(dwarf.AttrExportSymbols, e.Inline)
		}
		return d.named[e]
	}
	return d.unit
}
