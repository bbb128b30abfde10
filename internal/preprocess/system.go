// This file reads the headers of the system and of -isystem, so that they work beside the built-in ones.
//
// A built-in ISO C header always comes first. The system's header of the same name is its supplement: it is read
// afterwards for what POSIX adds, but only in a unit that has shown that it needs the system.

package preprocess

import (
	"path/filepath"
	"slices"
	"strings"

	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/types"
	runtimec "unplus/runtime_c"
)

// standardDirs are where the C compiler of x86-64 Linux finds headers.
var standardDirs = [...]string{"/usr/local/include", "/usr/include/x86_64-linux-gnu", "/usr/include"}

// guarded marks, until settleSystemHeaders, a token that a C compiler may never see.
const guarded token.Flags = 1 << 7

// inclusion is one reading of a system header.
type inclusion struct {
	name         string     // as an #include line finds it
	parent       *inclusion // nil if the user included it
	guarded      bool       // its #include depends on __cplusplus
	isSupplement bool
	isCxx        bool     // a C compiler could not read it
	settings     []*macro // the macros from outside that its text tests or expands
}

// root returns the outermost C header that i is part of, or nil if i is C++.
func (i *inclusion) root() *inclusion {
	if i == nil || i.isCxx {
		return nil
	}
	for i.parent != nil && !i.parent.isCxx {
		i = i.parent
	}
	return i
}

// span says where the tokens from begin up to the next span come from: nil is no system header.
type span struct {
	begin int32
	from  *inclusion
}

// systemState is what the preprocessor knows about system headers.
type systemState struct {
	inclusions []*inclusion
	spans      []span
	macros     []*macro
	offered    []string // the ISO C headers that have been read, in order
	pending    []string // those whose supplements have not
}

// searchDir is a directory in the search for a header.
type searchDir struct {
	path   string
	system bool
}

// searchPath returns the directories in order. The built-in headers come before dirs[builtIn].
// As in g++, -I has no effect on a system directory.
func (o *Options) searchPath() (dirs []searchDir, builtIn int) {
	among := func(list []string, dir string) bool {
		return slices.ContainsFunc(list, func(d string) bool { return filepath.Clean(d) == filepath.Clean(dir) })
	}
	for _, dir := range o.QuoteDirs {
		dirs = append(dirs, searchDir{dir, false})
	}
	for _, dir := range o.IncludeDirs {
		if !among(standardDirs[:], dir) && !among(o.SystemDirs, dir) {
			dirs = append(dirs, searchDir{dir, false})
		}
	}
	for _, dir := range o.SystemDirs {
		if !among(standardDirs[:], dir) {
			dirs = append(dirs, searchDir{dir, true})
		}
	}
	builtIn = len(dirs)
	if !o.Freestanding && (o.Target == nil || o.Target.Name == types.LP64().Name) {
		for _, dir := range standardDirs {
			dirs = append(dirs, searchDir{dir, true})
		}
	}
	return dirs, builtIn
}

// supplementOf returns the system header that adds to a built-in one, or "".
func supplementOf(h *header) string {
	switch name, _ := strings.CutPrefix(h.file.Name, libraryPrefix); name {
	case "bits/c_stdlib.h":
		return "stdlib.h"
	case "bits/c_math.h":
		return "math.h"
	case "ctype.h", "errno.h", "inttypes.h", "limits.h", "locale.h", "malloc.h", "setjmp.h", "signal.h", "stdint.h",
		"stdio.h", "string.h", "strings.h", "time.h", "wchar.h":
		return name
	default:
		return ""
	}
}

// offerSupplement notes that a built-in header is being read.
func (p *preprocessor) offerSupplement(h *header) {
	if name := supplementOf(h); name != "" && !slices.Contains(p.system.offered, name) {
		p.system.offered = append(p.system.offered, name)
		p.system.pending = append(p.system.pending, name)
	}
}

// enterSupplement goes on with a supplement that is due, if there is one. A system header gets only the one of
// the header that it has just included, since it may be in no state for others.
func (p *preprocessor) enterSupplement() {
	l, s := p.lexer, &p.system
	if l == nil || l.library || !p.opts.Supplements && len(s.inclusions) == 0 {
		return
	}
	for {
		i := slices.IndexFunc(s.pending, func(name string) bool { return l.inclusion == nil || name == l.included })
		if i < 0 {
			return
		}
		name := headerName{path: s.pending[i], angled: true, pos: l.pos(l.at)}
		s.pending = slices.Delete(s.pending, i, i+1)
		if h := p.search(name, p.builtInDir, len(p.dirs)); h != nil {
			p.enterSystem(h, &inclusion{name: name.path, isSupplement: true}, name.pos)
			return
		}
	}
}

func (p *preprocessor) enterSystem(h *header, i *inclusion, pos source.Pos) {
	p.enter(h, pos)
	p.lexer.inclusion = i
	if p.system.inclusions = append(p.system.inclusions, i); len(p.system.inclusions) == 1 {
		if setup := p.libraryHeader("bits/system.h"); setup != nil {
			p.enter(setup, pos)
		}
	}
}

// dependsOnLanguage reports whether the text being read is under a condition that mentions __cplusplus.
func (l *lexer) dependsOnLanguage() bool {
	return slices.ContainsFunc(l.conditions, func(c condition) bool { return c.onLanguage })
}

// noteConsulted is told of each name whose definition matters to the text being read.
func (p *preprocessor) noteConsulted(s *symbol) {
	l := p.lexer
	if l.inclusion == nil || s.macro == nil {
		return
	}
	if s.name == "__cplusplus" && l.inDirective && len(l.conditions) > 0 {
		l.conditions[len(l.conditions)-1].onLanguage = true
	}
	if m := s.macro; m != s.libraryMacro && m.from != l.inclusion && !slices.Contains(l.inclusion.settings, m) {
		l.inclusion.settings = append(l.inclusion.settings, m)
	}
}

// systemFlags notes where the next token comes from.
func (p *preprocessor) systemFlags() token.Flags {
	l, s := p.lexer, &p.system
	if len(s.spans) == 0 || s.spans[len(s.spans)-1].from != l.inclusion {
		s.spans = append(s.spans, span{p.nextIndex(), l.inclusion})
	}
	// A macro such as __BEGIN_DECLS has another definition in C.
	if l.inclusion != nil && (l.dependsOnLanguage() || len(p.contexts) > 0 && p.lastUse.from != nil && p.lastUse.onLanguage) {
		return guarded
	}
	return 0
}

// defineInSystem defines a macro of a system header, unless a built-in header has a better meaning for the name.
func (p *preprocessor) defineInSystem(s *symbol, m *macro) {
	m.from, m.onLanguage = p.lexer.inclusion, p.lexer.dependsOnLanguage()
	top := m.from.root()
	isFunction := m.name == "alloca" || top != nil && top.isSupplement && runtimec.LookupCName(m.name).StrictlyDeclaredIn(top.name)
	if s.libraryMacro == nil && (!m.functionLike || !isFunction) {
		s.macro = m
		p.system.macros = append(p.system.macros, m)
	}
}

// keepSystemName marks a macro of a system header as one that keeps its name in the C, if it means the same there.
func (p *preprocessor) keepSystemName(m *macro) {
	const mostMacros = 1<<16 - 1
	if m.cMacro == 0 && m.name[0] != '_' && len(p.cMacros) < mostMacros && p.isConstant(m, true, 0) {
		p.cMacros = append(p.cMacros, token.CMacroUse{Name: m.name})
		m.cMacro = uint16(len(p.cMacros))
	}
}

// isConstant reports whether m expands to arithmetic on numbers; if primary, to one number or one parenthesis.
func (p *preprocessor) isConstant(m *macro, primary bool, depth int) bool {
	const deepest, longest = 4, 24
	if m == nil || m.from == nil || m.onLanguage || m.functionLike || len(m.body) == 0 || len(m.body) > longest || depth > deepest {
		return false
	}
	if primary && len(m.body) > 1 && parenthesized(m.line) != len(m.line) {
		return false
	}
	for _, t := range m.line {
		switch t.kind {
		case token.Number, token.LParen, token.RParen, token.Plus, token.Minus, token.Star, token.Pipe, token.Amp,
			token.Tilde, token.Shl, token.Shr:
		case token.Ident:
			isType := t.symbol.macro == nil && (t.text == "void" || t.text == "int" || t.text == "unsigned" || t.text == "long")
			if !isType && !p.isConstant(t.symbol.macro, primary && len(m.body) == 1, depth+1) {
				return false
			}
		default:
			return false
		}
	}
	return true
}

// NeedsSupplements reports whether a unit names something that only the system's version of one of its ISO C
// headers declares, so that errors in it may go away under Options.Supplements.
func NeedsSupplements(unit *token.Unit) bool {
	if unit.System != nil {
		return true // the supplements came with its first system header, which may have been too late
	}
	builtIn, headers := map[string]bool{}, map[string]bool{}
	// Each name that the program has looked up has its tokens by now.
	for _, r := range unit.CHeaders {
		headers[r.Header] = true
		for _, t := range unit.Tokens[r.Begin:r.End] {
			builtIn[t.Text] = true
		}
	}
	for _, t := range unit.Tokens {
		if t.Kind != token.Ident || t.Flags&token.Library != 0 || builtIn[t.Text] {
			continue
		}
		if name := runtimec.LookupCName(t.Text); name.Known() {
			for header := range headers {
				if name.DeclaredIn(header) && !name.StrictlyDeclaredIn(header) {
					return true
				}
			}
		}
	}
	return false
}
