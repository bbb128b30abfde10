package sema

// The check of a user's template at its definition ([temp.res.general]): its statements are parsed, and the
// names that do not depend on its parameters must be declared. Types are checked at instantiation.

import (
	"slices"
	"strings"

	"unplus/grammar"
	"unplus/internal/ast"
	"unplus/internal/types"
)

func (c *checker) checksDefinition(at ast.Node) bool {
	return !c.inLibrary(at) && c.horizon == 0
}

// checkDefinition checks a class template or a partial specialization.
func (c *checker) checkDefinition(t *template, s *specialization) {
	if !c.checksDefinition(s.class) {
		return
	}
	if s.name != nil {
		c.checkDeducible(t, s)
	}
	c.whenClassesComplete(func() { c.checkPatternClass(c.patternClass(t, s)) })
}

// checkDeducible implements [temp.spec.partial.match]/3.
func (c *checker) checkDeducible(t *template, s *specialization) {
	deducible := make([]bool, len(s.head.params))
	hasValues := false
	for _, a := range types.Flatten(c.partialArgs(t, s)) {
		visitAllParams(a.Type, func(p *types.TemplateParam) {
			if p.Index < len(deducible) {
				deducible[p.Index], hasValues = true, hasValues || p.Kind == types.ValueArg
			}
		})
	}
	if i := slices.Index(deducible, false); i >= 0 && !hasValues {
		fail(c.pos(s.name), "the template parameter '%s' cannot be deduced in this partial specialization", s.head.params[i].Name)
	}
}

func (c *checker) checkPatternClass(info *classInfo) {
	for _, member := range info.nested {
		switch member := member.(type) {
		case *types.Class:
			c.checkPatternClass(c.definePattern(c.classes[member]))
		case *types.Func:
			c.checkPatternBody(c.funcs[member])
		case *template:
			c.checkPatternBody(c.funcs[c.patternOf(member)])
		}
	}
}

func (c *checker) checkFunctionDefinition(t *template, d *declaration) {
	if class := c.scope.home().class; class != nil && class.Type.IsDependent {
		class.nested = append(class.nested, t)
		return
	}
	if !c.checksDefinition(d) {
		return
	}
	ctx := c.bind(d.head, d.head.selfArgs())
	ctx.horizon = 0
	c.whenClassesComplete(func() {
		c.under(environment{ctx, mode{noAccess: true}}, func() {
			c.known(func() {
				c.inScope(c.declareParameters(functionOp(d.Decl)).scope, func() { c.patternFunctionBody(d.Body) })
			})
		})
	})
}

func (c *checker) checkPatternBody(info *funcInfo) {
	if first := info.first; !c.inLibrary(first.decl) {
		c.under(environment{first.ctx.inside(first.proto.scope), mode{noAccess: true}}, func() { c.patternFunctionBody(first.decl.Body) })
	}
}

func (c *checker) patternFunctionBody(body *ast.FunctionBody) {
	if body != nil {
		c.patternStatement(body.Block)
		c.patternHandlers(body.Handlers)
	}
}

func (c *checker) patternHandlers(handlers []*ast.Handler) {
	for _, h := range handlers {
		c.inBlock(func() {
			if h.Param != nil {
				c.patternNames(h.Param.Decl)
			}
			c.patternStatement(h.Block)
		})
	}
}

// patternScope checks the parts of one statement in a scope of their own.
func (c *checker) patternScope(parts ...ast.Node) {
	c.inBlock(func() {
		for _, part := range parts {
			c.patternStatement(part)
		}
	})
}

func (c *checker) patternStatement(s ast.Node) {
	switch s := s.(type) {
	case nil:
	case *ast.Block:
		c.inBlock(func() {
			at := &cursor{body: s.Body, context: grammar.Context{Kind: grammar.Statements}}
			for item := c.next(at); item != nil; item = c.next(at) {
				c.guard(func() { c.known(func() { c.patternStatement(item) }) })
			}
		})
	case *ast.IfStmt:
		c.patternScope(s.Init, s.Cond, s.Then, s.Else)
	case *ast.SwitchStmt:
		c.patternScope(s.Init, s.Cond, s.Body)
	case *ast.WhileStmt:
		c.patternScope(s.Cond, s.Body)
	case *ast.DoStmt:
		c.patternScope(s.Body, s.Cond)
	case *ast.ForStmt:
		c.patternScope(s.Init, s.Cond, s.Post, s.Body)
	case *ast.RangeForStmt:
		c.patternScope(s.Init, s.Over, s.Decl, s.Body)
	case *ast.Declarator:
		c.patternNames(s)
	case *ast.LabeledStmt:
		c.patternStatement(s.Stmt)
	case *ast.TryStmt:
		c.patternStatement(s.Block)
		c.patternHandlers(s.Handlers)
	default:
		c.patternDeclaration(s)
	}
}

func (c *checker) patternDeclaration(s ast.Node) {
	switch s := s.(type) {
	case *ast.SimpleDecl:
		c.patternLocals(s)
	case *ast.AliasDecl:
		c.patternTypedef(s.Name, s.Type, func() *types.Type { return c.typeID(s.Type) })
	case *ast.UsingDecl:
		c.patternUsingDecl(s)
	case *ast.UsingDirective, *ast.NamespaceAlias:
		c.declaration(s, nil)
	default:
		c.patternExpression(s)
	}
}

// patternTypedef declares a type, which is opaque if it cannot be worked out yet.
func (c *checker) patternTypedef(name *ast.NamePart, written ast.Node, evaluate func() *types.Type) {
	t := c.uniqueType(name.Ident, written)
	if evaluate != nil {
		c.known(func() { t = evaluate() })
	}
	def := &types.Typedef{Decl: c.newDecl(name.Ident, name), Type: t}
	c.dependentTypedefs[def] = t.IsDependent
	c.enter(c.scope, name.Ident, def)
}

func (c *checker) patternLocals(d *ast.SimpleDecl) {
	if d.Spec == nil {
		return
	}
	definesType := true
	switch s := d.Spec.Type.(type) {
	case *ast.ClassSpec:
		c.patternLocalClass(s, len(d.Decls) == 0)
	case *ast.EnumSpec:
		if s.Name != nil && s.Body != nil {
			c.patternTypedef(s.Name.Last, s, nil)
		}
		c.patternEnumerators(s)
	default:
		definesType = false
	}
	for _, id := range d.Decls {
		switch {
		case d.Spec.Flags&ast.Typedef == 0:
			c.patternNames(id.Decl)
			if id.Init != nil {
				c.patternExpression(id.Init)
			}
		case definesType:
			c.patternTypedef(id.Decl.Name.Last, id, nil)
		default:
			c.patternTypedef(id.Decl.Name.Last, d, func() *types.Type { return c.derive(c.specifiedType(d.Spec), id.Decl.Ops, nil) })
		}
	}
}

// patternLocalClass declares a local class's name or, for an anonymous union, those of its members.
func (c *checker) patternLocalClass(s *ast.ClassSpec, alone bool) {
	switch {
	case s.Name != nil && (s.Body != nil || alone):
		c.patternTypedef(s.Name.Last, s, nil)
	case s.Name == nil && alone:
		at := &cursor{body: s.Body, context: grammar.Context{Kind: grammar.Members}}
		for item := c.next(at); item != nil; item = c.next(at) {
			if d, ok := item.(*ast.SimpleDecl); ok {
				c.patternLocals(d)
			}
		}
	}
}

func (c *checker) patternNames(d *ast.Declarator) {
	names := d.Bindings
	if d.Name != nil {
		names = []*ast.NamePart{d.Name.Last}
	}
	for _, name := range names {
		c.checkNotShadowing(name.Ident, c.pos(name))
		c.declareUnknown(name, d)
	}
}

// patternExpression checks the names and packs in n.
func (c *checker) patternExpression(n ast.Node) {
	hasScopes := false
	var byArguments []ast.Node // the functions that argument-dependent lookup may find
	ast.Inspect(n, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Lambda, *ast.Requires, *ast.Builtin, *ast.Reflect:
			hasScopes = true
			return false
		case *ast.Call:
			if !all(n.Args, isLiteralExpr) {
				byArguments = append(byArguments, n.Fn)
			}
		case *ast.NameExpr:
			if !slices.Contains(byArguments, ast.Node(n)) {
				c.patternName(n.Name)
			}
		case *ast.Expansion:
			if _, isLambda := n.X.(*ast.Lambda); !isLambda {
				c.expand(n, func(bool) {})
			}
		}
		return true
	})
	if packs := c.packsIn(n); len(packs) > 0 && !hasScopes {
		c.elementIndex(packs[0], c.pos(n))
	}
}

func (c *checker) patternName(n *ast.Name) {
	predefined := strings.HasPrefix(n.Last.Ident, "__")
	if !isQualified(n) && n.Last.Kind == ast.IdentPart && !predefined && c.lookupPart(qualifier{}, n.Last, false).empty() {
		c.failUndeclared(qualifier{}, n.Last)
	}
}

func isLiteralExpr(x ast.Expr) bool {
	_, ok := x.(*ast.Literal)
	return ok
}
