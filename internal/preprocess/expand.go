// This file finds the uses of macros, collects their arguments and rescans their expansions [cpp.rescan].
//
// The expansions being read form a stack above the file. A macro is active, and so is not expanded again,
// until a token beyond the end of its expansion has been asked for.

package preprocess

import (
	"unplus/internal/diag"
	"unplus/internal/token"
)

// context is a list of tokens that is read before the rest of the file.
type context struct {
	items  []item
	macro  *macro // whose expansion it is, or nil
	closed bool   // an argument being expanded on its own: its end is the end of the input
}

// unexpanded returns the next token without expanding it.
func (p *preprocessor) unexpanded() item {
	for len(p.contexts) > 0 {
		c := &p.contexts[len(p.contexts)-1]
		if len(c.items) > 0 {
			t := c.items[0]
			c.items = c.items[1:]
			if t.symbol != nil {
				if m := p.lexer.macroOf(t.symbol); m != nil && m.active {
					t.flags |= painted
				}
			}
			return t
		}
		if c.closed {
			return item{pos: p.lexer.pos(p.lexer.at)}
		}
		if c.macro != nil {
			c.macro.active = false
		}
		p.contexts = p.contexts[:len(p.contexts)-1]
	}
	return p.lexer.scan()
}

func (p *preprocessor) unread(t item) {
	if t.kind != token.EOF {
		p.contexts = append(p.contexts, context{items: []item{t}})
	}
}

// expanded returns the next token that is not the use of a macro.
func (p *preprocessor) expanded() (t item) {
	p.expandInto(&t)
	return t
}

func (p *preprocessor) expandInto(t *item) {
	var inherited itemFlags // from the names of the macros that the token replaces
	var outer uint16        // the first of them that keeps its name in the C
	for {
		if len(p.contexts) == 0 {
			p.lexer.scanInto(t)
		} else {
			*t = p.unexpanded()
		}
		t.flags |= inherited
		if outer != 0 {
			t.cMacro = outer
		}
		if t.symbol == nil || t.flags&painted != 0 {
			return
		}
		m := p.lexer.macroOf(t.symbol)
		if m != nil && p.inCondition {
			m = p.testedMacro(t.symbol)
		}
		if m != nil && m.compute != nil {
			value := m.compute(p, *t)
			t.kind, t.text, t.symbol = value.kind, value.text, nil
			return
		}
		if m == nil || !p.expand(m, *t) {
			return
		}
		inherited, outer = t.flags&(spaced|afterBlank), t.cMacro
	}
}

// expand pushes the expansion of m, unless its name turns out not to be a use of it.
func (p *preprocessor) expand(m *macro, name item) bool {
	if len(p.contexts) == 0 {
		p.expansionWork, p.lastUse = 0, m
	}
	c := call{macro: m, name: name}
	if m.functionLike {
		if t := p.unexpanded(); t.kind != token.LParen {
			p.unread(t)
			return false
		}
		if !p.collectArguments(&c) || !p.checkArguments(&c) {
			return false
		}
	}
	p.noteConsulted(name.symbol)
	if m.from != nil && p.lexer.inclusion == nil {
		p.keepSystemName(m)
	}
	items := dropPlacemarkers(p.substitute(make([]item, 0, len(m.body)), m.body, &c))
	if m.cMacro != 0 {
		items[0].cMacro = m.cMacro
	}
	m.active = true
	p.contexts = append(p.contexts, context{items: items, macro: m})
	return true
}

// spend counts tokens that were handled for the use of a macro against the limits.
func (p *preprocessor) spend(name *item, tokens int) {
	p.expansionWork += tokens
	p.totalWork += tokens
	if p.expansionWork > maxExpansion {
		p.fatalf(name.pos, "macro expansion is larger than the limit of %d tokens", maxExpansion)
	}
	if p.totalWork > maxAllExpansions {
		p.fatalf(name.pos, "all macro expansions together are larger than the limit of %d tokens", maxAllExpansions)
	}
}

// collectArguments reads up to the parenthesis that closes a call.
func (p *preprocessor) collectArguments(c *call) bool {
	outer := p.inArguments
	p.inArguments = true
	defer func() { p.inArguments = outer }()

	var items []item
	start := 0
	endArgument := func() {
		c.args = append(c.args, argument{written: items[start:]})
		start = len(items)
	}
	for depth := 0; ; {
		t := p.unexpanded()
		switch {
		case t.kind == token.EOF:
			p.errorf(c.name.pos, "the arguments of macro '%s' have no closing ')'", c.macro.name)
			return false
		case t.startsDirective():
			p.directive()
			continue
		case t.kind == token.LParen:
			depth++
		case t.kind == token.RParen && depth > 0:
			depth--
		case t.kind == token.RParen:
			endArgument()
			return true
		case t.kind == token.Comma && depth == 0 && (!c.macro.variadic || len(c.args)+1 < len(c.macro.params)):
			endArgument()
			continue
		}
		t.flags &^= lineStart
		p.spend(&c.name, 1)
		items = append(items, t)
	}
}

// checkArguments makes sure that a call has exactly one argument for each parameter.
func (p *preprocessor) checkArguments(c *call) bool {
	m := c.macro
	empty := len(c.args) == 1 && len(c.args[0].written) == 0
	switch {
	case len(m.params) == 0 && empty:
	case len(c.args) == len(m.params):
		c.noVariadic = m.variadic && empty && p.opts.GNU
	case len(c.args) == len(m.params)-1 && m.variadic:
		c.args, c.noVariadic = append(c.args, argument{}), true
	default:
		p.report(diag.Errorf(c.name.pos, "macro '%s' takes %d argument(s), but is given %d", m.name, len(m.params), len(c.args)).
			Notef(m.pos, "it is defined here"))
		return false
	}
	return true
}

// expandArgument returns an argument with all its macros expanded, as if it were the rest of the file [cpp.subst].
func (p *preprocessor) expandArgument(a *argument) []item {
	if a.expanded != nil {
		return a.expanded
	}
	a.expanded = make([]item, 0, len(a.written))
	p.contexts = append(p.contexts, context{items: a.written, closed: true})
	for t := p.expanded(); t.kind != token.EOF; t = p.expanded() {
		a.expanded = append(a.expanded, t)
	}
	p.contexts = p.contexts[:len(p.contexts)-1]
	return a.expanded
}
