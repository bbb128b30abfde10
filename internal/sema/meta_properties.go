package sema

// The predicates of <meta> ([meta.reflection.queries]).

import (
	"strings"

	"unplus/internal/types"
)

func is[T types.Entity](e types.Entity) bool {
	_, ok := e.(T)
	return ok
}

func (m metaCall) property(name string, r reflection) bool {
	if trait, ok := strings.CutSuffix(strings.TrimPrefix(name, "is_"), "_type"); ok {
		return m.typeProperty(trait, r)
	}
	e := r.declared()
	switch name {
	case "is_type":
		return r.typ != nil
	case "is_type_alias":
		return is[*types.Typedef](e)
	case "is_base":
		return r.base != nil
	case "is_namespace":
		return is[*types.Namespace](e)
	case "is_variable":
		return is[*types.Var](e)
	case "is_enumerator":
		return is[*types.Enumerator](e)
	case "is_template":
		return is[*template](e)
	case "is_value":
		return r.value != nil
	case "is_class_template", "is_alias_template", "is_variable_template", "is_function_template", "is_concept":
		t, ok := e.(*template)
		return ok && templatePredicates[t.kind] == name
	case "is_namespace_member":
		return e != nil && is[*types.Namespace](e.Declared().Parent)
	case "has_default_member_initializer":
		field, ok := e.(*types.Field)
		return ok && m.fields[field] != nil
	case "is_final":
		return r.typ != nil && r.typ.Class != nil && m.completeClass(r).Final || is[*types.Func](e) && m.function(r).Final
	case "is_noexcept", "is_lvalue_reference_qualified", "is_rvalue_reference_qualified":
		return m.signatureProperty(name, r)
	case "is_function":
		return is[*types.Func](e)
	case "has_parent":
		return r.base != nil || e != nil && e.Declared().Parent != nil
	case "has_template_arguments":
		return e != nil && e.Declared().Template != nil
	case "has_identifier":
		return r.base != nil && r.base.Class.Template == nil || e != nil && hasIdentifier(e)
	case "is_accessible":
		return m.accessible(r, m.reflected(m.args[1]), m.reflected(m.args[2]))
	case "is_const", "is_volatile":
		return m.qualified(name, r)
	}
	return memberProperty(name, r)
}

var templatePredicates = [...]string{
	classTemplate: "is_class_template", aliasTemplate: "is_alias_template", variableTemplate: "is_variable_template",
	functionTemplate: "is_function_template", conceptTemplate: "is_concept",
}

func (m metaCall) signatureProperty(name string, r reflection) bool {
	t := r.typ
	if is[*types.Func](r.entity) {
		t = m.function(r).Type
	}
	return t != nil && t.Sig != nil && map[string]bool{
		"is_noexcept":                   t.Sig.Noexcept,
		"is_lvalue_reference_qualified": t.Sig.Ref == types.RefLValue,
		"is_rvalue_reference_qualified": t.Sig.Ref == types.RefRValue,
	}[name]
}

func hasIdentifier(e types.Entity) bool {
	d := e.Declared()
	f, isFunc := e.(*types.Func)
	return d.Name != "" && d.Template == nil && (!isFunc || f.Kind < types.Conversion && !isOperatorFunction(f))
}

func isOperatorFunction(f *types.Func) bool {
	op, ok := strings.CutPrefix(f.Name, "operator")
	return ok && f.Kind != types.Conversion && strings.IndexAny(op, " +-*/%^&|~!=<>,([") == 0
}

func (m metaCall) qualified(name string, r reflection) bool {
	t := r.typ
	if is[*types.Field](r.entity) || is[*types.Var](r.entity) || is[*types.Func](r.entity) {
		t = m.typeOfReflected(r)
	}
	if t == nil {
		return false
	}
	quals := t.Quals
	if t.Sig != nil {
		quals = t.Sig.Quals
	}
	return name == "is_const" && quals&types.Const != 0 || name == "is_volatile" && quals&types.Volatile != 0
}

func memberProperty(name string, r reflection) bool {
	e := r.declared()
	isMember := e != nil && is[*types.Class](e.Declared().Parent)
	field, _ := e.(*types.Field)
	f, _ := e.(*types.Func)
	switch name {
	case "is_public", "is_protected", "is_private":
		return r.base != nil && "is_"+r.base.Access.String() == name || isMember && "is_"+e.Declared().Access.String() == name
	case "is_class_member":
		return isMember
	case "is_virtual":
		return r.base != nil && r.base.Virtual || f != nil && f.Virtual
	case "is_static_member":
		return isMember && (is[*types.Var](e) || f != nil && !f.HasThis())
	case "is_nonstatic_data_member":
		return field != nil && !field.IsPadding()
	case "is_bit_field":
		return field != nil && field.IsBitField
	case "is_mutable_member":
		return field != nil && field.Mutable
	}
	return f != nil && map[string]bool{
		"is_pure_virtual": f.Pure, "is_override": len(f.Overrides) > 0, "is_deleted": f.Deleted, "is_defaulted": f.Defaulted,
		"is_explicit": f.Explicit, "is_user_declared": !f.Implicit, "is_special_member_function": f.Special != types.NotSpecial,
		"is_constructor": f.Kind == types.Constructor, "is_destructor": f.Kind == types.Destructor,
		"is_conversion_function": f.Kind == types.Conversion, "is_operator_function": isOperatorFunction(f),
		"is_default_constructor": f.Special == types.DefaultCtor, "is_copy_constructor": f.Special == types.CopyCtor,
		"is_move_constructor": f.Special == types.MoveCtor, "is_assignment": f.Name == "operator=",
		"is_copy_assignment": f.Special == types.CopyAssign, "is_move_assignment": f.Special == types.MoveAssign,
	}[name]
}

// typeProperty answers is_class_type and its like by the type trait of the same name.
func (m metaCall) typeProperty(trait string, r reflection) bool {
	if trait == "complete" {
		return r.typ != nil && m.complete(r.typ, m.pos)
	}
	var args []*types.Type
	for _, arg := range m.args {
		r = m.reflected(arg)
		m.require(r.typ != nil, r, "is not a type")
		args = append(args, r.typ)
	}
	return m.typeTrait(trait, args, m.pos)
}

// accessible implements [meta.reflection.access.queries]. A null scope has all access.
func (m metaCall) accessible(r, from, designating reflection) bool {
	allowed := true
	if from.declared() == nil {
		return true
	}
	m.in(place{scope: m.global, accessor: from.declared()}, func() {
		if b := r.base; b != nil {
			allowed = m.stepAccessible(b, b.Derived)
			return
		}
		e := r.declared()
		if f, ok := e.(*types.Field); ok {
			e = m.pathToField(f)[0]
		}
		if e == nil || !is[*types.Class](e.Declared().Parent) {
			return
		}
		holder := m.classes[e.Declared().Parent.(*types.Class)]
		naming := holder.Class
		if designating.typ != nil {
			naming = m.completeClass(designating).Class
		}
		allowed = m.probe(func() {
			m.checkAccess(&entry{entity: e, scope: holder.scope, access: e.Declared().Access}, naming, nil, m.pos)
		}) == nil
	})
	return allowed
}
