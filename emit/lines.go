// Where each line of the text comes from.

package emit

import (
	"bytes"

	"unplus/internal/ctree"
)

// Lines is like File, but also returns the origin of each line.
func Lines(f *ctree.File) ([]byte, []ctree.Line) {
	p := &printer{trace: &trace{}}
	p.items(f.Items)
	p.endLine()
	var lines []ctree.Line
	var current ctree.Line
	offset, marks := 0, p.trace.marks
	for text := range bytes.Lines(p.out) {
		for len(marks) > 0 && marks[0].offset <= offset {
			current, marks = marks[0].Line, marks[1:]
		}
		if len(text) == 1 {
			lines = append(lines, ctree.Line{})
		} else {
			lines = append(lines, current)
		}
		offset += len(text)
	}
	return p.out, lines
}

// trace records the origins of lines while they are written.
type trace struct {
	current ctree.Line
	marks   []mark

	placed    bool // the item being written has a position of its own
	inComment bool
	unwrapped bool // long lines are to stay whole
}

// mark is the origin of the text from offset on.
type mark struct {
	ctree.Line
	offset            int
	placed, inComment bool
}

// origin returns where the text being written comes from.
func (t *trace) origin() ctree.Line {
	if t == nil {
		return ctree.Line{}
	}
	return t.current
}

// enter says that item is written next, as a part of outer. A nil item is the rest of outer.
func (t *trace) enter(item ctree.Stmt, outer ctree.Line) {
	if t == nil {
		return
	}
	t.current, t.placed = outer, false
	_, t.inComment = item.(*ctree.Comment)
	if item == nil {
		return
	}
	if pos := item.Origin().Pos; pos != 0 {
		t.current.Pos, t.placed = pos, true
	}
	if outer.Within == nil {
		t.current.Within = defined(item)
	}
}

func (t *trace) startLine(offset int) {
	if t != nil {
		t.marks = append(t.marks, mark{t.current, offset, t.placed, t.inComment})
	}
}

// defined returns the function, variable or type that item defines, or nil.
func defined(item ctree.Stmt) *ctree.Symbol {
	switch item := item.(type) {
	case *ctree.Func:
		if item.Body != nil {
			return item.Sym
		}
	case *ctree.Var:
		if item.Init != nil {
			return item.Sym
		}
	case *ctree.Record:
		return item.Tag
	}
	return nil
}
