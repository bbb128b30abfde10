package sema

// Class template argument deduction ([over.match.class.deduct]). Each guide is a function template whose
// result type is the deduced class.

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// guide says where a deduction guide's parameters come from. With none of its last fields set, it takes the
// class itself (the copy deduction candidate).
type guide struct {
	class   *template
	written bool
	ctor    *declaration
	fields  []*types.Type // the patterns of an aggregate's elements
	count   int           // of the elements that are initialized
	empty   bool          // the guide of a class without constructors
}

func (c *checker) isDeductionGuide(d *declaration) bool {
	op := functionOp(d.Decl)
	return !hasType(d.spec) && op != nil && op.Trailing != nil
}

func (c *checker) declareGuide(d *declaration, h *head) {
	class, ok := c.lookupPart(qualifier{}, d.name(), true).entity().(*template)
	if !ok || class.kind != classTemplate {
		fail(c.pos(d.name()), "'%s' is not a class template, so it cannot have a deduction guide", d.name().Ident)
	}
	if h == nil {
		h = &head{outer: c.frozen()}
	}
	t := c.newTemplate(functionTemplate, d.name(), h)
	t.decl, t.guide = d, &guide{class: class, written: true, ctor: d}
	class.guides = append(class.guides, t)
}

// guideFunction makes the function that the guide t declares in the current context.
func (c *checker) guideFunction(t *template) *funcInfo {
	g := t.guide
	f := &types.Func{Decl: t.Decl}
	info := &funcInfo{Func: f, noexceptKnown: true}
	c.funcs[f] = info
	if g.written {
		return c.guideFromDeclaration(info, g.ctor, &types.Type{Kind: types.Auto})
	}
	args := make([]types.Arg, t.head.classParams)
	for i := range args {
		args[i] = *c.scope.find(t.head.params[i].Name).entity.(*boundParam).arg
	}
	class := c.specializedType(g.class, args, t.Pos)
	if g.ctor != nil {
		c.inScope(c.memberAliases(g.class, g.ctor, class), func() { c.guideFromDeclaration(info, g.ctor, class) })
		return info
	}
	sig := &types.Signature{Result: class}
	switch {
	case g.fields != nil && class.IsDependent:
		sig.Params = g.fields
	case g.fields != nil:
		c.requireComplete(class, t.Pos, "the deduced class")
		if sig.Params = aggregateElementTypes(class.Class); len(sig.Params) < g.count {
			fail(t.Pos, "too many initializers for '%s'", class)
		}
		sig.Params = sig.Params[:g.count]
	case !g.empty:
		sig.Params = []*types.Type{class}
	}
	f.Type = types.FunctionOf(sig)
	return info
}

func aggregateElementTypes(class *types.Class) []*types.Type {
	var list []*types.Type
	for _, b := range class.Bases {
		list = append(list, b.Class.Type)
	}
	for _, f := range class.Fields {
		list = append(list, elementParam(f.Type))
	}
	return list
}

func elementParam(t *types.Type) *types.Type {
	if t.Kind == types.Array {
		return types.RValueRefTo(t)
	}
	return t.Unqualified()
}

func (c *checker) guideFromDeclaration(info *funcInfo, d *declaration, result *types.Type) *funcInfo {
	proto := &prototype{lateNoexcept: true}
	c.withoutAccess(func() { info.Type = c.derive(result, d.Decl.Ops, proto) })
	info.first = site{decl: d, ctx: c.frozen(), proto: proto}
	c.applySpecifiers(info.Func, d)
	c.addDefaults(info, proto)
	return info
}

// memberAliases returns a scope with the names that a constructor's parameters may use from its class,
// and instantiates that class only if they need more than its type aliases.
func (c *checker) memberAliases(t *template, ctor *declaration, class *types.Type) *scope {
	s := c.newScope(blockScope)
	pattern := c.patternClass(t, &t.primary)
	if c.usesMemberValues(ctor, pattern) {
		inside := pattern
		if !class.IsDependent {
			c.requireComplete(class, t.Pos, "the deduced class")
			inside = c.classes[class.Class]
		}
		s.parent = c.qualifiedScope(inside.scope)
	}
	if class.IsDependent {
		self := *c.patternClass(t, &t.primary).Class
		self.Type = class
		s.add(&entry{name: t.Name, entity: &self})
	} else {
		s.add(&entry{name: t.Name, entity: class.Class})
	}
	c.inScope(s, func() {
		for _, item := range t.primary.class.Body.Items {
			_ = c.probe(func() { c.known(func() { c.memberAlias(item, pattern, class) }) }) // the guide may not need it
		}
	})
	return s
}

// usesMemberValues reports whether a constructor's declaration names a member of its class that is no type.
func (c *checker) usesMemberValues(ctor *declaration, pattern *classInfo) bool {
	end := ctor.End
	if ctor.Body != nil {
		end = ctor.Body.Begin
	}
	return slices.ContainsFunc(c.unit.Tokens[min(ctor.spec.Begin, ctor.Begin):end], func(tok token.Token) bool {
		e := pattern.scope.find(tok.Text)
		return e != nil && typeOfEntity(e.entity) == nil
	})
}

func (c *checker) memberAlias(item ast.Node, pattern *classInfo, class *types.Type) {
	switch d := item.(type) {
	case *ast.AliasDecl:
		if e := pattern.scope.find(d.Name.Ident); e != nil && typeOfEntity(e.entity) != nil {
			c.enter(c.scope, d.Name.Ident, &types.Typedef{Type: c.typeID(d.Type)})
		}
	case *ast.SimpleDecl:
		if d.Spec == nil || d.Spec.Flags&ast.Friend != 0 {
			return
		}
		if s, ok := d.Spec.Type.(*ast.ClassSpec); ok && s.Name != nil && len(d.Decls) == 0 {
			c.enter(c.scope, s.Name.Last.Ident, &types.Typedef{Type: c.memberType(class, s.Name.Last)})
		} else if s, ok := d.Spec.Type.(*ast.EnumSpec); ok && s.Name != nil && len(d.Decls) == 0 {
			c.enter(c.scope, s.Name.Last.Ident, &types.Typedef{Type: c.memberType(class, s.Name.Last)})
		} else if d.Spec.Flags&ast.Typedef != 0 {
			for _, id := range d.Decls {
				c.enter(c.scope, declaredName(id.Decl), &types.Typedef{Type: c.derive(c.specifiedType(d.Spec), id.Decl.Ops, nil)})
			}
		}
	}
}

func (c *checker) memberType(class *types.Type, name *ast.NamePart) *types.Type {
	if class.IsDependent {
		return c.dependentMember(class, name)
	}
	return c.typeFromLookup(c.lookupPart(c.typeQualifier(class, name, false), name, true), name, false)
}

// implicitGuide makes a guide under the class template's head, extended by a constructor template's.
func (c *checker) implicitGuide(g *guide, own *head) *template {
	class := g.class
	outer := class.head
	if class.primary.head != nil {
		outer = class.primary.head
	}
	h := &head{outer: outer.outer, requires: outer.requires, classParams: len(outer.params)}
	for i, p := range outer.params {
		merged := *p
		if merged.fallback, merged.fallbackIn = class.head.params[i].fallback, class.head.params[i].fallbackIn; merged.Name == "" {
			merged.Name = string(rune('0' + i))
		}
		h.params = append(h.params, &merged)
	}
	if own != nil {
		for _, p := range own.params {
			merged := *p
			merged.Depth, merged.Index, merged.fallbackIn = h.outer.depth, len(h.params), h
			merged.head, merged.valueType, merged.inner = h, nil, nil
			h.params = append(h.params, &merged)
		}
		if own.requires != nil {
			h.requires = own.requires
		}
	}
	t := &template{Template: types.Template{Decl: class.Decl}, kind: functionTemplate, head: h, guide: g, decl: g.ctor}
	t.ID = c.newID()
	c.templates[&t.Template] = t
	return t
}

func (c *checker) guidesOf(t *template) []*template {
	if t.implicitGuides == nil {
		t.implicitGuides = []*template{c.implicitGuide(&guide{class: t}, nil)}
		var ctors []*entry
		if t.primary.class != nil {
			ctors = c.patternClass(t, &t.primary).ctors
		}
		for _, e := range ctors {
			if member, ok := e.entity.(*template); ok {
				t.implicitGuides = append(t.implicitGuides, c.implicitGuide(&guide{class: t, ctor: member.decl}, member.head))
			} else {
				t.implicitGuides = append(t.implicitGuides, c.implicitGuide(&guide{class: t, ctor: c.funcs[e.entity.(*types.Func)].first.decl}, nil))
			}
		}
		if len(ctors) == 0 {
			t.implicitGuides = append(t.implicitGuides, c.implicitGuide(&guide{class: t, empty: true}, nil))
		}
	}
	return slices.Concat(t.guides, t.implicitGuides)
}

// aggregateGuide returns the guide for initializing the first n elements of t, or nil if t is no aggregate.
func (c *checker) aggregateGuide(t *template, n int) *template {
	if t.primary.class == nil || len(t.guides) > 0 || n == 0 {
		return nil
	}
	pattern := c.patternClass(t, &t.primary)
	if len(pattern.ctors) > 0 {
		return nil
	}
	g := &guide{class: t}
	ctx := pattern.ctx
	ctx.scope = pattern.scope
	c.in(ctx, func() {
		for _, b := range pattern.spec.Bases {
			if b.Expand {
				c.expand(b, func(bool) { g.fields = append(g.fields, types.ExpansionOf(c.lookupType(b.Name, false, true))) })
			} else {
				g.fields = append(g.fields, c.lookupType(b.Name, false, true))
			}
		}
		for _, item := range pattern.spec.Body.Items {
			if d, ok := item.(*ast.SimpleDecl); ok && d.Spec != nil && d.Spec.Flags&(ast.Static|ast.Typedef|ast.Friend) == 0 {
				for _, id := range d.Decls {
					if functionOp(id.Decl) == nil {
						g.fields = append(g.fields, elementParam(c.derive(c.specifiedType(d.Spec), id.Decl.Ops, nil)))
					}
				}
			}
		}
	})
	if len(g.fields) == 0 || len(g.fields) < n && g.fields[len(g.fields)-1].Kind != types.Expansion {
		return nil
	}
	g.fields, g.count = g.fields[:min(n, len(g.fields))], n
	return c.implicitGuide(g, nil)
}

// deduceClass deduces the arguments of the class template t from an initializer.
func (c *checker) deduceClass(t *template, kind ast.InitKind, args []typed.Expr, pos source.Pos) *types.Type {
	if t.kind != classTemplate {
		return c.deduceThroughAlias(t, kind, args, pos)
	}
	guides := c.guidesOf(t)
	resolve := func(args []typed.Expr, admit func(*template) bool) *resolution {
		r := c.newResolution(args, pos)
		for _, g := range guides {
			if admit(g) {
				r.add(&entry{entity: g}, candidateForm{noExplicit: kind == ast.CopyInit})
			}
		}
		return r
	}
	if list, ok := soleList(args); ok && kind != ast.ParenInit {
		sameTemplate := len(list.elems) == 1 && typeOf(list.elems[0]).Kind == types.Record && typeOf(list.elems[0]).Class.Template == &t.Template
		if r := resolve(args, c.takesInitializerList); !sameTemplate && len(list.elems) > 0 && len(r.viable) > 0 {
			return r.choose(t.Name).fn.Type.Sig.Result
		}
		args = list.elems
	}
	if g := c.aggregateGuide(t, len(args)); g != nil {
		guides = append(guides, g)
	}
	r := resolve(args, func(*template) bool { return true })
	if len(r.viable) == 0 {
		panic(r.explain("class template argument deduction for '" + t.Name + "' failed"))
	}
	return r.choose(t.Name).fn.Type.Sig.Result
}

// deduceThroughAlias deduces for the class template that an alias names, and checks that the alias can name
// the result. That is all of [over.match.class.deduct]/2 unless the alias would change what is deduced.
func (c *checker) deduceThroughAlias(t *template, kind ast.InitKind, args []typed.Expr, pos source.Pos) *types.Type {
	pattern := c.specializedType(t, t.head.selfArgs(), pos)
	if pattern.Kind != types.Specialization || pattern.Template == nil {
		fail(pos, "the arguments of the alias template '%s' cannot be deduced", t.Name)
	}
	var class *types.Type
	d := c.newDeducer(t.head)
	if c.probe(func() { class = c.deduceClass(c.templates[pattern.Template], kind, args, pos) }) != nil || !d.typ(pattern, class, exactly) {
		refuse(pos, "deducing the arguments of the alias template '%s' where its class template alone deduces others", t.Name)
	}
	return class
}

func (c *checker) takesInitializerList(t *template) bool {
	params := c.patternOf(t).Type.Sig.Params
	return len(params) > 0 && initializerListElem(params[0].NonRef()) != nil
}

// guideRank breaks ties among deduction guides ([over.match.best.general]/2); higher is better.
func (c *checker) guideRank(f *types.Func) int {
	if f.Template == nil || c.templates[f.Template].guide == nil {
		return 0
	}
	switch t := c.templates[f.Template]; {
	case t.guide.written:
		return 3
	case t.guide.ctor == nil && t.guide.fields == nil && !t.guide.empty:
		return 2
	case len(t.head.params) == t.head.classParams:
		return 1
	}
	return 0
}
