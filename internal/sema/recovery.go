package sema

// What keeps one syntax error from causing others: the names of the damaged item report nothing when used.

import (
	"unplus/grammar"
	"unplus/internal/ast"
)

// markDamaged declares as broken the names that an item with a syntax error seems to declare.
func (c *checker) markDamaged(item *syntaxError, kind grammar.ItemKind) {
	home := c.scope.home()
	if kind == grammar.Members && home.kind == classScope {
		home.class.damaged = true
	}
	for _, guess := range c.parser.Declared(item.Span, kind) {
		name, at := c.unit.Tokens[guess.Token].Text, ast.Span{Begin: guess.Token, End: guess.Token + 1}
		if old := home.find(name); old == nil {
			c.enter(home, name, &broken{Decl: c.newDecl(name, at), isType: guess.IsType})
		} else if isFunction(old.entity) { // the overload that was lost might be the one that a call needs
			old.entity, old.next = &broken{Decl: *old.entity.Declared()}, nil
		}
	}
}
