// This file tells a name that the built-in library lacks from a misspelt one, where "using namespace std" leaves no
// qualifier to go by.

package sema

import (
	"strings"

	"unplus/internal/source"
)

// missingFromLibrary lists what g++ declares in headers that the library has, and the library does not.
const missingFromLibrary = ` wcout wcin wcerr wclog wios wstreambuf wistream wostream wiostream wstringbuf wistringstream
 wostringstream wstringstream wfilebuf wifstream wofstream wfstream locale use_facet numpunct fpos get_time get_money put_money
 ranges views pmr year_month_day sys_days hh_mm_ss piecewise_constant_distribution piecewise_linear_distribution
 counted_iterator common_iterator boyer_moore_searcher boyer_moore_horspool_searcher move_only_function uses_allocator
`

// failUnknown reports an unqualified name that lookup did not find.
func failUnknown(pos source.Pos, name string) {
	if strings.HasPrefix(name, "__builtin_") {
		refuse(pos, "the built-in '%s'", name)
	}
	for missing := range strings.FieldsSeq(missingFromLibrary) {
		if name == missing {
			fail(pos, "not supported: '%s' was not declared, and the library has no such name", name)
		}
	}
	fail(pos, "'%s' was not declared in this scope", name)
}
