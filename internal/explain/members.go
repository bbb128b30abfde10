// This file finds the program's conversions of member pointers, with their values wherever the source fixes them.

package explain

import (
	"cmp"
	"slices"

	"unplus/internal/typed"
	"unplus/internal/types"
)

// memberScan is what a pass over the user's code finds.
type memberScan struct {
	*builder
	sites  []*typed.Convert
	folded map[*typed.Convert]bool // for each of sites, whether its result is a constant in the C
	// escapes counts the uses of a variable that are not plain reads.
	escapes map[*types.Var]int
}

// conversions describes those conversions that begin or end at a wanted class, in the order of the source.
func (b *builder) conversions(wanted func(*types.Class) bool) []*Conversion {
	s := &memberScan{builder: b, folded: map[*typed.Convert]bool{}, escapes: map[*types.Var]int{}}
	for _, e := range b.Typed.Decls {
		switch e := e.(type) {
		case *types.Var:
			s.scan(e.Init, e.Const != nil)
		case *types.Func:
			for _, init := range e.Inits {
				s.scan(init.Init, false)
			}
			s.scan(e.Body, false)
		}
	}
	slices.SortStableFunc(s.sites, func(x, y *typed.Convert) int { return cmp.Compare(x.Pos, y.Pos) })
	list := []*Conversion{}
	for _, x := range s.sites {
		if wanted(x.Path[0].Derived) || wanted(x.Path[len(x.Path)-1].Class) {
			list = append(list, s.describe(x))
		}
	}
	return list
}

func convertsMember(x *typed.Convert) bool {
	return x.Kind == typed.ToDerivedMember || x.Kind == typed.ToBaseMember
}

// scan notes the conversions in a tree, the inner ones first. With constant, the C has the tree's value outright.
func (s *memberScan) scan(tree any, constant bool) {
	typed.Inspect(tree, func(node any) bool {
		switch x := node.(type) {
		case *typed.Declare:
			s.scan(x.Var.Init, x.Var.Const != nil && x.Var.Storage != types.Automatic)
			return false
		case *typed.VarRef:
			s.escapes[x.Var]++
		case *typed.Convert:
			if _, read := x.X.(*typed.VarRef); read && x.Kind == typed.Load {
				return false
			}
			if _, seen := s.folded[x]; !seen && convertsMember(x) && len(x.Path) > 0 {
				s.scan(x.X, constant)
				s.sites, s.folded[x] = append(s.sites, x), constant || isLiteral(x)
				return false
			}
		}
		return true
	})
}

// isLiteral reports whether x is "&C::m" under nothing but conversions between classes.
func isLiteral(x typed.Expr) bool {
	if c, ok := x.(*typed.Convert); ok && convertsMember(c) {
		return isLiteral(c.X)
	}
	_, ok := x.(*typed.MemberAddress)
	return ok
}

func (s *memberScan) describe(x *typed.Convert) *Conversion {
	from, to := x.X.Info().Type, x.Type
	inC := s.C.Names.MemberConversion(x)
	c := &Conversion{
		Location: s.location(x.Pos), From: from.Unqualified().String(), To: to.Unqualified().String(), Folded: s.folded[x],
		Before: s.value(x.X, maxHops), After: s.value(x, maxHops),
	}
	if !c.Folded {
		c.CFunction, c.CMap = inC.Func, inC.Map
	}
	for i, rule := range inC.Rules {
		c.Rules = append(c.Rules, Rule{
			Index: i, Enters: s.entered(from.Owner.Class, i),
			NewIndex: rule.Index, NewEnters: s.entered(to.Owner.Class, rule.Index), DeltaAdded: rule.Delta,
		})
	}
	return c
}

// entered names what the member pointers of c that have the given index enter.
func (s *memberScan) entered(c *types.Class, index int) string {
	if index == 0 {
		return c.String()
	}
	return s.Layout.VirtualBases(c)[index-1].String()
}

// maxHops bounds the variables through which a value is followed; one may be initialized with itself.
const maxHops = 100

// value returns the member pointer x, or nil if only the run decides it.
func (s *memberScan) value(x typed.Expr, hops int) *MemberPointer {
	switch x := x.(type) {
	case *typed.Null, *typed.Zero:
		return &MemberPointer{Fn: "NULL"}
	case *typed.MemberAddress:
		if x.Func != nil {
			return &MemberPointer{Member: qualified(x.Func), Fn: s.C.Names.MemberThunk(x)}
		}
		name := x.Fields[0].Class().String() + "::" + x.Fields[len(x.Fields)-1].Name
		p := &MemberPointer{Member: name, Fn: s.C.Names.MemberThunk(x)}
		for _, f := range x.Fields {
			p.Delta += s.Layout.FieldOffset(f)
		}
		return p
	case *typed.Folded:
		return s.value(x.Value, hops)
	case *typed.Paren:
		return s.value(x.X, hops)
	case *typed.VarRef:
		if hops > 0 && s.keepsItsValue(x.Var) {
			return s.value(x.Var.Init, hops-1)
		}
	case *typed.Convert:
		return s.converted(x, hops)
	}
	return nil
}

func (s *memberScan) converted(x *typed.Convert, hops int) *MemberPointer {
	if x.Kind == typed.NullToPointer {
		return &MemberPointer{Fn: "NULL"}
	}
	p := s.value(x.X, hops)
	if p == nil || !convertsMember(x) || len(x.Path) == 0 {
		return p
	}
	rules := s.C.Names.MemberConversion(x).Rules
	if p.Index >= len(rules) { // after a reinterpret_cast
		return nil
	}
	p.Delta += rules[p.Index].Delta
	p.Index = rules[p.Index].Index
	return p
}

// keepsItsValue reports whether v has the value of its initializer wherever it is read.
func (s *memberScan) keepsItsValue(v *types.Var) bool {
	if v.IsParam || v.Type.Kind != types.MemberPointer {
		return false
	}
	_, local := v.Parent.(*types.Func)
	return v.Type.IsConst() || s.escapes[v] == 0 && (local || v.Const != nil && s.Typed.Main != nil)
}
