package sema

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/types"
)

// Checking syntax under a substitution. A scope is put around the place of a pattern, and whatever lookup finds
// beyond it comes back with the substitution applied. So no second checker of expressions is needed.

// rebinding is the substitution of such a scope.
type rebinding struct {
	substitution
	expanding *expansion // at the place of the pattern
	done      map[*entry]found
}

// rebound returns the place p of a pattern as it is after the substitution.
func (s substitution) rebound(p place) place {
	by := &rebinding{substitution: s, expanding: p.expanding, done: map[*entry]found{}}
	p.scope = &scope{kind: templateScope, parent: p.scope, rebinds: by}
	p.expanding = nil
	p.depth = s.depth
	if slices.ContainsFunc(s.levels, types.AnyDependent) {
		p.depth++
	}
	if p.this != nil {
		p.this = s.typ(p.this)
	}
	return p
}

// at runs work at the place p of a pattern, under the substitution. The pattern's access is not that of any
// one class, so none is checked.
func (s substitution) at(p place, work func()) {
	s.under(environment{s.rebound(p), mode{noAccess: true}}, work)
}

// value checks the expression behind a dependent value again.
func (s substitution) value(o *origin) (w writtenArg) {
	s.at(o.at, func() { w = s.writtenValue(o.node.(ast.Expr)) })
	return w
}

// writtenType checks the decltype or splice behind a dependent type again.
func (s substitution) writtenType(o *origin) (t *types.Type) {
	s.at(o.at, func() {
		if o.isDecltype {
			t = s.decltype(o.node.(ast.Expr))
		} else {
			t = s.splicedType(o.node.(*ast.NamePart), false)
		}
	})
	return t
}

// found applies the substitution to the result of a lookup.
func (r *rebinding) found(f found) found {
	if f.empty() {
		return f
	}
	first := f.entries[0]
	result, ok := r.done[first]
	if !ok {
		result = r.substituted(f)
		r.done[first] = result
	}
	return result
}

func (r *rebinding) substituted(f found) found {
	first := f.entries[0]
	replacement := r.entity(first.entity)
	if replacement == nil && f.naming != nil && f.naming.Type.IsDependent {
		owner := r.typ(f.naming.Type)
		if !owner.IsDependent {
			return public(r.member(owner, first.name))
		}
		f.naming = &types.Class{Decl: f.naming.Decl, Type: owner}
		replacement = &patternValue{Decl: *first.entity.Declared(), kind: overloadableValue}
	}
	if replacement != nil {
		f.entries = []*entry{{name: first.name, entity: replacement, scope: first.scope}}
	}
	return f
}

// public lets the members of f be named from anywhere: a name in the pattern of their class has found them.
func public(f found) found {
	f.entries = slices.Clone(f.entries)
	for i, e := range f.entries {
		open := *e
		open.access = types.Public
		f.entries[i] = &open
	}
	return f
}

// entity returns what takes the place of e, or nil if that is only known from its class. A member that merely
// names a type is substituted into, so that a deduction guide that loses instantiates no class.
func (r *rebinding) entity(e types.Entity) types.Entity {
	switch e := e.(type) {
	case *boundParam:
		return r.param(e)
	case *variablePack:
		return r.variables(e)
	case *types.Var:
		return r.variable(e)
	case *types.Typedef:
		if e.Type.IsDependent {
			return &types.Typedef{Decl: e.Decl, Type: r.typ(e.Type)}
		}
		return e
	case *types.Class:
		if !e.Type.IsDependent {
			return e
		}
		class := *e
		class.Type = r.typ(e.Type)
		return &class
	case *patternValue:
		if e.known != nil {
			return e
		}
	case *template:
		if e.kind == aliasTemplate && e.head.outer.depth > 0 {
			h := *e.head
			h.outer = r.rebound(h.outer)
			return &template{Template: e.Template, kind: aliasTemplate, head: &h, alias: e.alias}
		}
	}
	return nil
}

func (r *rebinding) param(p *boundParam) types.Entity {
	bound := &boundParam{param: p.param, arg: &r.args([]types.Arg{*p.arg})[0]}
	if p.param.Pack && (p.element != nil || r.expanding.of(p) != nil) {
		var element types.Arg
		r.within(place{expanding: r.expanding}, func() { element = r.argumentOf(p, r.pos) })
		bound.element = &r.args([]types.Arg{element})[0]
	}
	return bound
}

func (r *rebinding) variable(v *types.Var) *types.Var {
	if !v.Type.IsDependent {
		return v
	}
	return r.retyped(v, r.typ(v.Type))
}

func (r *rebinding) retyped(v *types.Var, t *types.Type) *types.Var {
	if v.IsParam && (t.Kind == types.Array || t.Kind == types.Function) {
		t = t.Decayed()
	}
	return &types.Var{Decl: v.Decl, Type: t, IsParam: v.IsParam, Defined: true}
}

func (r *rebinding) variables(p *variablePack) types.Entity {
	pack := &variablePack{Decl: p.Decl}
	for i, e := range p.elems {
		v := e.(*types.Var)
		if !isOpenAt(p, i) {
			pack.elems = append(pack.elems, r.variable(v))
			continue
		}
		r.expansion(v.Type, func(at substitution, open bool) {
			pack.elems = append(pack.elems, r.retyped(v, at.typ(v.Type)))
			pack.open = open
		})
	}
	if p.element != nil || r.expanding.of(p) != nil {
		var element types.Entity
		r.within(place{expanding: r.expanding}, func() { element = r.elementOf(p, r.pos) })
		pack.element = r.variable(element.(*types.Var))
	}
	return pack
}
