// This file keeps track of conditional inclusion [cpp.cond] and recognizes include guards.

package preprocess

import "unplus/internal/source"

// condition is one #if whose #endif has not been seen.
type condition struct {
	pos         source.Pos
	wasSkipping bool // the whole of it is inside a skipped group
	taken       bool // one of its groups has been compiled
	sawElse     bool
	onLanguage  bool // it mentions __cplusplus, in a system header
}

// conditional carries out a directive of conditional inclusion, and reports whether name is one.
func (p *preprocessor) conditional(name item) bool {
	l := p.lexer
	switch name.text {
	case "if", "ifdef", "ifndef":
		l.conditions = append(l.conditions, condition{pos: name.pos, wasSkipping: l.skipping})
		p.beginGroup(name, name.text)
	case "elifdef", "elifndef":
		if p.opts.Std < 23 && !p.opts.GNU {
			return false
		}
		fallthrough
	case "elif", "else":
		p.alternative(name)
	case "endif":
		p.endif(name)
	default:
		return false
	}
	return true
}

func (p *preprocessor) alternative(name item) {
	l := p.lexer
	if len(l.conditions) == 0 {
		p.errorf(name.pos, "#%s without #if", name.text)
		return
	}
	c := &l.conditions[len(l.conditions)-1]
	if c.sawElse {
		p.errorf(name.pos, "#%s after #else", name.text)
	}
	c.sawElse = name.text == "else"
	if len(l.conditions) == 1 {
		l.guard = nil
	}
	p.beginGroup(name, name.text[len("el"):])
}

// beginGroup decides whether the next group of the innermost condition is compiled.
func (p *preprocessor) beginGroup(name item, test string) {
	l := p.lexer
	c := &l.conditions[len(l.conditions)-1]
	if c.wasSkipping || c.taken {
		l.skipping = true
		return
	}
	switch test {
	case "if":
		c.taken = p.evaluateCondition(name)
	case "ifdef", "ifndef":
		beginsFile := l.scanned == 2 // "#" and "ifndef"
		if t, ok := p.macroName(name.text); ok {
			p.noteConsulted(t.symbol)
			c.taken = (p.testedMacro(t.symbol) != nil) == (test == "ifdef")
			if beginsFile && test == "ifndef" {
				l.guard = t.symbol
			}
		}
	default:
		c.taken = true
	}
	l.skipping = !c.taken
}

func (p *preprocessor) endif(name item) {
	l := p.lexer
	last := len(l.conditions) - 1
	if last < 0 {
		p.errorf(name.pos, "#endif without #if")
		return
	}
	l.skipping, l.conditions = l.conditions[last].wasSkipping, l.conditions[:last]
	if last == 0 && l.guardEnd == 0 {
		l.guardEnd = l.scanned
	}
}
