// The choice of one definition for each entity, and the breaches of the one-definition rule that can be seen.

package link

import (
	"unplus/internal/diag"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// choose gives each group its representative: the first of its members with the most to offer.
func (l *linker) choose() {
	for _, g := range l.ordered {
		g.chosen = g.members[0]
		for _, m := range g.members[1:] {
			if l.merit(m) > l.merit(g.chosen) {
				g.chosen = m
			}
		}
		for _, m := range g.members {
			absorb(g.chosen.entity, m.entity)
		}
		// Programs get away with an enumerator whose value depends on a macro that differs between their files.
		if e, ok := g.chosen.entity.(*types.Enumerator); ok {
			if enum := representative(l, e.Enum); enum != e.Enum {
				e.Init = &typed.IntLit{ExprInfo: types.ExprInfo{Type: enum.Underlying, Pos: e.Pos}, Value: e.Value}
				enum.Enumerators = append(enum.Enumerators, e)
			}
		}
	}
}

func (l *linker) merit(m member) (merit int) {
	d := m.entity.Declared()
	var withParent, initialized bool
	switch e := m.entity.(type) {
	case *types.Field, *types.Enumerator:
		withParent = true
	case *types.Var:
		initialized = e.Init != nil
	}
	for _, has := range []bool{
		// What is part of a definition must come from the same unit: it may name the parameters, for one.
		(withParent || isLocal(m.entity)) && l.groups[d.Parent].chosen.unit == m.unit,
		isDefined(m.entity),
		isDefined(m.entity) && !d.Library,    // the program's own operator new
		isDefined(m.entity) && d.Specialized, // even for a unit that has not seen it, as with g++
		initialized,
		d.CHeader != "",
		m.unit.Program.Used[m.entity],
	} {
		if merit *= 2; has {
			merit++
		}
	}
	return merit
}

// absorb adds to chosen what only another unit knows.
func absorb(chosen, other types.Entity) {
	if v, ok := chosen.(*types.Var); ok {
		if w, ok := other.(*types.Var); ok {
			v.Used, v.Align = v.Used || w.Used, max(v.Align, w.Align)
		}
	}
	if f, ok := chosen.(*types.Func); ok {
		if g, ok := other.(*types.Func); ok {
			f.Overloaded = f.Overloaded || g.Overloaded
		}
	}
}

func (l *linker) diagnose() {
	for _, pair := range l.rivals {
		if d := pair[1].Declared(); mustBeUnique(pair[1]) {
			warning := diag.Errorf(d.Pos, "'%s' is defined differently in another file, so the two are kept apart", types.QualifiedName(pair[1]))
			warning.Severity = diag.Warning
			l.diags = append(l.diags, warning.Notef(pair[0].Declared().Pos, "the other definition is here"))
		}
	}
	cFunctions := map[string]*types.Func{}
	for _, g := range l.ordered {
		l.checkGroup(g)
		if f, ok := g.chosen.entity.(*types.Func); ok && f.ExternC && !f.Internal && !f.Library {
			if other := cFunctions[f.Name]; other != nil {
				l.conflict(f, other)
			}
			cFunctions[f.Name] = f
		}
	}
}

// mustBeUnique reports whether the type e has a name with linkage that the user wrote.
func mustBeUnique(e types.Entity) bool {
	_, isTypedef := e.(*types.Typedef)
	return !isTypedef && e.Declared().Name != "" && !e.Declared().Library && !isLocal(e)
}

func (l *linker) checkGroup(g *group) {
	chosen := g.chosen.entity
	for _, m := range g.members {
		switch e := m.entity; {
		case e == chosen:
		case isSoleDefinition(e) && isDefined(chosen) || isSoleDefinition(chosen) && isDefined(e) && !e.Declared().Library && !isInstantiated(e):
			err := diag.Errorf(e.Declared().Pos, "multiple definition of '%s'", describe(e))
			l.diags = append(l.diags, err.Notef(chosen.Declared().Pos, "first defined here%s", l.inUnit(e, chosen)))
			return
		case !l.agree(m, g.chosen):
			l.conflict(e, chosen)
			return
		}
	}
}

// inUnit explains two definitions at the same place.
func (l *linker) inUnit(a, b types.Entity) string {
	if l.placeOf(a.Declared().Pos) == l.placeOf(b.Declared().Pos) {
		return "; a definition that several files include must be 'inline'"
	}
	return ""
}

// isSoleDefinition reports whether e is a definition that a program may have only once ([basic.def.odr]).
func isSoleDefinition(e types.Entity) bool {
	if !isDefined(e) || e.Declared().Library || isInstantiated(e) || isLocal(e) || isInternal(e) {
		return false
	}
	switch e := e.(type) {
	case *types.Func:
		return !e.Inline && !e.Implicit
	case *types.Var:
		// A constant with its initializer in its class counts as defined wherever the class is.
		_, member := e.Parent.(*types.Class)
		return !e.Inline && !e.Generated && (!member || !e.Constant)
	}
	return false
}

// isInstantiated reports whether the definition of e comes from a template.
func isInstantiated(e types.Entity) bool {
	for ; e != nil && !e.Declared().Specialized; e = e.Declared().Parent {
		if e.Declared().Template != nil {
			return true
		}
	}
	return false
}

// agree reports whether two declarations give an entity the same type ([basic.link]).
func (l *linker) agree(a, b member) bool {
	if a.entity.Declared().Library || b.entity.Declared().Library {
		return true
	}
	s, t := declaredType(a.entity), declaredType(b.entity)
	if s == nil || isUndeduced(s) || isUndeduced(t) {
		return true
	}
	if s.Kind == types.Array && t.Kind == types.Array && (s.Len == types.Unbounded || t.Len == types.Unbounded) {
		s, t = s.Elem, t.Elem
	}
	return a.unit.keys.Key(s) == b.unit.keys.Key(t)
}

func isUndeduced(t *types.Type) bool {
	return t != nil && (t.Kind == types.Auto || t.Kind == types.DecltypeAuto || isUndeduced(t.Elem))
}

// declaredType returns the part of a function's or variable's type that is not in its key, or nil.
func declaredType(e types.Entity) *types.Type {
	switch e := e.(type) {
	case *types.Func:
		return e.Type.Sig.Result
	case *types.Var:
		return e.Type
	}
	return nil
}

func (l *linker) conflict(e, other types.Entity) {
	err := diag.Errorf(e.Declared().Pos, "'%s' is declared with a different type in another file", describe(e))
	l.diags = append(l.diags, err.Notef(other.Declared().Pos, "declared here as '%s'", describe(other)))
}

func describe(e types.Entity) string {
	switch e := e.(type) {
	case *types.Func:
		return e.String()
	case *types.Var:
		return e.Type.Declaring(types.QualifiedName(e))
	}
	return types.QualifiedName(e)
}
