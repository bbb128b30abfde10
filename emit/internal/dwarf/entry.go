// Debugging information entries, and their text for the GNU assembler (DWARF 5, chapter 7).

package dwarf

import (
	"bytes"
	"debug/dwarf"
	"fmt"
	"slices"
	"strings"
)

type entry struct {
	tag      dwarf.Tag
	attrs    []attribute
	children []*entry
	label    int // given when it is first written or referred to
}

// attribute has a value that is a string, an int64, true, an *entry or an expression.
type attribute struct {
	name  dwarf.Attr
	value any
}

// expression is a DWARF expression of less than 128 bytes.
type expression []byte

// The attribute forms.
const (
	formString      = 0x08
	formSdata       = 0x0d
	formUdata       = 0x0f
	formRef4        = 0x13
	formExprloc     = 0x18
	formFlagPresent = 0x19
)

func (e *entry) child(tag dwarf.Tag) *entry {
	c := &entry{tag: tag}
	e.children = append(e.children, c)
	return c
}

// set adds an attribute, unless its value is false, an empty name or no entry.
func (e *entry) set(name dwarf.Attr, value any) *entry {
	if target, ok := value.(*entry); ok && target == nil {
		return e
	}
	if value != false && value != "" {
		e.attrs = append(e.attrs, attribute{name, value})
	}
	return e
}

type assembler struct {
	info          bytes.Buffer
	abbreviations []string
	labels        int
}

// assemble returns the sections for the one compilation unit root.
func assemble(root *entry, addressSize int64) []byte {
	var a assembler
	a.entry(root)
	var out bytes.Buffer
	out.WriteString("/* The C++ types of the program, in DWARF 5. */\n\t.section .debug_info,\"\",%progbits\n")
	fmt.Fprintf(&out, ".Lunit:\n\t.4byte .Lend-.Lversion\n.Lversion:\n\t.2byte 5\n\t.byte 1, %d\n\t.4byte .Labbreviations\n", addressSize)
	out.Write(a.info.Bytes())
	out.WriteString(".Lend:\n\t.section .debug_abbrev,\"\",%progbits\n.Labbreviations:\n")
	for i, abbreviation := range a.abbreviations {
		fmt.Fprintf(&out, "\t.uleb128 %d, %s, 0, 0\n", i+1, abbreviation)
	}
	out.WriteString("\t.byte 0\n\t.section .note.GNU-stack,\"\",%progbits\n")
	return out.Bytes()
}

func (a *assembler) labelOf(e *entry) int {
	if e.label == 0 {
		a.labels++
		e.label = a.labels
	}
	return e.label
}

func (a *assembler) entry(e *entry) {
	abbreviation := fmt.Sprintf("%#x, %d", uint32(e.tag), min(len(e.children), 1))
	var values strings.Builder
	for _, attr := range e.attrs {
		form, text := a.encode(attr.value)
		abbreviation += fmt.Sprintf(", %#x, %#x", uint32(attr.name), form)
		if text != "" {
			fmt.Fprintf(&values, "\t%s /* %s */\n", text, attr.name)
		}
	}
	code := slices.Index(a.abbreviations, abbreviation)
	if code < 0 {
		code, a.abbreviations = len(a.abbreviations), append(a.abbreviations, abbreviation)
	}
	fmt.Fprintf(&a.info, ".L%d:\t.uleb128 %d /* %s */\n%s", a.labelOf(e), code+1, e.tag, values.String())
	for _, c := range e.children {
		a.entry(c)
	}
	if len(e.children) > 0 {
		a.info.WriteString("\t.byte 0\n")
	}
}

func (a *assembler) encode(value any) (form int, text string) {
	switch v := value.(type) {
	case string:
		return formString, ".asciz " + Quote(v)
	case int64:
		if v < 0 {
			return formSdata, fmt.Sprint(".sleb128 ", v)
		}
		return formUdata, fmt.Sprint(".uleb128 ", v)
	case *entry:
		return formRef4, fmt.Sprintf(".4byte .L%d-.Lunit", a.labelOf(v))
	case expression:
		text = fmt.Sprint(".byte ", len(v))
		for _, b := range v {
			text += fmt.Sprintf(", %#x", b)
		}
		return formExprloc, text
	default:
		return formFlagPresent, ""
	}
}

// Quote spells any bytes as a string literal that both C and the assembler read back unchanged.
func Quote(text string) string {
	var b strings.Builder
	b.WriteByte('"')
	for _, c := range []byte(text) {
		if c < ' ' || c > '~' || c == '"' || c == '\\' || c == '?' {
			fmt.Fprintf(&b, `\%03o`, c)
		} else {
			b.WriteByte(c)
		}
	}
	return b.String() + `"`
}
