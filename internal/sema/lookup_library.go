package sema

// The declarations of the built-in headers, which are made when their name is first looked up.
//
// A name that has been looked up is *wanted* from then on: all that the index files under it is declared as soon as
// its place in the unit has been passed, in the order of the unit. While one declaration is being made, the place is
// its own, so it can lead only to earlier ones, and no two ever wait for each other.

import (
	"cmp"
	"slices"

	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/types"
)

// libraryState is what the checker knows about the unit's runs (token.Run).
type libraryState struct {
	runs     []libraryRun
	byHeader map[string][]int // the numbers of each header's runs

	now     libraryPlace          // what stands before it may be declared
	waiting []libraryDecl         // the last is the earliest
	known   map[libraryPlace]bool // all that waits or has been declared
	ids     *reservedIDs          // of the declaration that is being made
}

// libraryRun is where a run stands in the program. It is zero until the checker gets there.
type libraryRun struct {
	place   place
	firstID int // one ID is reserved for each byte of the run
}

// runMark is the item of a namespace's body that stands for a run.
type runMark struct{ ast.Span }

// libraryPlace orders the declarations of all runs.
type libraryPlace struct {
	run    int
	offset int32
}

func (p libraryPlace) compare(q libraryPlace) int {
	return cmp.Or(cmp.Compare(p.run, q.run), cmp.Compare(p.offset, q.offset))
}

// libraryDecl is an entry of the index in one inclusion of its header.
type libraryDecl struct {
	libraryPlace
	entry token.Entry
}

// reservedIDs are those from next to last. They give a declaration the rank that it has in the unit, whenever it is made.
type reservedIDs struct{ next, last int }

// libraryScope is what the library has yet to declare in a scope.
type libraryScope interface {
	// want declares what there is under a name.
	want(name string)
	names() []string
}

// libraryNames is the libraryScope of a namespace.
type libraryNames struct {
	checker *checker
	index   token.Index
	wanted  map[string]bool
}

func (c *checker) prepareLibrary() {
	c.library = libraryState{
		runs:     make([]libraryRun, len(c.unit.Runs)),
		byHeader: map[string][]int{},
		known:    map[libraryPlace]bool{},
	}
	for i, run := range c.unit.Runs {
		c.library.byHeader[run.Header] = append(c.library.byHeader[run.Header], i)
	}
}

// attachLibrary gives the scope of a new namespace its part of the index.
func (c *checker) attachLibrary(s *scope, name string) {
	var index token.Index
	if s.parent == nil && len(c.unit.Runs) > 0 {
		index = c.unit.Headers.Global()
	} else if s.parent != nil && s.parent.library != nil && name != "" {
		index = s.parent.library.(*libraryNames).index.Inner(name)
	} else {
		return
	}
	s.library = &libraryNames{checker: c, index: index, wanted: map[string]bool{}}
	if c.opts.CheckLibrary {
		s.wantLibrary()
	}
}

func (n *libraryNames) names() []string { return n.index.Names() }

func (n *libraryNames) want(name string) {
	if n.wanted[name] {
		return
	}
	n.wanted[name] = true
	for _, entry := range n.index.Entries(name) {
		n.checker.await(entry)
	}
	n.checker.declareWaiting()
}

// wantLibrary declares all that the library has in s.
func (s *scope) wantLibrary() {
	if s.library != nil {
		for _, name := range s.library.names() {
			s.library.want(name)
		}
	}
}

// withCLinkage returns the function or variable with C's linkage that has the given name, in any namespace.
func (c *checker) withCLinkage(name string) types.Entity {
	c.global.find(name) // the library's are all there
	return c.cLinkage[name]
}

// await queues an entry for each run that has it. There is none if its header or its condition is off.
func (c *checker) await(entry token.Entry) {
	lib := &c.library
	for _, run := range lib.byHeader[entry.Header] {
		at := libraryPlace{run, entry.Begin}
		if r := c.unit.Runs[run]; entry.Begin < r.Begin || entry.End > r.End || lib.known[at] {
			continue
		}
		lib.known[at] = true
		i, _ := slices.BinarySearchFunc(lib.waiting, at, func(d libraryDecl, at libraryPlace) int { return at.compare(d.libraryPlace) })
		lib.waiting = slices.Insert(lib.waiting, i, libraryDecl{at, entry})
	}
}

// reachRun makes the declarations of a run visible from here on.
func (c *checker) reachRun(mark *runMark) {
	lib := &c.library
	n := lib.now.run
	for c.unit.Runs[n].At < mark.Begin { // the recovery from a syntax error has passed over it
		n++
	}
	run := c.unit.Runs[n]
	lib.runs[n] = libraryRun{place: place{scope: c.scope, externC: c.externC}, firstID: c.lastID + 1}
	c.lastID += int(run.End - run.Begin)
	lib.now = libraryPlace{run: n + 1}
	c.declareWaiting()
}

// endBeforeInclude keeps an unfinished declaration of the program's from taking a header's first run with it,
// and returns its error, which must not be at a token of the library.
func (c *checker) endBeforeInclude(damaged *syntaxError, err *diag.Diagnostic) *diag.Diagnostic {
	if c.inLibrary(damaged) {
		return err
	}
	braces := 0
	for i := damaged.Begin; i <= damaged.End; i++ {
		switch tok := c.unit.Tokens[i]; {
		case tok.Flags&token.Library != 0 && braces == 0:
			damaged.End = i
			if last := c.unit.Tokens[i-1]; err.Pos == tok.Pos {
				return diag.Errorf(last.Pos+source.Pos(len(last.Text)), "expected ';' before the #include that follows")
			}
			return err
		case tok.Kind == token.LBrace:
			braces++
		case tok.Kind == token.RBrace:
			braces--
		}
	}
	return err
}

func (c *checker) declareWaiting() {
	lib := &c.library
	for len(lib.waiting) > 0 {
		last := len(lib.waiting) - 1
		d := lib.waiting[last]
		if d.compare(lib.now) >= 0 {
			return
		}
		lib.waiting = lib.waiting[:last]
		if lib.runs[d.run].firstID != 0 {
			c.declareLibrary(d)
		}
	}
}

// aside runs work at p. Any lookup may lead here, and none of the work that it is part of must notice.
func (c *checker) aside(p place, work func()) {
	stack, latest := c.stack, c.latest
	defer func() {
		c.stack, c.latest = stack, latest
		c.lookups++ // the interrupted lookup must not take our marks on the nominated namespaces for its own
	}()
	c.stack = nil
	c.in(p, work)
}

// scan returns the tokens of an entry as a body.
func (c *checker) scan(run int, entry token.Entry) *ast.Body {
	begin, end, err := c.unit.Headers.Scan(run, entry)
	if err != nil {
		c.report(err)
	}
	return &ast.Body{Span: ast.Span{Begin: begin, End: end}}
}

// declareLibrary makes a declaration at its own place.
func (c *checker) declareLibrary(d libraryDecl) {
	lib := &c.library
	now, ids := lib.now, lib.ids
	defer func() { lib.now, lib.ids = now, ids }()
	run := lib.runs[d.run]
	first := run.firstID + int(d.entry.Begin-c.unit.Runs[d.run].Begin)
	lib.now = d.libraryPlace
	lib.ids = &reservedIDs{next: first, last: first + int(d.entry.End-d.entry.Begin) - 1}
	run.place.horizon = lib.ids.last
	c.aside(run.place, func() { c.declarations(c.scan(d.run, d.entry)) })
}

// declaresForLibrary reports whether what is declared in s now belongs to a library declaration that is being made,
// and not to something that it has caused to be instantiated or defined.
func (c *checker) declaresForLibrary(s *scope) bool {
	ids := c.library.ids
	return ids != nil && c.horizon == ids.last && len(c.stack) == 0 && s.home().kind == namespaceScope
}

// entryID returns the ID of a new binding in s, which the horizon is compared with.
func (c *checker) entryID(s *scope) int {
	if c.declaresForLibrary(s) && s.kind == namespaceScope {
		return c.library.ids.last
	}
	return c.newID()
}

// reservedID returns the next ID of the library declaration that is being made, or 0.
func (c *checker) reservedID() int {
	ids := c.library.ids
	if !c.declaresForLibrary(c.scope) || ids.next > ids.last {
		return 0
	}
	ids.next++
	return ids.next - 1
}
