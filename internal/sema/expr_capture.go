package sema

// Lambda captures ([expr.prim.lambda.capture]), and other uses of an enclosing function's variables.

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func (c *checker) explicitCapture(cl *closure, node *ast.Capture) {
	pos := c.pos(node)
	if slices.ContainsFunc(cl.node.Func.Params, func(p *ast.Param) bool { return !node.This && declaredName(p.Decl) == node.Ident }) {
		fail(pos, "'%s' is both captured and a parameter of the lambda", node.Ident)
	}
	if !node.This && node.Init == nil && cl.node.Default != token.EOF && node.ByRef == (cl.node.Default == token.Amp) {
		c.pedantic(pos, "the capture of '%s' repeats the lambda's default", node.Ident)
	}
	switch {
	case node.This:
		c.captureThis(cl, !node.ByRef, pos)
	case node.Init != nil && node.Expand:
		pack := &variablePack{Decl: c.newDecl(node.Ident, node)}
		c.in(cl.outer, func() { c.expand(node, func(bool) { pack.elems = append(pack.elems, c.initCapture(cl, node)) }) })
		pack.numberElements()
		for _, e := range pack.elems {
			cl.captures[e.(*types.Var)].Name = e.Declared().Name
		}
		c.declare(c.scope, pack)
	case node.Init != nil:
		var v *types.Var
		c.in(cl.outer, func() { v = c.initCapture(cl, node) })
		c.declare(c.scope, v)
	default:
		entity := c.lookup(query{name: node.Ident, pos: pos, templated: true}).entity()
		vars, ok := c.capturedVariables(entity, node.Expand, pos)
		if !ok {
			fail(pos, "'%s' is not a local variable, so it cannot be captured", node.Ident)
		}
		for _, v := range vars {
			if cl.captures[v] != nil {
				fail(pos, "'%s' is captured twice", node.Ident)
			}
			c.captureVariable(cl, v, node.ByRef, pos)
		}
	}
}

// capturedVariables returns the local variables that capturing the name of e captures. For a pack that is
// the whole of it, or else the element that an expansion around the lambda has reached.
func (c *checker) capturedVariables(e types.Entity, whole bool, pos source.Pos) (vars []*types.Var, ok bool) {
	switch e := e.(type) {
	case *types.Var:
		return []*types.Var{e}, e.Storage == types.Automatic
	case *structuredBinding:
		return c.capturedVariables(e.holder, whole, pos)
	case *anonymousMember:
		if e.holder != nil {
			return c.capturedVariables(e.holder, whole, pos)
		}
	case *variablePack:
		if !whole {
			return c.capturedVariables(c.elementOf(e, pos), whole, pos)
		}
		for _, elem := range e.elems {
			vars = append(vars, elem.(*types.Var))
		}
		return vars, true
	case *broken:
		panic(reported())
	}
	return nil, false
}

func (c *checker) addCapture(cl *closure, v *types.Var, name string, t *types.Type, init typed.Expr) *types.Field {
	pos := posOf(init)
	if cl.class.Complete {
		fail(pos, "'%s' is not captured", name)
	}
	checkFixedLength(t, pos, "a capture")
	c.requireObject(t, pos, "the captured '"+name+"'")
	field := &types.Field{Decl: c.generatedDecl(name, cl.class.Class, pos), Type: t}
	cl.class.addField(field)
	cl.captures[v], cl.inits = field, append(cl.inits, init)
	return field
}

func (c *checker) initCapture(cl *closure, node *ast.Capture) *types.Var {
	t, args := &types.Type{Kind: types.Auto}, c.exprList(node.Init.Args)
	if node.ByRef {
		t = types.LValueRefTo(t)
	}
	v := &types.Var{Decl: c.newDecl(node.Ident, node)}
	v.Parent, v.Type = cl.class.Class, c.deduceVariableType(t, nil, node.Init.Kind, args, nil, v.Pos)
	c.addCapture(cl, v, v.Name, v.Type, c.initialize(v.Type, node.Init.Kind, args, v.Pos))
	return v
}

func (c *checker) captureVariable(cl *closure, v *types.Var, byRef bool, pos source.Pos) (field *types.Field) {
	c.in(cl.outer, func() {
		from := c.variableRef(v, pos)
		if t := v.Type.NonRef(); byRef && t.Kind == types.Array && t.Len == types.Variable {
			checkFixedLength(t.Elem, pos, "a capture")
			unbounded := types.ArrayOf(t.Elem, types.Unbounded)
			field = c.addCapture(cl, v, v.Name, types.LValueRefTo(unbounded), convertTo(lvalue(unbounded, pos), typed.Reinterpret, from))
		} else if byRef || t.Kind == types.Function {
			field = c.addCapture(cl, v, v.Name, types.LValueRefTo(typeOf(from)), from)
		} else {
			field = c.addCapture(cl, v, v.Name, t, c.copyObject(t, from))
		}
	})
	return field
}

func (c *checker) captureThis(cl *closure, byCopy bool, pos source.Pos) (field *types.Field) {
	c.in(cl.outer, func() {
		this := c.thisExpr(pos)
		if t := typeOf(this).Elem; byCopy {
			field = c.addCapture(cl, nil, "self", t, c.copyObject(t, deref(this)))
		} else {
			field = c.addCapture(cl, nil, "self", typeOf(this), this)
		}
	})
	return field
}

// captureField returns a capture as the current call operator sees it.
func (c *checker) captureField(field *types.Field, pos source.Pos) typed.Expr {
	self := field.Class().Type.Qualified(c.fn.Type.Sig.Quals)
	return fieldOf(deref(&typed.This{ExprInfo: prvalue(types.PointerTo(self), pos)}), field, pos)
}

func (c *checker) capturedThis(pos source.Pos) typed.Expr {
	cl := c.fn.closure
	field := cl.captures[nil]
	if field == nil {
		if cl.node.Default == token.EOF {
			fail(pos, "'this' is not captured by this lambda")
		}
		field = c.captureThis(cl, false, pos)
	}
	if field.Type.Kind == types.Pointer {
		return load(c.captureField(field, pos))
	}
	return addressOf(c.captureField(field, pos))
}

// outerVariable returns an automatic variable that does not belong to the current function.
func (c *checker) outerVariable(v *types.Var, pos source.Pos) typed.Expr {
	var cl *closure
	if c.fn != nil {
		cl = c.fn.closure
	}
	switch {
	case v.Constant && !v.Type.IsRef() && (cl == nil || cl.captures[v] == nil || v.Type.IsScalar()):
		// Whether this needs the variable or only its value shows when the context is known.
		use := convertTo(lvalue(v.Type, pos), typed.NoOp, varRef(v, pos))
		if c.fn != nil && !c.unevaluated {
			c.fn.uncaptured = append(c.fn.uncaptured, use)
		}
		return use
	case cl != nil && cl.captures[v] != nil:
		return c.captureField(cl.captures[v], pos)
	case c.unevaluated:
		return c.asIfCaptured(v, pos)
	case v.Constant:
		return v.Const
	case cl == nil:
		failAbout(v, pos, "the local variable '%s' cannot be used here: it belongs to another function", v.Name)
	case cl.node.Default == token.EOF:
		failAbout(v, pos, "'%s' is not captured", v.Name)
	}
	return c.captureField(c.captureVariable(cl, v, cl.node.Default == token.Amp, pos), pos)
}

// asIfCaptured returns v in an unevaluated operand, with the type that it would have if it were captured
// ([expr.prim.id.unqual]/3).
func (c *checker) asIfCaptured(v *types.Var, pos source.Pos) typed.Expr {
	e := varRef(v, pos)
	for f := c.fn; f != nil && f.closure != nil && (v.ID < f.closure.class.ID || f.closure.captures[v] != nil); f = f.outer {
		byCopy := f.closure.node.Default == token.Assign
		if field := f.closure.captures[v]; field != nil {
			byCopy = !field.Type.IsRef()
		}
		if byCopy {
			e.Info().Type = typeOf(e).Qualified(f.Type.Sig.Quals)
			break
		}
	}
	return e
}

// uncapturedValue returns the value of e if that is an enclosing function's scalar constant, else nil.
func (c *checker) uncapturedValue(e typed.Expr) typed.Expr {
	use, ok := e.(*typed.Convert)
	if !ok || use.Kind != typed.NoOp {
		return nil
	}
	ref, ok := use.X.(*typed.VarRef)
	if !ok || !ref.Var.Constant || ref.Var.Storage != types.Automatic || !ref.Var.Type.IsScalar() ||
		c.fn != nil && ref.Var.Parent == types.Entity(c.fn.Func) {
		return nil
	}
	if c.fn != nil {
		c.fn.uncaptured = slices.DeleteFunc(c.fn.uncaptured, func(other *typed.Convert) bool { return other == use })
	}
	return folded(ref.Var.Const, nil)
}

// resolveUncaptured settles the uses of an enclosing function's constants in a finished body. One that needs the
// object is a capture; for any other a temporary with the same value serves ([basic.def.odr]/5).
func (c *checker) resolveUncaptured(body typed.Stmt) {
	if len(c.fn.uncaptured) == 0 {
		return
	}
	cl, needed := c.fn.closure, neededObjects(body)
	for _, use := range c.fn.uncaptured {
		v := use.X.(*typed.VarRef).Var
		switch {
		case cl != nil && cl.captures[v] != nil:
			use.X = c.captureField(cl.captures[v], use.Pos)
		case cl != nil && cl.node.Default != token.EOF && !cl.class.Complete:
			use.X = c.captureField(c.captureVariable(cl, v, cl.node.Default == token.Amp, use.Pos), use.Pos)
		case !needed[use.X]:
			use.X = c.temporary(v.Type, v.Const)
		case cl == nil:
			failAbout(v, use.Pos, "the local variable '%s' cannot be used here: it belongs to another function", v.Name)
		default:
			failAbout(v, use.Pos, "'%s' is not captured", v.Name)
		}
	}
}

// captureUses captures what the body of a generic lambda may need. The body is checked only when it is called, but
// the class must be complete now.
func (c *checker) captureUses(cl *closure) {
	x := cl.node
	if x.Default == token.EOF {
		return
	}
	for _, use := range c.lambdas[x].uses {
		if use.name == nil {
			if c.this != nil && cl.captures[nil] == nil {
				c.captureThis(cl, false, c.pos(x))
			}
			continue
		}
		pos := c.pos(use.name)
		entity := c.lookup(query{name: use.name.Ident, pos: pos, templated: true}).entity()
		vars, _ := c.capturedVariables(entity, use.wholePack, pos)
		for _, v := range vars {
			if cl.captures[v] == nil && (!v.Constant || !use.read && !v.Type.IsRef()) {
				c.captureVariable(cl, v, x.Default == token.Amp, pos)
			}
		}
	}
}
