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
	"unplus/internal/library"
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
	entry library.Entry
}

// reservedIDs are those from next to last. They give a declaration the rank that it has in the unit, whenever it is made.
type reservedIDs struct{ next, last int }

// libraryNames connects the scope of a namespace with its part of the index.
type libraryNames struct {
	checker *checker
	index   library.Namespace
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
	switch {
	case len(c.unit.Runs) == 0:
		return
	case s.parent == nil:
		s.library = &libraryNames{checker: c, index: library.Global(), wanted: map[string]bool{}}
	case s.parent.library != nil && name != "":
		s.library = &libraryNames{checker: c, index: s.parent.library.index.Inner(name), wanted: map[string]bool{}}
	}
	if c.opts.CheckLibrary {
		s.wantLibrary()
	}
}

// want declares what the library has under a name.
func (n *libraryNames) want(name string) {
	if n.index.Empty() || n.wanted[name] {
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
		for _, name := range s.library.index.Names() {
			s.library.want(name)
		}
	}
}

// wantMembersOutside declares the members that the library defines outside a class, which has just become complete.
func (c *checker) wantMembersOutside(class *types.Class) {
	ns, ok := class.Parent.(*types.Namespace)
	if ok && class.Library && class.Template == nil && c.scopes[ns].library != nil {
		c.scopes[ns].library.want(library.MembersOf(class.Name))
	}
}

// scanLibraryBody gives the body of a class its tokens, if it has only a mark so far.
func (c *checker) scanLibraryBody(body *ast.Body) {
	if c.unit.Tokens[body.Begin].Kind != token.RunMark {
		return
	}
	begin, end, err := c.unit.Scanner.ScanBody(body.Begin)
	if err != nil {
		panic(err)
	}
	body.Span = ast.Span{Begin: begin, End: end}
}

// withCLinkage returns the function or variable with C's linkage that has the given name, in any namespace.
func (c *checker) withCLinkage(name string) types.Entity {
	c.global.find(name) // the library's are all there
	return c.cLinkage[name]
}

// await queues an entry for each run that has it. There is none if its header or its condition is off.
func (c *checker) await(entry library.Entry) {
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

// declareLibrary makes a declaration at its own place. Any lookup may lead here, and none of the work that it is
// part of must notice.
func (c *checker) declareLibrary(d libraryDecl) {
	lib := &c.library
	begin, end, err := c.unit.Scanner.Scan(d.run, d.entry)
	if err != nil {
		c.report(err)
	}
	now, ids, stack, latest := lib.now, lib.ids, c.stack, c.latest
	defer func() {
		lib.now, lib.ids, c.stack, c.latest = now, ids, stack, latest
		c.lookups++ // the interrupted lookup must not take our marks on the nominated namespaces for its own
	}()
	run := lib.runs[d.run]
	first := run.firstID + int(d.entry.Begin-c.unit.Runs[d.run].Begin)
	lib.now = d.libraryPlace
	lib.ids = &reservedIDs{next: first, last: first + int(d.entry.End-d.entry.Begin) - 1}
	c.stack = nil
	run.place.horizon = lib.ids.last
	c.in(run.place, func() { c.declarations(&ast.Body{Span: ast.Span{Begin: begin, End: end}}) })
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

// defineLibrary defines all classes, functions and variables of the library that come from no template, for
// Options.CheckLibrary.
func (c *checker) defineLibrary() {
	done := map[types.Entity]bool{}
	for {
		var found []types.Entity
		found = appendPlain(found, c.classes, done)
		found = appendPlain(found, c.funcs, done)
		found = appendPlain(found, c.vars, done)
		if len(found) == 0 {
			return
		}
		slices.SortFunc(found, func(a, b types.Entity) int { return a.Declared().ID - b.Declared().ID })
		for _, e := range found {
			done[e] = true
			c.guard(func() { c.defineLibraryEntity(e) })
		}
		c.definePending()
	}
}

// appendPlain appends the library's entities among the keys of all that are not done and come from no template.
func appendPlain[E interface {
	comparable
	types.Entity
}, Info any](list []types.Entity, all map[E]Info, done map[types.Entity]bool) []types.Entity {
	for e := range all {
		if e.Declared().Library && !done[e] && !isFromTemplate(e) {
			list = append(list, e)
		}
	}
	return list
}

// isFromTemplate reports whether e is, or is part of, a template or an implicit instantiation.
func isFromTemplate(e types.Entity) bool {
	for ; e != nil; e = e.Declared().Parent {
		if _, isTemplate := e.(*template); isTemplate || e.Declared().Template != nil && !isSpecialized(e) {
			return true
		}
	}
	return false
}

func (c *checker) defineLibraryEntity(e types.Entity) {
	switch e := e.(type) {
	case *types.Class:
		c.complete(e.Type, e.Pos)
	case *types.Var:
		c.useVariable(e)
	case *types.Func:
		if info := c.funcs[e]; info != nil && info.first.decl != nil && !info.first.ctx.inTemplate {
			c.checkDefaults(info)
			c.use(e, e.Pos)
		}
	}
}
