package sema

// Declarations and redeclarations of function templates ([temp.over.link]).

import (
	"slices"
	"strconv"

	"unplus/internal/ast"
	"unplus/internal/types"
)

func inventedName(s *ast.AutoSpec) string { return "auto:" + strconv.Itoa(int(s.Begin)) }

// autoParams returns the placeholders in a parameter list, each of which invents a template parameter.
func autoParams(op *ast.DeclOp) []*ast.Param {
	var list []*ast.Param
	for _, p := range op.Params {
		_, isAuto := p.Spec.Type.(*ast.AutoSpec)
		if isAuto && !slices.ContainsFunc(p.Decl.Ops, func(op *ast.DeclOp) bool { return op.Trailing != nil }) {
			list = append(list, p)
		}
	}
	return list
}

// inventParams extends h, whose scope is the current one, for an abbreviated template ([dcl.fct]/22).
func (c *checker) inventParams(h *head, op *ast.DeclOp) {
	for _, p := range autoParams(op) {
		s := p.Spec.Type.(*ast.AutoSpec)
		c.addParam(h, &ast.TemplateParam{Span: s.Span, Ident: inventedName(s), Pack: p.Decl.Pack, Constraint: s.Constraint})
	}
}

// abbreviatedTemplate declares d as a template if it is a function with "auto" parameters.
func (c *checker) abbreviatedTemplate(d *declaration) bool {
	op := functionOp(d.Decl)
	if op == nil || d.has(ast.Typedef) || len(autoParams(op)) == 0 {
		return false
	}
	c.underHead(nil, func(h *head) {
		c.templatedSimpleDecl([]*head{h}, &ast.SimpleDecl{Span: d.Span, Spec: d.spec, Decls: []*ast.InitDeclarator{d.InitDeclarator}})
	})
	return true
}

// functionTemplateIn declares or redeclares a function template as a member of home.
func (c *checker) functionTemplateIn(home *scope, d *declaration, friend bool) *template {
	name := d.name()
	if name.HasArgs && name.Ident != home.owner.Declared().Name {
		fail(c.pos(name), "a function template cannot be partially specialized")
	}
	if d.has(ast.Virtual) {
		fail(c.pos(name), "a member function template cannot be virtual")
	}
	t := c.newTemplate(functionTemplate, name, d.head)
	t.decl, t.Parent = d, home.owner
	kind := types.Method
	switch {
	case name.Kind == ast.ConversionPart:
		kind, t.Name = types.Conversion, "operator "+c.spelling(name.Type)
	case home.kind == classScope && name.Ident == home.class.Name:
		kind = types.Constructor
	}
	switch old := c.matchingTemplate(home, t, kind); {
	case old != nil:
		mergeDefaults(old.head, d.head)
		if t = old; !friend && home.kind == namespaceScope {
			c.publish(home, t, false)
		}
	case isQualified(d.Decl.Name):
		c.failNoDeclaration(home, c.patternOf(t))
	case friend:
		c.declare(home, t).hidden = true
	case home.kind == classScope:
		c.bindMember(home.class, t, kind)
		home.class.userDeclaredCtor = home.class.userDeclaredCtor || kind == types.Constructor
		home.class.userProvidedCtor = home.class.userProvidedCtor || kind == types.Constructor
	default:
		c.declare(home, t)
	}
	if isDefinition(d) {
		c.defineFunctionTemplate(t, d)
	}
	return t
}

func (c *checker) defineFunctionTemplate(t *template, d *declaration) {
	if t.def != nil && !c.specializing {
		failAbout(t, c.pos(d.name()), "redefinition of '%s'", c.patternOf(t))
	}
	t.def, t.bodyHorizon = d, c.frozen().horizon
	c.noteDeclared(t)
	c.checkFunctionDefinition(t, d)
}

// matchingTemplate returns the function template of home that t redeclares, or nil ([temp.over.link]).
func (c *checker) matchingTemplate(home *scope, t *template, kind types.FuncKind) *template {
	d := t.decl
	if home.kind == classScope && !isQualified(d.Decl.Name) {
		return nil
	}
	for _, e := range c.declaredAlike(home, &types.Func{Decl: t.Decl, Kind: kind}) {
		old, ok := e.entity.(*template)
		if !ok || e.using || old.kind != functionTemplate || !sameKinds(old.head, t.head) ||
			len(functionOp(old.decl.Decl).Params) != len(functionOp(d.Decl).Params) {
			continue
		}
		// Two definitions are compared only if they are spelled alike, to report the redefinition.
		if old.def != nil && isDefinition(d) && !c.specializing && (t.Library || d.has(ast.Friend) || !c.spelledAlike(old.def, d)) {
			continue
		}
		a, b := c.patternOf(old), c.patternOf(t)
		if sameSignature(a, b) && c.sameHeads(old.head, t.head) && c.trailingKey(a) == c.trailingKey(b) &&
			(types.Same(a.Type.Sig.Result, b.Type.Sig.Result) || home.kind == classScope && c.spelling(old.decl.spec) == c.spelling(d.spec)) {
			return old
		}
	}
	return nil
}

func (c *checker) spelledAlike(a, b *declaration) bool {
	key := func(d *declaration) (key string) {
		c.in(c.bind(d.head, d.head.selfArgs()), func() {
			op := functionOp(d.Decl)
			for _, p := range op.Params {
				key += c.syntaxKey(p.Spec) + ","
			}
			if key += c.syntaxKey(d.spec); op.Trailing != nil {
				key += c.syntaxKey(op.Trailing)
			}
		})
		return key
	}
	return key(a) == key(b)
}

// sameHeads reports whether two template heads are equivalent ([temp.over.link]/6).
func (c *checker) sameHeads(a, b *head) bool {
	return sameKinds(a, b) && c.headKey(a) == c.headKey(b)
}

func (c *checker) headKey(h *head) string {
	key := ""
	c.in(c.bind(h, h.selfArgs()), func() {
		for _, p := range h.params {
			if p.constraint != nil {
				key += c.syntaxKey(p.constraint)
			} else if p.Kind == types.ValueArg && !p.Pack {
				key += typeKey(c.valueParamType(p))
			}
			key += ";"
		}
		if h.requires != nil {
			key += c.syntaxKey(h.requires)
		}
	})
	return key
}

// trailingKey identifies the trailing requires-clause of f.
func (c *checker) trailingKey(f *types.Func) string {
	first, key := c.funcs[f].first, ""
	if first.decl != nil && first.decl.Requires != nil {
		first.ctx.scope = first.proto.scope
		c.in(first.ctx, func() { key = c.syntaxKey(first.decl.Requires) })
	}
	return key
}
