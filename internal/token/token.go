// Package token defines what the preprocessor hands to the parser.
package token

import "unplus/internal/source"

// Token is one token of a preprocessed translation unit.
type Token struct {
	Text  string
	Pos   source.Pos // for a token that a macro's definition supplied, the place where the macro was used
	Kind  Kind
	Flags Flags
}

// Flags are facts about a token's surroundings.
type Flags uint8

// The flags.
const (
	// Glued marks the first half of ">>". A Unit holds that operator as two Greater tokens,
	// so that each can close a template argument list.
	Glued Flags = 1 << iota
	// Library marks a token of a built-in header.
	Library
	// AfterBlank marks a token with an empty line directly before it.
	AfterBlank
	// CMacro marks the first token of the expansion of a macro that is listed in Unit.CMacros.
	CMacro
)

// Unit is a preprocessed translation unit. Indexes are positions in Tokens.
type Unit struct {
	Tokens   []Token   // ends with an EOF token; Headers.Scan appends to it
	Comments []Comment // the comments of the user's files, in order
	// CMacros holds, by first token, the uses of the ISO C headers' object-like macros (EOF, INT_MAX),
	// which keep their names in the C. Each expands to one token or one parenthesized expression.
	CMacros  map[int32]CMacroUse
	CHeaders []CHeaderRange // in order, not overlapping
	Packs    []Pack         // in order
	System   *System        // nil if no header of the system was read
	Runs     []Run          // in order
	Bodies   map[int32]Body // by mark
	Headers  Headers
}

// Comment is one comment with its delimiters.
type Comment struct {
	Text       string
	Before     int32 // the index of the next token
	Trailing   bool  // it starts on the line of the token before it
	AfterBlank bool
}

// CMacroUse names a macro of an ISO C header.
type CMacroUse struct {
	Name   string
	Header string // "stdio.h"
}

// CHeaderRange says that the tokens in [Begin, End) declare what the C header Header provides.
type CHeaderRange struct {
	Begin, End int32
	Header     string
}

// Pack is the effect of a "#pragma pack" from token From on. Align 0 restores the default.
type Pack struct {
	From  int32
	Align int64
}
