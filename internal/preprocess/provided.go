// This file decides, once a unit has been read, what its system headers contribute.
//
// A header that is C++ is left as it is, to be translated like the user's code. Of a C header only the declarations
// that the program names stay, and those that they name: the rest costs no time and cannot be refused. They are
// marked as provided by the header, which the C includes.

package preprocess

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"unplus/internal/token"
)

// settler holds the declarations of a unit's C headers.
type settler struct {
	*preprocessor
	decls   []*cDecl                // of the system's, in order
	builtIn map[string]*builtInDecl // by name
	// moved holds built-in definitions that stand in for the system's declarations, which come earlier.
	moved   map[*cDecl]*builtInDecl
	dropped []*cDecl // built-in definitions that come too late
}

func (p *preprocessor) settleSystemHeaders() {
	if len(p.system.inclusions) == 0 {
		return
	}
	s := &settler{preprocessor: p, builtIn: p.builtInDecls(), moved: map[*cDecl]*builtInDecl{}}
	s.cutSystem()
	p.unit.System = s.facts()
	s.keepNamed()
	s.rewrite()
}

// builtInDecl is a declaration that a built-in header says a C header provides.
type builtInDecl struct {
	tokens []token.Token
	header string
	at     int32  // its place among the unit's tokens
	inUnit *cDecl // nil if it is part of a run
}

// builtInDecls returns the first such declaration of each name.
func (p *preprocessor) builtInDecls() map[string]*builtInDecl {
	decls := map[string]*builtInDecl{}
	add := func(d *builtInDecl, names []string) {
		for _, name := range names {
			if old := decls[name]; old == nil || d.at < old.at {
				decls[name] = d
			}
		}
	}
	for _, r := range p.unit.CHeaders {
		(&declScanner{tokens: p.unit.Tokens}).cut(r.Begin, r.End, func(d *cDecl) {
			add(&builtInDecl{tokens: p.unit.Tokens[d.begin:d.end], header: r.Header, at: d.begin, inUnit: d}, d.names)
		})
	}
	for i, run := range p.runs {
		if run.cHeader == "" {
			continue
		}
		tokens := p.tokensOfRun(i)
		(&declScanner{tokens: tokens}).cut(0, int32(len(tokens)), func(d *cDecl) {
			add(&builtInDecl{tokens: tokens[d.begin:d.end], header: run.cHeader, at: p.unit.Runs[i].At}, d.names)
		})
	}
	return decls
}

// cutSystem finds the declarations of the C headers, and so tells the headers that are C++.
func (s *settler) cutSystem() {
	scanner := &declScanner{tokens: s.unit.Tokens}
	spans := append(s.system.spans, span{begin: s.nextIndex()})
	scanner.pass(0, spans[0].begin)
	for i := 0; i < len(spans)-1; {
		j := i + 1
		for spans[i].from != nil && spans[j].from != nil {
			j++
		}
		if spans[i].from == nil {
			scanner.pass(spans[i].begin, spans[j].begin)
		} else {
			scanner.cut(spans[i].begin, spans[j].begin, func(d *cDecl) {
				for spans[i+1].begin <= d.begin {
					i++
				}
				d.from, s.decls = spans[i].from, append(s.decls, d)
				external := d.isFunction && !d.isTypedef && !d.isStatic && s.unit.Tokens[d.begin].Flags&guarded == 0
				if d.showsCxx || external && !d.cLinkage || scanner.scope() == otherScope {
					d.from.markCxx()
				}
			})
		}
		i = j
	}
	s.decls = slices.DeleteFunc(s.decls, func(d *cDecl) bool { return d.from.isCxx })
}

// markCxx notes that a header is C++, and with it those that always include it.
func (i *inclusion) markCxx() {
	if i.isSupplement {
		return
	}
	if i.isCxx = true; i.parent != nil && !i.guarded {
		i.parent.markCxx()
	}
}

// facts returns what the writer of the C must know.
func (s *settler) facts() *token.System {
	facts := &token.System{Names: map[string]bool{}, Macros: map[string]bool{}}
	index := map[*inclusion]int{}
	for _, i := range s.system.inclusions {
		root := i.root()
		if root == i {
			index[i] = len(facts.Headers)
			facts.Headers = append(facts.Headers, token.SystemHeader{Name: i.name})
		}
		for _, m := range i.settings {
			if root != nil && m.from.root() == nil && m.name != "NDEBUG" && m.name != "_GNU_SOURCE" {
				facts.Headers[index[root]].Set(m.name, m.definition())
			}
		}
	}
	// A header may count on the ISO C headers before it, as jpeglib.h does on stdio.h.
	slices.SortStableFunc(facts.Headers, func(a, b token.SystemHeader) int {
		return slices.Index(s.system.offered, b.Name) - slices.Index(s.system.offered, a.Name)
	})
	for _, m := range s.system.macros {
		if m.from.root() != nil {
			facts.Macros[m.name] = true
		}
	}
	for _, d := range s.decls {
		for _, name := range slices.Concat(d.names, d.tags) {
			facts.Names[name] = true
		}
	}
	return facts
}

// definition returns what follows "#define".
func (m *macro) definition() string {
	if m.functionLike {
		return m.name + spell(m.line)
	}
	return strings.TrimSpace(m.name + " " + spell(m.line))
}

// keepNamed marks the declarations that the program needs.
func (s *settler) keepNamed() {
	declaring := map[string][]*cDecl{}
	var named []token.Token
	next := int32(0)
	for _, d := range s.decls {
		named, next = appendNames(named, s.unit.Tokens[next:d.begin]), d.end
		switch {
		case s.yieldsToBuiltIn(d):
		case d.keep || d.isOperator:
			d.keep, named = true, appendNames(named, s.unit.Tokens[d.begin:d.end])
		case len(d.names) > 0:
			for _, name := range d.names {
				declaring[name] = append(declaring[name], d)
			}
		case len(d.tags) > 0:
			declaring[d.tags[0]] = append(declaring[d.tags[0]], d)
		}
	}
	named = appendNames(named, s.unit.Tokens[next:])
	for len(named) > 0 {
		name := named[len(named)-1].Text
		named = named[:len(named)-1]
		for _, d := range declaring[name] {
			if !d.keep {
				d.keep, named = true, appendNames(named, s.text(d))
			}
		}
		delete(declaring, name)
	}
}

func appendNames(list, tokens []token.Token) []token.Token {
	for _, t := range tokens {
		if t.Kind == token.Ident && t.Flags&token.Library == 0 {
			list = append(list, t)
		}
	}
	return list
}

// yieldsToBuiltIn settles a name that a built-in header declares too, and reports whether d is left out for it.
func (s *settler) yieldsToBuiltIn(d *cDecl) bool {
	if len(d.names) == 0 {
		return false
	}
	other := s.builtIn[d.names[len(d.names)-1]]
	switch {
	case other == nil:
		return false
	case other.at < d.begin:
		return true
	case other.tokens[0].Kind != token.KwStruct:
		return false // it may be declared twice
	case d.isTypedef: // FILE is the same class in every unit
		s.moved[d] = other
	}
	d.keep = true
	if other.inUnit != nil {
		s.dropped = append(s.dropped, other.inUnit)
	} else {
		s.yielded[other.tokens[0].Pos] = true
	}
	return false
}

// isProvided reports whether the C compiler sees d too.
func (s *settler) isProvided(d *cDecl) bool {
	onlyInCxx := s.unit.Tokens[d.begin].Flags&guarded != 0 && !d.hasLabel && (!d.cLinkage || d.body != 0)
	return !onlyInCxx && !d.hasCxx || d.body != 0 && d.isStatic && s.unit.Tokens[d.begin].Flags&guarded == 0
}

// text returns the tokens that the checker needs of d. Of a function that the C provides that is the type alone.
func (s *settler) text(d *cDecl) []token.Token {
	tokens := s.unit.Tokens
	if !d.isFunction || d.isTypedef || !s.isProvided(d) {
		return tokens[d.begin:d.end]
	}
	var text []token.Token
	scanner := declScanner{tokens: tokens}
	for i, end := d.begin, cmp.Or(d.body, d.end); i < end; i++ {
		switch tokens[i].Kind {
		case token.KwStatic, token.KwInline:
		case token.KwAttribute, token.KwAsm:
			next := scanner.skip(i+1, end)
			if slices.ContainsFunc(tokens[i:next], func(t token.Token) bool { return strings.Trim(t.Text, "_") == "noreturn" }) {
				text = append(text, tokens[i:next]...)
			}
			i = next - 1
		default:
			text = append(text, tokens[i])
		}
	}
	if d.body != 0 {
		text = append(text, token.Token{Text: ";", Kind: token.Semi, Pos: tokens[d.body].Pos})
	}
	return text
}

// cutOut says that the tokens from old on have moved by shift.
type cutOut struct{ old, shift int32 }

// rewrite replaces the unit's tokens, and keeps all that refers to them in step.
func (s *settler) rewrite() {
	u := &s.unit
	edits := slices.Concat(s.decls, s.dropped)
	slices.SortFunc(edits, func(a, b *cDecl) int { return int(a.begin - b.begin) })
	var tokens []token.Token
	var ranges []token.CHeaderRange
	var cuts []cutOut
	next := int32(0)
	for _, d := range slices.Compact(edits) {
		tokens, next = append(tokens, u.Tokens[next:d.begin]...), d.end
		if d.from != nil && d.keep {
			text, header := s.replacement(d)
			begin := int32(len(tokens))
			for _, t := range text {
				t.Flags = t.Flags&token.Glued | token.Library
				tokens = append(tokens, t)
			}
			if header != "" {
				ranges = append(ranges, token.CHeaderRange{Begin: begin, End: int32(len(tokens)), Header: header})
			}
		}
		cuts = append(cuts, cutOut{next, int32(len(tokens)) - next})
	}
	tokens = append(tokens, u.Tokens[next:]...)
	for i := range tokens {
		tokens[i].Flags &^= guarded
	}
	s.reindex(tokens, cuts)
	u.CHeaders = append(u.CHeaders, ranges...)
	slices.SortStableFunc(u.CHeaders, func(a, b token.CHeaderRange) int { return int(a.Begin - b.Begin) })
}

// replacement returns the tokens that stand for d and the header that provides them, if any.
func (s *settler) replacement(d *cDecl) (text []token.Token, header string) {
	if other := s.moved[d]; other != nil {
		return other.tokens, other.header
	}
	if s.isProvided(d) && len(d.names)+len(d.tags) > 0 {
		header = token.SystemMark + d.from.root().name
	}
	return s.text(d), header
}

func (s *settler) reindex(tokens []token.Token, cuts []cutOut) {
	u := &s.unit
	moved := func(index int32) int32 {
		if i := sort.Search(len(cuts), func(i int) bool { return cuts[i].old > index }); i > 0 {
			return index + cuts[i-1].shift
		}
		return index
	}
	for i := range u.Comments {
		u.Comments[i].Before = moved(u.Comments[i].Before)
	}
	for i := range u.Runs {
		u.Runs[i].At = moved(u.Runs[i].At)
	}
	for i := range u.Packs {
		u.Packs[i].From = moved(u.Packs[i].From)
	}
	for i, r := range u.CHeaders {
		u.CHeaders[i].Begin, u.CHeaders[i].End = moved(r.Begin), moved(r.End)
	}
	homes := map[string]*inclusion{}
	for _, m := range s.system.macros {
		homes[m.name] = m.from.root()
	}
	uses := map[int32]token.CMacroUse{}
	for old, use := range u.CMacros {
		i := sort.Search(len(s.decls), func(i int) bool { return s.decls[i].end > old })
		if i < len(s.decls) && s.decls[i].begin <= old {
			continue
		}
		if home := homes[use.Name]; use.Header == "" && home != nil {
			use.Header = token.SystemMark + home.name
		}
		if use.Header == "" {
			tokens[moved(old)].Flags &^= token.CMacro
		} else {
			uses[moved(old)] = use
		}
	}
	u.Tokens, u.CMacros = tokens, uses
}
