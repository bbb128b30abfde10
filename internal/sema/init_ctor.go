package sema

// The initialization of bases and members by a constructor ([class.base.init]).

import (
	"slices"

	"unplus/grammar"
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// writtenInit is a constructor initializer with its arguments checked.
type writtenInit struct {
	base  *types.Class
	path  []*types.Field
	kind  ast.InitKind
	args  []typed.Expr
	pos   source.Pos
	built typed.Expr // instead of kind and args
}

func (c *checker) writtenInits(class *types.Class, body *ast.Body) []*writtenInit {
	if body == nil {
		return nil
	}
	var list []*writtenInit
	at := &cursor{body: body, context: grammar.Context{Kind: grammar.MemberInits}}
	for item := c.next(at); item != nil; item = c.next(at) {
		node := item.(*ast.MemberInit)
		add := func(bool) {
			init := c.initTarget(class, node.Name)
			for _, other := range list {
				switch {
				case other.base == init.base && slices.Equal(other.path, init.path):
					fail(init.pos, "'%s' is initialized twice", c.spelling(node.Name))
				case other.base == class || init.base == class:
					fail(init.pos, "a delegating constructor cannot have other initializers")
				case inSameUnion(other.path, init.path):
					fail(init.pos, "initializers for two members of one union")
				}
			}
			init.kind, init.args = node.Init.Kind, c.exprList(node.Init.Args)
			list = append(list, init)
		}
		if node.Expand {
			c.expand(node, add)
		} else {
			add(false)
		}
	}
	return list
}

func inSameUnion(a, b []*types.Field) bool {
	for i := range min(len(a), len(b)) {
		if a[i] != b[i] {
			return a[i].Class().IsUnion()
		}
	}
	return false
}

// initTarget finds the member or base that a constructor initializer names ([class.base.init]/2).
func (c *checker) initTarget(class *types.Class, n *ast.Name) *writtenInit {
	init := &writtenInit{pos: c.pos(n)}
	if !isQualified(n) && n.Last.Kind == ast.IdentPart && !n.Last.HasArgs {
		f := c.lookupInClass(c.classes[class], c.queryFor(n.Last), true)
		switch e := f.entity().(type) {
		case *types.Field:
			init.path = []*types.Field{e}
		case *anonymousMember:
			init.path = e.path
		case *broken:
			panic(reported())
		}
		if init.path != nil && init.path[0].Class() == class {
			return init
		}
		if init.path != nil || c.lookupPart(qualifier{}, n.Last, true).empty() {
			fail(init.pos, "class '%s' does not have a field or base named '%s'", class, n.Last.Ident)
		}
	}
	t := c.lookupType(n, false, true)
	direct := t.Kind == types.Record && slices.ContainsFunc(class.Bases, func(b *types.Base) bool { return b.Class == t.Class && !b.Virtual })
	virtual := t.Kind == types.Record && slices.Contains(c.classes[class].virtualBases, t.Class)
	if direct && virtual {
		fail(init.pos, "'%s' is both a direct base and an indirect virtual base of '%s'", t, class)
	}
	if !direct && !virtual && t.Class != class {
		fail(init.pos, "'%s' is not a direct or virtual base of '%s'", t, class)
	}
	init.base = t.Class
	return init
}

// constructedBases lists the bases that a constructor of class initializes, in order.
func (c *checker) constructedBases(class *types.Class) []types.MemberInit {
	var list []types.MemberInit
	if !class.Abstract {
		for _, base := range c.classes[class].virtualBases {
			list = append(list, types.MemberInit{Base: base, Virtual: true})
		}
	}
	for _, b := range class.Bases {
		if !b.Virtual {
			list = append(list, types.MemberInit{Base: b.Class})
		}
	}
	return list
}

// constructorInits sets f.Inits from the written initializers and the defaults for the rest.
func (c *checker) constructorInits(f *types.Func, written []*writtenInit) {
	class := f.Class()
	f.Inits = nil
	if len(written) == 1 && written[0].base == class {
		w := written[0]
		init := c.baseInit(class, w)
		if call, ok := init.(*typed.Construct); ok && call.Ctor == f {
			fail(w.pos, "the constructor delegates to itself")
		}
		f.Inits = []types.MemberInit{{Init: init}}
		return
	}
	for _, m := range c.constructedBases(class) {
		w := &writtenInit{pos: f.Pos}
		if i := slices.IndexFunc(written, func(w *writtenInit) bool { return w.base == m.Base }); i >= 0 {
			w = written[i]
		}
		if m.Init = c.baseInit(m.Base, w); m.Init != nil {
			f.Inits = append(f.Inits, m)
		}
		c.checkBaseDestructible(m.Base, f.Pos)
	}
	c.fieldInits(f, class, nil, written)
}

func (c *checker) baseInit(base *types.Class, w *writtenInit) typed.Expr {
	switch {
	case w.built != nil:
		return w.built
	case w.base == nil:
		return c.defaultInitClass(base.Type, baseSubobject, w.pos)
	}
	return c.asBase(c.initializeBase(base.Type, w.kind, w.args, w.pos), w.args)
}

// asBase makes init fit to initialize a base subobject: a function's result or another complete object is
// moved there, unless a base has the very layout of a complete object.
func (c *checker) asBase(init typed.Expr, args []typed.Expr) typed.Expr {
	t := typeOf(init).Unqualified()
	switch e := init.(type) {
	case *typed.Aggregate, *typed.Zero, *typed.Uninitialized:
		return init
	case *typed.Convert:
		if e.Kind == typed.Load {
			return init
		}
	case *typed.Construct:
		if len(c.classes[t.Class].virtualBases) == 0 || !slices.Contains(args, init) {
			return init
		}
	}
	if shape := c.layout.Of(t.Class); shape.BaseSize == shape.Size && len(c.classes[t.Class].virtualBases) == 0 && !c.layout.IsEmpty(t.Class) {
		return init
	}
	return c.directInitClass(t, []typed.Expr{c.materialize(init)}, baseSubobject, posOf(init))
}

// fieldInits adds the initializations of the fields of class, which is f's or an anonymous one at path.
func (c *checker) fieldInits(f *types.Func, class *types.Class, path []*types.Field, written []*writtenInit) {
	named := func(field *types.Field) int {
		return slices.IndexFunc(written, func(w *writtenInit) bool { return len(w.path) > len(path) && w.path[len(path)] == field })
	}
	chosen := class.IsUnion() && slices.ContainsFunc(class.Fields, func(field *types.Field) bool { return named(field) >= 0 })
	for _, field := range class.Fields {
		i := named(field)
		if i >= 0 && isFlexible(field.Type) {
			refuse(written[i].pos, "an initializer for a flexible array member")
		}
		if holdsNothing(field) || class.IsUnion() && i < 0 && (chosen || !c.hasDefaultInit(field)) {
			continue
		}
		m := types.MemberInit{Path: append(slices.Clone(path), field)}
		switch {
		case isAnonymous(field):
			c.fieldInits(f, field.Type.Class, m.Path, written)
			continue
		case i >= 0:
			m.Init = c.initialize(field.Type, written[i].kind, written[i].args, written[i].pos)
		case c.fields[field] != nil:
			m.Init = c.defaultMemberInit(field, f.Pos)
			if len(path) > 0 && mentionsThis(m.Init) {
				refuse(field.Pos, "a default initializer in an anonymous union or struct that uses another member")
			}
		case field.Type.IsRef() || field.Type.IsConst() && !c.constDefaultConstructible(field.Type):
			failAbout(field, f.Pos, "the constructor leaves the reference or const member '%s' uninitialized", field.Name)
		default:
			m.Init = c.defaultInit(field.Type, f.Pos)
		}
		if !class.IsUnion() {
			c.checkDestructible(field.Type, f.Pos)
		}
		if m.Init != nil {
			f.Inits = append(f.Inits, m)
		}
	}
}

func isAnonymous(f *types.Field) bool { return f.Name == "" && !f.IsBitField }

func (c *checker) hasDefaultInit(f *types.Field) bool {
	return c.fields[f] != nil || isAnonymous(f) && slices.ContainsFunc(f.Type.Class.Fields, c.hasDefaultInit)
}

func mentionsThis(e typed.Expr) bool {
	mentioned := false
	typed.Inspect(e, func(n any) bool {
		_, isThis := n.(*typed.This)
		mentioned = mentioned || isThis
		return !mentioned
	})
	return mentioned
}
