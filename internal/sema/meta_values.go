package sema

// The functions of <meta> that go between reflections and values or specializations
// ([meta.reflection.extract] to [meta.reflection.result]).

import (
	"unplus/internal/typed"
	"unplus/internal/types"
)

// valueFunction evaluates one of these functions, and returns nil for any other.
func (m metaCall) valueFunction(name string) typed.Expr {
	switch name {
	case "reflect_constant":
		return m.reflectValue(m.args[0], m.fn.Type.Sig.Params[0])
	case "constant_of":
		e := m.designated(m.reflected(m.args[0]))
		t := typeOf(e).Decayed()
		return m.reflectValue(m.fold(m.copyInit(t, e), "the argument of 'constant_of'"), t)
	case "extract":
		return m.extract(m.reflected(m.args[0]), m.fn.Type.Sig.Result)
	case "substitute":
		return m.reflect(m.specialization(), m.pos)
	case "can_substitute":
		return boolLit(m.substitute(m.namedTemplate(), m.pos, m.place, func() { m.specialization() }) == nil, m.pos)
	}
	return nil
}

func (m metaCall) reflectValue(value typed.Expr, t *types.Type) typed.Expr {
	m.checkStructural(t, m.pos)
	checkArgumentValue(value, m.pos)
	return m.reflect(m.reflectArg(m.describedArg(constantArg(value, t))), m.pos)
}

// designated returns the value that r stands for: for a function or a non-static member, its address.
func (m metaCall) designated(r reflection) typed.Expr {
	switch e := r.entity.(type) {
	case *types.Enumerator:
		return &typed.EnumeratorRef{ExprInfo: prvalue(e.Enum.Type, m.pos), Enumerator: e}
	case *types.Var:
		return varRef(e, m.pos)
	case *types.Field:
		return fieldAddress(m.pathToField(e), m.pos)
	case *types.Func:
		set := &overloadSet{ExprInfo: lvalue(overloadType, m.pos), found: m.splicedLookup(r, m.pos), name: e.Name, qualified: true, addressOf: true}
		return m.functionValue(set, nil)
	}
	m.require(r.value != nil, r, "has no value")
	return m.paramValue(*r.value, m.pos)
}

func (m metaCall) extract(r reflection, t *types.Type) typed.Expr {
	e := m.designated(r)
	m.require(similar(t.NonRef(), typeOf(e)) || similar(t, typeOf(e).Decayed()), r, "does not have the type '"+t.String()+"'")
	return m.fold(m.copyInit(t, e), "the argument of 'extract'")
}

func (m metaCall) namedTemplate() *template {
	r := m.reflected(m.args[0])
	t, ok := r.entity.(*template)
	m.require(ok && t.kind != builtinTemplate, r, "is not a template")
	return t
}

// specialization applies a template to the reflections that the header has gathered as an array.
func (m metaCall) specialization() reflection {
	t := m.namedTemplate()
	var written []writtenArg
	for _, constant := range m.reflections.arrays[m.number(1)] {
		w, r := writtenArg{pos: m.pos}, m.reflected(constant)
		switch named, isTemplate := r.entity.(*template); {
		case isTemplate:
			w.Kind, w.Template = types.TemplateArg, &named.Template
		case r.typ != nil:
			w.Type = r.typ
		default:
			w.Kind, w.expr = types.ValueArg, m.designated(r)
		}
		written = append(written, w)
	}
	if t.kind == functionTemplate {
		f := m.deduceFromType(t, written, nil, m.pos)
		m.require(f != nil && m.constraintsHold(m.funcs[f]), reflectEntity(t), "has no specialization for these arguments")
		return reflectEntity(f)
	}
	switch args := m.matchArgs(t, written, m.pos); t.kind {
	case variableTemplate:
		return reflectEntity(m.variableInstance(t, args, m.pos))
	case conceptTemplate:
		holds := boolLit(m.conceptHolds(t, args, m.pos), m.pos)
		return m.reflectArg(constantArg(holds, holds.Type))
	default:
		return reflectType(m.specializedType(t, args, m.pos))
	}
}
