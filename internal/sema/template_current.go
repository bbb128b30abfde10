package sema

import (
	"unplus/internal/types"
)

// The current instantiation ([temp.dep.type]): a class of a template, defined with the parameters unknown. It holds
// the names and signatures of the members, for the walk of their bodies and for definitions outside the class.

// patternElement is a base or data member of such a class, for its aggregate deduction guide.
type patternElement struct {
	name string
	typ  *types.Type
}

// currentInstantiation returns the definition that the dependent type t names, or nil if its members are
// unknown. Outside that definition only a declarator can name it.
func (c *checker) currentInstantiation(t *types.Type, declarator bool) *classInfo {
	for s := c.scope; s != nil; s = s.parent {
		if s.kind == classScope && types.SameUnqualified(s.class.Type, t) {
			return s.class
		}
	}
	if t.Class != nil && (declarator || c.classes[t.Class].scope.parent.encloses(c.scope)) {
		return c.definePattern(c.classes[t.Class])
	}
	if !declarator || t.Kind != types.Specialization || t.Template == nil {
		return nil
	}
	tmpl := c.templates[t.Template]
	var fits []*specialization
	for _, s := range append([]*specialization{&tmpl.primary}, tmpl.partials...) {
		if s.class != nil && types.SameArgs(c.partialArgs(tmpl, s), t.Args) {
			fits = append(fits, s)
		}
	}
	for _, s := range fits {
		own := c.headStandingFor(s.head)
		if len(fits) == 1 && (own == nil || sameKinds(own, s.head)) || own != nil && c.sameHeads(s.head, own) {
			return c.patternClass(tmpl, s)
		}
	}
	return nil
}

// headStandingFor returns the head that stands for h in a definition outside the class, or nil.
func (c *checker) headStandingFor(h *head) *head {
	for own := c.lastHead; own != nil; own = own.outer.lastHead {
		if own.outer.depth == h.outer.depth {
			return own
		}
	}
	return nil
}

// patternClass returns the current instantiation of a class template or partial specialization.
func (c *checker) patternClass(t *template, s *specialization) *classInfo {
	return c.definePattern(c.declarePattern(t, s))
}

func (c *checker) declarePattern(t *template, s *specialization) *classInfo {
	if s.current == nil {
		ctx := c.bind(s.head, s.head.selfArgs())
		info := c.newClass(t.Decl, classKey(s.class.Key), ctx.scope)
		info.Template, info.Args, info.spec, info.ctx = &t.Template, c.partialArgs(t, s), s.class, ctx
		info.Type = &types.Type{
			Kind: types.Specialization, IsDependent: true, Class: info.Class,
			Pattern: &types.Pattern{Template: &t.Template, Args: info.Args},
		}
		s.current = info
	}
	return s.current
}

// resolveClassTemplate arranges the walk of the definition of a class template or partial specialization.
func (c *checker) resolveClassTemplate(t *template, s *specialization) {
	if s.class.Body != nil && c.walks[s.class] == nil {
		c.resolveClass(c.declarePattern(t, s))
	}
}

// resolveClass arranges the walk of the definition of a pattern, unless that of another has the same syntax.
func (c *checker) resolveClass(info *classInfo) {
	if c.walks[info.spec] != nil {
		return
	}
	w := &walk{at: info.ctx, class: info, work: func(r *resolver) { r.classDefinition(info) }}
	c.walks[info.spec] = w
	switch {
	case info.ctx.scope.kind == blockScope: // its members' bodies must not see the rest of the block
		c.run(info.spec, w, nil)
	case c.checksDefinition(info.spec) || info.ctx.scope.isLocal():
		c.run(info.spec, w, c.deferred)
	}
}

// definePattern declares the members of a pattern, if it has a definition.
func (c *checker) definePattern(info *classInfo) *classInfo {
	if info.state != declared || info.spec == nil {
		return info
	}
	w := c.walks[info.spec]
	if w != nil && w.class == info {
		c.run(info.spec, w, nil)
		return info
	}
	// It is a member template of an instantiated class, and has been walked as one of the enclosing pattern.
	if c.walked(info.spec) {
		c.under(environment{info.ctx, mode{noAccess: true}}, func() {
			c.vanishedIn(func() { c.newPreview().classDefinition(info) })
		})
	}
	return info
}
