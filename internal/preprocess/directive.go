// This file dispatches directives [cpp.pre] and carries out the small ones: #line, #error and #warning.

package preprocess

import (
	"strconv"
	"strings"

	"unplus/internal/diag"
	"unplus/internal/literal"
	"unplus/internal/token"
)

// directive carries out the directive whose "#" has just been read, and passes over the group that it turns off.
func (p *preprocessor) directive() {
	p.contexts = p.contexts[:0] // the "#" may have been read ahead
	l := p.lexer
	for {
		l.inDirective = true
		if name := l.scan(); !p.conditional(name) && !l.skipping {
			p.dispatch(name)
		}
		for t := l.scan(); t.kind != token.EOF; {
			t = l.scan()
		}
		l.inDirective = false
		if !l.skipping || !l.skipToDirective() {
			return
		}
	}
}

func (l *lexer) skipToDirective() bool {
	for {
		if t := l.scan(); t.kind == token.EOF || t.startsDirective() {
			return t.kind != token.EOF
		}
	}
}

func (p *preprocessor) dispatch(name item) {
	switch name.text {
	case "", "ident", "sccs":
	case "define":
		p.define()
	case "undef":
		p.undefine()
	case "include", "include_next":
		p.include(name)
	case "line":
		p.renumber(name, p.expandedLine())
	case "error":
		p.errorf(name.pos, "#error %s", spell(p.restOfLine()))
	case "warning":
		p.warnf(name.pos, "#warning %s", spell(p.restOfLine()))
	case "pragma":
		p.pragma(name.pos, p.restOfLine())
	case "embed", "import", "assert", "unassert":
		p.report(diag.Unsupported(name.pos, "#%s", name.text))
	default:
		if name.kind != token.Number {
			p.errorf(name.pos, "invalid preprocessing directive #%s", name.text)
			return
		}
		p.renumber(name, append([]item{name}, p.restOfLine()...))
	}
}

func (p *preprocessor) restOfLine() []item { return p.collectLine(p.lexer.scan) }

func (p *preprocessor) expandedLine() []item { return p.collectLine(p.expanded) }

// collectLine returns the tokens that next gives before the end of a directive.
func (p *preprocessor) collectLine(next func() item) (items []item) {
	for t := next(); t.kind != token.EOF; t = next() {
		if items = append(items, t); len(items) > maxDirective {
			p.fatalf(t.pos, "the directive is longer than the limit of %d tokens", maxDirective)
		}
	}
	return items
}

// renumber carries out #line [cpp.line], or a line marker of preprocessed text.
func (p *preprocessor) renumber(directive item, operands []item) {
	var digits string
	if len(operands) > 0 {
		digits = strings.ReplaceAll(operands[0].text, "'", "")
	}
	line, err := strconv.ParseUint(digits, 10, 31)
	if err != nil {
		p.errorf(directive.pos, "#line needs a line number")
		return
	}
	l := p.lexer
	name, _ := l.header.file.Line(directive.pos)
	if len(operands) > 1 {
		var ok bool
		if name, ok = plainString(operands[1]); !ok {
			p.errorf(operands[1].pos, "the file name of #line must be a string literal")
			return
		}
	}
	if directive.kind == token.Number {
		l.library = strings.HasPrefix(name, libraryPrefix)
	}
	l.header.file.Renumber(l.pos(l.at), name, int(line))
}

// plainString returns the value of an ordinary string literal.
func plainString(t item) (string, bool) {
	if t.kind != token.String {
		return "", false
	}
	s, err := literal.ParseStrings([]string{t.text})
	if err != nil || s.Encoding != literal.Plain || s.UserSuffix != "" {
		return "", false
	}
	value := make([]byte, len(s.Units))
	for i, unit := range s.Units {
		value[i] = byte(unit)
	}
	return string(value), true
}
