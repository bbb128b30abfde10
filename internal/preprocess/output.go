// This file turns preprocessing tokens into the parser's tokens (phase 7 of [lex.phases]).

package preprocess

import (
	"strings"

	"unplus/internal/source"
	"unplus/internal/token"
)

func (p *preprocessor) emit(t *item) {
	if p.listing != nil {
		p.list(t)
		return
	}
	out := token.Token{Text: t.text, Pos: t.pos, Kind: t.kind}
	if t.flags&afterBlank != 0 {
		out.Flags |= token.AfterBlank
	}
	if p.lexer.library {
		out.Flags |= token.Library
	}
	if t.cMacro != 0 {
		out.Flags |= token.CMacro
		p.unit.CMacros[p.nextIndex()] = p.cMacros[t.cMacro-1]
	}
	switch t.kind {
	case token.Ident:
		if out.Kind = t.symbol.keyword; p.lexer.library {
			out.Kind = t.symbol.libraryKeyword
		}
	case token.Number, token.Char, token.String:
	case stray, token.Hash, token.HashHash:
		p.errorf(t.pos, "%s", strayMessage(t.text))
	case token.Shr:
		out.Kind, out.Text = token.Greater, ">"
		p.unit.Tokens = append(p.unit.Tokens, token.Token{Text: ">", Pos: t.pos, Kind: token.Greater, Flags: out.Flags | token.Glued})
		out.Pos++
		out.Flags &= token.Library
	default:
		out.Text = t.kind.String()
		p.trackNesting(t)
	}
	if len(p.unit.Tokens) >= maxTokens {
		p.fatalf(t.pos, "the program has more than the limit of %d tokens", maxTokens)
	}
	p.unit.Tokens = append(p.unit.Tokens, out)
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
func (p *preprocessor) addComment(text string, flags itemFlags) {
	p.unit.Comments = append(p.unit.Comments, token.Comment{
		Text:       source.Readable(strings.TrimRight(text, " \t")),
		Before:     p.nextIndex(),
		Trailing:   flags&lineStart == 0 && !p.inArguments,
		AfterBlank: flags&afterBlank != 0,
	})
}
