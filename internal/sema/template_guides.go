package sema

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// Class template argument deduction ([over.match.class.deduct]). Each guide is a function template whose
// result type is the deduced class. template_guides_implicit.go makes those that the program does not write.

// guideKind says where a guide comes from. Among equally good guides the higher kind wins ([over.match.best.general]/2).
type guideKind uint8

const (
	templateGuide guideKind = iota // from a constructor template
	plainGuide                     // from another constructor, or from an aggregate's elements
	copyGuide
	writtenGuide
)

// guide is what a deduction guide has beyond a function template.
type guide struct {
	kind guideKind
	// declare makes the function for the arguments of the guide's head, which are bound in the current scope.
	declare func(args []types.Arg) *funcInfo
}

func (c *checker) isDeductionGuide(d *declaration) bool {
	op := functionOp(d.Decl)
	return !hasType(d.spec) && op != nil && op.Trailing != nil && d.name().Kind == ast.IdentPart
}

func (c *checker) declareGuide(d *declaration, h *head) {
	class, ok := c.lookupPart(qualifier{}, d.name(), true).entity().(*template)
	if !ok || class.kind != classTemplate {
		fail(c.pos(d.name()), "'%s' is not a class template, so it cannot have a deduction guide", d.name().Ident)
	}
	result, ok := functionOp(d.Decl).Trailing.Spec.Type.(*ast.Name)
	if ok && result.Last.Kind == ast.IdentPart {
		ok = c.lookupPart(c.resolveQualifier(result, false), result.Last, false).entity() == types.Entity(class)
	}
	if !ok || len(functionOp(d.Decl).Trailing.Decl.Ops) > 0 {
		fail(c.pos(functionOp(d.Decl).Trailing), "a deduction guide for '%s' must give a specialization of it", class.Name)
	}
	if h == nil {
		h = &head{outer: c.frozen()}
	}
	t := c.newTemplate(functionTemplate, d.name(), h)
	t.decl = d
	t.guide = &guide{kind: writtenGuide, declare: func([]types.Arg) *funcInfo {
		return c.guideFromDeclaration(class, d, &types.Type{Kind: types.Auto})
	}}
	class.guides = append(class.guides, t)
}

func (c *checker) newGuideFunction(class *template) *funcInfo {
	info := &funcInfo{Func: &types.Func{Decl: class.Decl}, noexceptKnown: true}
	c.funcs[info.Func] = info
	return info
}

// guideFromDeclaration makes a guide with the parameters of d, in the current place.
func (c *checker) guideFromDeclaration(class *template, d *declaration, result *types.Type) *funcInfo {
	info, proto := c.newGuideFunction(class), &prototype{lateNoexcept: true}
	info.Type = c.derive(result, d.Decl.Ops, proto)
	info.first = site{decl: d, ctx: c.frozen(), proto: proto}
	c.applySpecifiers(info.Func, d)
	c.addDefaults(info, proto)
	return info
}

// guidesOf returns the guides of a class or alias template for an initializer.
func (c *checker) guidesOf(t *template, init guidedInit, pos source.Pos) []*template {
	if t.kind == classTemplate {
		return slices.Concat(t.guides, c.constructorGuides(t), c.aggregateGuides(t, init))
	}
	var named *types.Type
	if t.kind == aliasTemplate {
		c.vanishedIn(func() { named = c.specializedType(t, t.head.selfArgs(), pos) })
	}
	class := namedClassTemplate(named)
	if class == nil {
		fail(pos, "the arguments of the alias template '%s' cannot be deduced", t.Name)
	}
	var guides []*template
	for _, g := range c.guidesOf(c.templates[class], init, pos) {
		guides = append(guides, c.aliasGuide(t, named, g))
	}
	return guides
}

// namedClassTemplate returns the class template of which t, which may be nil, is a specialization, or nil.
func namedClassTemplate(t *types.Type) *types.Template {
	switch {
	case t == nil:
		return nil
	case t.Kind == types.Specialization:
		return t.Template
	case t.Kind == types.Record:
		return t.Class.Template
	}
	return nil
}

// guidedInit is the initializer that a class is deduced from.
type guidedInit struct {
	args   []typed.Expr
	braced bool
	names  []string // the designators
}

// deduceClass deduces the arguments of the class or alias template t from an initializer.
func (c *checker) deduceClass(t *template, kind ast.InitKind, args []typed.Expr, pos source.Pos) *types.Type {
	init := guidedInit{args: args}
	list, isList := soleList(args)
	if isList && kind != ast.ParenInit {
		init = guidedInit{args: list.elems, braced: true, names: list.names}
	}
	guides := c.guidesOf(t, init, pos)
	resolve := func(args []typed.Expr, admit func(*template) bool) *resolution {
		r := c.newResolution(args, pos)
		for _, g := range guides {
			if admit(g) {
				r.add(&entry{entity: g}, candidateForm{noExplicit: kind == ast.CopyInit && !init.braced})
			}
		}
		return r
	}
	var r *resolution
	if init.braced && len(init.args) > 0 && init.names == nil && !c.copiesSpecialization(guides, init) {
		r = resolve(args, c.takesInitializerList)
	}
	if r == nil || len(r.viable) == 0 {
		r = resolve(init.args, func(*template) bool { return true })
	}
	if len(r.viable) == 0 {
		panic(r.explain("class template argument deduction for '" + t.Name + "' failed"))
	}
	best := r.choose(t.Name).fn
	if best.Explicit && kind == ast.CopyInit {
		fail(pos, "deducing '%s' from a braced list would use an explicit guide", t.Name)
	}
	return best.Type.Sig.Result
}

// copiesSpecialization reports whether the list is one object of a specialization of the template that guides
// deduce, or of a class derived from one. Then no initializer-list guide is tried.
func (c *checker) copiesSpecialization(guides []*template, init guidedInit) bool {
	if len(init.args) != 1 || typeOf(init.args[0]).Kind != types.Record {
		return false
	}
	class, deduced := typeOf(init.args[0]).Class, namedClassTemplate(c.patternOf(guides[0]).Type.Sig.Result)
	c.complete(class.Type, posOf(init.args[0]))
	return class.Template == deduced || slices.ContainsFunc(c.classes[class].allBases, func(base *types.Class) bool { return base.Template == deduced })
}

func (c *checker) takesInitializerList(t *template) bool {
	params := c.patternOf(t).Type.Sig.Params
	return len(params) > 0 && initializerListElem(params[0].NonRef()) != nil
}

// guideRank breaks ties among deduction guides; higher is better.
func (c *checker) guideRank(f *types.Func) int {
	if f.Template == nil || c.templates[f.Template].guide == nil {
		return 0
	}
	return int(c.templates[f.Template].guide.kind)
}
