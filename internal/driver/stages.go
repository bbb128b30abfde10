// This file runs the stages of a translation in order.

package driver

import (
	"unplus/internal/diag"
	"unplus/internal/preprocess"
)

// runStages preprocesses a source text and refuses to go further.
func (t *translation) runStages(name, text string) {
	_, diagnostics := preprocess.Run(&t.files, name, text, t.preprocess)
	t.printer.Print(diagnostics...)
	if !t.printer.Failed() {
		t.printer.Print(diag.Unsupported(0, "translation beyond preprocessing"))
	}
}
