// This file defines preprocessing tokens and the table of identifiers, with the keywords in it.

package preprocess

import (
	"unplus/internal/source"
	"unplus/internal/token"
)

// item is a preprocessing token [lex.pptoken]. A keyword is still an identifier here.
type item struct {
	text   string
	symbol *symbol // for an identifier
	pos    source.Pos
	kind   token.Kind
	flags  itemFlags
	cMacro uint16 // if not 0, the item begins the expansion of preprocessor.cMacros[cMacro-1]
}

// The kinds of item that never reach the parser.
const (
	stray       = token.NumKinds + iota // a character that begins no token, or a literal without its end
	placemarker                         // an empty operand [cpp.concat]
	runMark                             // stands for declarations that the lexer has passed over
)

type itemFlags uint8

const (
	spaced     itemFlags = 1 << iota // white space comes before it
	lineStart                        // it is the first token of its line
	afterBlank                       // an empty line comes before it
	painted                          // it named a macro inside that macro's expansion [cpp.rescan]
)

func (t *item) startsDirective() bool { return t.kind == token.Hash && t.flags&lineStart != 0 }

// symbol is all that is known about one identifier.
type symbol struct {
	name           string
	macro          *macro
	libraryMacro   *macro       // the definition that the text of the built-in headers sees
	pushed         []*macro     // by #pragma push_macro
	past           []pastMacros // in order
	keyword        token.Kind
	libraryKeyword token.Kind
	role           role
}

// role marks the identifiers that the preprocessor treats specially.
type role uint8

const (
	ordinary       role = iota
	operatorName        // "and", whose kind is in symbol.keyword
	pragmaOperator      // _Pragma
)

func (p *preprocessor) intern(name string) *symbol {
	if s := p.symbols[name]; s != nil {
		return s
	}
	if len(p.freeSymbols) == 0 {
		p.freeSymbols = make([]symbol, 256)
	}
	s := &p.freeSymbols[0]
	p.freeSymbols = p.freeSymbols[1:]
	s.name, s.keyword, s.libraryKeyword = name, token.Ident, token.Ident
	p.symbols[name] = s
	return s
}

type spelling struct {
	text string
	kind token.Kind
}

// operatorNames are the alternative tokens of [lex.digraph] that look like identifiers.
var operatorNames = [...]spelling{
	{"and", token.AndAnd}, {"and_eq", token.AmpAssign}, {"bitand", token.Amp}, {"bitor", token.Pipe},
	{"compl", token.Tilde}, {"not", token.Not}, {"not_eq", token.NotEqual}, {"or", token.OrOr},
	{"or_eq", token.PipeAssign}, {"xor", token.Caret}, {"xor_eq", token.CaretAssign},
}

// gnuKeywords are g++'s other spellings of keywords.
var gnuKeywords = [...]spelling{
	{"__alignof", token.KwAlignof}, {"__alignof__", token.KwAlignof}, {"__asm", token.KwAsm}, {"__asm__", token.KwAsm},
	{"__attribute", token.KwAttribute}, {"__const", token.KwConst}, {"__const__", token.KwConst},
	{"__decltype", token.KwDecltype}, {"__inline", token.KwInline}, {"__inline__", token.KwInline},
	{"__restrict__", token.KwRestrict}, {"__signed", token.KwSigned}, {"__signed__", token.KwSigned},
	{"__thread", token.KwThreadLocal}, {"__typeof", token.KwTypeof},
	{"__volatile", token.KwVolatile}, {"__volatile__", token.KwVolatile},
}

func (p *preprocessor) declareKeywords() {
	declare := func(text string, kind token.Kind, available bool) {
		s := p.intern(text)
		s.libraryKeyword = kind
		if available {
			s.keyword = kind
		}
	}
	for kind := token.KwAlignas; kind.IsKeyword(); kind++ {
		declare(kind.String(), kind, p.opts.Std >= keywordSince(kind))
	}
	for _, k := range gnuKeywords {
		declare(k.text, k.kind, true)
	}
	declare("typeof", token.KwTypeof, p.opts.GNU)
	for _, k := range operatorNames {
		declare(k.text, k.kind, true)
		p.intern(k.text).role = operatorName
	}
	p.intern("_Pragma").role = pragmaOperator
}

// keywordSince returns the first standard that reserves a keyword.
func keywordSince(kind token.Kind) int {
	switch kind {
	case token.KwAlignas, token.KwAlignof, token.KwChar16, token.KwChar32, token.KwConstexpr, token.KwDecltype,
		token.KwNoexcept, token.KwNullptr, token.KwStaticAssert, token.KwThreadLocal:
		return 11
	case token.KwChar8, token.KwConcept, token.KwConsteval, token.KwConstinit, token.KwCoAwait, token.KwCoReturn,
		token.KwCoYield, token.KwRequires:
		return 20
	default:
		return 0
	}
}
