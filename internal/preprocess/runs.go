// This file passes over the indexed declarations of the built-in headers, and scans each when sema asks for it.
// The directives between them are carried out at the #include, as in any file.

package preprocess

import (
	"strings"

	"unplus/internal/diag"
	"unplus/internal/library"
	"unplus/internal/source"
	"unplus/internal/token"
)

// runState is what the scan of a token.Run depends on, beside the macros.
type runState struct {
	header  *header
	cHeader string
	pack    int64
}

// pastMacros is what a name meant in the runs before the one with the number until.
type pastMacros struct {
	until               int
	macro, libraryMacro *macro
}

// defers reports whether the runs of a built-in header that is entered now can be passed over. Inside a program's
// braces, as in extern "C" { }, its declarations would not be where the index has them.
func (p *preprocessor) defers() bool {
	if p.listing != nil {
		return false
	}
	return p.nesting == 0 || p.lexer != nil && p.lexer.defers
}

// passRun makes t the mark of the run that begins at the current place, and moves past the run.
func (l *lexer) passRun(t *item) {
	l.passed, l.runs = l.runs[0], l.runs[1:]
	l.at = l.logicalOffset(int(l.passed.End))
	t.kind = runMark
}

// markRun records what the lexer has just passed, and emits a mark for it.
func (p *preprocessor) markRun(pos source.Pos) {
	switch l := p.lexer; {
	case l.omits:
		return
	case l.late:
		p.unit.Bodies[p.nextIndex()] = token.Body{Run: l.run, Range: l.passed}
	default:
		name := strings.TrimPrefix(l.header.file.Name, libraryPrefix)
		p.unit.Runs = append(p.unit.Runs, token.Run{At: p.nextIndex(), Header: name, Range: l.passed})
		p.runs = append(p.runs, runState{header: l.header, cHeader: p.cHeader, pack: p.currentPack()})
	}
	p.push("#include", pos, token.RunMark, token.Library)
}

// willChange must be called before the macro of a name is changed, so that the runs so far keep the old one.
func (p *preprocessor) willChange(s *symbol) {
	if last := len(s.past) - 1; len(p.runs) > 0 && (last < 0 || s.past[last].until < len(p.runs)) {
		s.past = append(s.past, pastMacros{until: len(p.runs), macro: s.macro, libraryMacro: s.libraryMacro})
	}
}

// macrosIn returns what a name meant in a run.
func (s *symbol) macrosIn(run int) (general, builtIn *macro) {
	for _, past := range s.past {
		if run < past.until {
			return past.macro, past.libraryMacro
		}
	}
	return s.macro, s.libraryMacro
}

// Global implements token.Headers.
func (*preprocessor) Global() token.Index { return library.Global() }

// Members implements token.Headers.
func (p *preprocessor) Members(body token.Body) []token.Member {
	return library.Members(p.unit.Runs[body.Run].Header, body.Range)
}

// Scan implements token.Headers.
func (p *preprocessor) Scan(run int, entry token.Entry) (begin, end int32, err *diag.Diagnostic) {
	state := p.runs[run]
	file := state.header.file
	begin, reported := p.nextIndex(), len(p.diagnostics)
	if p.yielded[file.Base+source.Pos(entry.Begin)] {
		return begin, begin, nil
	}
	p.untilAborted(func() { p.scanEntry(run, entry) })
	if len(p.diagnostics) > reported {
		return begin, begin, p.diagnostics[reported]
	}
	end = p.nextIndex() - 1
	if state.cHeader != "" {
		p.unit.CHeaders = append(p.unit.CHeaders, token.CHeaderRange{Begin: begin, End: end, Header: state.cHeader})
	}
	if state.pack != p.currentPack() {
		p.unit.Packs = append(p.unit.Packs, token.Pack{From: begin, Align: state.pack})
	}
	return begin, end, nil
}

func (p *preprocessor) scanEntry(run int, entry token.Entry) {
	h := p.runs[run].header
	l := p.newLexer(h)
	l.text = l.text[:l.logicalOffset(int(entry.End))]
	l.at = l.logicalOffset(int(entry.Begin))
	l.late, l.run = true, run
	if entry.Body != (token.Range{}) {
		l.runs = []token.Range{entry.Body}
	} else {
		l.runs, l.omits = entry.Without, true
	}
	p.lexer, p.nesting = l, 0
	first, last := h.file.Base+source.Pos(entry.Begin), h.file.Base+source.Pos(entry.End)
	if entry.Using {
		p.push("using", first, token.KwUsing, token.Library)
	}
	p.readOpenFiles()
	if entry.Using {
		p.push(";", last, token.Semi, token.Library)
	}
	p.push("", last, token.EOF, token.Library)
}

// tokensOfRun scans a whole run, and leaves the unit as it is.
func (p *preprocessor) tokensOfRun(run int) []token.Token {
	saved := p.unit
	defer func() { p.unit = saved }()
	p.unit = token.Unit{CMacros: map[int32]token.CMacroUse{}}
	p.scanEntry(run, token.Entry{Range: saved.Runs[run].Range})
	return p.unit.Tokens[:len(p.unit.Tokens)-1]
}
