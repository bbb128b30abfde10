package sema

// How a name that the built-in library lacks is told from a misspelt one, where "using namespace std" leaves no
// qualifier to go by.

import (
	"cmp"
	"slices"
	"strings"

	"unplus/grammar"
	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/token"
)

// missingFromLibrary lists what g++ declares in headers that the library has, and the library does not.
const missingFromLibrary = `
	wcout wcin wcerr wclog wios wstreambuf wistream wostream wiostream wstringbuf wistringstream wostringstream
	wstringstream wfilebuf wifstream wofstream wfstream use_facet numpunct fpos get_time get_money
	put_money pmr atomic_load atomic_store lazy_split_view has_unique_object_representations
	has_unique_object_representations_v is_layout_compatible is_layout_compatible_v beta legendre riemann_zeta
	cyl_bessel_j expint local_days zoned_time year_month_weekday month_day_last piecewise_constant_distribution
	piecewise_linear_distribution boyer_moore_searcher boyer_moore_horspool_searcher move_only_function
	uses_allocator
`

// failUnknown reports an unqualified name that lookup did not find.
func failUnknown(pos source.Pos, name string) {
	if strings.HasPrefix(name, "__builtin_") {
		refuse(pos, "the built-in '%s'", name)
	}
	if err := missingName(pos, name); err != nil {
		panic(err)
	}
	fail(pos, "'%s' was not declared in this scope", name)
}

// missingName returns the error for a name that the library lacks, and nil for any other.
func missingName(pos source.Pos, name string) *diag.Diagnostic {
	if !slices.Contains(strings.Fields(missingFromLibrary), name) {
		return nil
	}
	return diag.Errorf(pos, "not supported: '%s' was not declared, and the library has no such name", name)
}

// blameMissingName returns a better error for the tokens in span, which did not parse, if err stands at such a name.
func (c *checker) blameMissingName(err *diag.Diagnostic, span ast.Span) *diag.Diagnostic {
	for _, tok := range c.unit.Tokens[span.Begin:span.End] {
		if tok.Pos == err.Pos && tok.Kind == token.Ident && c.Classify(plainName(tok.Text, span), grammar.Query{}) == ast.UnknownName {
			return cmp.Or(missingName(tok.Pos, tok.Text), err)
		}
	}
	return err
}

func plainName(ident string, at ast.Span) *ast.Name {
	return &ast.Name{Span: at, Last: &ast.NamePart{Span: at, Ident: ident}}
}
