// Package preprocess carries out translation phases 2 to 4 [lex.phases]: it scans, obeys directives,
// expands macros and hands the parser a token.Unit.
//
// The built-in headers live in a world of their own: they see every keyword whatever -std says,
// and the user's macros are not expanded in their text, so they can use plain names. Their declarations become
// tokens only when a program names them: see runs.go.
package preprocess

import (
	"io/fs"
	"strings"
	"time"

	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/types"
)

// The limits that keep hostile input from exhausting time or memory.
const (
	maxIncludeDepth  = 200
	maxIncludes      = 200_000
	maxScannedBytes  = 256 << 20  // in all files, counting each inclusion
	maxExpansion     = 2_000_000  // tokens handled for one use of a macro
	maxAllExpansions = 12_000_000 // tokens handled for all uses
	maxTokens        = 10_000_000 // and as many comments
	maxDirective     = 200_000    // tokens of one directive
	maxNesting       = 1024       // of brackets
	maxErrors        = 50
)

// Options are the settings of the command line that concern the preprocessor.
type Options struct {
	Std          int  // 3 (for C++98 too), 11, 14, 17, 20, 23 or 26; 0 is 20
	GNU          bool // -std=gnu++NN
	NoExceptions bool
	Freestanding bool
	Target       *types.Target // nil is LP64
	NoRTTI       bool
	QuoteDirs    []string // of -iquote
	IncludeDirs  []string
	SystemDirs   []string      // of -isystem
	Supplements  bool          // the system's ISO C headers are read after the built-in ones, for what POSIX adds
	Includes     []string      // of -include; none has a quotation mark or a newline
	Files        FileSystem    // nil is Disk
	Macros       []MacroOption // in the order of the command line
	Now          time.Time     // for __DATE__ and __TIME__
	Library      fs.FS         // the built-in headers; nil is those of runtime_c
	LibraryOnly  bool          // no file is looked for but the built-in headers
	Answers      Answers       // nil gives those of this release
	ScanLibrary  bool          // the built-in headers are scanned whole, without their index
}

// MacroOption is a -D or, if Undefine is set, a -U.
type MacroOption struct {
	Text     string // NAME or NAME=VALUE
	Undefine bool
}

// Run preprocesses the main file, whose decoded text is given, and adds all that it reads to files.
// The unit is nil if there is an error among the diagnostics.
func Run(files *source.Set, name, text string, opts Options) (*token.Unit, []*diag.Diagnostic) {
	p := newPreprocessor(files, opts)
	if !p.run(name, text) {
		return nil, p.diagnostics
	}
	return &p.unit, p.diagnostics
}

// Text is like Run, but returns the result as text, as -E prints it.
func Text(files *source.Set, name, text string, opts Options) ([]byte, []*diag.Diagnostic) {
	p := newPreprocessor(files, opts)
	p.listing = &listing{}
	if !p.run(name, text) {
		return nil, p.diagnostics
	}
	p.listing.endLine()
	return p.listing.text, p.diagnostics
}

type preprocessor struct {
	opts        Options
	files       *source.Set
	diagnostics []*diag.Diagnostic
	errors      int

	symbols     map[string]*symbol
	freeSymbols []symbol

	lexer        *lexer // of the innermost open file
	headers      map[string]*header
	includes     int
	scannedBytes int
	mainName     string
	dirs         []searchDir
	builtInDir   int // the built-in headers are searched before this one of dirs
	system       systemState

	includedByProgram []string // the built-in headers that its own text names; kept only under Options.Answers

	contexts      []context // the macro expansions being read, innermost last
	lastUse       *macro    // the outermost of them
	inArguments   bool
	inCondition   bool // reading the expression of #if
	inQuery       bool // reading the operand of __has_include or the like
	expansionWork int
	totalWork     int
	counter       int // __COUNTER__

	unit      token.Unit
	nesting   int
	cMacros   []token.CMacroUse // indexed by item.cMacro - 1
	cHeader   string            // inside "#pragma unplus c_header"
	packStack []savedPack
	listing   *listing // nil unless the result is text

	runs    []runState          // beside unit.Runs
	yielded map[source.Pos]bool // the declarations in them that a system header's replace
}

// abort is the panic that ends preprocessing after a fatal error.
type abort struct{}

func newPreprocessor(files *source.Set, opts Options) *preprocessor {
	if opts.Std == 0 {
		opts.Std = 20
	}
	if opts.Files == nil {
		opts.Files = Disk{}
	}
	p := &preprocessor{
		opts:    opts,
		files:   files,
		symbols: make(map[string]*symbol, 1024),
		headers: map[string]*header{},
		yielded: map[source.Pos]bool{},
		unit:    token.Unit{CMacros: map[int32]token.CMacroUse{}, Bodies: map[int32]token.Body{}},
	}
	p.unit.Headers = p
	p.dirs, p.builtInDir = opts.searchPath()
	p.declareKeywords()
	p.declareBuiltinMacros()
	return p
}

func (p *preprocessor) run(name, text string) bool {
	p.untilAborted(func() { p.readUnit(name, text) })
	return p.errors == 0
}

func (p *preprocessor) untilAborted(work func()) {
	defer func() {
		if r := recover(); r != nil && r != (abort{}) {
			panic(r)
		}
	}()
	work()
}

func (p *preprocessor) readUnit(name, text string) {
	p.mainName = name
	// Room that is never written costs nothing, and growing the slice would copy it again and again.
	const libraryTokens, bytesPerToken = 1 << 17, 3
	p.unit.Tokens = make([]token.Token, 0, libraryTokens+min(len(text)/bytesPerToken, maxTokens))
	p.read(p.newHeader("<built-in>", p.predefinedMacros(), true))
	if prelude := p.libraryHeader("bits/prelude.h"); prelude != nil {
		p.read(prelude)
	}
	if p.listing != nil {
		*p.listing = listing{} // the prelude is no part of the user's program
	}
	if len(p.opts.Macros) > 0 {
		p.read(p.newHeader("<command line>", commandLineMacros(p.opts.Macros), false))
	}
	for _, file := range p.opts.Includes {
		p.read(p.newHeader("<command line>", `#include "`+file+`"`, false))
	}
	main := p.newHeader(name, text, false)
	if id, ok := p.opts.Files.Identify(name); ok {
		p.headers[identityPrefix+id] = main
	}
	p.read(main)
	if p.errors == 0 && p.listing == nil {
		p.settleSystemHeaders()
	}
	end := main.file.Base + source.Pos(len(strings.TrimRight(text, " \t\n")))
	p.unit.Tokens = append(p.unit.Tokens, token.Token{Kind: token.EOF, Pos: end})
}

// read preprocesses one file and those that it includes.
func (p *preprocessor) read(h *header) {
	p.enter(h, 0)
	p.readOpenFiles()
}

func (p *preprocessor) readOpenFiles() {
	for t := new(item); p.lexer != nil; {
		switch p.expandInto(t); {
		case t.kind == token.EOF:
			p.leave()
		case t.startsDirective():
			p.directive()
		case t.symbol != nil && t.symbol.role == pragmaOperator:
			p.pragmaOperator(*t)
		default:
			p.emit(t)
		}
	}
}

func (p *preprocessor) report(d *diag.Diagnostic) {
	p.diagnostics = append(p.diagnostics, d)
	if d.Severity == diag.Error {
		p.errors++
	}
	if d.Fatal || p.errors >= maxErrors {
		panic(abort{})
	}
}

func (p *preprocessor) errorf(pos source.Pos, format string, args ...any) {
	p.report(diag.Errorf(pos, format, args...))
}

func (p *preprocessor) warnf(pos source.Pos, format string, args ...any) {
	p.report(warning(pos, format, args...))
}

// fatalf reports an error after which nothing more is read. It does not return.
func (p *preprocessor) fatalf(pos source.Pos, format string, args ...any) {
	d := diag.Errorf(pos, format, args...)
	d.Fatal = true
	p.report(d)
}

func warning(pos source.Pos, format string, args ...any) *diag.Diagnostic {
	d := diag.Errorf(pos, format, args...)
	d.Severity = diag.Warning
	return d
}
