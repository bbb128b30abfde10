package sema

// Function bodies.

import (
	"unplus/internal/ast"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// function is the state of the body being checked.
type function struct {
	*funcInfo
	outer *function // of a lambda or of a member of a local class
	top   *scope    // the outermost block
	jumps
	returned   []*types.Var // what each return statement returns, nil for anything but an elidable variable
	deduced    bool
	uncaptured []*typed.Convert // the uses of an enclosing function's constants that are not known to be mere reads
}

// Define gives f its body, if a definition is available.
func (c *checker) Define(f *types.Func) {
	info := c.funcs[f]
	if info == nil || info.state != declared || f.Deleted {
		return
	}
	if info.build != nil {
		info.state = defined
		c.guard(info.build)
		return
	}
	if f.Defaulted || info.inherited != nil {
		c.defineDefaulted(info)
		return
	}
	def := c.definitionOf(info)
	if def == nil || def.decl.Body == nil && !def.decl.Default {
		return
	}
	if def.decl.Default {
		c.explicitlyDefaulted(info, true)
		c.defineDefaulted(info)
		return
	}
	info.state = failed // unless the walk ends well
	if !c.walked(def.decl.Body) {
		info.state = declared
		return
	}
	info.state = defining
	if c.instantiate(f, info.usedAt, def.ctx, func() { c.functionBody(info, def) }) {
		info.state = defined
	} else {
		info.state, f.Body = failed, nil
	}
}

// definitionOf finds the definition of a function, which for an instantiation is its template's.
func (c *checker) definitionOf(info *funcInfo) *site {
	if info.def != nil || isSpecialized(info.Func) || info.first.decl == nil {
		return info.def
	}
	if info.Template != nil {
		switch t := c.templates[info.Template]; {
		case t.def == nil:
		case t.def.InitDeclarator == info.first.decl.InitDeclarator:
			def := info.first
			def.ctx.horizon = t.bodyHorizon
			return &def
		default:
			ctx := c.bind(t.def.head, info.Args)
			ctx.horizon = t.bodyHorizon
			return &site{decl: t.def, ctx: ctx}
		}
	}
	if def := c.outOfLine[info.first.decl.InitDeclarator]; def != nil {
		return &site{decl: def.decl, ctx: c.bindDefinition(def, info.Func)}
	}
	return nil
}

func (c *checker) functionBody(info *funcInfo, def *site) {
	proto := def.proto
	if proto == nil {
		proto = c.declareParameters(functionOp(def.decl.Decl))
	}
	c.inScope(proto.scope, func() {
		c.inFunction(info, proto.params, func() { c.bodyStatements(info, def.decl.Body) })
	})
}

func (c *checker) bodyStatements(info *funcInfo, body *ast.FunctionBody) {
	f := info.Func
	if len(body.Handlers) > 0 {
		c.fn.tryFrom = c.lastID
	}
	if f.Kind == types.Constructor {
		c.constructorInits(f, c.writtenInits(f.Class(), body.Inits))
	} else if body.Inits != nil {
		fail(c.pos(body), "only constructors take member initializers")
	}
	if f.Kind == types.Destructor {
		c.checkSubobjectDestructors(f)
	}
	var block *typed.Block
	c.inBlock(func() {
		c.fn.top = c.scope
		c.scope.sharesOuter = true
		block = c.blockInScope(body.Block)
	})
	var stmt typed.Stmt = block
	if len(body.Handlers) > 0 {
		c.fn.tryFrom = 0
		stmt = c.tryBlock(block, body.Handlers)
	}
	c.resolveGotos()
	c.resolveUncaptured(stmt)
	if info.placeholder != nil && !c.fn.deduced {
		c.deduceResult(nil, nil, f.Pos)
	}
	if r := c.fn.returned; len(r) > 0 && len(body.Handlers) == 0 && all(r, func(v *types.Var) bool { return v == r[0] }) {
		f.Result = r[0]
	}
	c.checkConstexprDefinition(info, stmt)
	f.Body = stmt
}

// inFunction runs work in the body of a function whose parameters the current scope holds.
func (c *checker) inFunction(info *funcInfo, params []*types.Var, work func()) {
	f := info.Func
	c.scope.owner = f
	f.Params = params
	inside := c.place
	inside.fn = &function{funcInfo: info, outer: c.fn}
	inside.externC = false
	inside.accessor = nil
	switch {
	case info.closure != nil: // "this" is that of the enclosing function
	case f.HasThis():
		inside.this = f.Class().Type.Qualified(f.Type.Sig.Quals)
	default:
		inside.this = nil
	}
	c.within(inside, func() {
		for _, p := range params {
			p.Parent = f
			c.requireObject(p.Type, p.Pos, "parameter '"+p.Name+"'")
		}
		if result := f.Type.Sig.Result; result.Kind != types.Void && !hasPlaceholder(result) {
			c.requireObject(result, f.Pos, "the result of '"+f.Name+"'")
		}
		work()
	})
}

// checkSubobjectDestructors checks what the destructor f does after its body ([class.dtor]).
func (c *checker) checkSubobjectDestructors(f *types.Func) {
	class := f.Class()
	for _, m := range c.constructedBases(class) {
		c.checkBaseDestructible(m.Base, f.Pos)
	}
	for _, field := range class.Fields {
		if !class.IsUnion() && !isAnonymous(field) {
			c.checkDestructible(field.Type, f.Pos)
		}
	}
	if f.Virtual {
		f.Delete = c.deallocator(class.Type, false, false, f.Pos)
	}
}
