package sema

// Template arguments ([temp.arg]).

import (
	"cmp"
	"slices"

	"unplus/internal/ast"
	"unplus/internal/consteval"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// writtenArg is a template argument before it is matched with its parameter.
type writtenArg struct {
	types.Arg
	expr      typed.Expr  // a value that is not converted yet
	paramType *types.Type // of its own parameter, in a pack of parameters with several types
	injected  bool        // a class's own name, which may stand for its template
	pos       source.Pos
}

func isExpansion(a types.Arg) bool { return a.Type != nil && a.Type.Kind == types.Expansion }

func (c *checker) writtenArgs(nodes []*ast.TemplateArg) []writtenArg {
	args := make([]writtenArg, 0, len(nodes))
	for _, node := range nodes {
		if !isExpanded(node) {
			args = append(args, c.writtenArg(node))
			continue
		}
		c.expand(node, func(open bool) {
			if c.expanding.index == 0 {
				n, _ := packLength(c.expanding.packs[0])
				args = slices.Grow(args, n)
			}
			w := c.writtenArg(node)
			if open {
				if !w.IsDependent() {
					w.Arg, w.expr = types.Arg{Kind: w.Kind, Type: c.operatorTerm("()", c.ownTypedArg(w)).Type}, nil
				}
				w.Type = types.ExpansionOf(w.Type)
			}
			if args = append(args, w); len(args) > maxArguments {
				c.exceed(w.pos, "a template has more than the limit of %d arguments", maxArguments)
			}
		})
	}
	return args
}

func (c *checker) writtenArg(node *ast.TemplateArg) writtenArg {
	w := writtenArg{pos: c.pos(node)}
	if name := bareName(node); name != nil && c.templateNameArg(name, &w) {
		return w
	}
	if node.Type != nil {
		w.Type = c.typeID(node.Type)
		return w
	}
	return c.writtenValue(node.Expr)
}

func (c *checker) writtenValue(x ast.Expr) writtenArg {
	w := writtenArg{Arg: types.Arg{Kind: types.ValueArg}, pos: c.pos(x)}
	if !c.known(func() { c.asEvaluated(func() { w.expr = c.expr(x) }) }) {
		w.Type = c.dependentValue(x)
	}
	return w
}

// bareName returns the name that is all of an argument and may name a template, or nil.
func bareName(node *ast.TemplateArg) *ast.Name {
	var name *ast.Name
	if e, ok := node.Expr.(*ast.NameExpr); ok && isQualified(e.Name) && e.Name.Last.Template {
		name = e.Name
	} else if node.Type != nil && len(node.Type.Decl.Ops) == 0 && node.Type.Spec.Flags == 0 {
		name, _ = node.Type.Spec.Type.(*ast.Name)
	}
	if name == nil || name.Last.HasArgs || name.Typename || name.Last.Kind != ast.IdentPart {
		return nil
	}
	return name
}

// templateNameArg fills in w and returns true if name names a template.
func (c *checker) templateNameArg(name *ast.Name, w *writtenArg) bool {
	q := c.resolveQualifier(name, false)
	if q.dependent != nil {
		w.Kind, w.Type = types.TemplateArg, c.dependentMember(q.dependent, name.Last)
		return name.Last.Template
	}
	switch e := c.lookupPart(q, name.Last, false).entity().(type) {
	case *template:
		w.Kind, w.Template = types.TemplateArg, &e.Template
		return e.namesType()
	case *boundParam:
		w.Arg = c.argumentOf(e, w.pos)
		return true
	case *types.Class:
		w.injected = e.Template != nil
	}
	return false
}

// ownTypedArg makes an argument of w where the parameter's type is unknown.
func (c *checker) ownTypedArg(w writtenArg) types.Arg {
	if w.expr == nil {
		return w.Arg
	}
	return c.valueArg(w.expr, typeOf(c.resolved(w.expr)).Decayed())
}

func (c *checker) ownTypedArgs(written []writtenArg) []types.Arg {
	args := make([]types.Arg, len(written))
	for i, w := range written {
		args[i] = c.ownTypedArg(w)
	}
	return args
}

// valueArg converts e to an argument for a parameter of type t ([temp.arg.nontype]).
func (c *checker) valueArg(e typed.Expr, t *types.Type) types.Arg {
	return constantArg(c.fold(c.convertedConstant(e, t), "the template argument"), t)
}

func constantArg(value typed.Expr, t *types.Type) types.Arg {
	return types.Arg{Kind: types.ValueArg, Type: t, Value: value, Key: consteval.Key(value), Text: consteval.Spell(value)}
}

func (c *checker) valueParamType(p *templateParam) *types.Type {
	value := p.node.Value
	return c.derive(c.specifiedType(value.Spec), value.Decl.Ops, nil).Decayed()
}

// templateType returns the type that a class or alias template names with the arguments of part.
func (c *checker) templateType(t *template, part *ast.NamePart, deducible bool) *types.Type {
	pos := c.pos(part)
	if !part.HasArgs {
		if !deducible {
			failAbout(t, pos, "missing template arguments after '%s'", t.Name)
		}
		return &types.Type{Kind: types.Auto, Pattern: &types.Pattern{Template: &t.Template}}
	}
	return c.applyTemplate(t, c.writtenArgs(part.Args), pos)
}

func (c *checker) applyTemplate(t *template, written []writtenArg, pos source.Pos) *types.Type {
	if t.kind == builtinTemplate {
		return c.builtinTemplateType(t, written, pos)
	}
	args := c.matchArgs(t, written, pos)
	if t.kind == aliasTemplate && slices.ContainsFunc(args, isExpansion) {
		return c.unappliedTemplate(t, args)
	}
	return c.specializedType(t, args, pos)
}

// parameterTemplateType returns the type that the template template parameter p, which stands for arg, names
// with the arguments of part. The defaults are those of p itself ([temp.param]/17).
func (c *checker) parameterTemplateType(p *boundParam, arg types.Arg, part *ast.NamePart, deducible bool) *types.Type {
	switch {
	case !part.HasArgs && arg.Template != nil:
		return c.templateType(c.templates[arg.Template], part, deducible)
	case !part.HasArgs: // its arguments will be deduced
		return c.operatorTerm("<deduced>", arg).Type
	}
	written, pos := c.writtenArgs(part.Args), c.pos(part)
	own := p.param.node.Head.Params
	if n := len(written); n < len(own) && own[n].Default != nil && !slices.ContainsFunc(written, writtenArg.expands) {
		c.inScope(cmp.Or(p.entry.scope, c.scope), func() {
			declared := &template{Template: types.Template{Decl: p.param.decl}}
			c.underHead(p.param.node.Head, func(h *head) { declared.head = h })
			for _, a := range types.Flatten(c.matchArgs(declared, written, pos))[n:] {
				written = append(written, writtenArg{Arg: a, expr: a.Value, pos: pos})
			}
		})
	}
	if arg.Template == nil {
		return c.dependentSpecialization(arg.Type, c.ownTypedArgs(written))
	}
	return c.applyTemplate(c.templates[arg.Template], written, pos)
}

func (w writtenArg) expands() bool { return isExpansion(w.Arg) }

func (c *checker) specializedType(t *template, args []types.Arg, pos source.Pos) *types.Type {
	if t.kind == aliasTemplate {
		return c.aliasInstance(t, args, pos)
	}
	if t.isDependent(args) {
		return &types.Type{Kind: types.Specialization, IsDependent: true, Pattern: &types.Pattern{Template: &t.Template, Args: args}}
	}
	return c.classInstance(t, args, pos).Type
}

// withoutAliases drops the typedef names from the types of args: an instantiation is shared by all spellings.
func withoutAliases(args []types.Arg) []types.Arg {
	if !slices.ContainsFunc(args, hasAlias) {
		return args
	}
	plain := slices.Clone(args)
	for i, a := range plain {
		if a.Type != nil {
			plain[i].Type = withoutAlias(a.Type)
		}
		plain[i].Pack = withoutAliases(a.Pack)
	}
	return plain
}

func hasAlias(a types.Arg) bool {
	for t := a.Type; t != nil; t = t.Elem {
		if t.Alias != nil || t.LenExpr != nil {
			return true
		}
	}
	return slices.ContainsFunc(a.Pack, hasAlias)
}

func withoutAlias(t *types.Type) *types.Type {
	elem := t.Elem
	if elem != nil {
		elem = withoutAlias(elem)
	}
	if t.Alias == nil && t.LenExpr == nil && elem == t.Elem {
		return t
	}
	plain := *t
	plain.Alias, plain.LenExpr, plain.Elem = nil, nil, elem
	return &plain
}
