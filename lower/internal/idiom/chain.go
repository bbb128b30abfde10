// Chains of stream insertions: `out << "n = " << n << endl` is `std_println(out, "n = %d", n)`, which makes the same
// insertions in the same order. Its arguments are evaluated before the first of them, so an operand that could
// notice this begins a new call.

package idiom

import (
	"slices"
	"strconv"
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
)

// maxFormat is the length at which a format is ended, so that its call still fits on two lines.
const maxFormat = 90

// Print is a call of std_print, or one insertion that stays as it is.
type Print struct {
	Links  []*typed.Call // the insertions that it stands for
	Format string        // in C's spelling; empty for an insertion that stays
	Args   []typed.Expr
	Steps  []Step      // what the format has std_print do, in order
	Endl   *types.Func // if it ends with std::endl

	inText bool // the format ends in text, to which no more may be joined: a width applies to one insertion
}

// Step is one insertion of a Print: of an argument if it has a Directive, of a width if it has SetWidth, else of text.
type Step struct {
	Func      *types.Func // makes the insertion
	Directive string      // what stands after the "%"
	SetWidth  *types.Func // std::setw
}

// ChainOf returns the stream of a chain of insertions and its links, the first one first. There are none if x
// is not like that, or is to stay as it is. It stands in the function within, which may be nil.
func (l *Library) ChainOf(within *types.Func, x typed.Expr) (stream typed.Expr, links []*typed.Call) {
	if within == nil || within.Library || !isOstream(typeOf(x)) || l.hasOwnStreamBuffer() {
		return nil, nil
	}
	for {
		c, ok := x.(*typed.Call)
		if !ok || c.Func == nil || c.Func.Name != "operator<<" || !l.facts.ReturnsFirst(flow.Direct(c)) {
			break
		}
		links, x = append(links, c), flow.First(c)
	}
	slices.Reverse(links)
	return x, links
}

func isOstream(t *types.Type) bool {
	return t.Quals == 0 && t.Plays(types.RoleOutputStream)
}

// Inserted returns the right operand of a link.
func Inserted(link *typed.Call) typed.Expr { return link.Args[len(link.Args)-1] }

// Group divides a chain into calls. One without a format is a single insertion that stays as it is.
func (l *Library) Group(links []*typed.Call) []*Print {
	var list []*Print
	for len(links) > 0 {
		c := &Print{}
		for len(c.Links) < len(links) && c.Endl == nil && l.extend(c, links[len(c.Links):]) {
		}
		if len(c.Links) == 0 || len(c.Links) == 1 && !c.inText {
			c = &Print{Links: links[:1]}
		}
		list, links = append(list, c), links[len(c.Links):]
	}
	return list
}

// extend adds the first of rest to c if it can, and with a width the one after it too.
func (l *Library) extend(c *Print, rest []*typed.Call) bool {
	if direct := flow.Direct(rest[0]); direct != rest[0] && direct.Func.Plays(types.RoleEndl) && c.Format != "" {
		c.Links, c.Endl = append(c.Links, rest[0]), direct.Func
		return true
	}
	width, taken := literalWidth(rest[0]), 1
	if width != "" && len(rest) > 1 {
		taken = 2
	}
	link := rest[taken-1]
	x, directive := Inserted(link), l.directiveOf(link.Func)
	text := l.textOf(link)
	switch {
	case directive == "" || c.Format != "" && len(c.Format)+len(text) > maxFormat:
		return false
	case text != "" && width == "" && !c.inText:
		c.Format += text
		c.inText = true
		c.Steps = append(c.Steps, Step{Func: textWriter(link.Func)})
	case c.Format == "" && width == "" || l.mayJoin(c, x):
		c.Format += "%" + width + directive
		c.Args = append(c.Args, x)
		c.inText = false
		if setw, ok := Inserted(rest[0]).(*typed.Call); ok && width != "" {
			c.Steps = append(c.Steps, Step{Func: rest[0].Func, SetWidth: setw.Func})
		}
		c.Steps = append(c.Steps, Step{Func: link.Func, Directive: directive})
	default:
		return false
	}
	c.Links = append(c.Links, rest[:taken]...)
	return true
}

// mayJoin reports whether x may be evaluated before the insertions of c, and in any order with its arguments.
func (l *Library) mayJoin(c *Print, x typed.Expr) bool {
	if l.IsLoud(x) {
		return false
	}
	if len(c.Args) == 0 || !l.IsLoud(c.Args[0]) {
		return true
	}
	// The first argument may end the program just to keep a later one from dividing by zero.
	divides := func(b *typed.Binary) bool { return b.Op == token.Slash || b.Op == token.Percent }
	return l.facts.AreIndependent(c.Args[0], x) && !typed.Contains(x, divides)
}

// literalWidth returns "5" if link is "<< setw(5)", and else "".
func literalWidth(link *typed.Call) string {
	setw, ok := Inserted(link).(*typed.Call)
	if !ok || !link.Func.Library || setw.Func == nil || !setw.Func.Plays(types.RoleSetWidth) {
		return ""
	}
	if n, ok := setw.Args[0].(*typed.IntLit); ok && n.Value > 0 && n.Value < 1000 {
		return strconv.FormatInt(n.Value, 10)
	}
	return ""
}

// textOf returns the literal that link inserts as a part of a format, or "" if it cannot be one.
func (l *Library) textOf(link *typed.Call) string {
	if textWriter(link.Func) == nil {
		return ""
	}
	x := Inserted(link)
	if decay, ok := x.(*typed.Convert); ok && decay.Kind == typed.ArrayToPointer {
		x = decay.X
	}
	var literal *ctree.String
	switch x := x.(type) {
	case *typed.IntLit:
		if x.Value > 0 && x.Value <= '~' && x.Value != '%' {
			literal = ctree.Quote(string(rune(x.Value)))
		}
	case *typed.StringLit:
		if len(x.Units) <= 2*maxFormat && !slices.Contains(x.Units, 0) && !slices.Contains(x.Units, '%') {
			literal = ctree.StringOf(x.Pieces, x.Units, "")
		}
	}
	if literal == nil || len(literal.Pieces) != 1 || !strings.HasPrefix(literal.Pieces[0], `"`) {
		return ""
	}
	return literal.Pieces[0][1 : len(literal.Pieces[0])-1]
}

// directiveOf returns what stands after the "%" for the insertion fn, or "" if nothing does.
func (l *Library) directiveOf(fn *types.Func) string {
	directive := directiveFor(fn.Type.Sig.Params[len(fn.Type.Sig.Params)-1])
	if !fn.Library || directive == "" {
		return ""
	}
	if known := l.inserters[directive]; known != nil && known != fn {
		return ""
	}
	l.inserters[directive] = fn
	return directive
}

func directiveFor(t *types.Type) string {
	switch t.Kind {
	case types.Bool:
		return "b"
	case types.Char:
		return "c"
	case types.Int, types.Long, types.LongLong:
		return strings.Repeat("l", int(t.Kind-types.Int)/2) + "d"
	case types.UInt, types.ULong, types.ULongLong:
		return strings.Repeat("l", int(t.Kind-types.UInt)/2) + "u"
	case types.Float:
		return "f"
	case types.Double:
		return "g"
	case types.Pointer:
		return map[types.Kind]string{types.Char: "s", types.Void: "p"}[t.Elem.Kind]
	case types.LValueRef:
		if t.Elem.Plays(types.RoleString) {
			return "S"
		}
	}
	return ""
}

// textWriter returns the function by which the insertion fn writes a run of characters, or nil.
func textWriter(fn *types.Func) *types.Func {
	var writer *types.Func
	for _, s := range libraryBody(fn) {
		typed.Inspect(s, func(n any) bool {
			if c, ok := n.(*typed.Call); ok && c.Func != nil && c.Func.Plays(types.RoleTextWriter) {
				writer = c.Func
			}
			return writer == nil
		})
	}
	if d := directiveFor(fn.Type.Sig.Params[len(fn.Type.Sig.Params)-1]); d != "s" && d != "c" {
		return nil
	}
	return writer
}
