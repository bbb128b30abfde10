package preprocess

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/token"
)

// withRunsScanned returns the tokens of a unit with each mark replaced by what its run holds.
func withRunsScanned(t *testing.T, unit *token.Unit) (all []token.Token) {
	t.Helper()
	run := 0
	for i, tok := range unit.Tokens {
		if tok.Kind != token.RunMark {
			all = append(all, tok)
			continue
		}
		require.EqualValues(t, i, unit.Runs[run].At)
		begin, end, err := unit.Headers.Scan(run, token.Entry{Range: unit.Runs[run].Range})
		require.Nil(t, err)
		all = append(all, unit.Tokens[begin:end]...)
		run++
	}
	return all
}

// The library undefines macros of its own, and a program may change any macro between and after its #include lines.
func TestRunsAreScannedAsAtTheirInclude(t *testing.T) {
	text := strings.Join([]string{
		"#define size 3",
		"#include <cmath>",
		"#pragma push_macro(\"__GXX_RTTI\")",
		"#undef __GXX_RTTI",
		"#include <functional>",
		"#pragma pop_macro(\"__GXX_RTTI\")",
		"#include <bits/stdc++.h>",
		"#undef __cplusplus",
		"#undef EOF",
		"#define NDEBUG",
		"#include <cassert>",
		"int last;",
	}, "\n")
	for _, std := range []int{11, 17, 26} {
		lazy := unitOf(t, text, Options{Std: std})
		eager := unitOf(t, text, Options{Std: std, ScanLibrary: true}).Tokens
		assert.Less(t, len(lazy.Tokens), len(eager)/50)
		got := withRunsScanned(t, lazy)
		require.Len(t, got, len(eager))
		for i, want := range eager {
			want.Flags &^= token.AfterBlank // nothing reads it in the library
			got[i].Flags &^= token.AfterBlank
			require.Equal(t, want, got[i])
		}
	}
}
