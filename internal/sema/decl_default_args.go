package sema

// Default arguments ([dcl.fct.default]).

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// defaultArgument is checked when first needed.
type defaultArgument struct {
	param   *ast.Param
	ctx     place
	value   typed.Expr
	perCall bool // its value depends on the caller
}

// addDefaults records the default arguments that a declaration gives ([dcl.fct.default]).
func (c *checker) addDefaults(info *funcInfo, proto *prototype) {
	c.confineDefaults(info)
	seen := false
	for i, p := range proto.source {
		has := i < len(info.defaults) && info.defaults[i] != nil
		switch {
		case p.Default == nil && p.Deferred == nil:
			if seen && !has && !p.Decl.Pack && info.first.proto != proto {
				fail(proto.params[i].Pos, "a default argument is missing for parameter %d of '%s'", i+1, info.Func)
			}
		case has:
			failAbout(info.Func, c.pos(p), "the default argument for parameter %d of '%s' is given again", i+1, info.Func)
		default:
			for len(info.defaults) <= i {
				info.defaults = append(info.defaults, nil)
			}
			ctx := c.frozen()
			ctx.scope, ctx.fn, ctx.this, ctx.accessor = proto.scope, nil, nil, info.Func
			info.defaults[i], seen = &defaultArgument{param: p, ctx: ctx}, true
		}
	}
}

// confineDefaults gives a function that a block declares default arguments of its own, up to the block's end.
func (c *checker) confineDefaults(info *funcInfo) {
	block := c.scope
	if block.kind != blockScope || info.Kind != types.FreeFunc {
		return
	}
	for e := block.find(info.Name); e != nil; e = e.next {
		if e.entity == types.Entity(info.Func) {
			return
		}
	}
	outer := info.defaults
	info.defaults, block.onClose = nil, append(block.onClose, func() { info.defaults = outer })
}

// checkDefaults checks the default arguments of a function of the user's, even if no call needs them.
func (c *checker) checkDefaults(info *funcInfo) {
	first := slices.IndexFunc(info.defaults, func(d *defaultArgument) bool { return d != nil })
	for i := first; first >= 0 && i < len(info.Type.Sig.Params); i++ {
		if !info.hasDefault(i) {
			fail(info.Pos, "a default argument is missing for parameter %d of '%s'", i+1, info.Func)
		}
		c.defaultArgument(info, i, info.Pos)
	}
}

func (info *funcInfo) hasDefault(i int) bool {
	return i < len(info.defaults) && info.defaults[i] != nil
}

func (c *checker) defaultArgument(info *funcInfo, i int, pos source.Pos) typed.Expr {
	d := info.defaults[i]
	call := &defaultedCall{caller: c.caller(), outer: c.defaulted, argument: d}
	if (d.value == nil || d.perCall) && !c.instantiate(info.Func, pos, d.ctx, func() {
		written := d.param.Default
		if d.param.Deferred != nil {
			written = c.parseDeferred(d.param.Deferred).Args[0]
		}
		c.with(mode{defaulted: call}, func() { d.value = c.argument(info.Type.Sig.Params[i], c.expr(written)) })
		c.checkDefaultSize(d.value)
	}) {
		panic(reported())
	}
	return d.value
}

// defaultedCall is a call whose default argument is being checked.
type defaultedCall struct {
	caller   types.Entity
	argument *defaultArgument
	outer    *defaultedCall
}

// caller returns the function, class or namespace of the current place; in a default argument, that of the call.
func (c *checker) caller() types.Entity {
	if c.defaulted != nil {
		return c.defaulted.caller
	}
	return c.scope.entity()
}

// dependOnCaller has the default arguments that are being checked checked anew for each call.
func (c *checker) dependOnCaller() {
	for call := c.defaulted; call != nil; call = call.outer {
		call.argument.perCall = true
	}
}

// parseDeferred returns a default argument or member initializer, which in a template has then been walked.
func (c *checker) parseDeferred(d *ast.DeferredInit) *ast.Initializer {
	if !c.walked(d) {
		fail(c.pos(d), "this default is needed before it is complete")
	}
	return c.parsed(d)
}

func (c *checker) parsed(d *ast.DeferredInit) *ast.Initializer {
	if d.Parsed == nil {
		var err *diag.Diagnostic
		if d.Parsed, err = c.parser.Initializer(d.Span); err != nil {
			panic(err)
		}
	}
	return d.Parsed
}

func hasDefaultArgument(op *ast.DeclOp) bool {
	return slices.ContainsFunc(op.Params, func(p *ast.Param) bool { return p.Default != nil || p.Deferred != nil })
}
