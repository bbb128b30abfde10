// This file measures how many lines the user's functions take in the C. docs/readability.md has the method.

package testsuite

import (
	"flag"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/emit"
	"unplus/internal/ctree"
	"unplus/internal/layout"
	"unplus/internal/preprocess"
	"unplus/internal/sema"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower"
)

// mostGrowth is the ratio of C lines to C++ lines that the measured programs must not exceed together.
const mostGrowth = 2.5

const measuredPrograms = `
	../examples/diamond.cpp
	../examples/raii.cpp
	classes/expression_tree.cpp
	classes/operators_and_conversions.cpp
	inheritance/game_entities.cpp
	inheritance/virtual_destructors.cpp
	exceptions/stack_with_strong_guarantee.cpp
	exceptions/unwinding_through_frames.cpp
	lambdas/callbacks_in_a_graph_search.cpp
	lambdas/captures_by_copy_and_reference.cpp
	templates/growable_vector.cpp
	templates/generic_algorithms.cpp
	library/bank_accounts_exceptions.cpp
	library/contest_shortest_paths.cpp
	library/fraction_class_stream_input.cpp
	library/infix_calculator_two_stacks.cpp
	library/matrix_class_operators.cpp
	library/search_tree_unique_ptr.cpp
	library/weather_observer_weak_ptr.cpp
	library/container_idioms.cpp
`

var otherPrograms = flag.String("measure", "", "measure the programs that match this pattern instead")

// lineCounts are the sizes of a program's functions.
type lineCounts struct {
	written int // in the C++, as it stands
	spread  int // in the C++, with a line for each statement and each brace of a block
	c       int
}

func TestReadability(t *testing.T) {
	var total lineCounts
	row := func(name string, n lineCounts) {
		t.Logf("%-34s %5d %5d %6.2f %7d %6.2f", name, n.c, n.written, float64(n.c)/float64(n.written), n.spread, float64(n.c)/float64(n.spread))
	}
	t.Logf("%-34s %5s %5s %6s %7s %6s", "program", "C", "C++", "ratio", "spread", "ratio")
	for _, path := range programsToMeasure(t) {
		name, n := strings.TrimSuffix(filepath.Base(path), ".cpp"), measure(t, path)
		require.Positive(t, n.written, path)
		row(name, n)
		total = lineCounts{total.written + n.written, total.spread + n.spread, total.c + n.c}
	}
	row("total", total)
	assert.LessOrEqual(t, float64(total.c)/float64(total.written), mostGrowth)
}

func programsToMeasure(t *testing.T) []string {
	t.Helper()
	if *otherPrograms != "" {
		paths, err := filepath.Glob(*otherPrograms)
		require.NoError(t, err)
		return paths
	}
	return strings.Fields(measuredPrograms)
}

func measure(t *testing.T, path string) lineCounts {
	t.Helper()
	var files source.Set
	unit, diagnostics := preprocess.Run(&files, path, source.Decode([]byte(readFile(t, path))), preprocess.Options{})
	require.NotNil(t, unit, diagnostics)
	model := layout.New(types.LP64(), layout.Itanium)
	checked, diagnostics := sema.Check(unit, sema.Options{Layout: model, Std: 20})
	require.NotNil(t, checked, diagnostics)
	file, diagnostics := lower.Program(checked, model, lower.Options{})
	require.NotNil(t, file, diagnostics)

	var n lineCounts
	inFunction, lengths := map[int]bool{}, functionLengths(file)
	for start, body := range writtenFunctions(checked) {
		if lengths[start] == 0 {
			continue
		}
		n.c += lengths[start]
		for i, last := tokenAt(unit, start), closingBrace(unit, tokenAt(unit, body)); i <= last; i++ {
			inFunction[i] = true
		}
	}
	lines := map[int]bool{}
	var tokens []token.Token
	for _, i := range slices.Sorted(maps.Keys(inFunction)) {
		lines[files.Position(unit.Tokens[i].Pos).Line] = true
		tokens = append(tokens, unit.Tokens[i])
	}
	n.written, n.spread = len(lines), spreadLines(tokens)
	return n
}

// writtenFunctions maps the position of each function that the user wrote a body for to that of the body.
func writtenFunctions(p *typed.Program) map[source.Pos]source.Pos {
	bodies := map[source.Pos]source.Pos{}
	for _, e := range slices.AppendSeq(slices.Clone(p.Decls), maps.Keys(p.Used)) {
		if fn, ok := e.(*types.Func); ok && fn.Body != nil && !fn.Library && !fn.Defaulted && !fn.Implicit {
			bodies[fn.Pos] = fn.Body.At()
		}
	}
	return bodies
}

// functionLengths returns, for each position, the lines of code in the longest C function that comes from there.
func functionLengths(file *ctree.File) map[source.Pos]int {
	text, origins := emit.Lines(file)
	counts := map[*ctree.Symbol]int{}
	for i, line := range strings.Split(strings.TrimSuffix(string(text), "\n"), "\n") {
		line = strings.TrimSpace(line)
		if !strings.HasPrefix(line, "//") && !strings.HasPrefix(line, "/*") && !strings.HasPrefix(line, "* ") {
			counts[origins[i].Within]++
		}
	}
	lengths := map[source.Pos]int{}
	for _, item := range file.Items {
		if fn, ok := item.(*ctree.Func); ok && fn.Body != nil {
			lengths[fn.Pos] = max(lengths[fn.Pos], counts[fn.Sym])
		}
	}
	return lengths
}

func tokenAt(unit *token.Unit, pos source.Pos) int {
	return slices.IndexFunc(unit.Tokens, func(t token.Token) bool { return t.Pos == pos })
}

// closingBrace returns the index of the brace that closes the first one from the index from on.
func closingBrace(unit *token.Unit, from int) int {
	depth := 0
	for i := from; ; i++ {
		switch unit.Tokens[i].Text {
		case "{":
			depth++
		case "}":
			if depth--; depth == 0 {
				return i
			}
		}
	}
}

// spreadLines counts the semicolons outside parentheses, and the braces around them. "} else {" is one line.
func spreadLines(tokens []token.Token) int {
	type group struct{ isParen, hasStatement bool }
	lines, open := 0, []group{{}}
	for i, t := range tokens {
		top := &open[len(open)-1]
		switch t.Text {
		case "(", "{":
			open = append(open, group{isParen: t.Text == "("})
		case ";":
			if !top.isParen {
				top.hasStatement = true
				lines++
			}
		case ")", "}":
			if open = open[:max(len(open)-1, 1)]; top.hasStatement {
				open[len(open)-1].hasStatement = !open[len(open)-1].isParen
				if lines++; i+1 == len(tokens) || !slices.Contains([]string{"else", "catch", ";", ")"}, tokens[i+1].Text) {
					lines++
				}
			}
		}
	}
	return lines
}
