package sema

import (
	"cmp"
	"slices"

	"unplus/internal/typed"
	"unplus/internal/types"
)

// The deduction guides that follow from a class template's constructors or elements, and those of an alias
// template ([over.match.class.deduct]). Their parameters are the pattern's under a substitution, so a guide that
// loses has instantiated nothing.

// borrowedPlace returns the place of a parameter that a guide takes from the head h, given the guide's arguments
// so far.
type borrowedPlace func(h *head, args []types.Arg) place

// borrow adds a copy of p to the head of a guide.
func (h *head) borrow(p *templateParam, at borrowedPlace) *templateParam {
	copied := &templateParam{
		TemplateParam: p.TemplateParam, decl: p.decl, node: p.node, head: h,
		fallback: p.fallback, fallbackIn: p.fallbackIn, original: cmp.Or(p.original, p.head), borrowed: at,
	}
	copied.Depth, copied.Index = h.outer.depth, len(h.params)
	h.params = append(h.params, copied)
	return copied
}

// paramPlace returns the place in the head h of the parameter p, whose own head has the arguments args so far.
// h is where the parameter or its default is written.
func (c *checker) paramPlace(p *templateParam, h *head, args []types.Arg) place {
	if p.borrowed != nil {
		return p.borrowed(h, args)
	}
	return c.bind(h, args)
}

// newGuide makes a guide with the parameters of the class template.
func (c *checker) newGuide(class *template, kind guideKind) *template {
	own := cmp.Or(class.primary.head, class.head)
	n := len(own.params)
	h := &head{outer: own.outer, classParams: n}
	for i, p := range own.params {
		copied := h.borrow(p, func(h *head, args []types.Arg) place { return c.bind(h, args[:min(n, len(args))]) })
		copied.fallback, copied.fallbackIn = class.head.params[i].fallback, class.head.params[i].fallbackIn
	}
	return c.guideTemplate(class, h, kind)
}

func (c *checker) guideTemplate(named *template, h *head, kind guideKind) *template {
	t := &template{Template: types.Template{Decl: named.Decl}, kind: functionTemplate, head: h, guide: &guide{kind: kind}}
	t.ID = c.newID()
	c.templates[&t.Template] = t
	return t
}

// plainGuideOf makes a guide whose parameter types params gives, for a substitution and the deduced class.
func (c *checker) plainGuideOf(class *template, kind guideKind, params func(substitution, *types.Type) []*types.Type) *template {
	t := c.newGuide(class, kind)
	t.guide.declare = func(args []types.Arg) *funcInfo {
		info, result := c.newGuideFunction(class), c.specializedType(class, args, t.Pos)
		info.Type = types.FunctionOf(&types.Signature{Result: result, Params: params(c.substitution(t.head, args, t.Pos), result)})
		return info
	}
	return t
}

// constructorGuides returns the guides for the constructors of t, and the copy deduction candidate.
func (c *checker) constructorGuides(t *template) []*template {
	if t.implicitGuides != nil && t.guidesFrom == t.primary.class {
		return t.implicitGuides
	}
	guides := []*template{c.plainGuideOf(t, copyGuide, func(_ substitution, class *types.Type) []*types.Type { return []*types.Type{class} })}
	if t.primary.class != nil {
		for _, e := range c.patternClass(t, &t.primary).ctors {
			guides = append(guides, c.constructorGuide(t, e.entity))
		}
	}
	if len(guides) == 1 {
		guides = append(guides, c.plainGuideOf(t, plainGuide, func(substitution, *types.Type) []*types.Type { return nil }))
	}
	t.implicitGuides, t.guidesFrom = guides, t.primary.class
	return guides
}

func (c *checker) constructorGuide(class *template, ctor types.Entity) *template {
	t := c.newGuide(class, plainGuide)
	n := len(t.head.params)
	levels := func(args []types.Arg) substitution {
		s := c.substitution(t.head, args[:n], t.Pos)
		s.levels = append(s.levels, args[n:])
		return s
	}
	inOwnHead := func(h *head, args []types.Arg) place { return levels(args).rebound(c.bind(h, h.selfArgs())) }

	member, isTemplate := ctor.(*template)
	var at place
	if isTemplate {
		t.guide.kind, t.decl, at = templateGuide, member.decl, c.bind(member.head, member.head.selfArgs())
		for _, p := range member.head.params {
			t.head.borrow(p, inOwnHead)
		}
		if args := t.head.selfArgs(); member.head.isConstrained() {
			t.head.normal = c.normalHeadAt(member.head, inOwnHead(member.head, args), args[n:])
		}
	} else {
		first := c.funcs[ctor.(*types.Func)].first
		t.decl, at = first.decl, first.ctx
	}

	t.guide.declare = func(args []types.Arg) (info *funcInfo) {
		result := c.specializedType(class, args[:n], t.Pos)
		if isTemplate && !types.AnyDependent(args) && !c.satisfiedAt(t, member.head, inOwnHead(member.head, args), args[n:], t.Pos) {
			fail(member.Pos, "its constraints are not satisfied by %s", types.FormatArgs(args[n:]))
		}
		c.in(levels(args).rebound(at), func() { info = c.guideFromDeclaration(class, c.withBase(t.decl), result) })
		return info
	}
	return t
}

// aggregateGuides returns the guide for initializing the elements of t from init, if there is one.
func (c *checker) aggregateGuides(t *template, init guidedInit) []*template {
	if t.primary.class == nil || len(t.guides) > 0 || len(init.args) == 0 || c.opts.Std < 20 {
		return nil
	}
	pattern := c.patternClass(t, &t.primary)
	if len(pattern.ctors) > 0 {
		return nil
	}
	m := elementMatch{checker: c, clauses: init.args, elides: init.braced}
	if init.names != nil {
		m.designated(pattern.elements, init.names)
	} else {
		for i, element := range pattern.elements {
			m.element(element.typ, i == len(pattern.elements)-1)
		}
	}
	if len(m.clauses) > 0 {
		return nil
	}
	return []*template{c.plainGuideOf(t, plainGuide, func(s substitution, _ *types.Type) []*types.Type {
		return s.function(types.FunctionOf(voidSignature(m.params...))).Sig.Params
	})}
}

// elementMatch pairs the clauses of an initializer with the elements of an aggregate's pattern.
type elementMatch struct {
	*checker
	clauses []typed.Expr // those that are left
	elides  bool
	params  []*types.Type
}

func (m *elementMatch) designated(elements []patternElement, names []string) {
	m.elides = false
	for _, name := range names {
		i := slices.IndexFunc(elements, func(e patternElement) bool { return e.name == name })
		if i < 0 {
			return
		}
		m.element(elements[i].typ, false)
	}
}

// element takes the clauses that initialize an element of type t.
func (m *elementMatch) element(t *types.Type, last bool) {
	if t.Kind == types.Expansion { // it takes all the rest if it is last, and else nothing
		if last {
			m.params, m.clauses = append(m.params, t), nil
		}
		return
	}
	if len(m.clauses) == 0 {
		return
	}
	clause := m.clauses[0]
	_, braced := clause.(*initList)
	_, isString := clause.(*typed.StringLit)
	isString = isString && t.Kind == types.Array && (t.Elem.IsDependent || initializesCharacters(t, clause))
	switch {
	case t.Kind == types.Array && braced:
		t = types.RValueRefTo(t)
	case isString:
		t = types.LValueRefTo(t.Qualified(types.Const))
	case m.elides && !braced && m.takesApart(t, clause):
		m.parts(t)
		return
	}
	m.params, m.clauses = append(m.params, t), m.clauses[1:]
}

// takesApart reports whether clause initializes the first part of an element of type t, without its braces.
func (m *elementMatch) takesApart(t *types.Type, clause typed.Expr) bool {
	if t.Kind == types.Array {
		return t.Pattern == nil
	}
	return t.Kind == types.Record && m.complete(t, posOf(clause)) && m.isAggregate(t) && !m.implicit(clause, t, 0).viable()
}

func (m *elementMatch) parts(t *types.Type) {
	if t.Kind == types.Array {
		for i := int64(0); i < t.Len && len(m.clauses) > 0; i++ {
			m.element(t.Elem, false)
		}
		return
	}
	for _, b := range t.Class.Bases {
		m.element(b.Class.Type, false)
	}
	for _, f := range t.Class.Fields {
		if holdsNothing(f) {
			continue
		}
		m.element(f.Type, false)
		if t.Class.IsUnion() {
			return
		}
	}
}

// aliasGuide makes a guide for the alias template t, which names the pattern named, from the guide f of that class
// template. The arguments of f that the alias fixes are put in; its other parameters follow those of the alias.
func (c *checker) aliasGuide(t *template, named *types.Type, f *template) *template {
	d := c.newDeducer(f.head)
	if !d.typ(c.patternOf(f).Type.Sig.Result, named, exactly) {
		d = c.newDeducer(f.head)
	}
	deduced, appears := d.found(), map[int]bool{}
	types.InspectPatterns(deduced, func(t *types.Type) bool {
		if t.Pattern != nil && t.Param != nil {
			appears[t.Param.Index] = true
		}
		return true
	})

	h := &head{outer: t.head.outer}
	substituted := func(patterns, args []types.Arg) []types.Arg { return c.substitution(h, args, t.Pos).args(patterns) }
	aliasArgs := make([]types.Arg, len(t.head.params)) // in the parameters of h; zero for those that do not appear
	for i, p := range t.head.params {
		if appears[i] {
			at := func(own *head, args []types.Arg) place { return c.bind(own, substituted(aliasArgs[:i], args)) }
			aliasArgs[i] = h.borrow(p, at).selfArg()
		}
	}
	h.classParams = len(h.params)
	inner := make([]types.Arg, len(f.head.params)) // the arguments of f, in the parameters of h
	for i, p := range f.head.params {
		if isSet(deduced[i]) {
			inner[i] = c.substitution(t.head, aliasArgs, t.Pos).args(deduced[i : i+1])[0]
			continue
		}
		at := func(own *head, args []types.Arg) place { return c.paramPlace(p, own, substituted(inner[:i], args)) }
		inner[i] = h.borrow(p, at).selfArg()
		if i < f.head.classParams {
			h.classParams = len(h.params)
		}
	}

	g := c.guideTemplate(t, h, f.guide.kind)
	g.decl = f.decl
	g.guide.declare = func(args []types.Arg) (info *funcInfo) {
		own := substituted(inner, args)
		known := !types.AnyDependent(args)
		if known && !c.headSatisfied(f, f.head, own, t.Pos) {
			fail(f.Pos, "its constraints are not satisfied by %s", types.FormatArgs(own))
		}
		c.in(c.bind(f.head, own), func() { info = f.guide.declare(own) })
		if known {
			c.checkAliasNames(t, named, info.Type.Sig.Result)
		}
		return info
	}
	return g
}

// checkAliasNames fails unless the alias template t, whose pattern is named, names class for some arguments.
func (c *checker) checkAliasNames(t *template, named, class *types.Type) {
	d := c.newDeducer(t.head)
	if d.typ(named, class, exactly) {
		if args := d.finish(t.Pos); args != nil && types.Same(c.specializedType(t, args, t.Pos), class) {
			return
		}
	}
	fail(t.Pos, "the alias template '%s' cannot name '%s'", t.Name, class)
}
