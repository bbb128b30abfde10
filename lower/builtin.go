// The functions that the translator implements.

package lower

import (
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// isBuiltin reports whether fn is an intrinsic or a function of the C runtime.
func isBuiltin(fn *types.Func) bool { return fn.Builtin != "" && !strings.HasPrefix(fn.Builtin, "c:") }

func isIntrinsic(fn *types.Func) bool { return isBuiltin(fn) && !strings.HasPrefix(fn.Builtin, "cxx_") }

// intrinsic lowers a call of one. It returns nil if it has emitted all that there is to do.
func (f *function) intrinsic(x *typed.Call) ctree.Expr {
	if _, known := f.idioms.KnownCall(f.work.Func, x.Func); known {
		return nil
	}
	switch name := x.Func.Builtin; name {
	case "__builtin_va_start":
		return libc("va_start", "stdarg.h", f.place(x.Args[0]), f.lastParameter(x))
	case "__builtin_va_end":
		return libc("va_end", "stdarg.h", f.place(x.Args[0]))
	case "__builtin_va_copy":
		return libc("va_copy", "stdarg.h", f.place(x.Args[0]), f.place(x.Args[1]))
	case "__builtin_bit_cast":
		source := f.address(x.Args[0])
		bits := f.temp("bits", x.Type, nil)
		f.do(libc("memcpy", "string.h", ctree.Addr(bits), source, &ctree.Unary{Op: "sizeof", X: bits}))
		return bits
	case "__builtin_unreachable", "__builtin_trap":
		f.abort()
		return nil
	case "current_std_exception":
		return f.castFromVoid(f.model.Type(x.Type), f.runtime("cxx_handled_as", f.model.ThrownType(x.Type.Elem.Unqualified())))
	default:
		return f.refuse(x.Pos, "the built-in function '%s'", name)
	}
}

// lastParameter returns the C function's last named parameter, which va_start wants.
func (f *function) lastParameter(x *typed.Call) ctree.Expr {
	if f.sig.Type == nil || !f.sig.Type.Variadic || len(f.sig.Type.Params) == 0 {
		return f.refuse(x.Pos, "va_start in a function without a named parameter before '...'")
	}
	return f.sig.Type.Params[len(f.sig.Type.Params)-1].Sym
}
