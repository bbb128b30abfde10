package sema

import (
	"unplus/internal/source"
	"unplus/internal/types"
)

// Substitution into patterns ([temp.deduct.general]/5), for partial ordering and deduction guides. A body is never
// substituted into: it is checked again. So is the expression behind a term, under template_rebind.go.

// substitution replaces template parameters by arguments, which may be dependent themselves.
type substitution struct {
	*checker
	depth  int           // of the parameters that levels[0] replaces
	levels [][]types.Arg // a parameter without an argument, or with the zero one, stays
	index  int           // the element of the packs that are being expanded, or -1
	pos    source.Pos
}

// substitution returns the substitution of args for the parameters of h.
func (c *checker) substitution(h *head, args []types.Arg, pos source.Pos) substitution {
	return substitution{checker: c, depth: h.outer.depth, levels: [][]types.Arg{args}, index: -1, pos: pos}
}

func isSet(a types.Arg) bool { return a.Type != nil || a.Template != nil || a.Kind == types.PackArg }

// argumentFor returns the argument for p, which for a pack is all of it.
func (s substitution) argumentFor(p *types.TemplateParam) (types.Arg, bool) {
	level := p.Depth - s.depth
	if level < 0 || level >= len(s.levels) || p.Index >= len(s.levels[level]) {
		return types.Arg{}, false
	}
	arg := s.levels[level][p.Index]
	return arg, isSet(arg)
}

// parameter substitutes a, which is just a parameter or an element of a pack.
func (s substitution) parameter(a types.Arg) types.Arg {
	var arg types.Arg
	if a.Type.Kind == types.Parameter {
		var ok bool
		if arg, ok = s.argumentFor(a.Type.Param); !ok {
			return a
		}
	} else {
		arg = listTerm(s.args(a.Type.Operands))
	}
	if arg.Kind == types.PackArg {
		arg = s.packElement(arg, s.index, a.Kind)
	}
	if arg.Kind == types.TypeArg {
		arg.Type = arg.Type.Qualified(a.Type.Quals)
	}
	return arg
}

func isParameter(t *types.Type) bool {
	return t.Kind == types.Parameter || t.Kind == types.Dependent && t.Term.Op == types.ElementTerm
}

// args substitutes a list of arguments, in which expansions turn into their elements.
func (s substitution) args(patterns []types.Arg) []types.Arg {
	var list []types.Arg
	for _, a := range patterns {
		if a.Kind == types.PackArg {
			list = append(list, listTerm(s.args(a.Pack)))
			continue
		}
		for _, w := range s.written([]types.Arg{a}) {
			if w.Value != nil {
				w.expr = nil // it has its type already
			}
			list = append(list, s.ownTypedArg(w))
		}
	}
	return list
}

// written substitutes a list of arguments that are still to be matched with a template's parameters.
func (s substitution) written(patterns []types.Arg) []writtenArg {
	var list []writtenArg
	for _, a := range types.Flatten(patterns) {
		if !isExpansion(a) {
			list = append(list, s.arg(a))
			continue
		}
		a.Type = a.Type.Elem
		s.expansion(a.Type, func(at substitution, open bool) {
			w := at.arg(a)
			if open && w.IsDependent() {
				w.Type = types.ExpansionOf(w.Type)
			}
			list = append(list, w)
		})
	}
	return list
}

// expansion calls each for every element of the packs in pattern. An open element stands for any number.
func (s substitution) expansion(pattern *types.Type, each func(at substitution, open bool)) {
	var packs [][]types.Arg
	stays := false
	types.InspectPattern(pattern, func(t *types.Type) bool {
		if t.Pattern != nil && t.Param != nil && t.Param.Pack {
			if arg, ok := s.argumentFor(t.Param); ok {
				packs = append(packs, arg.Pack)
			} else {
				stays = true
			}
		}
		return t.Kind != types.Expansion
	})
	if stays || len(packs) == 0 {
		s.index = -1
		each(s, true)
		return
	}
	if !all(packs, func(pack []types.Arg) bool { return len(pack) == len(packs[0]) }) {
		fail(s.pos, "the packs of this expansion have different lengths")
	}
	for i, elem := range packs[0] {
		s.index = i
		each(s, isExpansion(elem))
	}
}

func (s substitution) arg(a types.Arg) writtenArg {
	w := writtenArg{Arg: a, pos: s.pos}
	switch {
	case !a.IsDependent():
	case isParameter(a.Type):
		w.Arg = s.parameter(a)
	case a.Kind == types.TypeArg:
		w.Type = s.typ(a.Type)
	case a.Kind == types.TemplateArg:
		w.Arg = s.memberTemplate(s.typ(a.Type.Operands[0].Type), a.Type.Term.Name)
	case a.Type.Origin != nil:
		return s.value(a.Type.Origin.(*origin))
	}
	w.expr = w.Value
	return w
}

// typ substitutes a type.
func (s substitution) typ(t *types.Type) *types.Type {
	if !t.IsDependent {
		return t
	}
	if isParameter(t) {
		return s.parameter(types.Arg{Type: t}).Type
	}
	var result *types.Type
	switch t.Kind {
	case types.Pointer:
		result = pointerTo(s.typ(t.Elem), s.pos)
	case types.LValueRef, types.RValueRef:
		result = referenceTo(s.typ(t.Elem), t.Kind == types.RValueRef, s.pos)
	case types.MemberPointer:
		result = memberPointerTo(s.typ(t.Owner), s.typ(t.Elem), s.pos)
	case types.Array:
		result = s.array(t)
	case types.Function:
		result = s.function(t)
	case types.Specialization:
		result = s.applied(s.namedTemplate(t), t.Args)
	case types.Dependent:
		result = s.termType(t)
	default:
		result = t
	}
	return result.Qualified(t.Quals)
}

// typeList substitutes the types of parameters or elements.
func (s substitution) typeList(patterns []*types.Type) []*types.Type {
	var list []*types.Type
	for _, w := range s.written(typeArgs(patterns)) {
		list = append(list, w.Type)
	}
	return list
}

func (s substitution) array(t *types.Type) *types.Type {
	elem := s.typ(t.Elem)
	checkElementType(elem, s.pos)
	array := types.ArrayOf(elem, t.Len)
	if t.Pattern == nil {
		return array
	}
	bound := s.arg(valueTerm(t.Bound))
	if bound.expr == nil {
		array.IsDependent = true
		array.Pattern = &types.Pattern{Bound: bound.Type}
		return array
	}
	array.Len = s.intValue(s.integerOperand(bound.expr, "the size of an array"), "the size of an array")
	if array.Len <= 0 {
		fail(s.pos, "the size of the array is not positive")
	}
	return array
}

func (s substitution) function(t *types.Type) *types.Type {
	sig := *t.Sig
	sig.Result = s.typ(sig.Result)
	if sig.Result.Kind == types.Array || sig.Result.Kind == types.Function {
		fail(s.pos, "a function cannot return '%s'", sig.Result)
	}
	sig.Params = s.typeList(sig.Params)
	for i, p := range sig.Params {
		if p.Kind == types.Void {
			fail(s.pos, "a parameter cannot have type 'void'")
		}
		sig.Params[i] = p.Decayed()
	}
	result := types.FunctionOf(&sig)
	if t.Pattern == nil {
		return result
	}
	if condition := s.arg(valueTerm(t.Bound)); condition.expr != nil {
		sig.Noexcept = s.intValue(s.condition(condition.expr), "the operand of noexcept") != 0
	} else {
		result.IsDependent = true
		result.Pattern = &types.Pattern{Bound: condition.Type}
	}
	return result
}

// namedTemplate substitutes the template of a Specialization.
func (s substitution) namedTemplate(t *types.Type) types.Arg {
	if t.Template == nil {
		param := &types.Type{Kind: types.Parameter, IsDependent: true, Pattern: &types.Pattern{Param: t.Param}}
		return s.parameter(types.Arg{Kind: types.TemplateArg, Type: param})
	}
	if owner, ok := t.Template.Parent.(*types.Class); ok && owner.Type.IsDependent {
		if substituted := s.typ(owner.Type); !types.Same(substituted, owner.Type) {
			return s.memberTemplate(substituted, t.Template.Name)
		}
	}
	return types.Arg{Kind: types.TemplateArg, Template: t.Template}
}

// applied returns the type that a template, which may be unknown, names with the substituted patterns.
func (s substitution) applied(named types.Arg, patterns []types.Arg) *types.Type {
	if named.Template == nil {
		return s.dependentSpecialization(named.Type, s.args(patterns))
	}
	return s.applyTemplate(s.templates[named.Template], s.written(patterns), s.pos)
}

func (s substitution) termType(t *types.Type) *types.Type {
	switch term := t.Term; {
	case t.Origin != nil:
		return s.writtenType(t.Origin.(*origin))
	case term.Op == types.TemplateTerm:
		return s.applied(types.Arg{Template: term.Entity.(*types.Template)}, t.Operands)
	case term.Op == types.AppliedTerm:
		return s.applied(s.arg(t.Operands[0]).Arg, t.Operands[1].Pack)
	case term.Op == types.BuiltinTerm:
		return s.builtinTransformation(term.Name, s.typ(t.Operands[0].Type), s.pos)
	case term.Op != types.MemberTerm:
		return t
	}
	owner, name := s.typ(t.Operands[0].Type), t.Term.Name
	switch {
	case len(t.Operands) > 1:
		return s.applied(s.memberTemplate(owner, name), t.Operands[1].Pack)
	case owner.IsDependent:
		return s.memberTerm(owner, name, nil)
	}
	member := typeOfEntity(s.member(owner, name).entity())
	if member == nil {
		fail(s.pos, "'%s' is not a type in '%s'", name, owner)
	}
	return member
}

// member looks name up in the class owner, which is not dependent.
func (s substitution) member(owner *types.Type, name string) found {
	if owner.Kind != types.Record {
		fail(s.pos, "'%s' is not a class", owner)
	}
	if s.classes[owner.Class].state != defining {
		s.requireComplete(owner, s.pos, "the class")
	}
	return s.lookupInClass(s.classes[owner.Class], query{name: name, pos: s.pos}, false)
}

func (s substitution) memberTemplate(owner *types.Type, name string) types.Arg {
	if owner.IsDependent {
		return types.Arg{Kind: types.TemplateArg, Type: s.memberTerm(owner, name, nil)}
	}
	t, ok := s.member(owner, name).entity().(*template)
	if !ok || !t.namesType() {
		fail(s.pos, "'%s' is not a class or alias template in '%s'", name, owner)
	}
	return types.Arg{Kind: types.TemplateArg, Template: &t.Template}
}
