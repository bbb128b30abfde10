// Generated functions that stand for no function of the program.

package lower

import (
	"unplus/internal/ctree"
	"unplus/internal/types"
	"unplus/lower/internal/naming"
)

func withoutAlias(t *types.Type) *types.Type {
	plain := *t
	plain.Alias = nil
	return &plain
}

// defineHelper makes a static function without result from the statements written so far.
func (f *function) defineHelper(owner types.Entity, name naming.Proposal, note string, params ...ctree.Param) *ctree.Symbol {
	sym := f.file.NewGlobal(name)
	f.defineAs(sym, owner, "static", note, params...)
	return sym
}

func (f *function) defineAs(sym *ctree.Symbol, owner types.Entity, storage, note string, params ...ctree.Param) {
	signature := ctree.FunctionOf(voidType(), params...)
	f.file.Define(owner, note, &ctree.Func{Storage: storage, Sym: sym, Type: signature, Body: f.finishBody(signature)})
}

func parameter(name string, t *ctree.Type) ctree.Param {
	return ctree.Param{Sym: newLocal(name, t, nil, steady).Sym, Type: t}
}
