package sema

// What keeps one error from causing others: the names of a damaged declaration report nothing when used.

import (
	"unplus/grammar"
	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/types"
)

// broken stands for a name whose declaration had an error, so that its uses report nothing more.
type broken struct {
	types.Decl
	isType bool
	why    *diag.Diagnostic // the error, if it has not been reported
}

// useAt returns the error for a use of the name.
func (b *broken) useAt(pos source.Pos) *diag.Diagnostic {
	if b.why == nil || b.why.Message == "" {
		return reported()
	}
	return diag.Unsupported(pos, "the declaration of '%s' in <%s>", b.Name, b.CHeader).Notef(b.why.Pos, "%s", b.why.Message)
}

// markBroken declares the names of a failed declaration.
func (c *checker) markBroken(d *ast.SimpleDecl, why *diag.Diagnostic) {
	for _, id := range d.Decls {
		parts := id.Decl.Bindings
		if n := id.Decl.Name; n != nil && !isQualified(n) {
			parts = []*ast.NamePart{n.Last}
		}
		for _, p := range parts {
			if home := c.scope.home(); p.Kind == ast.IdentPart && home.find(p.Ident) == nil && d.Spec.Flags&ast.Friend == 0 {
				c.enter(home, p.Ident, &broken{Decl: c.newDecl(p.Ident, p), isType: d.Spec.Flags&ast.Typedef != 0, why: why})
			}
		}
	}
}

// markDamaged declares as broken the names that the tokens of a failed item seem to declare.
func (c *checker) markDamaged(item ast.Span, kind grammar.ItemKind) {
	home := c.scope.home()
	if kind == grammar.Members && home.kind == classScope {
		home.class.damaged = true
	}
	for _, guess := range c.parser.Declared(item, kind) {
		name, at := c.unit.Tokens[guess.Token].Text, ast.Span{Begin: guess.Token, End: guess.Token + 1}
		if old := home.find(name); old == nil {
			c.enter(home, name, &broken{Decl: c.newDecl(name, at), isType: guess.IsType})
		} else if isFunction(old.entity) { // the overload that was lost might be the one that a call needs
			old.entity, old.next = &broken{Decl: *old.entity.Declared()}, nil
		}
	}
}
