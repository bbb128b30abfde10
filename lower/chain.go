// Chains of stream insertions: `out << "n = " << n << endl` becomes `std_println(out, "n = %d", n)`. That function,
// of printers.go, makes the same insertions in the same order. Its arguments are evaluated before the first of
// them, so an operand that could notice this begins a new call.

package lower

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

// printCall is a call of std_print being put together.
type printCall struct {
	links  []*typed.Call // the insertions that it stands for
	format string        // in C's spelling
	args   []typed.Expr
	inText bool        // the format ends in text, to which no more may be joined: a width applies to one insertion
	endl   *types.Func // if it ends with std::endl
}

// chainOf returns the stream of a chain of insertions and its links, the first one first. There are none if x
// is not like that, or is to stay as it is.
func (f *function) chainOf(x typed.Expr) (stream typed.Expr, links []*typed.Call) {
	if f.work.Func == nil || f.work.Func.Library || !isOstream(typeOf(x)) || f.hasOwnStreamBuffer() {
		return nil, nil
	}
	for {
		c, ok := x.(*typed.Call)
		if !ok || c.Func == nil || c.Func.Name != "operator<<" || !f.facts.ReturnsFirst(flow.Direct(c)) {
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

// inserted returns the right operand of a link.
func inserted(link *typed.Call) typed.Expr { return link.Args[len(link.Args)-1] }

// printStatement lowers x if it is a chain of insertions whose result is not used.
func (f *function) printStatement(x *typed.Call) bool {
	stream, links := f.chainOf(x)
	if links == nil {
		return false
	}
	list, least := f.group(links), fixed
	if len(list) == 1 && list[0].format != "" && !slices.ContainsFunc(list[0].args, f.isLoud) {
		least = repeatable
	}
	f.print(f.keepPlace(f.place(stream), x.Type, least), list)
	return true
}

// printPlace lowers x if it is a chain of insertions, and returns the stream. Else it returns nil.
func (f *function) printPlace(x *typed.Call) ctree.Expr {
	stream, links := f.chainOf(x)
	if links == nil {
		return nil
	}
	out := f.keepPlace(f.place(stream), x.Type, fixed)
	f.print(out, f.group(links))
	return out
}

// group divides a chain into calls. One without a format is a single insertion that stays as it is.
func (f *function) group(links []*typed.Call) []*printCall {
	var list []*printCall
	for len(links) > 0 {
		c := &printCall{}
		for len(c.links) < len(links) && c.endl == nil && f.extend(c, links[len(c.links):]) {
		}
		if len(c.links) == 0 || len(c.links) == 1 && !c.inText {
			c = &printCall{links: links[:1]}
		}
		list, links = append(list, c), links[len(c.links):]
	}
	return list
}

// extend adds the first of rest to c if it can, and with a width the one after it too.
func (f *function) extend(c *printCall, rest []*typed.Call) bool {
	if direct := flow.Direct(rest[0]); direct != rest[0] && direct.Func.Plays(types.RoleEndl) && c.format != "" {
		c.links, c.endl = append(c.links, rest[0]), direct.Func
		return true
	}
	width, taken := literalWidth(rest[0]), 1
	if width != "" && len(rest) > 1 {
		taken = 2
	}
	link := rest[taken-1]
	x, directive := inserted(link), f.directiveOf(link.Func)
	text := f.textOf(link)
	switch {
	case directive == "" || c.format != "" && len(c.format)+len(text) > maxFormat:
		return false
	case text != "" && width == "" && !c.inText:
		c.format, c.inText = c.format+text, true
	case c.format == "" && width == "" || f.mayJoin(c, x):
		c.format, c.args, c.inText = c.format+"%"+width+directive, append(c.args, x), false
	default:
		return false
	}
	c.links = append(c.links, rest[:taken]...)
	return true
}

// mayJoin reports whether x may be evaluated before the insertions of c, and in any order with its arguments.
func (l *lowerer) mayJoin(c *printCall, x typed.Expr) bool {
	if l.isLoud(x) {
		return false
	}
	if len(c.args) == 0 || !l.isLoud(c.args[0]) {
		return true
	}
	// The first argument may end the program just to keep a later one from dividing by zero.
	divides := func(b *typed.Binary) bool { return b.Op == token.Slash || b.Op == token.Percent }
	return l.areIndependent(c.args[0], x) && !contains(x, divides)
}

// literalWidth returns "5" if link is "<< setw(5)", and else "".
func literalWidth(link *typed.Call) string {
	setw, ok := inserted(link).(*typed.Call)
	if !ok || !link.Func.Library || setw.Func == nil || !setw.Func.Plays(types.RoleSetWidth) {
		return ""
	}
	if n, ok := setw.Args[0].(*typed.IntLit); ok && n.Value > 0 && n.Value < 1000 {
		return strconv.FormatInt(n.Value, 10)
	}
	return ""
}

// textOf returns the literal that link inserts as a part of a format, or "" if it cannot be one.
func (f *function) textOf(link *typed.Call) string {
	if textWriter(link.Func) == nil {
		return ""
	}
	x := inserted(link)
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
			literal, _ = f.stringText(x).(*ctree.String)
		}
	}
	if literal == nil || len(literal.Pieces) != 1 || !strings.HasPrefix(literal.Pieces[0], `"`) {
		return ""
	}
	return literal.Pieces[0][1 : len(literal.Pieces[0])-1]
}

// print emits the calls for the stream out.
func (f *function) print(out ctree.Expr, list []*printCall) {
	for _, c := range list {
		if c.format == "" {
			f.insert(out, c.links[0])
			continue
		}
		args := []ctree.Expr{ctree.Addr(out), &ctree.String{Pieces: []string{`"` + c.format + `"`}}}
		for _, x := range c.args {
			if isGLValue(x) {
				args = append(args, f.address(x))
			} else {
				args = append(args, withoutParentheses(f.variadicArgument(x)))
			}
		}
		printer, throws := f.printer(c)
		f.run(ctree.CallOf(printer, args...), throws, false)
	}
}

// insert emits one link of a chain as the call that it is.
func (f *function) insert(out ctree.Expr, link *typed.Call) {
	single, stream, x := *link, &lowered{ExprInfo: link.ExprInfo, c: out}, inserted(link)
	if p, ok := x.(*typed.Paren); ok {
		x = p.X
	}
	if single.Object != nil {
		single.Object, single.Args = stream, []typed.Expr{x}
	} else {
		single.Args = []typed.Expr{stream, x}
	}
	f.callStatement(flow.Direct(&single))
}
