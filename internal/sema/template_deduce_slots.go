package sema

// What a deduction has found for each template parameter, and the arguments that this comes to
// ([temp.deduct.type]/2, [temp.deduct.general]/5).

import (
	"slices"

	"unplus/internal/source"
	"unplus/internal/types"
)

// evidence is where the argument for a parameter comes from. Of two that agree, the later in this list is kept.
type evidence uint8

const (
	fromNowhere evidence = iota
	fromBound            // an array's bound, which converts to the parameter's type
	fromType             // any other part of a type
	fromExplicit
)

// slot is what is known about one parameter, or about one element of a pack.
type slot struct {
	types.Arg
	evidence evidence
	open     bool // in partial ordering: the element is deduced from a pack expansion, and stands for any number

	// A pack has elems in place of Arg. Until it has evidence of its own they are the explicit arguments, and it may
	// still grow ([temp.arg.explicit]/9).
	elems []slot
	at    int // 1 + the index of the element that is being deduced
}

// current returns the element of a pack that is being deduced, or else s.
func (s *slot) current() *slot {
	if s.at > 0 {
		return &s.elems[s.at-1]
	}
	return s
}

// cloneSlots returns a copy that a trial deduction may change.
func cloneSlots(slots []slot) []slot {
	slots = slices.Clone(slots)
	for i := range slots {
		slots[i].elems = slices.Clone(slots[i].elems)
	}
	return slots
}

// specify enters the explicit arguments.
func (d *deducer) specify(args []types.Arg) {
	for i, a := range args {
		s := &d.slots[i]
		if a.Kind != types.PackArg {
			*s = slot{Arg: a, evidence: fromExplicit}
			continue
		}
		s.elems = make([]slot, len(a.Pack))
		for j, elem := range a.Pack {
			s.elems[j] = slot{Arg: elem, evidence: fromExplicit}
		}
	}
}

// assign records the argument that one pair of types gives p, and reports whether all pairs agree so far.
func (d *deducer) assign(p *types.TemplateParam, arg types.Arg, from evidence) bool {
	s := d.slots[p.Index].current()
	if s.evidence != fromNowhere && !s.agrees(arg, from) {
		d.conflict = p.Index + 1
		return false
	}
	if from > s.evidence {
		s.Arg = arg
		s.evidence = from
	}
	return true
}

func (s *slot) agrees(arg types.Arg, from evidence) bool {
	if s.Value != nil && arg.Value != nil && (from == fromBound || s.evidence == fromBound) {
		return s.Key == arg.Key
	}
	return types.SameArg(s.Arg, arg)
}

// expandedPacks returns the packs that can be deduced from the pattern of an expansion.
func (d *deducer) expandedPacks(pattern *types.Type) []*slot {
	var packs []*slot
	var add func(p *types.TemplateParam)
	add = func(p *types.TemplateParam) {
		if !p.Pack || !d.deduces(p) {
			return
		}
		packs = appendNew(packs, &d.slots[p.Index])
		if p.Kind == types.ValueArg {
			visitParams(d.declaredValueType(d.head.params[p.Index]), add)
		}
	}
	visitParams(pattern, add)
	return packs
}

// setLength fixes the length of a pack, and reports whether that agrees with what is known.
func (s *slot) setLength(n int) bool {
	if s.evidence != fromNowhere || n < len(s.elems) {
		return n == len(s.elems)
	}
	s.evidence = fromType
	s.elems = append(s.elems, make([]slot, n-len(s.elems))...)
	return true
}

// expansion deduces the packs in pattern from n elements. match handles one, and says whether it is itself a pack
// expansion.
func (d *deducer) expansion(pattern *types.Type, n int, match func(i int) (ok, open bool)) bool {
	packs := d.expandedPacks(pattern)
	var few [2]slot
	before := few[:0]
	for _, s := range packs {
		before = append(before, slot{evidence: s.evidence, at: s.at})
		if !s.setLength(n) {
			return false
		}
	}
	ok := true
	for i := 0; i < n && ok; i++ {
		for _, s := range packs {
			s.at = i + 1
		}
		var open bool
		ok, open = match(i)
		for k, s := range packs {
			ok = ok && (before[k].evidence == fromNowhere || s.elems[i].open == open)
			s.elems[i].open = open
		}
	}
	for k, s := range packs {
		s.at = before[k].at
	}
	return ok
}

// undeducedPack returns the length of a function parameter pack that is not the last parameter, or -1 if that
// conflicts with what is known. Such a pack has only its explicit arguments ([temp.deduct.call]/1).
func (d *deducer) undeducedPack(pattern *types.Type) int {
	packs := d.expandedPacks(pattern)
	n := 0
	for i := range d.slots {
		if s := &d.slots[i]; len(packs) == 0 || slices.Contains(packs, s) {
			n += s.explicitElems()
		}
	}
	if !all(packs, func(s *slot) bool { return s.setLength(n) }) {
		return -1
	}
	return n
}

func (s *slot) explicitElems() int {
	n := 0
	for n < len(s.elems) && s.elems[n].evidence == fromExplicit {
		n++
	}
	return n
}

// finish returns an argument for each parameter, with defaults filled in, or nil if one is missing. It fails if
// an argument does not suit its parameter.
func (d *deducer) finish(pos source.Pos) []types.Arg {
	d.typesFromBounds()
	b := binder{checker: d.checker, head: d.head, args: make([]types.Arg, 0, len(d.slots))}
	for i, p := range d.head.params {
		var arg types.Arg
		switch s := &d.slots[i]; {
		case p.Pack && s.isComplete():
			arg = b.deducedPack(p, s, pos)
		case !p.Pack && s.evidence != fromNowhere:
			arg = b.deduced(p, s, pos)
		case !p.Pack && p.fallback != nil:
			arg = b.fallback(p)
		default:
			d.missing = p
			return nil
		}
		b.args = append(b.args, arg)
	}
	return b.args
}

// isComplete reports whether each element of a pack is known.
func (s *slot) isComplete() bool {
	for i := range s.elems {
		if s.elems[i].evidence == fromNowhere {
			return false
		}
	}
	return true
}

// typesFromBounds deduces T as size_t for a parameter "T N" that is deduced from an array's bound, unless T is
// deduced otherwise ([temp.deduct.type]/2).
func (d *deducer) typesFromBounds() {
	for i, p := range d.head.params {
		s := &d.slots[i]
		if s.evidence != fromBound && (len(s.elems) == 0 || s.elems[0].evidence != fromBound) {
			continue
		}
		t := d.valueType(p)
		if t.Kind == types.Parameter && !t.Param.Pack && d.deduces(t.Param) && d.slots[t.Param.Index].evidence == fromNowhere {
			d.assign(t.Param, types.Arg{Type: d.sizeType()}, fromType)
		}
	}
}

// deduced checks the argument in s against p ([temp.deduct.type]/20).
func (b *binder) deduced(p *templateParam, s *slot, pos source.Pos) types.Arg {
	if s.evidence == fromExplicit || s.Value == nil && s.Template == nil || p.node == nil {
		return s.Arg
	}
	arg := b.convert(p, writtenArg{Arg: s.Arg, expr: s.Value, pos: pos})
	switch {
	case s.Value == nil:
	case s.evidence == fromBound && !arg.Type.IsInteger():
		fail(pos, "'%s' has type '%s', so it cannot be deduced from the bound of an array", p.Name, arg.Type)
	case s.evidence == fromType && !types.SameUnqualified(arg.Type, s.Type):
		fail(pos, "'%s' has type '%s', so it cannot be deduced from a value of type '%s'", p.Name, arg.Type, s.Type)
	}
	return arg
}

func (b *binder) deducedPack(p *templateParam, s *slot, pos source.Pos) types.Arg {
	pack := types.Arg{Kind: types.PackArg, Pack: make([]types.Arg, len(s.elems))}
	for i := range s.elems {
		pack.Pack[i] = b.deduced(p, &s.elems[i], pos)
	}
	if len(s.elems) == 0 && p.node != nil {
		b.substituteDeclaration(p, pos)
	}
	return pack
}

// found returns the arguments as they are deduced, with the zero one for each parameter that has none.
func (d *deducer) found() []types.Arg {
	d.typesFromBounds()
	args := make([]types.Arg, len(d.slots))
	for i, p := range d.head.params {
		switch s := &d.slots[i]; {
		case !p.Pack:
			args[i] = s.Arg
		case s.evidence != fromNowhere && s.isComplete():
			args[i].Kind = types.PackArg
			for _, elem := range s.elems {
				if elem.open && elem.IsDependent() {
					elem.Type = types.ExpansionOf(elem.Type)
				}
				args[i].Pack = append(args[i].Pack, elem.Arg)
			}
		}
	}
	return args
}
