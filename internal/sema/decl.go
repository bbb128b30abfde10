package sema

// Sequences of declarations, and the dispatch on each.

import (
	"strings"

	"unplus/grammar"
	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// cursor walks the items of a body. It parses each on the first walk, when those before it are declared.
type cursor struct {
	body    *ast.Body
	context grammar.Context
	index   int
}

// syntaxError stands in a body for an item that could not be parsed.
type syntaxError struct{ ast.Span }

// next returns the next item, or nil at the end. It reports syntax errors and goes on after them.
func (c *checker) next(at *cursor) ast.Node {
	if at.index == 0 && at.context.Kind == grammar.Members {
		c.scanLibraryBody(at.body)
	}
	for body := at.body; ; {
		if at.index == len(body.Items) {
			begin := body.Begin
			if at.index > 0 {
				begin = body.Items[at.index-1].Range().End
			}
			if begin >= body.End {
				return nil
			}
			item, err := c.parseItem(begin, body.End, at.context)
			if err != nil {
				damaged := &syntaxError{ast.Span{Begin: begin, End: c.parser.Skip(begin, body.End)}}
				item, err = damaged, c.endBeforeInclude(damaged, err)
				if at.context.Kind != grammar.Declarations || !c.inCHeader(item) {
					c.report(c.blameMissingName(err, item.Range()))
				}
			}
			if at.index == len(body.Items) { // unless a nested instantiation got here first
				body.Items = append(body.Items, item)
			}
		}
		item := body.Items[at.index]
		at.index++
		bad, ok := item.(*syntaxError)
		if !ok {
			return item
		}
		c.markDamaged(bad.Span, at.context.Kind)
	}
}

func (c *checker) parseItem(begin, end int32, context grammar.Context) (ast.Node, *diag.Diagnostic) {
	if context.Kind != grammar.Declarations {
		return c.parser.Item(begin, end, context)
	}
	if c.unit.Tokens[begin].Kind == token.RunMark {
		return &runMark{ast.Span{Begin: begin, End: begin + 1}}, nil
	}
	item, err := c.parser.Item(begin, end, context)
	if err == nil && c.opts.Declares != nil {
		c.opts.Declares(item)
	}
	return item, err
}

// declarations checks the body of a namespace or linkage specification.
func (c *checker) declarations(body *ast.Body) {
	at := &cursor{body: body, context: grammar.Context{Kind: grammar.Declarations}}
	for item := c.next(at); item != nil; item = c.next(at) {
		c.guardedDeclaration(item, at)
		if at.index == len(body.Items) { // a namespace is walked once: keep only the item that marks the place
			body.Items, at.index = append(body.Items[:0], body.Items[at.index-1]), 1
		}
	}
}

// guardedDeclaration checks one declaration of a namespace or class, with its comments.
func (c *checker) guardedDeclaration(item ast.Node, at *cursor) {
	c.withComments(item, at, func() {
		err := c.try(func() { c.declaration(item, at) })
		if err == nil {
			return
		}
		if c.scope.kind != namespaceScope || !c.inCHeader(item) { // else only a use of what it declares is an error
			c.report(err)
			err = nil
		}
		if d, ok := item.(*ast.SimpleDecl); ok {
			c.markBroken(d, err)
		}
		if _, asserts := item.(*ast.StaticAssert); err == nil && !asserts && !c.inLibrary(item) {
			c.markDamaged(ast.Span{Begin: item.Range().Begin, End: at.body.Items[at.index-1].Range().End}, at.context.Kind)
		}
	})
}

func (c *checker) declaration(item ast.Node, at *cursor) {
	switch d := item.(type) {
	case *ast.SimpleDecl:
		c.simpleDecl(d, nil)
	case *ast.TemplateHead:
		c.templateDecl(d, at)
	case *ast.ExplicitInstantiation:
		c.explicitInstantiation(d)
	case *ast.NamespaceDecl:
		c.namespaceDecl(d)
	case *ast.NamespaceAlias:
		c.namespaceAlias(d)
	case *ast.UsingDirective:
		c.usingDirective(d)
	case *ast.UsingDecl:
		c.usingDecl(d)
	case *ast.AliasDecl:
		c.declareTypedef(d.Name, c.typeID(d.Type))
	case *ast.LinkageDecl:
		c.linkageDecl(d, at)
	case *runMark:
		c.reachRun(d)
	case *ast.StaticAssert:
		c.staticAssert(d)
	case *ast.AccessDecl:
		c.scope.class.access = accessOf(d.Access, types.Public)
	default:
		fail(c.pos(item), "this declaration is not allowed here")
	}
}

// declaration is one declarator with its specifiers.
type declaration struct {
	*ast.InitDeclarator
	spec  *ast.DeclSpec
	base  *types.Type // what the specifiers name; nil if they name no type, or are not evaluated yet
	flags ast.Specifiers
	head  *head // the template head that the declaration is under, if it is its own
}

func (d *declaration) has(flags ast.Specifiers) bool { return d.flags&flags != 0 }

func (d *declaration) name() *ast.NamePart { return d.Decl.Name.Last }

// attribute returns the attribute with the given name on the specifiers or the declarator, or nil.
func (d *declaration) attribute(name string) *ast.Attribute {
	if a := findAttribute(d.spec.Attrs, name); a != nil {
		return a
	}
	return findAttribute(d.Decl.Attrs, name)
}

// simpleDecl checks a declaration that has no template head of its own. In a block, out receives the
// statements for its variables.
func (c *checker) simpleDecl(d *ast.SimpleDecl, out *statements) {
	switch {
	case d.Spec == nil:
		return
	case len(d.Decls) == 0:
		c.tagDecl(d.Spec, out)
		return
	}
	first := &declaration{InitDeclarator: d.Decls[0], spec: d.Spec, flags: d.Spec.Flags}
	if c.scope.home().kind != blockScope && c.abbreviatedTemplate(first) {
		return
	}
	if c.scope.home().kind != namespaceScope {
		c.declarators(d, out)
		return
	}
	m := c.mode
	m.lateAccess = &accessQueue{}
	c.with(m, func() {
		c.declarators(d, out)
		c.finishAccess(nil)
	})
}

func (c *checker) declarators(d *ast.SimpleDecl, out *statements) {
	var base, deduced *types.Type
	if hasType(d.Spec) {
		base = c.specifiedType(d.Spec)
	}
	for i, id := range d.Decls {
		decl := &declaration{InitDeclarator: id, spec: d.Spec, base: base, flags: d.Spec.Flags}
		if out != nil {
			out.joined = i > 0
		}
		if v, ok := c.declarator(decl, out).(*types.Var); ok && base != nil && base.Kind == types.Auto && len(d.Decls) > 1 {
			deduced = c.checkSameDeduction(deduced, v, id.Decl)
		}
	}
}

// declarator declares one name.
func (c *checker) declarator(d *declaration, out *statements) types.Entity {
	c.checkAttributes(d.spec.Attrs)
	c.checkAttributes(d.Decl.Attrs)
	switch {
	case d.AsmLabel && !c.inCHeader(d):
		refuse(c.pos(d), "an asm label")
	case len(d.Decl.Bindings) > 0:
		c.structuredBindings(d, nil, out)
		return nil
	case d.Decl.Name == nil && d.Width == nil:
		fail(c.pos(d), "the declaration does not declare anything")
	case d.has(ast.Typedef):
		return c.typedefDeclarator(d)
	case functionOp(d.Decl) != nil || len(d.Decl.Ops) == 0 && d.base != nil && d.base.Kind == types.Function && !c.namesDataMember(d):
		return c.functionDecl(d)
	case d.base == nil:
		fail(c.pos(d), "'%s' does not name a type", c.spelling(nameNode(d.Decl, d)))
	case d.has(ast.Virtual | ast.Explicit | ast.Friend | ast.Consteval), d.Override, d.Final:
		fail(c.pos(nameNode(d.Decl, d)), "'%s' is not a function, so it cannot have this specifier", declaredName(d.Decl))
	case c.scope.home().kind == classScope && !d.has(ast.Static):
		return c.fieldDecl(d)
	}
	return c.variableDecl(d, out)
}

// namesDataMember reports whether d got a function type from a template parameter ([temp.spec.general]).
func (c *checker) namesDataMember(d *declaration) bool {
	return c.dependent[d.spec]
}

// tagDecl checks a declaration without declarators.
func (c *checker) tagDecl(spec *ast.DeclSpec, out *statements) {
	if spec.Flags&ast.Friend != 0 {
		c.friendType(spec)
		return
	}
	switch s := spec.Type.(type) {
	case *ast.ClassSpec:
		t := c.classSpecifier(s, true)
		if s.Name == nil && spec.Flags&ast.Typedef == 0 {
			c.anonymousAggregate(t.Class, spec, out)
		}
	case *ast.EnumSpec:
		c.enumSpecifier(s, true)
	default:
		fail(c.pos(spec), "the declaration does not declare anything")
	}
}

func (c *checker) typedefDeclarator(d *declaration) types.Entity {
	if d.base == nil || d.Init != nil || d.Body != nil || isQualified(d.Decl.Name) || d.has(^(ast.Typedef | ast.Const | ast.Volatile)) {
		fail(c.pos(d), "invalid typedef declaration")
	}
	if a := d.attribute("aligned"); a != nil {
		refuse(c.pos(a), "an alignment on a typedef")
	}
	t := c.derive(d.base, d.Decl.Ops, nil)
	if hasPlaceholder(t) {
		failPlaceholder(t, c.pos(d))
	}
	return c.declareTypedef(d.name(), t)
}

func (c *checker) declareTypedef(name *ast.NamePart, t *types.Type) types.Entity {
	def := &types.Typedef{Decl: c.newDecl(name.Ident, name), Type: t}
	home := c.scope.home()
	for old := home.find(def.Name); old != nil; old = old.next {
		if known := typeOfEntity(old.entity); known != nil && types.Same(known, t) && (home.kind != classScope || isTag(old.entity)) {
			return old.entity
		} else if known != nil {
			failAbout(old.entity, def.Pos, "conflicting declaration of '%s'", def.Name)
		}
	}
	switch {
	case t.Kind == types.Record && t.Class.Name == "" && t.Class.TypedefName == "" && t.Class.Closure == nil:
		t.Class.TypedefName = def.Name
	case t.Kind == types.Enumeration && t.Enum.Name == "" && t.Enum.TypedefName == "":
		t.Enum.TypedefName = def.Name
	}
	c.declare(home, def)
	if !c.inTemplate {
		c.list(def)
	}
	c.noteDeclared(def)
	return def
}

func (c *checker) linkageDecl(d *ast.LinkageDecl, at *cursor) {
	if d.Language != "C" && d.Language != "C++" {
		fail(c.pos(d), "unknown language linkage \"%s\"", d.Language)
	}
	inside := c.place
	inside.externC = d.Language == "C"
	c.within(inside, func() {
		if d.Body != nil {
			c.declarations(d.Body)
			return
		}
		if simple, ok := d.Decl.(*ast.SimpleDecl); ok && simple.Spec != nil && simple.Spec.Flags&(ast.Typedef|ast.Static) == 0 {
			simple.Spec.Flags |= ast.Extern // [dcl.link]/8
		}
		c.declaration(d.Decl, at)
	})
}

func (c *checker) staticAssert(d *ast.StaticAssert) {
	var cond typed.Expr
	c.asEvaluated(func() { cond = c.condition(c.expr(d.Cond)) })
	c.useNamedStatics(cond)
	if c.intValue(cond, "the condition of static_assert") != 0 {
		return
	}
	if d.Message == nil {
		fail(c.pos(d.Cond), "static assertion failed")
	}
	if what, refused := strings.CutPrefix(c.stringText(d.Message), "not supported: "); refused && len(c.stack) > 0 && c.inLibrary(d) {
		refuse(c.stack[0].pos, "%s", what)
	}
	fail(c.pos(d.Cond), "static assertion failed: %s", c.stringText(d.Message))
}
