// How freely a C expression may be moved or repeated.

package lower

import (
	"strings"

	"unplus/internal/ctree"
)

// stability says how freely a C expression may be moved or repeated.
type stability uint8

const (
	stores     stability = iota // it assigns
	calls                       // it has another side effect, or makes an object
	repeatable                  // it reads memory
	steady                      // it reads only variables that no call can change
	fixed                       // its value never changes
)

func stabilityOf(x ctree.Expr) stability {
	switch x := x.(type) {
	case *ctree.Symbol:
		return symbolStability(x)
	case *ctree.Unary:
		return unaryStability(x)
	case *ctree.Binary:
		if isAssignment(x.Op) {
			return stores
		}
		return min(stabilityOf(x.X), stabilityOf(x.Y))
	case *ctree.Conditional:
		return min(stabilityOf(x.Cond), stabilityOf(x.Then), stabilityOf(x.Else))
	case *ctree.Call:
		if _, isOperator := x.Fn.(*ctree.Lit); isOperator {
			return fixed
		}
		return min(calls, stabilityOf(x.Fn), leastStability(x.Args))
	case *ctree.Member:
		return min(readStability(x.Volatile), placeStability(x))
	case *ctree.Index:
		return min(readStability(x.Volatile), placeStability(x))
	case *ctree.Cast:
		return stabilityOf(x.X)
	case *ctree.Paren:
		return stabilityOf(x.X)
	case *ctree.Init:
		return leastStability(x.Elems)
	case *ctree.Designated:
		return stabilityOf(x.Value)
	default:
		return fixed
	}
}

func leastStability(list []ctree.Expr) stability {
	least := fixed
	for _, x := range list {
		least = min(least, stabilityOf(x))
	}
	return least
}

func symbolStability(sym *ctree.Symbol) stability {
	if info := localOf(sym); info != nil {
		return info.stability
	}
	if sym.Header == "stddef.h" || sym.Header == "stdbool.h" {
		return fixed
	}
	return readStability(sym.Volatile)
}

// readStability returns the stability of a read from memory.
func readStability(volatile bool) stability {
	if volatile {
		return calls
	}
	return repeatable
}

// volatileRead returns the lvalue x as a read that is neither dropped nor repeated [intro.execution].
func volatileRead(x ctree.Expr) ctree.Expr {
	switch x := x.(type) {
	case *ctree.Symbol:
		x.Volatile = true
	case *ctree.Unary:
		return &ctree.Unary{Op: x.Op, X: x.X, Volatile: true}
	case *ctree.Member:
		return &ctree.Member{X: x.X, Name: x.Name, Volatile: true}
	case *ctree.Index:
		return &ctree.Index{X: x.X, Index: x.Index, Volatile: true}
	}
	return x
}

func unaryStability(x *ctree.Unary) stability {
	switch x.Op {
	case "&":
		return placeStability(x.X)
	case "*":
		return min(readStability(x.Volatile), stabilityOf(x.X))
	case "++", "--":
		return stores
	case "sizeof":
		return fixed
	default:
		return stabilityOf(x.X)
	}
}

// placeStability returns the stability of the address of the lvalue x.
func placeStability(x ctree.Expr) stability {
	switch x := x.(type) {
	case *ctree.Symbol, *ctree.String:
		return fixed
	case *ctree.Member:
		return placeStability(x.X)
	case *ctree.Index:
		return min(stabilityOf(x.X), stabilityOf(x.Index))
	case *ctree.Unary:
		return stabilityOf(x.X)
	default:
		return min(calls, stabilityOf(x))
	}
}

func isAssignment(op string) bool {
	return strings.HasSuffix(op, "=") && op != "==" && op != "!=" && op != "<=" && op != ">="
}
