package types

// This file describes the types and expressions that have no meaning until template parameters are substituted.

// TermOp tells the forms of a Term apart.
type TermOp uint8

// The forms of a Term. Where a name has template arguments, they are one more operand, a pack.
const (
	MemberTerm    TermOp = iota // the member Name of the class Operands[0]
	EntityTerm                  // Entity or, with a Name, the functions of that name in the namespace Entity
	CalleeTerm                  // the Name of a function that argument-dependent lookup will look for
	TemplateTerm                // the template Entity applied to Operands
	BuiltinTerm                 // the built-in type transformation Name of Operands[0]
	ParameterTerm               // function parameter Index, Depth lists further out, of type Operands[0]
	ElementTerm                 // an element of the pack Operands[0], in an expansion whose length is unknown
	AppliedTerm                 // the template Operands[0], which is an ElementTerm, applied to the pack Operands[1]
	OperatorTerm                // the operator or keyword Name applied to Operands
	UniqueTerm                  // what is equivalent only to itself, such as the lambda at token Index
)

// Term is the structure of a dependent type or expression ([temp.over.link]). Terms are interned, so two are
// equivalent exactly if they are the same pointer.
type Term struct {
	Op           TermOp
	Name         string
	Entity       Entity
	Depth, Index int
	Operands     []Arg // an expression is a ValueArg: a constant, or one with a dependent Type

	hash uint64
}

// Terms holds the terms of a translation unit.
type Terms struct{ byHash map[uint64][]*Term }

// Intern returns the one Term that is equal to t.
func (all *Terms) Intern(t Term) *Term {
	h := mix(HashArgs(t.Operands), uint64(t.Op))
	h = mix(mix(h, uint64(t.Depth)), uint64(t.Index))
	h = mixText(h, t.Name)
	if t.Entity != nil {
		h = mix(h, uint64(t.Entity.Declared().ID))
	}
	for _, old := range all.byHash[h] {
		if old.equals(&t) {
			return old
		}
	}
	if all.byHash == nil {
		all.byHash = map[uint64][]*Term{}
	}
	added := t
	added.hash = h
	all.byHash[h] = append(all.byHash[h], &added)
	return &added
}

// Type returns a Dependent type for t.
func (all *Terms) Type(t Term) *Type {
	return &Type{Kind: Dependent, IsDependent: true, Pattern: &Pattern{Term: all.Intern(t), Operands: t.Operands}}
}

func (t *Term) equals(u *Term) bool {
	return t.Op == u.Op && t.Name == u.Name && t.Entity == u.Entity && t.Depth == u.Depth && t.Index == u.Index &&
		SameArgs(t.Operands, u.Operands)
}

// InspectPattern calls visit for each dependent type in t and, if that returns true, for those inside it.
func InspectPattern(t *Type, visit func(*Type) bool) {
	if t == nil || !t.IsDependent || !visit(t) {
		return
	}
	InspectPattern(t.Elem, visit)
	InspectPattern(t.Owner, visit)
	if t.Sig != nil {
		InspectPattern(t.Sig.Result, visit)
		for _, p := range t.Sig.Params {
			InspectPattern(p, visit)
		}
	}
	if t.Pattern != nil {
		InspectPattern(t.Bound, visit)
		InspectPatterns(t.Args, visit)
		InspectPatterns(t.Operands, visit)
	}
}

// InspectPatterns is InspectPattern for each of args.
func InspectPatterns(args []Arg, visit func(*Type) bool) {
	for i := range args {
		InspectPattern(args[i].Type, visit)
		InspectPatterns(args[i].Pack, visit)
	}
}
