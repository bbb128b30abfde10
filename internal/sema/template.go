package sema

// What is kept of a template: its syntax tree and the context of its head. It is instantiated by checking
// that tree with the parameters bound to arguments.

import (
	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/types"
)

type templateKind uint8

const (
	classTemplate templateKind = iota
	aliasTemplate
	builtinTemplate
	variableTemplate
	functionTemplate
	conceptTemplate
)

// template is a template of any kind.
type template struct {
	types.Template
	kind      templateKind
	head      *head
	instances map[uint64][]instance
	partials  []*specialization

	primary                specialization // a class or variable template's own definition
	node                   ast.Node       // the first declaration, by which outOfLine knows a member template
	guides, implicitGuides []*template
	guidesFrom             *ast.ClassSpec // the definition that implicitGuides follow from

	decl, def   *declaration // a function template's first declaration and definition
	bodyHorizon int
	pattern     *types.Func
	vanished    []*types.Type // from pattern; see noteVanished
	closure     *closure      // of a generic lambda
	guide       *guide        // of a deduction guide

	alias      *ast.TypeID
	constraint ast.Expr
}

// instance is a specialization of a template.
type instance struct {
	args   []types.Arg
	entity types.Entity // nil for a function that cannot be substituted, or a concept that does not hold
	why    *diag.Diagnostic
}

// specialization is the definition of a class or variable template, or a partial specialization of one.
type specialization struct {
	head     *head
	name     *ast.NamePart // with the arguments of a partial specialization
	args     []types.Arg   // those arguments as patterns, once needed
	vanished []*types.Type // from args; see noteVanished
	class    *ast.ClassSpec
	decl     *declaration
	current  *classInfo // the current instantiation, once needed
	replaced bool       // by a partial specialization for one enclosing class
}

// head is a template parameter list.
type head struct {
	params      []*templateParam
	requires    ast.Expr
	outer       place
	normal      *normalForm // of its constraints, once needed
	classParams int         // of an implicit deduction guide: how many parameters are the class template's
}

// templateParam is a template parameter.
type templateParam struct {
	types.TemplateParam
	decl       types.Decl
	self       [1]types.Arg // see selfArg
	node       *ast.TemplateParam
	constraint *ast.Name
	fallback   *ast.TemplateArg // its default
	fallbackIn *head            // the head that has the default
	head       *head

	// A guide borrows parameters from the head original.
	original *head
	borrowed borrowedPlace

	// What has been worked out on first need:
	valueType *types.Type
	vanished  []*types.Type // from valueType; see noteVanished
	inner     *head
}

// boundParam is a template parameter in a scope, with its argument.
type boundParam struct {
	param   *templateParam
	arg     *types.Arg
	element *types.Arg // what a pack stands for outside any expansion, under a rebinding
	entry   entry
}

// Declared makes b an entity. All bindings of a parameter share its declaration.
func (b *boundParam) Declared() *types.Decl { return &b.param.decl }

func (t *template) namesType() bool { return t.kind <= builtinTemplate }

// isDependent reports whether t with args depends on a parameter, which may be one of an enclosing template.
func (t *template) isDependent(args []types.Arg) bool {
	return t.head.outer.depth > 0 || types.AnyDependent(args)
}

func (t *template) find(args []types.Arg) (instance, bool) {
	for _, i := range t.instances[types.HashArgs(args)] {
		if types.SameArgs(i.args, args) {
			return i, true
		}
	}
	return instance{}, false
}

func (t *template) remember(i instance) {
	if t.instances == nil {
		t.instances = map[uint64][]instance{}
	}
	key := types.HashArgs(i.args)
	t.instances[key] = append(t.instances[key], i)
}

func (c *checker) newTemplate(kind templateKind, name *ast.NamePart, h *head) *template {
	t := &template{Template: types.Template{Decl: c.newDecl(name.Ident, name)}, kind: kind, head: h}
	if kind == functionTemplate {
		t.Signature = func() []types.Arg { return c.signatureOf(t) }
	}
	c.templates[&t.Template] = t
	return t
}

// selfArg returns the argument that stands for p while it is unknown.
func (p *templateParam) selfArg() types.Arg {
	if p.self[0].Type == nil {
		t := &types.Type{Kind: types.Parameter, IsDependent: true, Pattern: &types.Pattern{Param: &p.TemplateParam}}
		if p.Pack {
			t = types.ExpansionOf(t)
		}
		p.self[0] = types.Arg{Kind: p.Kind, Type: t}
	}
	if p.Pack {
		return types.Arg{Kind: types.PackArg, Pack: p.self[:]}
	}
	return p.self[0]
}

// moveInto puts the head of a qualified declaration into the scope that it declares a member of. The types of
// its parameters may name the current instantiation there, so they are worked out anew.
func (h *head) moveInto(s *scope) {
	h.outer.scope = s
	for _, p := range h.params {
		p.valueType, p.inner = nil, nil
	}
}

func (h *head) selfArgs() []types.Arg {
	args := make([]types.Arg, len(h.params))
	for i, p := range h.params {
		args[i] = p.selfArg()
	}
	return args
}

// bind returns the context of a template's declaration with its first parameters bound to args.
func (c *checker) bind(h *head, args []types.Arg) place {
	ctx := h.outer
	ctx.scope, ctx.inTemplate = bindScope(h, args, ctx.scope), true
	if types.AnyDependent(args) {
		ctx.depth++
	}
	return ctx
}

// bindScope keeps args, which must not change afterwards.
func bindScope(h *head, args []types.Arg, parent *scope) *scope {
	bound := make([]boundParam, min(len(args), len(h.params)))
	s := &scope{kind: templateScope, parent: parent, entries: make([]*entry, 0, len(bound))}
	for i := range bound {
		bound[i] = boundParam{param: h.params[i], arg: &args[i]}
		s.bindParam(&bound[i])
	}
	return s
}

func (s *scope) bindParam(b *boundParam) {
	if b.param.Name != "" {
		b.entry = entry{name: b.param.Name, entity: b}
		s.add(&b.entry)
	}
}
