package sema

// Dependent types. They serve only as patterns: to deduce against, to order, and to match redeclarations.
// Whatever cannot be deduced from is opaque, and is known by a key that is equal for equivalent spellings.

import (
	"fmt"
	"strings"

	"unplus/internal/ast"
	"unplus/internal/token"
	"unplus/internal/types"
)

func dependentType(key, text string) *types.Type {
	return &types.Type{Kind: types.Dependent, IsDependent: true, Pattern: &types.Pattern{Key: key, Text: text}}
}

func (c *checker) opaque(prefix string, n ast.Node) *types.Type {
	text := c.spelling(n)
	if prefix != "" {
		text = prefix + "(" + text + ")"
	}
	return dependentType(prefix+"("+c.syntaxKey(n)+")", text)
}

// dependentValue describes the expression x, whose value is unknown: as a parameter if it is just that.
func (c *checker) dependentValue(x ast.Expr) *types.Type {
	if name, ok := x.(*ast.NameExpr); ok && !isQualified(name.Name) {
		if p, ok := c.lookupLocal(name.Name.Last.Ident).(*boundParam); ok {
			if arg := c.argumentOf(p, c.pos(x)); arg.IsDependent() {
				return arg.Type
			}
		}
	}
	return c.opaque("", x)
}

// dependentMember returns the type "typename owner::part".
func (c *checker) dependentMember(owner *types.Type, part *ast.NamePart) *types.Type {
	key := typeKey(owner.Unqualified()) + "::" + part.Ident
	if part.HasArgs {
		key += c.syntaxKey(part)
	}
	return dependentType(key, "typename "+strings.TrimPrefix(owner.String(), "typename ")+"::"+c.spelling(part))
}

// dependentSpecialization applies an unknown template to the arguments of part.
func (c *checker) dependentSpecialization(unknown *types.Type, part *ast.NamePart) *types.Type {
	if !part.HasArgs || unknown.Kind != types.Parameter {
		return c.opaque("", part)
	}
	var args []types.Arg
	for _, w := range c.writtenArgs(part.Args) {
		args = append(args, c.ownTypedArg(w))
	}
	return &types.Type{Kind: types.Specialization, IsDependent: true, Pattern: &types.Pattern{Param: unknown.Param, Args: args}}
}

// syntaxKey spells n with its template and function parameters replaced by what they stand for.
func (c *checker) syntaxKey(n ast.Node) string {
	var key strings.Builder
	span := n.Range()
	for i := span.Begin; i < span.End; i++ {
		tok, text := &c.unit.Tokens[i], c.unit.Tokens[i].Text
		if before := c.unit.Tokens[max(i-1, 0)].Kind; tok.Kind == token.Ident && before != token.Scope && before != token.Dot && before != token.Arrow {
			switch e := c.lookupLocal(text).(type) {
			case *boundParam:
				text = argKey(*e.arg)
			case *types.Var:
				text = "#" + typeKey(e.Type)
			case *variablePack:
				text = "#..."
			}
		}
		key.WriteString(text + " ")
	}
	return key.String()
}

func argKey(a types.Arg) string {
	switch {
	case a.Kind == types.PackArg:
		return argsKey(a.Pack)
	case a.Template != nil:
		return fmt.Sprint("T", a.Template.ID)
	case a.Value != nil:
		return a.Key
	}
	return typeKey(a.Type)
}

func argsKey(args []types.Arg) string {
	key := "<"
	for _, a := range args {
		key += argKey(a) + ","
	}
	return key + ">"
}

func typeKey(t *types.Type) string {
	key := fmt.Sprint(t.Kind, ".", uint8(t.Quals))
	switch t.Kind {
	case types.Record:
		return fmt.Sprint(key, "#", t.Class.ID)
	case types.Enumeration:
		return fmt.Sprint(key, "#", t.Enum.ID)
	case types.Function:
		for _, p := range t.Sig.Params {
			key += typeKey(p) + ","
		}
		return fmt.Sprint(key, typeKey(t.Sig.Result), t.Sig.Variadic, uint8(t.Sig.Quals), t.Sig.Ref, t.Sig.Noexcept)
	case types.MemberPointer:
		key += typeKey(t.Owner)
	default:
	}
	if p := t.Pattern; p != nil {
		switch key += p.Key + argsKey(p.Args); {
		case p.Param != nil:
			key += fmt.Sprint("$", p.Param.Depth, ".", p.Param.Index)
		case p.Template != nil:
			key += fmt.Sprint("T", p.Template.ID)
		case p.Bound != nil:
			key += typeKey(p.Bound)
		}
	}
	if t.Elem != nil {
		key += fmt.Sprint("(", t.Len, typeKey(t.Elem), ")")
	}
	return key
}

// plainlyIndependent reports whether n, in a template, names only what cannot depend on the template's parameters.
func (c *checker) plainlyIndependent(n ast.Node) bool {
	span := n.Range()
	for i := span.Begin; i < span.End; i++ {
		switch tok, before := &c.unit.Tokens[i], c.unit.Tokens[max(i-1, 0)].Kind; tok.Kind {
		case token.KwThis, token.KwAuto:
			return false
		case token.LBracket:
			if before != token.Ident && before != token.RBracket { // it may open a lambda
				return false
			}
		case token.Ident:
			if e := c.lookupLocal(tok.Text); e != nil && !c.independent[e] && before != token.Dot && before != token.Arrow {
				return false
			}
		default:
		}
	}
	return true
}

// noteIndependent records a variable of a user's template whose type is the same in all instantiations.
func (c *checker) noteIndependent(v *types.Var, spec *ast.DeclSpec, d *ast.Declarator) {
	if c.inTemplate && !v.Library && !hasPlaceholder(v.Type) && c.plainlyIndependent(spec) &&
		all(d.Ops, func(op *ast.DeclOp) bool { return c.plainlyIndependent(op) }) {
		c.independent[v] = true
	}
}
