// This file builds the expansion of one use of a macro: parameters [cpp.subst], # [cpp.stringize] and ## [cpp.concat].

package preprocess

import (
	"slices"
	"strings"

	"unplus/internal/token"
)

// bytesPerWork weighs the text that # and ## make against the limits, which count tokens.
const bytesPerWork = 8

// call is one use of a macro.
type call struct {
	macro      *macro
	name       item
	args       []argument
	noVariadic bool // the variable arguments are absent, not just empty
}

type argument struct {
	written  []item
	expanded []item // nil until it is needed
}

// substitute appends the replacement of each piece, with a placemarker for each empty one.
func (p *preprocessor) substitute(out []item, body []piece, c *call) []item {
	for i := range body {
		pc, start := &body[i], len(out)
		pasted := i > 0 && body[i-1].paste
		out = p.appendPiece(out, pc, pasted || pc.paste, c)
		if pasted && c.isOptionalComma(&body[i-1], pc) {
			if c.noVariadic {
				out[start-1].kind = placemarker
			}
			pasted = false
		} else if len(out) > start {
			out[start].flags = out[start].flags&^spaced | pc.flags&spaced
		}
		if len(out) == start {
			out = append(out, item{kind: placemarker, flags: pc.flags})
		}
		p.spend(&c.name, len(out)-start)
		if pasted && p.paste(&out[start-1], out[start], c) {
			out = slices.Delete(out, start, start+1)
		}
	}
	return out
}

// isOptionalComma recognizes g++'s ", ## __VA_ARGS__", whose comma goes if there are no variable arguments.
func (c *call) isOptionalComma(left, right *piece) bool {
	return left.kind == token.Comma && c.macro.variadic && right.param == len(c.args)-1 && !right.stringize
}

func (p *preprocessor) appendPiece(out []item, pc *piece, asWritten bool, c *call) []item {
	start := len(out)
	switch {
	case pc.isOption:
		if len(p.expandArgument(&c.args[len(c.args)-1])) > 0 {
			out = p.substitute(out, pc.option, c)
		}
	case pc.param < 0:
		t := pc.item
		t.pos = c.name.pos
		return append(out, t)
	case asWritten || pc.stringize:
		out = append(out, c.args[pc.param].written...)
	default:
		out = append(out, p.expandArgument(&c.args[pc.param])...)
	}
	if pc.stringize {
		text := stringize(dropPlacemarkers(out[start:]))
		p.spend(&c.name, len(text)/bytesPerWork)
		out = append(out[:start], item{kind: token.String, text: text, pos: c.name.pos})
	}
	return out
}

// paste joins right to left, and reports whether the two made one token.
func (p *preprocessor) paste(left *item, right item, c *call) bool {
	spacing := left.flags & spaced
	switch {
	case right.kind == placemarker:
	case left.kind == placemarker:
		*left = right
		left.flags = right.flags&^spaced | spacing
	default:
		text := left.text + right.text
		p.spend(&c.name, len(text)/bytesPerWork)
		l := p.madeLexer(text, c.name.pos)
		t := l.scan()
		if t.text != text || t.kind == stray {
			p.errorf(c.name.pos, "pasting '%s' and '%s' does not give a token", left.text, right.text)
			return false
		}
		*left = t
		left.flags = spacing
	}
	return true
}

// dropPlacemarkers removes the placemarkers in place. White space before one passes to the next token.
func dropPlacemarkers(items []item) []item {
	kept := items[:0]
	var spacing itemFlags
	for _, t := range items {
		if t.kind == placemarker {
			spacing |= t.flags & spaced
			continue
		}
		t.flags, spacing = t.flags|spacing, 0
		kept = append(kept, t)
	}
	return kept
}

func stringize(items []item) string {
	var b strings.Builder
	b.WriteByte('"')
	for i, t := range items {
		if i > 0 && t.flags&spaced != 0 {
			b.WriteByte(' ')
		}
		if t.kind == token.String || t.kind == token.Char {
			writeEscaped(&b, t.text)
		} else {
			b.WriteString(t.text)
		}
	}
	// A lone final backslash would escape the closing quote; g++ drops it.
	text := b.String()
	if backslashes := len(text) - len(strings.TrimRight(text, `\`)); backslashes%2 != 0 {
		text = text[:len(text)-1]
	}
	return text + `"`
}

// quote returns the string literal whose value is text.
func quote(text string) string {
	var b strings.Builder
	writeEscaped(&b, text)
	return `"` + b.String() + `"`
}

func writeEscaped(b *strings.Builder, text string) {
	for i := range len(text) {
		switch c := text[i]; c {
		case '\n':
			b.WriteString(`\n`)
		case '\r':
			b.WriteString(`\r`)
		case '"', '\\':
			b.WriteByte('\\')
			fallthrough
		default:
			b.WriteByte(c)
		}
	}
}

// spell returns tokens as they were written, with single spaces.
func spell(items []item) string {
	var b strings.Builder
	for i, t := range items {
		if i > 0 && t.flags&spaced != 0 {
			b.WriteByte(' ')
		}
		b.WriteString(t.text)
	}
	return b.String()
}
