// Package sema checks a translation unit and makes all that C++ leaves implicit explicit.
// README.md describes its conventions.
package sema

import (
	"cmp"
	"slices"
	"sort"

	"unplus/grammar"
	"unplus/internal/ast"
	"unplus/internal/consteval"
	"unplus/internal/diag"
	"unplus/internal/layout"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// Options are the settings of a check. A zero limit or standard means the default.
type Options struct {
	Layout               *layout.Model
	Std                  int
	NoExceptions, NoRTTI bool
	// MayNarrow accepts narrowing conversions in braces, as g++ does under -w.
	MayNarrow      bool
	TemplateDepth  int
	ConstexprDepth int
	ConstexprSteps int64
	// CheckLibrary declares all that the included built-in headers hold, and checks what the program does not use too.
	CheckLibrary bool
	// Declares, unless it is nil, is told of each item at namespace scope once it is parsed.
	Declares func(item ast.Node)
}

const (
	defaultStd           = 20
	defaultTemplateDepth = 900
)

// checker is the state of one translation unit.
type checker struct {
	environment
	records
	opts   Options
	unit   *token.Unit
	parser *grammar.Parser
	layout *layout.Model
	target *types.Target
	eval   *consteval.Evaluator
	prog   *typed.Program

	global            *scope
	lastID            int
	scopes            map[types.Entity]*scope // of namespaces and enumerations
	classes           map[*types.Class]*classInfo
	funcs             map[*types.Func]*funcInfo
	vars              map[*types.Var]*varInfo
	fields            map[*types.Field]*fieldInit
	templates         map[*types.Template]*template
	outOfLine         map[ast.Node]*memberDefinition // by the member's declaration in its class template
	outOfLinePartials map[ast.Node][]*memberDefinition
	enumNodes         map[types.Entity]ast.Node // the declarations of class templates' enumerations that have no body
	enumRanges        map[*types.Enum]enumRange // see valueBits
	cLinkage          map[string]types.Entity
	parameterObjects  map[string]*types.Var // by type and value
	// openEnumerators holds the types that enumerators have until their enumeration is complete.
	openEnumerators map[*types.Enumerator]*types.Type

	reflections reflections
	library     libraryState
	terms       types.Terms
	vanished    []*types.Type // see vanishedIn

	pending                []types.Entity              // used functions and variables that wait for their definition
	reached                map[types.Entity]bool       // the used entities
	explicitInstantiations []types.Entity              // what the definitions name, in order
	instantiatedExplicitly map[types.Entity]source.Pos // those and their members
	instantiatedElsewhere  map[types.Entity]bool       // what "extern template" names
	allocated              map[typed.Expr]bool         // the objects of new-expressions, which need no destructor
	latest                 site                        // the redeclaration that was merged last
	walking                *types.Func                 // the function whose uses are being noted
	stack                  []frame
	diags                  []*diag.Diagnostic
	errors                 int
	commented              int      // the comments before this index open the file
	unplaced               []string // comments that wait for the next declaration
	lookups                int      // the unqualified lookups begun so far
	premature              int      // how often a walk has asked for a definition that is not there yet
	instances              int      // the specializations made so far
}

// Check parses and checks unit. The program is meaningful only if no diagnostic is an error.
func Check(unit *token.Unit, opts Options) (*typed.Program, []*diag.Diagnostic) {
	opts.Std = cmp.Or(opts.Std, defaultStd)
	opts.TemplateDepth = cmp.Or(opts.TemplateDepth, defaultTemplateDepth)
	c := &checker{
		opts: opts, unit: unit, layout: opts.Layout, target: opts.Layout.Target,
		records:           newRecords(),
		prog:              &typed.Program{Support: map[string]*types.Func{}},
		scopes:            map[types.Entity]*scope{},
		classes:           map[*types.Class]*classInfo{},
		funcs:             map[*types.Func]*funcInfo{},
		vars:              map[*types.Var]*varInfo{},
		fields:            map[*types.Field]*fieldInit{},
		templates:         map[*types.Template]*template{},
		outOfLine:         map[ast.Node]*memberDefinition{},
		outOfLinePartials: map[ast.Node][]*memberDefinition{},
		enumNodes:         map[types.Entity]ast.Node{},
		enumRanges:        map[*types.Enum]enumRange{},
		cLinkage:          map[string]types.Entity{},

		parameterObjects:       map[string]*types.Var{},
		allocated:              map[typed.Expr]bool{},
		reached:                map[types.Entity]bool{},
		instantiatedElsewhere:  map[types.Entity]bool{},
		instantiatedExplicitly: map[types.Entity]source.Pos{},
		openEnumerators:        map[*types.Enumerator]*types.Type{},
	}
	c.parser = grammar.New(unit, c)
	if opts.Std >= 26 {
		c.parser.AllowReflection()
	}
	c.eval = consteval.New(c.layout, c, consteval.Limits{Depth: opts.ConstexprDepth, Steps: opts.ConstexprSteps})
	c.prepareLibrary()
	c.global = c.namespaceScope(&types.Namespace{}, nil)
	c.in(place{scope: c.global}, func() { c.untilGivenUp(c.translationUnit) })
	return c.prog, c.diags
}

func (c *checker) translationUnit() {
	c.declareBuiltinTemplates()
	c.prog.HeadComments = c.headComments()
	end := int32(len(c.unit.Tokens) - 1)
	c.declarations(&ast.Body{Span: ast.Span{End: end}})
	c.prog.TailComments = c.takeComments(end)
	c.finishExplicitInstantiations()
	c.definePending()
	if c.opts.CheckLibrary {
		c.defineLibrary()
	}
	c.orderGlobals()
	c.prog.Decls = slices.DeleteFunc(c.prog.Decls, c.leavesNoTrace)
	c.prog.Used = c.reached
}

func (c *checker) newID() int {
	if id := c.reservedID(); id != 0 {
		return id
	}
	c.lastID++
	return c.lastID
}

// newDecl starts an entity that is declared at node in the current scope.
func (c *checker) newDecl(name string, at ast.Node) types.Decl {
	index := at.Range().Begin
	tok := &c.unit.Tokens[index]
	d := types.Decl{Name: name, Parent: c.scope.entity(), Pos: tok.Pos, ID: c.newID()}
	if d.Library = tok.Flags&token.Library != 0; d.Library {
		d.CHeader = c.cHeaderAt(index)
	}
	if home := c.scope.home(); home.kind == classScope {
		d.Access = home.class.access
	}
	return d
}

// generatedDecl starts an entity that sema invents.
func (c *checker) generatedDecl(name string, parent types.Entity, pos source.Pos) types.Decl {
	return types.Decl{Name: name, Parent: parent, Pos: pos, ID: c.newID(), Library: parent.Declared().Library}
}

func (c *checker) cHeaderAt(index int32) string {
	ranges := c.unit.CHeaders
	if i := sort.Search(len(ranges), func(i int) bool { return ranges[i].End > index }); i < len(ranges) && ranges[i].Begin <= index {
		return ranges[i].Header
	}
	return ""
}

func (c *checker) pos(n ast.Node) source.Pos { return c.unit.Tokens[n.Range().Begin].Pos }

func (c *checker) inLibrary(n ast.Node) bool {
	return c.unit.Tokens[n.Range().Begin].Flags&token.Library != 0
}

// inCHeader reports whether n stands in a C header, which the C compiler reads itself.
func (c *checker) inCHeader(n ast.Node) bool {
	return c.inLibrary(n) && c.cHeaderAt(n.Range().Begin) != ""
}

// list adds a definition of the user's to the program.
func (c *checker) list(e types.Entity) {
	if !e.Declared().Library && c.depth == 0 {
		c.prog.Decls = append(c.prog.Decls, e)
	}
}

func (c *checker) sizeType() *types.Type    { return types.Basic(c.target.Size) }
func (c *checker) ptrDiffType() *types.Type { return types.Basic(c.target.PtrDiff) }
