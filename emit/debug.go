// What a debugger needs: #line directives in the C, and the C++ types in DWARF.

package emit

import (
	"fmt"
	"strings"

	"unplus/emit/internal/dwarf"
	"unplus/internal/ctree"
	"unplus/internal/layout"
	"unplus/internal/source"
	"unplus/internal/typed"
)

// DWARF returns an assembler file for ELF that describes the types of p, which f was made of.
func DWARF(name string, f *ctree.File, p *typed.Program, m *layout.Model) []byte {
	return dwarf.Assembly(name, p, m, f.Names)
}

// ForDWARF returns f with vtables by which a debugger finds the complete object, in the types that DWARF describes.
func ForDWARF(f *ctree.File, m *layout.Model) *ctree.File {
	changed := *f
	changed.Items = headVtables(f, m)
	return &changed
}

// FileWithLines is like File, but says by #line directives where the user's code comes from. The runtime, the
// library and generated functions stay in the C file itself, which is called name.
func FileWithLines(name string, f *ctree.File, files *source.Set, m *layout.Model) []byte {
	p := &printer{trace: &trace{unwrapped: true}}
	p.items(tagThis(f.Items, f.Header))
	p.endLine()
	w := &lineWriter{name: name, files: files, presumed: source.Position{File: name, Line: 1}, physical: 1}
	records := recordPositions(f, m)
	var within *ctree.Symbol
	var pos source.Pos
	done := 0
	for _, mark := range p.trace.marks {
		if mark.inComment {
			continue
		}
		w.copy(string(p.out[done:mark.offset]))
		done = mark.offset
		// A statement without a position of its own, such as a destructor call, goes with the one before it.
		if at, isRecord := records[mark.Within]; isRecord {
			pos = at
		} else if mark.placed || mark.Within != within || within == nil {
			pos = mark.Pos
		}
		within = mark.Within
		w.moveTo(pos)
	}
	w.copy(string(p.out[done:]))
	return w.out
}

// recordPositions places the structs of the classes that DWARF describes in the C++, and all others in the C.
// By that gcc can be told to leave the description of the former to ours.
func recordPositions(f *ctree.File, m *layout.Model) map[*ctree.Symbol]source.Pos {
	described := map[string]source.Pos{}
	for _, c := range dwarf.Classes(m, f.Names) {
		subobject, complete := f.Names.Struct(c)
		described[subobject], described[complete] = c.Pos, c.Pos
	}
	records := map[*ctree.Symbol]source.Pos{}
	for _, item := range f.Items {
		if r, ok := item.(*ctree.Record); ok && r.Tag != nil {
			records[r.Tag] = described[r.Tag.Name]
		}
	}
	return records
}

// lineWriter copies text and keeps track of where a C compiler takes it to be.
type lineWriter struct {
	out      []byte
	name     string
	files    *source.Set
	presumed source.Position
	physical int
}

func (w *lineWriter) copy(text string) {
	lines := strings.Count(text, "\n")
	w.out = append(w.out, text...)
	w.presumed.Line += lines
	w.physical += lines
}

// moveTo makes the next line that of pos or, if that is not the user's, itself.
func (w *lineWriter) moveTo(pos source.Pos) {
	want := source.Position{File: w.name, Line: w.physical}
	file := w.files.File(pos)
	own := file == nil || file.Library
	if !own {
		want.File, want.Line = file.Line(pos)
	}
	if want == w.presumed {
		return
	}
	if w.physical++; own {
		want.Line++
	}
	w.out = fmt.Appendf(w.out, "#line %d", max(want.Line, 1))
	if want.File != w.presumed.File {
		w.out = append(w.out, " "+dwarf.Quote(want.File)...)
	}
	w.out, w.presumed = append(w.out, '\n'), want
}
