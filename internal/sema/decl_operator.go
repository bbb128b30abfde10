package sema

// What the declaration of an operator function must look like ([over.oper]).

import (
	"slices"
	"strings"

	"unplus/internal/ast"
	"unplus/internal/types"
)

func isAllocation(name string) bool {
	return strings.HasPrefix(name, "operator new") || strings.HasPrefix(name, "operator delete")
}

// checkOperatorDecl implements [over.oper.general].
func (c *checker) checkOperatorDecl(f *types.Func) {
	op, params := strings.TrimPrefix(f.Name, "operator"), f.Type.Sig.Params
	if isAllocation(f.Name) {
		c.checkAllocationDecl(f)
		return
	}
	if op[0] == '"' {
		c.checkLiteralOperatorDecl(f)
		return
	}
	if op != "()" && slices.ContainsFunc(c.funcs[f].first.proto.source, func(p *ast.Param) bool { return p.Default != nil || p.Deferred != nil }) {
		fail(f.Pos, "'%s' cannot have default arguments", f)
	}
	operands := len(params)
	if f.HasThis() {
		operands++
	}
	least, most := 2, 2
	switch op {
	case "()":
		least, most = 1, operands
	case "+", "-", "*", "&", "++", "--":
		least = 1
	case "!", "~", "->":
		least, most = 1, 1
	}
	switch {
	case c.opts.Std >= 23 && (op == "()" || op == "[]") && f.Kind == types.StaticMethod:
		refuse(f.Pos, "a static '%s'", f.Name)
	case c.opts.Std >= 23 && op == "[]" && f.HasThis() && operands != 2:
		refuse(f.Pos, "an 'operator[]' with more or less than one index")
	case f.Kind == types.StaticMethod || !f.HasThis() && slices.Contains([]string{"=", "()", "[]", "->"}, op):
		fail(f.Pos, "'%s' must be a non-static member function", f)
	case operands < least || operands > most:
		fail(f.Pos, "'%s' has the wrong number of parameters", f)
	case !f.HasThis() && !slices.ContainsFunc(params, func(t *types.Type) bool { return isClassOrEnum(t.NonRef()) }):
		fail(f.Pos, "'%s' must have a parameter of class or enumeration type", f)
	case (op == "++" || op == "--") && operands == 2 && params[len(params)-1].Kind != types.Int:
		fail(f.Pos, "the last parameter of postfix '%s' must have type 'int'", f.Name)
	}
}

// checkLiteralOperatorDecl implements [over.literal]/3.
func (c *checker) checkLiteralOperatorDecl(f *types.Func) {
	isCharacter := func(t *types.Type) bool {
		return t.Kind == types.Char || t.Kind >= types.Char8 && t.Kind <= types.WChar
	}
	isText := func(t *types.Type) bool { return t.Kind == types.Pointer && t.Elem.IsConst() && isCharacter(t.Elem) }
	valid := false
	switch p := f.Type.Sig.Params; len(p) {
	case 0:
		valid = c.inTemplate || c.emptyHeads > 0
	case 1:
		valid = p[0].Kind == types.ULongLong || p[0].Kind == types.LongDouble || isCharacter(p[0]) || isText(p[0])
	case 2:
		valid = isText(p[0]) && p[1].Kind == c.target.Size
	}
	if !valid || f.Class() != nil {
		fail(f.Pos, "'%s' has a parameter list that no literal operator may have", f)
	}
}

func (c *checker) checkAllocationDecl(f *types.Func) {
	result, first := types.PointerTo(types.Basic(types.Void)), c.sizeType()
	if strings.HasPrefix(f.Name, "operator delete") {
		result, first = types.Basic(types.Void), result
	}
	if sig := f.Type.Sig; !types.Same(sig.Result, result) || len(sig.Params) == 0 || !types.Same(sig.Params[0], first) {
		if len(sig.Params) > 1 && sig.Params[1].Kind == types.Record && isStd(sig.Params[1].Class, "destroying_delete_t") {
			refuse(f.Pos, "a destroying operator delete")
		}
		fail(f.Pos, "'%s' must return '%s' and take '%s' as its first parameter", f.Name, result, first)
	}
}
