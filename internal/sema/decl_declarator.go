package sema

// The types that declarators derive ([dcl.meaning]).

import (
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// maxObjectSize keeps sizes far from overflow.
const maxObjectSize = 1 << 56

// prototype is the parameter list of a declared function.
type prototype struct {
	op     *ast.DeclOp
	scope  *scope
	params []*types.Var
	source []*ast.Param // for each of params
	// owner is the class of a non-static member function, whose "this" a trailing return type may use.
	owner *types.Type
	// lateNoexcept leaves a noexcept operand to be evaluated when it is needed.
	lateNoexcept bool
}

// typeID returns the type that id names. It may not be a placeholder.
func (c *checker) typeID(id *ast.TypeID) *types.Type {
	t := c.deducibleTypeID(id)
	if hasPlaceholder(t) {
		failPlaceholder(t, c.pos(id))
	}
	return t
}

func (c *checker) deducibleTypeID(id *ast.TypeID) *types.Type {
	return c.derive(c.specifiedType(id.Spec), id.Decl.Ops, nil)
}

// functionOp returns the parameter list that makes d the declarator of a function, or nil.
func functionOp(d *ast.Declarator) *ast.DeclOp {
	if n := len(d.Ops); n > 0 && d.Ops[n-1].Kind == ast.FunctionOp {
		return d.Ops[n-1]
	}
	return nil
}

// derive applies ops to t. If the last is a parameter list, proto receives its parameters.
func (c *checker) derive(t *types.Type, ops []*ast.DeclOp, proto *prototype) *types.Type {
	return c.deriveSized(t, ops, proto, nil)
}

// deriveSized is derive where arrays may have a variable length, which bounds receives.
func (c *checker) deriveSized(t *types.Type, ops []*ast.DeclOp, proto *prototype, bounds *boundsSink) *types.Type {
	for i, op := range ops {
		pos := c.pos(op)
		switch op.Kind {
		case ast.PointerOp:
			t = pointerTo(t, pos).Qualified(qualsOf(op.Quals))
		case ast.LValueRefOp, ast.RValueRefOp:
			if i > 0 && t.IsRef() {
				fail(pos, "cannot declare a reference to '%s'", t)
			}
			t = referenceTo(t, op.Kind == ast.RValueRefOp, pos)
		case ast.MemberPointerOp:
			t = memberPointerTo(c.lookupType(memberPointerClassName(op), false, true), t, pos).Qualified(qualsOf(op.Quals))
		case ast.ArrayOp:
			t = c.arrayOf(t, op, bounds)
		case ast.FunctionOp:
			if proto == nil || i < len(ops)-1 {
				t = c.functionReturning(t, op, &prototype{})
			} else {
				t = c.functionReturning(t, op, proto)
			}
		}
		c.checkTypeSize(t, pos)
	}
	return t
}

func isQualifiedFunction(t *types.Type) bool {
	return t.Kind == types.Function && (t.Sig.Quals != 0 || t.Sig.Ref != types.NoRef)
}

func pointerTo(t *types.Type, pos source.Pos) *types.Type {
	if t.IsRef() || isQualifiedFunction(t) {
		fail(pos, "cannot declare a pointer to '%s'", t)
	}
	return types.PointerTo(t)
}

func referenceTo(t *types.Type, rvalue bool, pos source.Pos) *types.Type {
	if t.Kind == types.Void || isQualifiedFunction(t) {
		fail(pos, "cannot declare a reference to '%s'", t)
	}
	if rvalue {
		return types.RValueRefTo(t)
	}
	return types.LValueRefTo(t)
}

func memberPointerClassName(op *ast.DeclOp) *ast.Name {
	name := *op.Class
	if name.Last == nil {
		last := len(name.Qualifier) - 1
		name.Qualifier, name.Last = name.Qualifier[:last], name.Qualifier[last]
	}
	return &name
}

func memberPointerTo(owner, t *types.Type, pos source.Pos) *types.Type {
	if owner.Kind != types.Record && !owner.IsDependent {
		fail(pos, "'%s' is not a class, so there is no pointer to its members", owner)
	}
	if t.IsRef() || t.Kind == types.Void {
		fail(pos, "cannot declare a pointer to a member of type '%s'", t)
	}
	return types.MemberPointerTo(owner, t)
}

func checkElementType(elem *types.Type, pos source.Pos) {
	if elem.IsRef() || elem.Kind == types.Void || elem.Kind == types.Function || isUnbounded(elem) {
		fail(pos, "cannot declare an array of '%s'", elem)
	}
	checkNotFlexible(elem, pos, "the element of an array")
}

func (c *checker) arrayOf(elem *types.Type, op *ast.DeclOp, bounds *boundsSink) *types.Type {
	checkElementType(elem, c.pos(op))
	t := types.ArrayOf(elem, types.Unbounded)
	if op.Bound == nil {
		return t
	}
	if !c.known(func() { c.setBound(t, op.Bound, bounds) }) {
		t.Len, t.IsDependent, t.Pattern = 0, true, &types.Pattern{Bound: c.dependentValue(op.Bound)}
	}
	return t
}

func isUnbounded(t *types.Type) bool { return t.Kind == types.Array && t.Len == types.Unbounded }

func (c *checker) setBound(t *types.Type, bound ast.Expr, bounds *boundsSink) {
	pos := c.pos(bound)
	e := c.integerOperand(c.expr(bound), "the size of an array")
	if c.depth > 0 && c.scope.kind == blockScope && c.eval.TryFold(e) == nil {
		panic(dependentValue{}) // the instantiation makes a variable-length array
	}
	if c.fn != nil && !c.substituting() && c.eval.TryFold(e) == nil {
		c.variableLength(t, e, bounds)
		return
	}
	t.Len = c.intValue(e, "the size of an array")
	switch {
	case t.Len < 0:
		fail(pos, "the size of the array is negative or too large")
	case t.Len == 0 && c.substituting():
		fail(pos, "the size of the array is zero")
	case t.Len == 0 && !c.inCHeader(bound):
		refuse(pos, "an array of size zero")
	}
	if inner := t.Elem.Innermost(); !t.Elem.IsDependent && !hasPlaceholder(t) && !t.HasVariableLength() && (inner.Kind != types.Record || inner.Class.Complete) &&
		t.Len > maxObjectSize/max(1, c.layout.Sizeof(t.Elem)) {
		fail(pos, "the size of the array is too large")
	}
	if _, plain := e.(*typed.IntLit); !plain {
		t.LenExpr = e
	}
}

func (c *checker) functionReturning(result *types.Type, op *ast.DeclOp, proto *prototype) *types.Type {
	sig := &types.Signature{Variadic: op.Variadic, Quals: qualsOf(op.Quals)}
	switch op.Ref {
	case token.Amp:
		sig.Ref = types.RefLValue
	case token.AndAnd:
		sig.Ref = types.RefRValue
	default:
	}
	proto.op = op
	c.parameters(sig, proto)
	inside := c.inside(proto.scope)
	if proto.owner != nil {
		inside.this = proto.owner.Qualified(sig.Quals)
	}
	var t *types.Type
	c.within(inside, func() { t = c.finishSignature(sig, result, proto) })
	return t
}

// finishSignature evaluates what follows the parameters, which are in scope.
func (c *checker) finishSignature(sig *types.Signature, result *types.Type, proto *prototype) *types.Type {
	op := proto.op
	if op.Trailing != nil {
		if result.Kind != types.Auto {
			fail(c.pos(op.Trailing), "a function with a trailing return type must be declared with 'auto'")
		}
		result = c.deducibleTypeID(op.Trailing)
	}
	if result.Kind == types.Array || result.Kind == types.Function {
		fail(c.pos(op), "a function cannot return '%s'", result)
	}
	if op.Throws && c.opts.Std >= 17 {
		fail(c.pos(op), "ISO C++17 does not allow dynamic exception specifications")
	} else if op.Throws {
		refuse(c.pos(op), "a dynamic exception specification")
	}
	sig.Result, sig.Noexcept = result, op.Noexcept && op.NoexceptIf == nil
	var condition *types.Type
	if op.NoexceptIf != nil && !proto.lateNoexcept && !c.known(func() { sig.Noexcept = c.boolValue(op.NoexceptIf, "the operand of noexcept") }) {
		condition = c.dependentValue(op.NoexceptIf)
	}
	t := types.FunctionOf(sig)
	if condition != nil {
		t.IsDependent, t.Pattern = true, &types.Pattern{Bound: condition}
	}
	return t
}

// declareParameters declares the parameters of op in a new scope.
func (c *checker) declareParameters(op *ast.DeclOp) *prototype {
	proto := &prototype{op: op}
	c.parameters(&types.Signature{}, proto)
	return proto
}

// parameters declares the parameters of proto.op in a new scope, and adds their types to sig.
func (c *checker) parameters(sig *types.Signature, proto *prototype) {
	proto.scope = c.newScope(paramScope)
	proto.scope.proto = proto
	c.inScope(proto.scope, func() { c.parameterList(sig, proto) })
}

func (c *checker) parameterList(sig *types.Signature, proto *prototype) {
	list := proto.op.Params
	for _, p := range list {
		if !p.Decl.Pack || !c.hasPacks(p) {
			sig.Variadic = sig.Variadic || p.Decl.Pack
			v := c.parameter(p)
			if v.Type.Kind == types.Void {
				if len(list) > 1 || v.Name != "" || v.Type.Quals != 0 || c.dependent[p.Spec] {
					fail(c.pos(p), "a parameter cannot have type 'void'")
				}
				return
			}
			c.declare(c.scope, v)
			proto.add(sig, v, v.Type.Unqualified(), p)
			continue
		}
		pack := &variablePack{Decl: c.newDecl(declaredName(p.Decl), p)}
		c.expand(p, func(open bool) {
			v := c.parameter(p)
			if v.Type.Kind == types.Void {
				fail(c.pos(p), "a parameter cannot have type 'void'")
			}
			t := v.Type.Unqualified()
			if open {
				t = types.ExpansionOf(t)
			}
			pack.open = pack.open || open
			pack.elems = append(pack.elems, v)
			proto.add(sig, v, t, p)
		})
		pack.numberElements()
		c.declare(c.scope, pack)
	}
}

func (p *prototype) add(sig *types.Signature, v *types.Var, t *types.Type, from *ast.Param) {
	sig.Params = append(sig.Params, t)
	p.params, p.source = append(p.params, v), append(p.source, from)
}

func (c *checker) parameter(p *ast.Param) *types.Var {
	if p.Spec.Flags&^(ast.Const|ast.Volatile|ast.Register) != 0 {
		fail(c.pos(p), "a parameter cannot have this specifier")
	}
	t := c.derive(c.specifiedType(p.Spec), p.Decl.Ops, nil)
	if hasPlaceholder(t) {
		failPlaceholder(t, c.pos(p))
	}
	if t.Kind == types.Array || t.Kind == types.Function {
		t = t.Decayed()
	}
	v := &types.Var{Decl: c.newDecl(declaredName(p.Decl), nameNode(p.Decl, p)), Type: t, IsParam: true, Defined: true}
	return v
}

func declaredName(d *ast.Declarator) string {
	if d.Name == nil {
		return ""
	}
	return d.Name.Last.Ident
}

// nameNode returns the name that d declares or, if it has none, whole.
func nameNode(d *ast.Declarator, whole ast.Node) ast.Node {
	if d.Name == nil {
		return whole
	}
	return d.Name.Last
}
