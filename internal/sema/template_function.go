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

func isAbbreviated(d *declaration) bool {
	op := functionOp(d.Decl)
	return op != nil && !d.has(ast.Typedef) && len(autoParams(op)) > 0
}

// abbreviatedTemplate declares d as a template if it is a function with "auto" parameters.
func (c *checker) abbreviatedTemplate(d *declaration) bool {
	if !isAbbreviated(d) {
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
		c.checkRedeclaredTemplate(old, d)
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

// checkRedeclaredTemplate checks what a later declaration d of a function template must leave as it is.
func (c *checker) checkRedeclaredTemplate(old *template, d *declaration) {
	first, later := functionOp(old.decl.Decl), functionOp(d.Decl)
	if old.Library || first == later { // the friend of another instantiation
		return
	}
	if hasDefaultArgument(later) { // [dcl.fct.default]/4
		failAbout(old, c.pos(d.name()), "only the first declaration of the template '%s' can have default arguments", old.Name)
	}
	c.checkSameNoexcept(c.patternOf(old), d)
}

// checkSameNoexcept compares the exception specifications of two patterns, where neither has an operand.
func (c *checker) checkSameNoexcept(old *types.Func, d *declaration) {
	first, later := c.funcs[old].first.proto.op, functionOp(d.Decl)
	implied := old.Kind == types.Destructor || isAllocation(old.Name)
	if !implied && first.NoexceptIf == nil && later.NoexceptIf == nil && first.Noexcept != later.Noexcept {
		failAbout(old, c.pos(d.name()), "the declaration of '%s' has a different exception specification", old)
	}
}

func (c *checker) defineFunctionTemplate(t *template, d *declaration) {
	if t.def != nil && c.emptyHeads == 0 {
		failAbout(t, c.pos(d.name()), "redefinition of '%s'", c.patternOf(t))
	}
	t.def, t.bodyHorizon = d, c.frozen().horizon
	c.noteDeclared(t)
}

// matchingTemplate returns the function template of home that t redeclares, or nil ([temp.over.link]).
func (c *checker) matchingTemplate(home *scope, t *template, kind types.FuncKind) *template {
	d := t.decl
	if home.kind == classScope && !isQualified(d.Decl.Name) {
		return nil
	}
	for _, e := range c.declaredAlike(home, &types.Func{Decl: t.Decl, Kind: kind}) {
		old, ok := e.entity.(*template)
		if !ok || e.using || old.kind != functionTemplate || !sameKinds(old.head, t.head) || !mayHaveSameArity(old.decl, d) {
			continue
		}
		// The library defines nothing twice, and each instantiation of a class defines its friends anew.
		if old.def != nil && isDefinition(d) && c.emptyHeads == 0 && (t.Library || d.has(ast.Friend) && t.head.outer.inTemplate) {
			continue
		}
		if c.sameTemplates(old, t) {
			return old
		}
	}
	return nil
}

// mayHaveSameArity spares most overloads the making of their patterns. One parameter may be "void", or a pack.
func mayHaveSameArity(a, b *declaration) bool {
	x, y := functionOp(a.Decl).Params, functionOp(b.Decl).Params
	isPack := func(p *ast.Param) bool { return p.Decl.Pack }
	return len(x) == len(y) || len(x)+len(y) == 1 || slices.ContainsFunc(x, isPack) || slices.ContainsFunc(y, isPack)
}
