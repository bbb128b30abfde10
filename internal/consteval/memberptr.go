// Pointers to members ([conv.mem], [expr.mptr.oper]).

package consteval

import (
	"slices"

	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// memberPointer is a member and the conversions that its pointer has undergone, one base at a time.
// It is immutable; nil is the null member pointer.
type memberPointer struct {
	member *typed.MemberAddress
	steps  []memberStep
}

// memberStep makes a pointer to a member of base.Class one of base.Derived or, with toBase, the reverse.
type memberStep struct {
	base   *types.Base
	toBase bool
}

func (v value) member() *memberPointer {
	p, _ := v.ref.(*memberPointer)
	return p
}

func (p *memberPointer) equal(q *memberPointer) bool {
	if p == nil || q == nil {
		return p == q
	}
	return p.member.Func == q.member.Func && p.member.Base == q.member.Base &&
		slices.Equal(p.member.Fields, q.member.Fields) && slices.Equal(p.steps, q.steps)
}

func convertMember(e *typed.Convert, v value) value {
	p := v.member()
	if p == nil {
		return v
	}
	toBase := e.Kind == typed.ToBaseMember
	steps := slices.Clone(p.steps)
	for i, b := range e.Path {
		if !toBase {
			b = e.Path[len(e.Path)-1-i]
		}
		if last := len(steps) - 1; last >= 0 && steps[last] == (memberStep{b, !toBase}) {
			steps = steps[:last]
		} else {
			steps = append(steps, memberStep{b, toBase})
		}
	}
	return value{ref: &memberPointer{member: p.member, steps: steps}}
}

// holder leads from o, of the class of the member pointer p, to the object that declares its member.
func (m *machine) holder(o *object, p *memberPointer, pos source.Pos) *object {
	if p == nil {
		panic(m.errorf(pos, "use of a null member pointer"))
	}
	for _, step := range slices.Backward(p.steps) {
		if step.toBase {
			o = m.toDerived(o, step.base, pos)
		} else {
			o = m.toBase(o, step.base)
		}
	}
	return o
}

func (m *machine) memberDeref(e *typed.MemberDeref) *object {
	o := m.locate(e.X)
	p := m.scalar(e.Pointer).member()
	o = m.holder(o, p, e.Pos)
	if p.member.Base != nil {
		return m.toBase(o, p.member.Base)
	}
	for _, f := range p.member.Fields {
		o = m.field(o, f)
	}
	return o
}

// memberForm returns the constant form of p as a value of type t.
func (m *machine) memberForm(t *types.Type, p *memberPointer) typed.Expr {
	member := *p.member
	var form typed.Expr = &member
	for _, step := range p.steps {
		kind, owner := typed.ToDerivedMember, step.base.Derived
		if step.toBase {
			kind, owner = typed.ToBaseMember, step.base.Class
		}
		info := m.prvalue(types.MemberPointerTo(owner.Type, t.Elem))
		switch inner, ok := form.(*typed.Convert); {
		case !ok || inner.Kind != kind:
			form = &typed.Convert{ExprInfo: info, Kind: kind, X: form, Path: types.Path{step.base}}
		case step.toBase:
			inner.ExprInfo, inner.Path = info, append(inner.Path, step.base)
		default:
			inner.ExprInfo, inner.Path = info, slices.Insert(inner.Path, 0, step.base)
		}
	}
	form.Info().Type = t
	return form
}
