package sema

// Partial specializations ([temp.spec.partial]).

import (
	"slices"

	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/types"
)

func (c *checker) partialSpecialization(home *scope, kind templateKind, p *specialization) {
	wanted := c.queryFor(p.name)
	t, ok := c.lookupIn(home, wanted).entity().(*template)
	if !ok || t.kind != kind {
		fail(wanted.pos, "'%s' is not a class or variable template of this scope", p.name.Ident)
	}
	c.seeSelf(p.head)
	if c.emptyHeads > 0 { // for one enclosing class, it takes the place of the class template's own
		c.adoptPartials(t)
		for _, old := range t.partials {
			if old.head.outer.inTemplate && c.samePartial(t, old, p) {
				old.replaced = true
			}
		}
	}
	for _, old := range t.partials {
		if kind == classTemplate && !old.replaced && (old.class.Body == nil || p.class.Body == nil) && c.samePartial(t, old, p) {
			if p.class.Body != nil {
				*old = *p
				c.resolveClassTemplate(t, old)
			}
			return
		}
	}
	if c.checksDefinition(p.name) && (!p.head.outer.inTemplate || p.head.outer.depth > 0) {
		c.checkNewPartial(t, p)
		c.checkDeducible(t, p)
	}
	t.partials = append(t.partials, p)
	if kind == classTemplate {
		c.resolveClassTemplate(t, p)
	}
}

// checkNewPartial fails if p repeats the primary template or another partial specialization.
func (c *checker) checkNewPartial(t *template, p *specialization) {
	for _, old := range t.partials {
		if !old.replaced && c.samePartial(t, old, p) {
			panic(diag.Errorf(c.pos(p.name), "redefinition of '%s'", c.spelling(p.name)).Notef(c.pos(old.name), "it is first defined here"))
		}
	}
	if types.SameArgs(c.partialArgs(t, p), t.head.selfArgs()) && len(p.vanished) == 0 && c.sameHeads(t.head, p.head) {
		failAbout(t, c.pos(p.name), "the partial specialization '%s' specializes no argument", c.spelling(p.name))
	}
}

// checkDeducible implements [temp.spec.partial.match]/3.
func (c *checker) checkDeducible(t *template, s *specialization) {
	deducible := make([]bool, len(s.head.params))
	var visit func(*types.Type) bool
	visit = func(t *types.Type) bool {
		if t.Pattern != nil && t.Param != nil && t.Param.Depth == s.head.outer.depth && !deducible[t.Param.Index] {
			deducible[t.Param.Index] = true
			if t.Param.Kind == types.ValueArg { // its type is deduced with it
				types.InspectPattern(c.valueType(s.head.params[t.Param.Index]), visit)
			}
		}
		return t.Kind != types.Dependent
	}
	types.InspectPatterns(c.partialArgs(t, s), visit)
	if i := slices.Index(deducible, false); i >= 0 {
		fail(c.pos(s.name), "the template parameter '%s' cannot be deduced in this partial specialization", s.head.params[i].Name)
	}
}

func (c *checker) samePartial(t *template, a, b *specialization) bool {
	return types.SameArgs(c.partialArgs(t, a), c.partialArgs(t, b)) && slices.EqualFunc(a.vanished, b.vanished, types.Same) &&
		c.sameHeads(a.head, b.head)
}

// partialArgs returns the arguments of a partial specialization, or of the primary template, as patterns.
func (c *checker) partialArgs(t *template, s *specialization) []types.Arg {
	if s.args == nil {
		if s.args = s.head.selfArgs(); s.name != nil {
			c.under(environment{c.bind(s.head, s.args), mode{noAccess: true}}, func() {
				s.vanished = c.vanishedIn(func() { s.args = c.matchArgs(t, c.writtenArgs(s.name.Args), c.pos(s.name)) })
			})
		}
	}
	return s.args
}

// matchPartial deduces the parameters of a partial specialization from args ([temp.spec.partial.match]).
func (c *checker) matchPartial(t *template, s *specialization, args []types.Arg, pos source.Pos) ([]types.Arg, bool) {
	d := c.newDeducer(s.head)
	if !d.argList(c.partialArgs(t, s), args, false) {
		return nil, false
	}
	var bound []types.Arg
	matches := false
	err := c.substitute(t, pos, s.head.outer, func() {
		if bound = d.finish(pos); bound != nil {
			c.in(c.bind(s.head, bound), func() { matches = types.SameArgs(c.matchArgs(t, c.writtenArgs(s.name.Args), pos), args) })
		}
	})
	return bound, err == nil && matches && c.headSatisfied(t, s.head, bound, pos)
}

// chooseSpecialization returns the most specialized definition of t for args, and the arguments for its head.
func (c *checker) chooseSpecialization(t *template, args []types.Arg, pos source.Pos) (*specialization, []types.Arg) {
	c.adoptPartials(t)
	var fits []*specialization
	var bounds [][]types.Arg
	for _, s := range t.partials {
		if s.replaced {
			continue
		}
		if bound, ok := c.matchPartial(t, s, args, pos); ok {
			fits, bounds = append(fits, s), append(bounds, bound)
		}
	}
	if len(fits) == 0 {
		return &t.primary, args
	}
	for i, s := range fits {
		if all(fits, func(other *specialization) bool { return other == s || c.moreSpecializedPartial(t, s, other) }) {
			return s, bounds[i]
		}
	}
	err := diag.Errorf(pos, "ambiguous partial specializations of '%s%s'", t.Name, types.FormatArgs(args))
	for _, s := range fits {
		err.Notef(c.pos(s.name), "candidate: '%s'", c.spelling(s.name))
	}
	c.report(err)
	panic(reported())
}
