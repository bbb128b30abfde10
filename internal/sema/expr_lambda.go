package sema

// Lambdas ([expr.prim.lambda]). A lambda becomes a class with a field for each capture and a call operator.

import (
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// closure is a lambda's class while its captures are found, and afterwards for a generic lambda's sake.
type closure struct {
	class     *classInfo
	node      *ast.Lambda
	outer     place // where the lambda stands
	capturing bool
	captures  map[*types.Var]*types.Field // "this" is under nil
	inits     []typed.Expr                // for each field
	generic   *template
	invokers  map[*types.Func]*types.Func // the conversion function for each call operator
}

// adopt makes a function the call operator, or one of its specializations.
func (cl *closure) adopt(info *funcInfo) {
	info.closure, info.Inline, info.Constexpr = cl, true, true
	info.first.ctx.fn, info.first.ctx.this = cl.outer.fn, cl.outer.this
}

func (c *checker) lambdaExpr(x *ast.Lambda) typed.Expr {
	if c.depth > 0 {
		panic(dependentValue{})
	}
	cl := &closure{node: x, capturing: x.Default != token.EOF || len(x.Captures) > 0, captures: map[*types.Var]*types.Field{}}
	cl.outer = c.inside(c.scope.snapshot(c.lastID))
	var call *funcInfo
	c.in(cl.outer, func() { call = c.closureMembers(cl) })
	c.finishClass(cl.class)
	if call != nil && !cl.capturing {
		c.addMethod(cl.class, c.functionPointerConversion(cl, call.Func))
	}
	return &typed.Aggregate{ExprInfo: prvalue(cl.class.Type, c.pos(x)), Elems: cl.inits}
}

// closureMembers makes a lambda's class with its captures, and returns its call operator unless that is a template.
func (c *checker) closureMembers(cl *closure) (call *funcInfo) {
	x := cl.node
	cl.class = c.newClass(c.newDecl("", x), types.StructKey, c.scope)
	cl.class.closure, cl.class.state, cl.class.Access = cl, defining, types.Public
	c.inBlock(func() {
		for _, capture := range x.Captures {
			c.explicitCapture(cl, capture)
		}
		d := callOperatorDecl(x)
		if isGeneric(x) {
			c.genericCallOperator(cl, d)
		} else {
			call = c.callOperator(cl, d)
		}
	})
	return call
}

// callOperatorDecl writes the declaration "auto operator()(params) const" for a lambda.
func callOperatorDecl(x *ast.Lambda) *declaration {
	op, at := *x.Func, ast.Span{Begin: x.Begin, End: x.Begin + 1}
	if op.Span = at; x.Flags&ast.Mutable == 0 {
		op.Quals = ast.Const
	}
	name := &ast.Name{Span: at, Last: &ast.NamePart{Span: at, Kind: ast.OperatorPart, Ident: "operator()"}}
	spec := &ast.DeclSpec{Span: at, Type: &ast.AutoSpec{Span: at}}
	return &declaration{
		InitDeclarator: &ast.InitDeclarator{Span: x.Span, Decl: &ast.Declarator{Span: at, Name: name, Ops: []*ast.DeclOp{&op}}, Requires: x.Requires, Body: x.Body},
		spec:           spec, flags: x.Flags &^ ast.Mutable,
	}
}

func (c *checker) callOperator(cl *closure, d *declaration) *funcInfo {
	info := c.newFunction(c.withBase(d), cl.class.Class)
	cl.adopt(info)
	info.Access, info.def, info.first.ctx.horizon = types.Public, &info.first, c.horizon
	cl.class.Closure = info.Type.Sig
	c.addMethod(cl.class, info.Func)
	if c.Define(info.Func); info.state == failed {
		panic(reported())
	}
	c.escalate(info.Func)
	cl.class.Closure = info.Type.Sig
	return info
}

// resolveLambda walks a generic lambda, unless it has been walked with the template around it.
func (c *checker) resolveLambda(x *ast.Lambda) {
	if !c.inTemplate && !c.resolveHere(x, func(r *resolver) { r.lambdaFunction(x, r.newScope(blockScope)) }) || c.lambdas[x] == nil {
		panic(reported())
	}
}

func (c *checker) genericCallOperator(cl *closure, d *declaration) {
	c.resolveLambda(cl.node)
	c.captureUses(cl)
	c.underHead(cl.node.Head, func(h *head) {
		d.head = h
		c.inventParams(h, cl.node.Func)
	})
	t := c.newTemplate(functionTemplate, d.name(), d.head)
	t.decl, t.def, t.closure, t.bodyHorizon, t.Parent, t.Access = d, d, cl, d.head.outer.horizon, cl.class.Class, types.Public
	cl.generic, cl.class.Closure = t, voidSignature()
	c.bindMember(cl.class, t, types.Method)
	if !cl.capturing {
		conversion := c.newTemplate(functionTemplate, d.name(), d.head)
		conversion.closure, conversion.decl, conversion.Name, conversion.Access = cl, d, "operator auto", types.Public
		c.bindMember(cl.class, conversion, types.Conversion)
	}
}

// functionPointerConversion makes the conversion to a pointer to a function that does what call does.
func (c *checker) functionPointerConversion(cl *closure, call *types.Func) *types.Func {
	pos, stmt := call.Pos, types.StmtInfo{Pos: call.Pos}
	c.isNoexcept(call)
	sig := *call.Type.Sig
	sig.Quals = 0
	generated := func(name string, kind types.FuncKind, sig *types.Signature, body func(*types.Func) typed.Expr) *types.Func {
		f := c.implicitMember(cl.class, name, kind, types.NotSpecial, sig)
		f.Defaulted, f.Noexcept, f.Overloaded = false, sig.Noexcept, cl.generic != nil
		c.funcs[f].noexceptKnown, c.funcs[f].build = true, func() {
			f.Body = &typed.Block{StmtInfo: stmt, Braced: true, Stmts: []typed.Stmt{&typed.Return{StmtInfo: stmt, X: body(f)}}}
		}
		return f
	}
	invoke := generated("invoke", types.StaticMethod, &sig, func(f *types.Func) typed.Expr {
		forward := &typed.Call{ExprInfo: resultOf(sig.Result, pos), Func: call, Object: c.materialize(zero(cl.class.Type, pos))}
		forward.Args = c.forwardedParams(f, call)
		return forward
	})
	pointer := types.PointerTo(invoke.Type)
	return generated("operator "+pointer.String(), types.Conversion, &types.Signature{Result: pointer, Quals: types.Const, Noexcept: true},
		func(*types.Func) typed.Expr {
			return c.rvalue(&typed.FuncRef{ExprInfo: lvalue(invoke.Type, pos), Func: invoke})
		})
}

func (c *checker) genericLambdaConversion(cl *closure, to *types.Type, pos source.Pos) *types.Func {
	if to = to.NonRef(); to.Kind != types.Pointer || to.Elem.Kind != types.Function {
		return nil
	}
	call := c.deduceInvoked(cl.generic, to.Elem, pos)
	if call == nil || !c.constraintsHold(c.funcs[call]) {
		return nil
	}
	if cl.invokers[call] == nil {
		if c.checkUsable(call, pos); cl.invokers == nil {
			cl.invokers = map[*types.Func]*types.Func{}
		}
		cl.invokers[call] = c.functionPointerConversion(cl, call)
	}
	return cl.invokers[call]
}
