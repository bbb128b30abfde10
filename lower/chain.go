// Chains of stream insertions, as package idiom has grouped them, become calls of std_print and std_println.

package lower

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/lower/internal/flow"
	"unplus/lower/internal/idiom"
)

// printStatement lowers x if it is a chain of insertions whose result is not used.
func (f *function) printStatement(x *typed.Call) bool {
	stream, links := f.idioms.ChainOf(f.work.Func, x)
	if links == nil {
		return false
	}
	list, least := f.idioms.Group(links), fixed
	if len(list) == 1 && list[0].Format != "" && !slices.ContainsFunc(list[0].Args, f.idioms.IsLoud) {
		least = repeatable
	}
	f.print(f.keepPlace(f.place(stream), x.Type, least), list)
	return true
}

// printPlace lowers x if it is a chain of insertions, and returns the stream. Else it returns nil.
func (f *function) printPlace(x *typed.Call) ctree.Expr {
	stream, links := f.idioms.ChainOf(f.work.Func, x)
	if links == nil {
		return nil
	}
	out := f.keepPlace(f.place(stream), x.Type, fixed)
	f.print(out, f.idioms.Group(links))
	return out
}

// print emits the calls for the stream out.
func (f *function) print(out ctree.Expr, list []*idiom.Print) {
	for _, c := range list {
		if c.Format == "" {
			f.insert(out, c.Links[0])
			continue
		}
		args := []ctree.Expr{ctree.Addr(out), &ctree.String{Pieces: []string{`"` + c.Format + `"`}}}
		for _, x := range c.Args {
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
	single, stream, x := *link, &lowered{ExprInfo: link.ExprInfo, c: out}, idiom.Inserted(link)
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
