// This file collects the symbols of the objects that are made from C.

package driver

import (
	"unplus/internal/object"
	"unplus/internal/pipeline"
)

// foreignSymbols are those of the objects that the C compiler made.
type foreignSymbols struct {
	present        bool // there is some such object or library
	defines, needs map[string]bool
}

func (f *foreignSymbols) add(o *object.Object, linked bool) {
	f.present = true
	for _, name := range o.Needs {
		f.needs[name] = true
	}
	for _, name := range o.Defines {
		f.defines[name] = f.defines[name] || linked
	}
}

// forPipeline returns the symbols, or nil if nothing foreign is linked.
func (f *foreignSymbols) forPipeline() *pipeline.Foreign {
	if !f.present {
		return nil
	}
	return &pipeline.Foreign{Defines: f.defines, Needs: f.needs}
}
