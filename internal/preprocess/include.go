// This file finds, opens and closes the files of #include [cpp.include].

package preprocess

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"unplus/internal/diag"
	"unplus/internal/library"
	"unplus/internal/source"
	"unplus/internal/token"
	runtimec "unplus/runtime_c"
)

// libraryPrefix begins the file name of each built-in header.
const libraryPrefix = "<unplus>/"

// identityPrefix keeps the identities of files apart from their paths.
const identityPrefix = "\x00"

// header is a file that has been read, however often it is included.
type header struct {
	file    *source.File
	text    logicalText
	once    bool          // it has "#pragma once"
	guard   *symbol       // the file is empty while this macro is defined
	nextDir int           // where #include_next goes on among the directories
	name    string        // of a system header, from its search directory
	runs    []token.Range // of a built-in header
}

// headerName is the operand of #include.
type headerName struct {
	path   string
	angled bool
	pos    source.Pos
}

func (p *preprocessor) include(directive item) {
	name, ok := p.headerName()
	p.expandedLine()
	if !ok {
		p.fatalf(directive.pos, `#%s needs "FILE" or <FILE>`, directive.text)
	}
	if p.inArguments {
		p.fatalf(directive.pos, "#%s cannot stand among the arguments of a macro", directive.text)
	}
	h := p.find(name, directive.text == "include_next")
	if h == nil {
		p.report(missingHeader(name))
		return
	}
	l := p.lexer
	l.included = name.path
	if p.opts.Answers != nil && h.file.Library && !l.library && !slices.Contains(p.includedByProgram, name.path) {
		p.includedByProgram = append(p.includedByProgram, name.path)
	}
	if l.inclusion != nil && h.file.Library && !strings.HasSuffix(name.path, ".h") && !l.dependsOnLanguage() {
		l.inclusion.markCxx()
	}
	if h.once || h.guard != nil && h.guard.macro != nil {
		p.enterSupplement()
		return
	}
	if h.file.IncludedAt == 0 {
		h.file.IncludedAt = name.pos
	}
	if h.file.System {
		p.enterSystem(h, &inclusion{name: h.name, parent: l.inclusion, guarded: l.dependsOnLanguage()}, name.pos)
		return
	}
	if h.file.Library {
		p.offerSupplement(h)
	}
	p.enter(h, name.pos)
}

func (p *preprocessor) headerName() (headerName, bool) {
	var text string
	var pos source.Pos
	var ok bool
	if len(p.contexts) == 0 {
		text, pos, ok = p.lexer.scanHeaderName()
	}
	if !ok {
		text, pos, ok = p.computedHeaderName()
	}
	if !ok || len(text) == len("<>") {
		return headerName{}, false
	}
	return headerName{path: text[1 : len(text)-1], angled: text[0] == '<', pos: pos}, true
}

func (p *preprocessor) computedHeaderName() (text string, pos source.Pos, ok bool) {
	first := p.expanded()
	if first.kind != token.Less {
		return first.text, first.pos, first.kind == token.String && first.text[0] == '"'
	}
	closed := false
	inside := p.collectLine(func() item {
		t := p.expanded()
		if closed = t.kind == token.Greater; closed {
			return item{}
		}
		return t
	})
	return "<" + spell(inside) + ">", first.pos, closed
}

// find looks beside the including file (for "FILE"), in the -I and -isystem directories, among the built-in
// headers, which themselves include only one another, and in the standard directories.
func (p *preprocessor) find(name headerName, next bool) *header {
	from := p.lexer.header
	if from.file.Library {
		if h := p.libraryHeader(name.path); h != nil || name.angled {
			return h
		}
		return p.libraryHeader(path.Join(path.Dir(strings.TrimPrefix(from.file.Name, libraryPrefix)), name.path))
	}
	if filepath.IsAbs(name.path) {
		return p.userHeader("", name)
	}
	first := 0
	if next {
		first = from.nextDir
	} else if !name.angled {
		dir, _ := filepath.Split(from.file.Name)
		if h := p.userHeader(dir, name); h != nil && (!from.file.System || p.visibleHeader(path.Join(path.Dir(from.name), name.path)) == nil) {
			h.foundAs(from.file.System, path.Join(path.Dir(from.name), name.path))
			return h
		}
	}
	if name.angled {
		first = max(first, len(p.opts.QuoteDirs))
	}
	if h := p.search(name, first, p.builtInDir); h != nil {
		return h
	}
	// The system's bits/ is not ours.
	if !from.file.System || !strings.HasPrefix(name.path, "bits/") {
		if h := p.visibleHeader(name.path); h != nil {
			return h
		}
	}
	if isStandardHeader(name.path) {
		return nil // the system's <complex.h> is not that of C++
	}
	return p.search(name, max(first, p.builtInDir), len(p.dirs))
}

// search looks in the directories from first up to end.
func (p *preprocessor) search(name headerName, first, end int) *header {
	for i := first; i < end; i++ {
		if h := p.userHeader(p.dirs[i].path, name); h != nil {
			h.nextDir = i + 1
			h.foundAs(p.dirs[i].system, name.path)
			return h
		}
	}
	return nil
}

// foundAs notes how a header was found, unless it has been included before.
func (h *header) foundAs(system bool, name string) {
	if system && h.file.IncludedAt == 0 && !strings.ContainsAny(name, ">\n") {
		h.file.System, h.name = true, name
	}
}

// userHeader returns the named file of a directory, or nil.
func (p *preprocessor) userHeader(dir string, name headerName) *header {
	if p.opts.LibraryOnly {
		return nil
	}
	// The path is not cleaned: "link/../x.h" is not "x.h", and __FILE__ shows it as written.
	if dir != "" && !os.IsPathSeparator(dir[len(dir)-1]) {
		dir += "/"
	}
	file := dir + name.path
	h, known := p.headers[file]
	if !known {
		h = p.loadUserHeader(file, name.pos)
		p.headers[file] = h
	}
	return h
}

func (p *preprocessor) loadUserHeader(file string, pos source.Pos) *header {
	id, ok := p.opts.Files.Identify(file)
	if !ok {
		return nil
	}
	id = identityPrefix + id
	if h := p.headers[id]; h != nil {
		return h
	}
	text, err := p.opts.Files.Read(file)
	if err != nil {
		if pathErr := (*fs.PathError)(nil); errors.As(err, &pathErr) {
			err = pathErr.Err
		}
		p.fatalf(pos, "cannot read '%s': %v", file, err)
	}
	p.headers[id] = p.newHeader(file, text, false)
	return p.headers[id]
}

// libraryHeader returns the named built-in header, or nil.
func (p *preprocessor) libraryHeader(name string) *header {
	file := libraryPrefix + name
	if h := p.headers[file]; h != nil {
		return h
	}
	text, ok := p.libraryText(name)
	if !ok {
		return nil
	}
	h := p.newHeader(file, text, true)
	if !p.opts.ScanLibrary {
		h.runs = library.Runs(name, text)
	}
	p.headers[file] = h
	return h
}

func (p *preprocessor) libraryText(name string) (string, bool) {
	if p.opts.Library == nil {
		return runtimec.Header(name)
	}
	text, err := fs.ReadFile(p.opts.Library, name)
	return string(text), err == nil
}

func (p *preprocessor) newHeader(name, text string, builtIn bool) *header {
	file, err := p.files.Add(name, text)
	if err != nil {
		p.fatalf(0, "%v", err)
	}
	file.Library = builtIn
	trigraphs := !builtIn && !p.opts.GNU && p.opts.Std < 17
	return &header{file: file, text: splice(text, trigraphs)}
}

// enter makes h the file that is being read.
func (p *preprocessor) enter(h *header, pos source.Pos) {
	l := p.newLexer(h)
	if l.defers = h.runs != nil && p.defers(); l.defers {
		l.runs = h.runs
	}
	if l.parent = p.lexer; l.parent != nil {
		l.depth = l.parent.depth + 1
	}
	p.includes++
	p.scannedBytes += len(l.text)
	switch {
	case l.depth > maxIncludeDepth:
		p.fatalf(pos, "#include is nested deeper than the limit of %d", maxIncludeDepth)
	case p.includes > maxIncludes || p.scannedBytes > maxScannedBytes:
		p.fatalf(pos, "the included files exceed the limit of %d inclusions or %d MiB", maxIncludes, maxScannedBytes>>20)
	}
	p.lexer = l
}

// leave returns from the end of a file to the one that included it.
func (p *preprocessor) leave() {
	l := p.lexer
	if l.late {
		p.lexer = nil
		return
	}
	for _, c := range l.conditions {
		p.errorf(c.pos, "this conditional has no #endif")
	}
	if l.guardEnd == l.scanned {
		l.header.guard = l.guard
	}
	p.lexer = l.parent
	p.enterSupplement()
}

// standardHeaders are the headers of ISO C++, whether or not the built-in library has them.
const standardHeaders = ` algorithm any array atomic barrier bit bitset cassert ccomplex cctype cerrno cfenv cfloat
 charconv chrono cinttypes ciso646 climits clocale cmath codecvt compare complex complex.h concepts condition_variable
 contracts coroutine csetjmp csignal cstdarg cstddef cstdint cstdio cstdlib cstring ctgmath ctime cuchar cwchar cwctype
 debugging deque exception execution expected filesystem flat_map flat_set format forward_list fstream functional future
 generator hazard_pointer hive initializer_list inplace_vector iomanip ios iosfwd iostream istream iterator latch limits
 linalg list locale map mdspan memory memory_resource meta mutex new numbers numeric optional ostream print queue random
 ranges ratio rcu regex scoped_allocator semaphore set shared_mutex simd source_location span spanstream sstream stack
 stacktrace stdatomic.h stdexcept stdfloat stop_token streambuf string string_view strstream syncstream system_error
 text_encoding tgmath.h thread tuple type_traits typeindex typeinfo unordered_map unordered_set utility valarray variant
 vector version `

func isStandardHeader(name string) bool {
	return slices.Contains(strings.Fields(standardHeaders), name)
}

// compilerHeaders are the commonest headers that come with g++ itself.
const compilerHeaders = ` cxxabi.h emmintrin.h immintrin.h omp.h unwind.h x86intrin.h xmmintrin.h bits/ ext/ experimental/ tr1/ `

func missingHeader(name headerName) *diag.Diagnostic {
	key := name.path
	if dir, _, nested := strings.Cut(key, "/"); nested {
		key = dir + "/"
	}
	switch {
	case isStandardHeader(key):
		return diag.Unsupported(name.pos, "the standard header <%s>", name.path)
	case slices.Contains(strings.Fields(compilerHeaders), key):
		return diag.Unsupported(name.pos, "g++'s header <%s>", name.path)
	}
	d := diag.Errorf(name.pos, "cannot find the header '%s'", name.path)
	d.Fatal = true
	return d
}
