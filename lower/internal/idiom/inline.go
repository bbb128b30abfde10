// Library functions that are written in place, because the call would be longer than what it does: "v[i]" becomes
// "v.begin_[i]", and a constructor that only stores its arguments becomes an initializer. The user's functions
// always stay calls.

package idiom

import (
	"slices"
	"strings"

	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
)

// Simplified returns what is to be lowered for x, which is x unless it is such a call.
func (l *Library) Simplified(x typed.Expr) typed.Expr {
	switch call := x.(type) {
	case *typed.Call:
		if !isAccessor(call.Func) {
			return x
		}
	case *typed.Construct:
		if !call.Ctor.Library {
			return x
		}
	default:
		return x
	}
	y, known := l.inlined[x]
	if !known {
		if y = l.inline(x); y == nil {
			y = x
		}
		l.inlined[x] = y
	}
	return y
}

// IsInlined reports whether x is written in place.
func (l *Library) IsInlined(x *typed.Call) bool { return l.Simplified(x) != typed.Expr(x) }

// isAccessor reports whether fn is a library function whose name tells a reader no more than its body would.
func isAccessor(fn *types.Func) bool {
	if fn == nil || !fn.Library {
		return false
	}
	if params := fn.Type.Sig.Params; fn.Name == "get" && len(params) == 1 {
		return params[0].NonRef().Plays(types.RolePair)
	}
	if class := fn.Class(); class != nil && class.Plays(types.RoleInitializerList) {
		return fn.Name == "begin" || fn.Name == "end"
	}
	return strings.HasPrefix(fn.Name, "operator") || fn.Name == "get" || fn.Name == "make_pair"
}

// inline returns the body of the function that x calls with x's operands in it, or nil.
func (l *Library) inline(x typed.Expr) typed.Expr {
	switch x := x.(type) {
	case *typed.Call:
		if x.Category == types.PRValue && typed.IsIndirect(x.Type) {
			return nil
		}
		if body := libraryBody(x.Func); len(body) == 1 && !x.Virtual {
			if r, ok := body[0].(*typed.Return); ok && r.X != nil {
				s := l.newSubstitution(x.Func, x.Object, x.Args)
				return s.checked(s.expr(r.X))
			}
		}
	case *typed.Construct:
		return l.inlineConstructor(x)
	}
	return nil
}

// InlineStep returns "++it.at_" for a call like "++it" whose result is not used, or nil.
func (l *Library) InlineStep(x *typed.Call) typed.Expr {
	if !isAccessor(x.Func) || x.Virtual {
		return nil
	}
	body := libraryBody(x.Func)
	if len(body) != 2 || !l.facts.ReturnsFirst(x) {
		return nil
	}
	first, _ := body[0].(*typed.ExprStmt)
	last, _ := body[1].(*typed.Return)
	if first == nil || last == nil {
		return nil
	}
	step, isStep := first.X.(*typed.IncDec)
	if _, isThis := last.X.(*typed.Deref); !isStep || !isThis {
		return nil
	}
	s, copied := l.newSubstitution(x.Func, x.Object, x.Args), *step
	if copied.X = s.checked(s.expr(step.X)); copied.X == nil {
		return nil
	}
	return &copied
}

// libraryBody returns the statements of fn, if it is the library's.
func libraryBody(fn *types.Func) []typed.Stmt {
	if fn == nil || !fn.Library {
		return nil
	}
	body, _ := fn.Body.(*typed.Block)
	for body != nil && len(body.Stmts) == 1 {
		inner, ok := body.Stmts[0].(*typed.Block)
		if !ok {
			break
		}
		body = inner
	}
	if body == nil {
		return nil
	}
	return body.Stmts
}

func (l *Library) inlineConstructor(x *typed.Construct) typed.Expr {
	class := x.Ctor.Class()
	body, ok := x.Ctor.Body.(*typed.Block)
	if !ok || !x.Ctor.Library || len(body.Stmts) > 0 || len(class.Bases) > 0 || class.IsUnion() || l.layout.IsDynamic(class) {
		return nil
	}
	s := l.newSubstitution(x.Ctor, nil, x.Args)
	all := &typed.Aggregate{ExprInfo: x.ExprInfo, Elems: make([]typed.Expr, len(class.Fields))}
	for _, init := range x.Ctor.Inits {
		if len(init.Path) != 1 {
			return nil
		}
		i := slices.Index(class.Fields, init.Path[0])
		if all.Elems[i] = s.expr(init.Init); all.Elems[i] == nil {
			return nil
		}
	}
	for i, field := range class.Fields {
		switch t, elem := field.Type, all.Elems[i]; {
		case t.IsRef() || t.Kind == types.Array || field.Name == "":
			return nil
		case t.Kind == types.Record && l.layout.IsEmpty(t.Class) && l.isZero(elem):
			all.Elems[i] = &typed.Zero{ExprInfo: types.ExprInfo{Type: t}}
		case elem == nil || field.NoUniqueAddress || flow.Destructor(t) != nil && !l.isZero(elem):
			return nil
		}
	}
	if s.checked(all) == nil || !l.facts.AreIndependent(all.Elems...) {
		return nil
	}
	if l.isZero(all) {
		return &typed.Zero{ExprInfo: x.ExprInfo}
	}
	return all
}

// substitution puts the operands of a call into an expression of its function.
type substitution struct {
	*Library
	params   []*types.Var
	operands []typed.Expr // the arguments, then the object if there is one
	uses     []int
}

func (l *Library) newSubstitution(fn *types.Func, object typed.Expr, args []typed.Expr) *substitution {
	if object != nil {
		args = append(slices.Clip(args), object)
	}
	return &substitution{l, fn.Params, args, make([]int, len(args))}
}

// checked returns x if each operand is in it once, or loses nothing by being left out or repeated. Else it is nil.
func (s *substitution) checked(x typed.Expr) typed.Expr {
	for i, operand := range s.operands {
		if x == nil || s.uses[i] > 1 && !isNamed(operand) || s.uses[i] == 0 && !s.facts.IsInert(operand) {
			return nil
		}
	}
	return x
}

// isNamed reports whether x is a variable, or a member of one or of "*this".
func isNamed(x typed.Expr) bool {
	if member, ok := typed.WithoutNoOp(x).(*typed.Member); ok {
		return isNamed(member.X)
	}
	return typed.VariableOf(x) != nil || typed.IsPartOfThis(x)
}

func (s *substitution) operand(i int) typed.Expr {
	s.uses[i]++
	return s.operands[i]
}

// byValue returns the argument if x names a parameter that is no reference and needs no destruction, or nil.
func (s *substitution) byValue(x typed.Expr) typed.Expr {
	ref, ok := x.(*typed.VarRef)
	if !ok || ref.Var.Type.IsRef() || typed.IsIndirect(ref.Type) {
		return nil
	}
	if i := slices.Index(s.params, ref.Var); i >= 0 {
		return s.operand(i)
	}
	return nil
}

// expr returns a copy of x with the operands in it, or nil if x is not simple enough.
func (s *substitution) expr(x typed.Expr) typed.Expr {
	switch x := x.(type) {
	case *typed.IntLit, *typed.Null, *typed.Zero, *typed.Folded:
		return x
	case *typed.Aggregate:
		if s.isZero(x) {
			return &typed.Zero{ExprInfo: x.ExprInfo}
		}
	case *typed.VarRef:
		if i := slices.Index(s.params, x.Var); i >= 0 && x.Var.Type.IsRef() {
			return s.operand(i)
		}
	case *typed.Deref:
		if _, isThis := x.X.(*typed.This); isThis && len(s.operands) > len(s.params) {
			return s.operand(len(s.params))
		}
		return rebuilt(s, x, func(c *typed.Deref) *typed.Expr { return &c.X })
	case *typed.AddressOf:
		return rebuilt(s, x, func(c *typed.AddressOf) *typed.Expr { return &c.X })
	case *typed.Member:
		return s.member(x)
	case *typed.Convert:
		return s.conversion(x)
	case *typed.Index:
		if c := *x; s.both(&c.X, &c.Index) && isOffset(c.Index) {
			return &c
		}
	case *typed.Binary:
		if c := *x; (typed.IsComparison(x.Op) || x.Op == token.Plus) && s.both(&c.X, &c.Y) && !s.repeatsVariable() {
			return &c
		}
	case *typed.Call:
		if c := *x; c.Func != nil && (c.Object == nil || s.all(&c.Object)) && s.arguments(&c.Args) {
			return s.inline(&c)
		}
	case *typed.Construct:
		if c := *x; s.arguments(&c.Args) {
			return s.inline(&c)
		}
	}
	return nil
}

// rebuilt returns a copy of x with the operands in its one part, or nil.
func rebuilt[N any, P interface {
	*N
	typed.Expr
}](s *substitution, x P, part func(P) *typed.Expr) typed.Expr {
	if c := *x; s.all(part(&c)) {
		return P(&c)
	}
	return nil
}

// all puts the operands into each of parts, and reports whether that was possible.
func (s *substitution) all(parts ...*typed.Expr) bool {
	for _, part := range parts {
		if *part = s.expr(*part); *part == nil {
			return false
		}
	}
	return true
}

// both is all for the two sides of an operator, which the call would have reached after both its operands.
func (s *substitution) both(x, y *typed.Expr) bool {
	return s.all(x, y) && s.facts.AreIndependent(*x, *y)
}

func (s *substitution) arguments(args *[]typed.Expr) bool {
	*args = slices.Clone(*args)
	for i := range *args {
		if !s.all(&(*args)[i]) {
			return false
		}
	}
	return true
}

// repeatsVariable reports whether the call is like "it == it", of which C compilers warn.
func (s *substitution) repeatsVariable() bool {
	return len(s.operands) == 2 && typed.VariableOf(s.operands[0]) != nil && typed.VariableOf(s.operands[0]) == typed.VariableOf(s.operands[1])
}

// isOffset reports whether the index x means the same without its implicit conversion.
func isOffset(x typed.Expr) bool {
	from, to := typeOf(typed.WithoutImplicit(x)), typeOf(x)
	isSigned := to.Kind == types.Int || to.Kind == types.Long || to.Kind == types.LongLong
	return from.Underlying().IsInteger() && (!isSigned || from.Underlying().Kind <= to.Kind)
}

func (s *substitution) member(x *typed.Member) typed.Expr {
	value := s.byValue(x.X)
	if value == nil {
		return rebuilt(s, x, func(c *typed.Member) *typed.Expr { return &c.X })
	}
	c := *x
	if load, ok := value.(*typed.Convert); ok && load.Kind == typed.Load {
		c.X = load.X
	} else {
		c.X = typed.Materialized(value)
	}
	return &c
}

func (s *substitution) conversion(x *typed.Convert) typed.Expr {
	switch x.Kind {
	case typed.Load:
		if value := s.byValue(x.X); value != nil {
			return value
		}
	case typed.NoOp, typed.ArrayToPointer, typed.Arithmetic, typed.ToBool:
	default:
		return nil
	}
	return rebuilt(s, x, func(c *typed.Convert) *typed.Expr { return &c.X })
}
