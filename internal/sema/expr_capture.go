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
		entity := c.lookup(query{name: node.Ident, pos: pos}).entity()
		vars, ok := capturedVariables(entity)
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

// capturedVariables returns the local variables that capturing the name of e captures.
func capturedVariables(e types.Entity) (vars []*types.Var, ok bool) {
	switch e := e.(type) {
	case *types.Var:
		return []*types.Var{e}, e.Storage == types.Automatic
	case *structuredBinding:
		return capturedVariables(e.holder)
	case *variablePack:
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
		refuse(pos, "this implicit capture of '%s' in a generic lambda; capture it by name", name)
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
		return varRef(v, pos)
	case v.Constant:
		return v.Const
	case cl == nil:
		failAbout(v, pos, "the local variable '%s' cannot be used here: it belongs to another function", v.Name)
	case cl.node.Default == token.EOF:
		failAbout(v, pos, "'%s' is not captured", v.Name)
	}
	return c.captureField(c.captureVariable(cl, v, cl.node.Default == token.Amp, pos), pos)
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

// resolveUncaptured captures the constants whose uses turned out to need an object. Where nothing can be
// captured the use is no odr-use, and a temporary with the same value serves.
func (c *checker) resolveUncaptured() {
	cl := c.fn.closure
	for _, use := range c.fn.uncaptured {
		v := use.X.(*typed.VarRef).Var
		switch {
		case cl != nil && cl.captures[v] != nil:
			use.X = c.captureField(cl.captures[v], use.Pos)
		case cl != nil && cl.node.Default != token.EOF && !cl.class.Complete:
			use.X = c.captureField(c.captureVariable(cl, v, cl.node.Default == token.Amp, use.Pos), use.Pos)
		default:
			use.X = c.temporary(v.Type, v.Const)
		}
	}
}

// captureMentioned captures, for a generic lambda with a capture default, all that its body names: the body
// is checked only when it is called, but the class must be complete now.
func (c *checker) captureMentioned(cl *closure) {
	x := cl.node
	if x.Default == token.EOF {
		return
	}
	var own []string
	for _, p := range x.Func.Params {
		own = append(own, declaredName(p.Decl))
	}
	for i := x.Body.Begin; i < x.Body.End; i++ {
		tok, before := &c.unit.Tokens[i], c.unit.Tokens[i-1].Kind
		switch {
		case tok.Kind == token.KwThis && cl.captures[nil] == nil && c.this != nil:
			c.captureThis(cl, false, tok.Pos)
		case tok.Kind != token.Ident || before == token.Dot || before == token.Arrow || slices.Contains(own, tok.Text):
		case c.followsType(i):
			own = append(own, tok.Text) // the body declares it
		default:
			_ = c.probe(func() { c.captureName(cl, tok) }) // an error shows if the body really needs the name
		}
	}
}

// checkGuessedCapture refuses a local variable whose own name captureMentioned may have taken for a use of
// an outer one, if the program could observe the copy that this made.
func (c *checker) checkGuessedCapture(name string, pos source.Pos) {
	for f := c.fn; f != nil && f.closure != nil; f = f.outer {
		cl := f.closure
		if cl.generic == nil || slices.ContainsFunc(cl.node.Captures, func(n *ast.Capture) bool { return n.Ident == name }) {
			continue
		}
		for _, field := range cl.class.Fields {
			if class := field.Type.Innermost().Class; field.Name == name && class != nil && !class.TrivialForCalls {
				refuse(pos, "hiding '%s' in a generic lambda that would copy it by '[=]'; rename one, or list the captures", name)
			}
		}
	}
}

// followsType reports whether the name at a token is being declared, as far as the tokens before it tell.
func (c *checker) followsType(index int32) bool {
	i := index - 1
	for slices.Contains([]token.Kind{token.Amp, token.AndAnd, token.Star, token.KwConst}, c.unit.Tokens[i].Kind) {
		i--
	}
	tok := &c.unit.Tokens[i]
	if tok.Kind == token.Ident {
		return i == index-1 || namesScope(c.lookup(query{name: tok.Text, pos: tok.Pos}).entity())
	}
	return tok.Kind == token.KwAuto || keywordKinds[tok.Kind] != 0
}

func (c *checker) captureName(cl *closure, tok *token.Token) {
	f := c.lookup(query{name: tok.Text, pos: tok.Pos})
	if f.naming != nil && c.this != nil && cl.captures[nil] == nil &&
		(isDataMember(f.entity()) || c.hasNonStatic(&overloadSet{found: f})) {
		c.captureThis(cl, false, tok.Pos)
	}
	if vars, ok := capturedVariables(f.entity()); ok {
		for _, v := range vars {
			if cl.captures[v] == nil && (!v.Constant || !v.Type.IsScalar()) {
				c.captureVariable(cl, v, cl.node.Default == token.Amp, tok.Pos)
			}
		}
	}
}
