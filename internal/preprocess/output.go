// This file turns preprocessing tokens into the parser's tokens (phase 7 of [lex.phases]).

package preprocess

import (
	"slices"
	"strings"

	"unplus/internal/source"
	"unplus/internal/token"
)

func (p *preprocessor) emit(t *item) {
	if p.listing != nil {
		p.list(t)
		return
	}
	var flags token.Flags
	if t.flags&afterBlank != 0 {
		flags |= token.AfterBlank
	}
	if p.lexer.library {
		flags |= token.Library
	}
	if len(p.system.inclusions) > 0 && !p.lexer.late {
		flags |= p.systemFlags()
	}
	if t.cMacro != 0 {
		flags |= token.CMacro
		p.unit.CMacros[p.nextIndex()] = p.cMacros[t.cMacro-1]
	}
	switch t.kind {
	case token.Ident:
		kind := t.symbol.keyword
		if p.lexer.library {
			kind = t.symbol.libraryKeyword
		}
		p.push(t.text, t.pos, kind, flags)
	case token.Number, token.Char, token.String:
		p.push(t.text, t.pos, t.kind, flags)
	case runMark:
		p.markRun(t.pos)
	case stray, token.Hash, token.HashHash:
		p.errorf(t.pos, "%s", strayMessage(t.text))
	case token.Shr:
		p.push(">", t.pos, token.Greater, flags|token.Glued)
		p.push(">", t.pos+1, token.Greater, flags&token.Library)
	default:
		p.trackNesting(t)
		p.push(t.kind.String(), t.pos, t.kind, flags)
	}
}

func (p *preprocessor) push(text string, pos source.Pos, kind token.Kind, flags token.Flags) {
	if count := len(p.unit.Tokens); count >= maxTokens {
		p.fatalf(pos, "the program has more than the limit of %d tokens", maxTokens)
	} else if count == cap(p.unit.Tokens) {
		p.unit.Tokens = slices.Grow(p.unit.Tokens, min(count, maxTokens-count))
	}
	p.unit.Tokens = append(p.unit.Tokens, token.Token{Text: text, Pos: pos, Kind: kind, Flags: flags})
}

func (p *preprocessor) nextIndex() int32 { return int32(len(p.unit.Tokens)) }

// trackNesting bounds the depth of brackets, and with it most recursion of the later stages.
func (p *preprocessor) trackNesting(t *item) {
	switch t.kind {
	case token.LParen, token.LBracket, token.LBrace:
		if p.nesting++; p.nesting > maxNesting {
			p.fatalf(t.pos, "brackets are nested deeper than the limit of %d", maxNesting)
		}
	case token.RParen, token.RBracket, token.RBrace:
		p.nesting = max(p.nesting-1, 0)
	default:
	}
}

// addComment records a comment. One among the arguments of a macro goes before the whole expansion.
func (p *preprocessor) addComment(text string, pos source.Pos, flags itemFlags) {
	if len(p.unit.Comments) >= maxTokens {
		p.fatalf(pos, "the program has more than the limit of %d comments", maxTokens)
	}
	p.unit.Comments = append(p.unit.Comments, token.Comment{
		Text:       source.Readable(strings.TrimRight(text, " \t")),
		Before:     p.nextIndex(),
		Trailing:   flags&lineStart == 0 && !p.inArguments,
		AfterBlank: flags&afterBlank != 0,
	})
}
