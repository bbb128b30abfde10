package sema

// Implicit instantiation ([temp.inst]).

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/types"
)

func isSpecialized(e types.Entity) bool { return e.Declared().Specialized }

// substitute runs work in ctx for the template t, and returns the error in its immediate context.
func (c *checker) substitute(t *template, pos source.Pos, ctx place, work func()) *diag.Diagnostic {
	c.push(t, pos)
	err := c.probe(func() { c.in(ctx, work) })
	c.pop()
	return err
}

// instanceDecl starts the specialization of t for args.
func (c *checker) instanceDecl(t *template, args []types.Arg) types.Decl {
	c.countSpecialization(t)
	d := t.Decl
	d.ID, d.Template, d.Args = c.newID(), &t.Template, args
	return d
}

func (c *checker) requireConstraints(t *template, args []types.Arg, pos source.Pos) {
	if !c.headSatisfied(t, t.head, args, pos) {
		failAbout(t, pos, "the constraints of '%s' are not satisfied by %s", t.Name, types.FormatArgs(args))
	}
}

// classInstance returns the class that a class template names with args. It is defined when first needed.
func (c *checker) classInstance(t *template, args []types.Arg, pos source.Pos) *classInfo {
	if known, ok := t.find(args); ok {
		return c.classes[known.entity.(*types.Class)]
	}
	c.requireConstraints(t, args, pos)
	args = withoutAliases(args)
	info := c.newClass(c.instanceDecl(t, args), classKey(t.node.(*ast.ClassSpec).Key), t.head.outer.scope)
	if ns, ok := t.Parent.(*types.Namespace); ok {
		info.scope.parent = c.scopes[ns]
	}
	t.remember(instance{args: args, entity: info.Class})
	return info
}

// findClassDefinition finds the template that defines a class, if any does.
func (c *checker) findClassDefinition(info *classInfo, pos source.Pos) {
	node := ast.Node(info.node)
	if info.Template != nil {
		t := c.templates[info.Template]
		s, args := c.chooseSpecialization(t, info.Args, pos)
		info.bound, node = args, t.node
		if s.class != nil {
			if s.class.Body != nil {
				info.spec, info.ctx = s.class, c.bind(s.head, args)
				info.Pos, info.Library = c.pos(s.class.Name.Last), c.inLibrary(s.class)
			}
			return
		}
		if later := c.definedLater[node]; later != nil { // the enclosing instantiation has not got there yet
			h := *later.head
			h.outer = t.head.outer
			info.spec, info.ctx = later.class, c.bind(&h, args)
			return
		}
	}
	if def := c.outOfLine[node]; def != nil {
		info.spec, info.ctx = def.class, c.bindDefinition(def, info.Class)
	}
}

func (c *checker) aliasInstance(t *template, args []types.Arg, pos source.Pos) *types.Type {
	dependent := t.isDependent(args)
	if known, ok := t.find(args); ok && !dependent {
		return known.entity.(*types.Typedef).Type
	}
	if !dependent {
		c.requireConstraints(t, args, pos)
		args = withoutAliases(args)
	}
	var result *types.Type
	if err := c.substitute(t, pos, c.bind(t.head, args), func() { result = c.typeID(t.alias) }); err != nil {
		panic(diag.Errorf(pos, "%s", err.Message).Notef(err.Pos, "in the alias template '%s'", t.Name))
	}
	if dependent {
		c.noteVanished(args, result)
	} else if !result.IsDependent {
		t.remember(instance{args: args, entity: &types.Typedef{Type: result}})
	}
	return result
}

func (c *checker) variableInstance(t *template, args []types.Arg, pos source.Pos) *types.Var {
	if t.isDependent(args) {
		panic(dependentValue{})
	}
	if known, ok := t.find(args); ok {
		return known.entity.(*types.Var)
	}
	c.requireConstraints(t, args, pos)
	args = withoutAliases(args)
	s, bound := c.chooseSpecialization(t, args, pos)
	var v *types.Var
	var d *declaration
	at := c.bind(s.head, bound)
	if err := c.substitute(t, pos, at, func() {
		d = c.withBase(s.decl)
		v = c.newVariable(d)
	}); err != nil { // as in g++, its type is in the immediate context
		panic(err)
	}
	if !c.instantiate(t, pos, at, func() {
		v.Decl, v.Storage = c.instanceDecl(t, args), max(v.Storage, types.Static)
		_, inNamespace := t.Parent.(*types.Namespace)
		v.Internal = inNamespace && t.primary.decl.has(ast.Static)
		c.vars[v] = &varInfo{node: d.InitDeclarator}
		t.remember(instance{args: args, entity: v})
		if _, member := t.Parent.(*types.Class); d.Init != nil || v.Inline || !member && !d.has(ast.Extern) {
			c.defineVariable(v, d)
		}
	}) {
		panic(reported())
	}
	return v
}

// patternOf returns a function template's declaration with its parameters unknown.
func (c *checker) patternOf(t *template) *types.Func {
	if t.pattern == nil {
		var f *types.Func
		declare := func() { t.vanished = c.vanishedIn(func() { f = c.declareWith(t, t.head.selfArgs()) }) }
		if !c.instantiate(t, 0, c.bind(t.head, t.head.selfArgs()), declare) {
			panic(reported())
		}
		t.pattern = f
	}
	return t.pattern
}

// declareWith makes the function that a function template or guide declares with args, which are bound here.
func (c *checker) declareWith(t *template, args []types.Arg) *types.Func {
	if t.guide != nil {
		return t.guide.declare(args).Func
	}
	return c.declareInstance(t).Func
}

// declareInstance makes the function that t declares in the current context.
func (c *checker) declareInstance(t *template) *funcInfo {
	var info *funcInfo
	c.within(c.accessedBy(t), func() { info = c.newFunction(c.withBase(t.decl), t.Parent) })
	info.Access, info.Comments, info.Library = t.Access, t.Comments, t.Library
	info.Internal = t.decl.has(ast.Static) && info.Class() == nil
	if t.closure != nil {
		t.closure.adopt(info)
	}
	return info
}

// functionInstance substitutes args into the declaration of a function template.
func (c *checker) functionInstance(t *template, args []types.Arg, pos source.Pos) (*types.Func, *diag.Diagnostic) {
	known, ok := t.find(args)
	if !ok {
		known.args = withoutAliases(args)
		if !c.headSatisfied(t, t.head, known.args, pos) {
			known.why = diag.Errorf(t.Pos, "its constraints are not satisfied by %s", types.FormatArgs(args))
		} else if known.why = c.substitute(t, pos, c.bind(t.head, known.args), func() { known.entity = c.declareWith(t, known.args) }); known.why == nil {
			d := known.entity.Declared()
			d.Template, d.Args = &t.Template, known.args
		}
		if again, ok := t.find(args); ok { // the substitution needed this very specialization
			known = again
		} else if known.why == nil || !slices.ContainsFunc(args, c.mentionsIncomplete) {
			t.remember(known)
		}
	}
	if known.why != nil {
		return nil, known.why
	}
	return known.entity.(*types.Func), nil
}

// mentionsIncomplete reports whether a failure with a might not repeat, once a class is complete.
func (c *checker) mentionsIncomplete(a types.Arg) bool {
	if a.Kind != types.TypeArg {
		return slices.ContainsFunc(a.Pack, c.mentionsIncomplete)
	}
	t := a.Type
	for t.Elem != nil {
		t = t.Elem
	}
	return t.Kind == types.Record && !t.Class.Complete
}

// completeClass defines a class whose definition has waited, if there is one.
func (c *checker) completeClass(info *classInfo, pos source.Pos) {
	if info.state == failed {
		panic(reported())
	}
	if info.state != declared {
		return
	}
	if info.spec == nil && !isSpecialized(info.Class) {
		c.findClassDefinition(info, pos)
	}
	if info.spec == nil || !c.walked(info.spec) {
		return
	}
	if !c.instantiate(info.Class, pos, info.ctx, func() { c.defineClass(info) }) && !info.Complete {
		info.state = failed
		panic(reported())
	}
}

// complete instantiates t if that is needed, and reports whether it is a complete object type.
func (c *checker) complete(t *types.Type, pos source.Pos) bool {
	switch t.Kind {
	case types.Void, types.Function:
		return false
	case types.Array:
		return t.Len != types.Unbounded && c.complete(t.Elem, pos)
	case types.Enumeration:
		return t.Enum.Underlying != nil
	case types.Record:
		if !t.Class.Complete || c.errors > 0 {
			c.completeClass(c.classes[t.Class], pos)
		}
		if !t.Class.Complete && c.depth > 0 {
			c.premature++
		}
		return t.Class.Complete
	default:
		return true
	}
}

// requireComplete fails unless t, the type of what, is complete or a reference.
func (c *checker) requireComplete(t *types.Type, pos source.Pos, what string) {
	if c.complete(t, pos) {
		return
	}
	if inner := t.Innermost(); inner.Kind == types.Record && !inner.Class.Complete {
		failAbout(inner.Class, pos, "%s has incomplete type '%s'", what, t)
	}
	fail(pos, "%s has incomplete type '%s'", what, t)
}

// requireObject fails unless an object of type t can exist.
func (c *checker) requireObject(t *types.Type, pos source.Pos, what string) {
	c.requireComplete(t, pos, what)
	if inner := t.Innermost(); inner.Kind == types.Record && inner.Class.Abstract {
		pure := c.classes[inner.Class].pure[0]
		failAbout(pure, pos, "%s has abstract type '%s': '%s' is pure virtual", what, inner.Unqualified(), pure)
	}
}
