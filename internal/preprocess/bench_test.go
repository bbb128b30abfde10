package preprocess

import (
	"strings"
	"testing"

	"unplus/internal/source"
)

func BenchmarkRun(b *testing.B) {
	const line = "  if (index % 2 == 0 && total < 100) total += item->weight(index + 1); // a comment\n"
	for name, text := range map[string]string{
		"empty":   "",
		"library": "#include <iostream>\n#include <string>\n#include <vector>\n#include <cmath>\n",
		"plain":   strings.Repeat(line, 20_000),
	} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if unit, diagnostics := Run(&source.Set{}, "main.cpp", text, Options{}); unit == nil {
					b.Fatal(diagnostics)
				}
			}
		})
	}
}
