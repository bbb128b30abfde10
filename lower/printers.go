// The functions std_print and std_println for chain.go, which know just the directives that the program uses.

package lower

import (
	"maps"
	"slices"
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/types"
	"unplus/lower/internal/idiom"
	"unplus/lower/internal/model"
	"unplus/lower/internal/naming"
)

// printers is what the formats of a program need.
type printers struct {
	stream       *types.Type
	inserters    map[string]*types.Func // for the directives in formats
	text, endl   *types.Func
	width, setw  *types.Func
	plain, lined *ctree.Symbol // std_print and std_println
}

// printer returns the function for c, and whether that call can throw.
func (l *lowerer) printer(c *idiom.Print) (sym *ctree.Symbol, throws bool) {
	p := &l.printers
	p.stream = c.Links[0].Type
	reach := func(fn *types.Func) *types.Func {
		l.model.Func(fn, model.Complete)
		throws = throws || l.facts.Throws(fn)
		return fn
	}
	for _, step := range c.Steps {
		reach(step.Func)
		switch {
		case step.SetWidth != nil:
			p.width, p.setw = step.Func, reach(step.SetWidth)
		case step.Directive != "":
			p.inserters[step.Directive] = step.Func
		default:
			p.text = step.Func
		}
	}
	if c.Endl != nil {
		p.endl = reach(c.Endl)
	}
	name, slot := "std_print", &p.plain
	if c.Endl != nil {
		name, slot = "std_println", &p.lined
	}
	if *slot == nil {
		*slot = l.file.NewGlobal(naming.Generated(name))
	}
	return *slot, throws
}

func (l *lowerer) definePrinters() {
	p := &l.printers
	if p.stream == nil {
		return
	}
	worker := l.defineFormatter()
	if p.plain != nil {
		l.definePrinter(p.plain, worker, nil, `Stands for "out << a << b".`)
	}
	if p.lined != nil {
		l.definePrinter(p.lined, worker, p.endl, `Stands for "out << a << b << endl".`)
	}
}

func textType() *ctree.Type { return ctree.PointerTo(ctree.Basic("char").WithQuals(ctree.Const)) }

func vaListType() *ctree.Type { return ctree.TypeName(ctree.Lib("va_list", "stdarg.h")) }

func (l *lowerer) definePrinter(sym, worker *ctree.Symbol, endl *types.Func, note string) {
	f := l.newFunction(nil)
	out, format := parameter("out", l.pointerType(l.printers.stream)), parameter("format", textType())
	args := f.cTemp("args", vaListType(), nil)
	f.do(libc("va_start", "stdarg.h", args, format.Sym))
	work := ctree.CallOf(worker, out.Sym, format.Sym, args)
	switch {
	case endl == nil:
		f.do(work)
	case l.formatterThrows():
		f.when(work, func() { f.do(ctree.CallOf(l.model.Func(endl, model.Complete), out.Sym)) })
	default:
		f.do(work)
		f.do(ctree.CallOf(l.model.Func(endl, model.Complete), out.Sym))
	}
	f.do(libc("va_end", "stdarg.h", args))
	signature := ctree.FunctionOf(voidType(), out, format)
	signature.Variadic = true
	l.file.Define(l.printers.stream.Class, note, &ctree.Func{Storage: "static", Sym: sym, Type: signature, Body: f.finishBody(signature)})
}

func (l *lowerer) formatterThrows() bool {
	p := &l.printers
	throws := p.text != nil && l.facts.Throws(p.text)
	for _, fn := range p.inserters {
		throws = throws || l.facts.Throws(fn)
	}
	return throws
}

// formatter writes the function that walks a format.
type formatter struct {
	*function
	stream, format, args *ctree.Symbol
}

// defineFormatter defines std_vprint. If an insertion can throw, it returns whether none did.
func (l *lowerer) defineFormatter() *ctree.Symbol {
	p := &l.printers
	params := []ctree.Param{parameter("out", l.pointerType(p.stream)), parameter("format", textType()), parameter("args", vaListType())}
	f := formatter{l.newFunction(nil), params[0].Sym, params[1].Sym, params[2].Sym}
	f.while(f.next(), func() {
		switch {
		case p.text == nil:
			f.directive()
		case len(p.inserters) == 0:
			f.text()
		default:
			f.emit(&ctree.If{Cond: ctree.Op(f.next(), "!=", lit("'%'")), Then: bare(f.nested(f.text)), Else: bare(f.nested(f.directive))})
		}
	})
	signature := ctree.FunctionOf(voidType(), params...)
	if l.formatterThrows() {
		signature.Elem = boolType()
		f.emit(&ctree.Return{X: boolean(true)})
	}
	sym := l.file.NewGlobal(naming.Generated("std_vprint"))
	const note = "Inserts each run of text and each argument. A directive gives only a type: the stream's flags decide the looks."
	l.file.Define(p.stream.Class, note, &ctree.Func{Storage: "static", Sym: sym, Type: signature, Body: f.finishBody(signature)})
	return sym
}

func (f formatter) next() ctree.Expr { return ctree.Deref(f.format) }

func increment(x ctree.Expr) ctree.Expr { return &ctree.Unary{Op: "++", X: x, Postfix: true} }

func (f formatter) while(cond ctree.Expr, body func()) {
	list := f.nested(body)
	_, isSimple := list[0].(*ctree.ExprStmt)
	f.emit(&ctree.Loop{While: true, Cond: cond, Body: &ctree.Block{Stmts: list, Bare: isSimple}})
}

func (f formatter) call(fn *types.Func, args ...ctree.Expr) {
	f.do(ctree.CallOf(f.model.Func(fn, model.Complete), append([]ctree.Expr{f.stream}, args...)...))
	if f.facts.Throws(fn) {
		f.when(f.flag(), func() { f.emit(&ctree.Return{X: boolean(false)}) })
	}
}

func (f formatter) text() {
	text := f.cTemp("text", textType(), f.format)
	f.while(ctree.Op(f.next(), "&&", ctree.Op(f.next(), "!=", lit("'%'"))), func() { f.do(increment(f.format)) })
	args := []ctree.Expr{text, ctree.Op(f.format, "-", text)}
	for range f.printers.text.Params[len(args):] {
		args = append(args, ctree.Int(0))
	}
	f.call(f.printers.text, args...)
}

func (f formatter) directive() {
	p := &f.printers
	f.do(increment(f.format))
	if p.width != nil {
		width := f.cTemp("width", ctree.Basic("int"), ctree.Int(0))
		f.while(ctree.Op(f.next(), "<=", lit("'9'")), func() {
			digit := ctree.Op(ctree.Deref(increment(f.format)), "-", lit("'0'"))
			f.set(width, ctree.Op(ctree.Op(ctree.Int(10), "*", width), "+", digit))
		})
		f.when(width, func() { f.call(p.width, ctree.CallOf(f.model.Func(p.setw, model.Complete), width)) })
	}
	directives := slices.Sorted(maps.Keys(p.inserters))
	if len(directives) == 1 {
		f.do(ctree.Op(f.format, "+=", ctree.Int(int64(len(directives[0])))))
		f.argument(directives[0])
		return
	}
	var longs ctree.Expr
	if slices.ContainsFunc(directives, func(d string) bool { return d[0] == 'l' }) {
		longs = f.cTemp("longs", ctree.Basic("int"), ctree.Int(0))
		f.emit(&ctree.Loop{Cond: ctree.Op(f.next(), "==", lit("'l'")), Post: increment(f.format), Body: bare([]ctree.Stmt{ctree.Do(increment(longs))})})
	}
	f.choose(f.cTemp("type", ctree.Basic("char"), ctree.Deref(increment(f.format))), longs, directives)
}

// choose emits the chain of ifs that picks one of directives by its letter and its number of "l".
func (f formatter) choose(letter, longs ctree.Expr, directives []string) {
	if len(directives) == 0 {
		return
	}
	d := directives[0]
	test := ctree.Op(letter, "==", lit("'"+d[len(d)-1:]+"'"))
	if longs != nil && strings.ContainsAny(d, "du") {
		test = ctree.Op(test, "&&", ctree.Op(longs, "==", ctree.Int(int64(len(d)-1))))
	}
	then := bare(f.nested(func() { f.argument(d) }))
	f.emit(&ctree.If{Cond: test, Then: then, Else: asElse(f.nested(func() { f.choose(letter, longs, directives[1:]) }))})
}

// argument emits the insertion of the next argument, which has had the default promotions.
func (f formatter) argument(directive string) {
	fn := f.printers.inserters[directive]
	t := fn.Type.Sig.Params[len(fn.Type.Sig.Params)-1]
	switch t.Kind {
	case types.Bool, types.Char:
		t = types.Basic(types.Int)
	case types.Float:
		t = types.Basic(types.Double)
	}
	f.call(fn, libc("va_arg", "stdarg.h", f.args, &ctree.TypeArg{Type: f.model.Type(t)}))
}
