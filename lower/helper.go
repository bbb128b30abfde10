// Generated functions that stand for no function of the program.

package lower

import (
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/types"
)

func withoutAlias(t *types.Type) *types.Type {
	plain := *t
	plain.Alias = nil
	return &plain
}

// typeStem returns a word for t, to name things after.
func typeStem(t *ctree.Type) string {
	switch {
	case t.Kind != ctree.Named:
		return typeStem(t.Elem) + "_ptr"
	case t.Sym != nil:
		return t.Sym.Name
	default:
		return strings.ReplaceAll(t.Keyword, " ", "_")
	}
}

// defineHelper makes a static function without result from the statements written so far.
func (f *function) defineHelper(owner types.Entity, hint, note string, params ...ctree.Param) *ctree.Symbol {
	sym := f.model.NewGlobal(hint)
	f.defineAs(sym, owner, "static", note, params...)
	return sym
}

func (f *function) defineAs(sym *ctree.Symbol, owner types.Entity, storage, note string, params ...ctree.Param) {
	signature := ctree.FunctionOf(voidType(), params...)
	f.model.Define(owner, note, &ctree.Func{Storage: storage, Sym: sym, Type: signature, Body: f.finishBody(signature)})
}

func parameter(name string, t *ctree.Type) ctree.Param {
	return ctree.Param{Sym: newLocal(name, t, nil, steady).Sym, Type: t}
}
