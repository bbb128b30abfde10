// This file divides a file into preprocessing tokens, white space and comments [lex.pptoken].

package preprocess

import (
	"strings"

	"unplus/internal/source"
	"unplus/internal/token"
)

// lexer scans one open file, or a piece of text that the preprocessor has made.
type lexer struct {
	logicalText
	p        *preprocessor
	original string     // the text before splicing
	base     source.Pos // of original[0]
	at       int        // in the logical text

	library     bool // the text belongs to a built-in header
	inDirective bool // the end of the line is the end of the input
	skipping    bool // in a group that is not compiled
	made        bool // not from a file: every token has the position base

	header     *header
	inclusion  *inclusion // nil unless it is a system header
	included   string     // the operand of its last #include
	parent     *lexer
	depth      int // of inclusion
	conditions []condition
	scanned    int     // tokens so far
	guard      *symbol // X, if the file began with "#ifndef X" and that group had no #else
	guardEnd   int     // the value of scanned after its #endif

	defers bool          // the runs of this built-in header are passed over
	runs   []token.Range // those that are still to come
	passed token.Range   // the one that was met last
	omits  bool          // they leave no mark
	late   bool          // it scans a part of a run, after the end of the unit
	run    int           // the number of that run
}

func (p *preprocessor) newLexer(h *header) *lexer {
	return &lexer{logicalText: h.text, p: p, original: h.file.Text, base: h.file.Base, library: h.file.Library, header: h}
}

// madeLexer scans the result of ## or the operand of _Pragma.
func (p *preprocessor) madeLexer(text string, pos source.Pos) lexer {
	return lexer{
		logicalText: logicalText{text: text}, p: p, original: text, base: pos,
		library: p.lexer.library, inDirective: true, made: true, header: p.lexer.header,
		late: p.lexer.late, run: p.lexer.run,
	}
}

func (l *lexer) pos(at int) source.Pos {
	switch {
	case l.made:
		return l.base
	case l.cuts != nil:
		at = l.fileOffset(at)
	}
	return l.base + source.Pos(at)
}

// peek returns the byte at an offset, or 0 past the end.
func (l *lexer) peek(at int) byte {
	if at < len(l.text) {
		return l.text[at]
	}
	return 0
}

// scan returns the next token. At the end of the file, or of a directive's line, it keeps returning EOF.
func (l *lexer) scan() (t item) {
	l.scanInto(&t)
	return t
}

// scanInto is scan for the main loop, where copying an item would cost as much as scanning it.
func (l *lexer) scanInto(t *item) {
	*t = item{}
	t.flags = l.skipSpace()
	start := l.at
	t.pos = l.pos(start)
	if start == len(l.text) || l.text[start] == '\n' {
		return
	}
	l.scanned++
	switch c := l.text[start]; {
	case len(l.runs) > 0 && t.pos >= l.base+source.Pos(l.runs[0].Begin):
		l.passRun(t)
		return
	case isDigit(c) || c == '.' && isDigit(l.peek(start+1)):
		t.kind = token.Number
		l.scanNumber()
	case identifierBytes[c] || c >= 0x80 || c == '\\':
		l.scanWord(t)
		return
	case c == '"' || c == '\'':
		t.kind = l.scanQuoted()
	default:
		t.kind = l.scanPunctuator()
	}
	t.text = l.text[start:l.at]
}

// skipSpace passes over white space and comments and returns the flags of the next token.
func (l *lexer) skipSpace() itemFlags {
	var flags itemFlags
	if l.at == 0 && !l.made {
		flags = lineStart | spaced
	}
	text, i, lineIsEmpty := l.text, l.at, false
	for ; i < len(text); i++ {
		switch text[i] {
		case ' ', '\t', '\f', '\v', 0:
			flags |= spaced
			continue
		case '\n':
			if l.inDirective {
				break
			}
			if lineIsEmpty {
				flags |= afterBlank
			}
			flags, lineIsEmpty = flags|lineStart|spaced, true
			continue
		case '/':
			if c := l.peek(i + 1); c == '/' || c == '*' {
				i = l.comment(i, flags) - 1
				flags, lineIsEmpty = flags&^afterBlank|spaced, false
				continue
			}
		}
		break
	}
	l.at = i
	return flags
}

// comment records the comment that begins at start and returns its end.
func (l *lexer) comment(start int, flags itemFlags) int {
	var end int
	if l.text[start+1] == '/' {
		end = l.endOfLine(start)
	} else {
		length := strings.Index(l.text[start+2:], "*/")
		if length < 0 {
			if !l.made {
				l.p.fatalf(l.pos(start), "unterminated comment")
			}
			return len(l.text)
		}
		end = start + length + len("/**/")
	}
	if !l.library && l.inclusion == nil && !l.inDirective && !l.skipping {
		l.p.addComment(l.commentText(start, end), l.pos(start), flags)
	}
	return end
}

// commentText keeps the lines of a block comment apart even if they end in backslashes, as drawings do.
func (l *lexer) commentText(start, end int) string {
	if l.cuts != nil && l.text[start+1] == '*' {
		written := l.original[l.fileOffset(start) : l.fileOffset(end-1)+1]
		if strings.HasPrefix(written, "/*") && strings.HasSuffix(written, "*/") {
			return written
		}
	}
	return l.text[start:end]
}

func (l *lexer) endOfLine(from int) int {
	if i := strings.IndexByte(l.text[from:], '\n'); i >= 0 {
		return from + i
	}
	return len(l.text)
}

// scanNumber scans a preprocessing number [lex.ppnumber].
func (l *lexer) scanNumber() {
	for l.at++; ; l.at++ {
		switch c := l.peek(l.at); {
		case identifierBytes[c] || c == '.':
		case (c == '+' || c == '-') && strings.IndexByte("eEpP", l.text[l.at-1]) >= 0:
		case c == '\'' && identifierBytes[l.peek(l.at+1)] && l.since(14):
		default:
			return
		}
	}
}

// since reports whether the features of a standard are available in this text.
func (l *lexer) since(std int) bool { return l.library || l.p.opts.Std >= std }

// scanQuoted scans a character or string literal from its opening quote.
func (l *lexer) scanQuoted() token.Kind {
	quote := l.text[l.at]
	for l.at++; l.at < len(l.text) && l.text[l.at] != '\n'; l.at++ {
		switch c := l.text[l.at]; {
		case c == '\\' && l.at+1 < len(l.text) && l.text[l.at+1] != '\n':
			l.at++
		case c == quote:
			l.at++
			l.scanSuffix()
			if quote == '"' {
				return token.String
			}
			return token.Char
		}
	}
	return stray
}

// scanSuffix scans the suffix of a user-defined literal. As in g++, a macro is none: "%"PRId64 is two tokens.
func (l *lexer) scanSuffix() {
	end := l.at
	for identifierBytes[l.peek(end)] {
		end++
	}
	if end == l.at || isDigit(l.text[l.at]) || !l.since(11) {
		return
	}
	name := l.text[l.at:end]
	reserved := name[0] != '_' || strings.HasPrefix(name, "__")
	if s := l.p.symbols[name]; reserved && s != nil && l.macroOf(s) != nil {
		return
	}
	l.at = end
}

// scanRaw scans a raw string literal from its opening quote, in the text before splicing [lex.pptoken].
func (l *lexer) scanRaw(t *item, prefix string) {
	const longestDelimiter = 16
	open := l.fileOffset(l.at)
	rest := l.original[open+1:]
	paren := strings.IndexAny(rest[:min(len(rest), longestDelimiter+1)], "() \\\t\v\f\n")
	length := -1
	if paren >= 0 && rest[paren] == '(' {
		length = strings.Index(rest[paren:], ")"+rest[:paren]+`"`)
	}
	if length < 0 {
		if !l.made {
			l.p.fatalf(t.pos, "raw string literal has an invalid delimiter or no end")
		}
		t.kind, l.at = stray, len(l.text)
		return
	}
	end := open + length + 2*paren + len(`")"`)
	suffix := l.logicalOffset(end-1) + 1
	l.at = suffix
	l.scanSuffix()
	t.kind, t.text = token.String, prefix+l.original[open:end]+l.text[suffix:l.at]
}

// punctuators lists the punctuators by their first byte, the longest first.
var punctuators = func() (table [0x80][]spelling) {
	all := []spelling{
		{"%:%:", token.HashHash}, {"%:", token.Hash},
		{"<%", token.LBrace}, {"%>", token.RBrace}, {"<:", token.LBracket}, {":>", token.RBracket},
	}
	for kind := token.LParen; kind <= token.HashHash; kind++ {
		all = append(all, spelling{kind.String(), kind})
	}
	for length := 4; length > 0; length-- {
		for _, s := range all {
			if len(s.text) == length {
				table[s.text[0]] = append(table[s.text[0]], s)
			}
		}
	}
	return table
}()

func (l *lexer) scanPunctuator() token.Kind {
	rest := l.text[l.at:]
	for _, s := range punctuators[rest[0]] {
		if len(s.text) == 1 || l.peek(l.at+1) == s.text[1] && strings.HasPrefix(rest, s.text) && !l.splits(s) {
			l.at += len(s.text)
			return s.kind
		}
	}
	l.at++
	return stray
}

// splits reports whether the punctuator at the current place is an exception to the longest match.
func (l *lexer) splits(s spelling) bool {
	switch s.kind {
	case token.Spaceship:
		return !l.since(20)
	case token.LBracket: // vector<::T>
		return l.peek(l.at+2) == ':' && l.peek(l.at+3) != ':' && l.peek(l.at+3) != '>'
	default:
		return false
	}
}

// scanHeaderName scans <name> or "name" if one comes next [lex.header].
func (l *lexer) scanHeaderName() (name string, pos source.Pos, ok bool) {
	l.skipSpace()
	start := l.at
	closer := byte('"')
	if l.peek(start) == '<' {
		closer = '>'
	} else if l.peek(start) != '"' {
		return "", 0, false
	}
	length := strings.IndexByte(l.text[start+1:l.endOfLine(start)], closer)
	if length < 0 {
		return "", 0, false
	}
	l.at = start + length + 2
	return l.text[start:l.at], l.pos(start), true
}

// macroOf returns the macro that a name stands for in this text, or nil.
func (l *lexer) macroOf(s *symbol) *macro {
	general, builtIn := s.macro, s.libraryMacro
	if l.late {
		general, builtIn = s.macrosIn(l.run)
	}
	if l.library && !l.inDirective {
		return builtIn
	}
	return general
}
