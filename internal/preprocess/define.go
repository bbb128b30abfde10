// This file reads macro definitions [cpp.replace.general].

package preprocess

import (
	"slices"
	"strings"

	"unplus/internal/source"
	"unplus/internal/token"
)

type macro struct {
	name         string
	pos          source.Pos
	functionLike bool
	variadic     bool // the last parameter takes the remaining arguments
	params       []*symbol
	body         []piece
	line         []item                               // all that follows the name
	from         *inclusion                           // the system header that defines it, or nil
	onLanguage   bool                                 // it does so under a condition on __cplusplus
	compute      func(p *preprocessor, use item) item // in place of a body, for __LINE__ and the like
	cMacro       uint16                               // as in item
	builtIn      bool                                 // it is predefined, or a built-in header defines it
	active       bool                                 // its expansion is being rescanned
}

// piece is a token, a parameter or a __VA_OPT__ of a replacement list.
type piece struct {
	item
	param     int // -1 if it is no parameter
	isOption  bool
	option    []piece // the content of __VA_OPT__
	stringize bool    // # stands before it
	paste     bool    // ## stands after it
}

func (p *preprocessor) define() {
	name, ok := p.macroName("define")
	if !ok {
		return
	}
	m := &macro{name: name.text, pos: name.pos}
	rest := p.restOfLine()
	m.line = rest
	if len(rest) > 0 && rest[0].kind == token.LParen && rest[0].flags&spaced == 0 {
		m.functionLike = true
		if rest, ok = p.parameters(m, rest[1:]); !ok {
			return
		}
	}
	if m.body, ok = p.replacementList(m, rest, false); !ok {
		return
	}
	s := name.symbol
	p.willChange(s)
	if p.lexer.inclusion != nil {
		p.defineInSystem(s, m)
		return
	}
	if p.lexer.library {
		p.noteCMacro(m)
		s.libraryMacro, m.builtIn = m, true
	} else if s.macro != nil && !s.macro.sameAs(m) {
		d := warning(m.pos, "macro '%s' is redefined", m.name)
		if s.macro.pos != 0 {
			d.Notef(s.macro.pos, "the previous definition is here")
		}
		p.report(d)
	}
	s.macro = m
}

func (p *preprocessor) undefine() {
	if name, ok := p.macroName("undef"); ok && (p.lexer.inclusion == nil || name.symbol.libraryMacro == nil) {
		p.willChange(name.symbol)
		name.symbol.macro = nil
		if p.lexer.library {
			name.symbol.libraryMacro = nil
		}
	}
}

// noteCMacro marks a public object-like macro of an ISO C header as one that keeps its name in the C.
func (p *preprocessor) noteCMacro(m *macro) {
	if p.cHeader != "" && !m.functionLike && len(m.body) > 0 && !strings.HasPrefix(m.name, "__") {
		p.cMacros = append(p.cMacros, token.CMacroUse{Name: m.name, Header: p.cHeader})
		m.cMacro = uint16(len(p.cMacros))
	}
}

// macroName reads the identifier that a directive is about.
func (p *preprocessor) macroName(directive string) (item, bool) {
	t := p.lexer.scan()
	switch {
	case t.kind == token.EOF:
		p.errorf(t.pos, "#%s needs a macro name", directive)
	case t.symbol == nil || t.text == "defined" && !strings.Contains(directive, "if"):
		p.errorf(t.pos, "'%s' cannot be the name of a macro", t.text)
	default:
		return t, true
	}
	return t, false
}

// parameters reads a parameter list after its opening parenthesis and returns what follows it.
func (p *preprocessor) parameters(m *macro, list []item) (rest []item, ok bool) {
	next := func() item {
		if len(list) == 0 {
			return p.lexer.scan()
		}
		t := list[0]
		list = list[1:]
		return t
	}
	for t := next(); t.kind != token.RParen || len(m.params) > 0; t = next() {
		name := t.symbol
		switch {
		case t.kind == token.Ellipsis:
			name = p.intern("__VA_ARGS__")
		case name == nil:
			p.errorf(t.pos, "expected the name of a macro parameter")
			return nil, false
		case slices.Contains(m.params, name):
			p.errorf(t.pos, "duplicate macro parameter '%s'", t.text)
			return nil, false
		default:
			t = next()
		}
		m.params = append(m.params, name)
		if m.variadic = t.kind == token.Ellipsis; m.variadic {
			t = next()
		}
		if t.kind == token.RParen {
			break
		}
		if t.kind != token.Comma || m.variadic {
			p.errorf(t.pos, "expected ')' after the parameters of macro '%s'", m.name)
			return nil, false
		}
	}
	return list, true
}

// replacementList resolves the parameters and the operators # and ## in a macro's body.
func (p *preprocessor) replacementList(m *macro, list []item, inOption bool) (body []piece, ok bool) {
	body = make([]piece, 0, len(list))
	for i := 0; i < len(list); i++ {
		first := list[i]
		if first.kind == token.HashHash {
			if i == 0 || i == len(list)-1 {
				p.errorf(first.pos, "'##' cannot stand at either end of a replacement list")
				return nil, false
			}
			body[len(body)-1].paste = true
			continue
		}
		stringize := first.kind == token.Hash && m.functionLike
		if stringize && i+1 < len(list) {
			i++
		}
		pc := piece{item: list[i], param: slices.Index(m.params, list[i].symbol), stringize: stringize}
		pc.flags = first.flags
		if m.variadic && pc.text == "__VA_OPT__" {
			length := parenthesized(list[i+1:])
			if length == 0 || inOption {
				p.errorf(pc.pos, "__VA_OPT__ must be followed by parentheses and cannot be nested")
				return nil, false
			}
			if pc.option, ok = p.replacementList(m, list[i+2:i+length], true); !ok {
				return nil, false
			}
			pc.isOption = true
			i += length
		}
		if stringize && pc.param < 0 && !pc.isOption {
			p.errorf(first.pos, "'#' must be followed by a macro parameter")
			return nil, false
		}
		body = append(body, pc)
	}
	if len(body) > 0 {
		body[0].flags &^= spaced
	}
	return body, true
}

// parenthesized returns the length of the balanced parentheses that begin the list, or 0.
func parenthesized(list []item) int {
	depth := 0
	for i, t := range list {
		switch {
		case t.kind == token.LParen:
			depth++
		case depth == 0:
			return 0
		case t.kind == token.RParen:
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}

func (m *macro) sameAs(other *macro) bool {
	return m.compute == nil && m.functionLike == other.functionLike && m.variadic == other.variadic &&
		slices.Equal(m.params, other.params) && samePieces(m.body, other.body)
}

func samePieces(a, b []piece) bool {
	return slices.EqualFunc(a, b, func(x, y piece) bool {
		return x.text == y.text && x.flags == y.flags && x.stringize == y.stringize && x.paste == y.paste &&
			samePieces(x.option, y.option)
	})
}
