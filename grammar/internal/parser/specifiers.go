// This file serves the actions of Specifiers.g4.

package parser

import (
	"strings"

	"unplus/internal/ast"
	"unplus/internal/token"
)

// specUse says where a sequence of specifiers stands.
type specUse uint8

const (
	declarationSpec specUse = iota // may lack a type, and may define one
	aliasSpec                      // a type-id that may define a type
	objectSpec                     // of a condition or a for-range-declaration
	parameterSpec
	typeSpec
	conversionSpec // after "operator"; a name there may be a member of the object's class
)

func (u specUse) defines() bool { return u == declarationSpec || u == aliasSpec }

func (u specUse) onlyTypes() bool { return u == aliasSpec || u == typeSpec || u == conversionSpec }

func flagOf(t token.Kind) ast.Specifiers {
	switch t {
	case token.KwConst:
		return ast.Const
	case token.KwVolatile:
		return ast.Volatile
	case token.KwStatic:
		return ast.Static
	case token.KwExtern:
		return ast.Extern
	case token.KwMutable:
		return ast.Mutable
	case token.KwRegister:
		return ast.Register
	case token.KwThreadLocal:
		return ast.ThreadLocal
	case token.KwTypedef:
		return ast.Typedef
	case token.KwInline:
		return ast.Inline
	case token.KwVirtual:
		return ast.Virtual
	case token.KwExplicit:
		return ast.Explicit
	case token.KwFriend:
		return ast.Friend
	case token.KwConstexpr:
		return ast.Constexpr
	case token.KwConsteval:
		return ast.Consteval
	case token.KwConstinit:
		return ast.Constinit
	}
	return 0
}

// addFlag adds the specifier that was just consumed to set.
func (p *Cpp) addFlag(set ast.Specifiers) ast.Specifiers {
	flag := flagOf(p.previous())
	if set&flag != 0 {
		p.fail(p.prev, "duplicate '%s'", p.text(p.prev))
	}
	return set | flag
}

func hasType(spec *ast.DeclSpec) bool { return spec.Type != nil || len(spec.Keywords) > 0 }

// markSpecifier decides whether the current token continues spec ([dcl.spec.general]).
func (p *Cpp) markSpecifier(spec *ast.DeclSpec, use specUse) {
	switch t := p.cur; {
	case t == CppNAME && !hasType(spec):
		p.markTypeName(use)
	case t == CppNAME:
		if p.kind(p.next) == token.Ident && p.kind(p.pos) == token.Ident {
			p.requireSemicolonAfterBody(spec)
		}
	case isFundamental(t) && spec.Type != nil || (isTag(t) || isComputed(t)) && hasType(spec):
		p.requireSemicolonAfterBody(spec)
		p.fail(p.pos, "two or more data types in one declaration")
	case use.onlyTypes():
		p.stopIf(flagOf(t)&^(ast.Const|ast.Volatile) != 0)
	}
}

// requireSemicolonAfterBody is for where another declaration seems to start within spec.
func (p *Cpp) requireSemicolonAfterBody(spec *ast.DeclSpec) {
	if spec.Type != nil && p.kind(spec.Type.Range().End-1) == token.RBrace {
		first := spec.Type.Range().Begin
		p.fail(spec.Type.Range().End-1, "expected ';' after %s definition", p.text(first))
	}
}

// markTypeName presents the name that starts here as a type, unless it is the declarator of a declaration without one.
func (p *Cpp) markTypeName(use specUse) {
	n := p.nameAt(p.pos, typeUse)
	switch {
	case !canBeType(n):
	case p.beforePlaceholder(n):
		p.presentName(CppCONCEPT_NAME, n)
	case use == declarationSpec && p.kind(n.End) == token.LParen && p.startsUntypedFunction(n):
	case p.mustCheck(n, use) && !p.isType(n) && (p.within == nil || p.classify(n) != ast.UnknownName):
		p.notAType(n)
	default:
		p.presentName(CppTYPE_NAME, n)
	}
}

// mustCheck reports whether n has to be looked up. A qualified name where only a type fits is one
// ([temp.res.general]), and sema will say if it is not.
func (p *Cpp) mustCheck(n *ast.Name, use specUse) bool {
	if isQualified(n) || hasSplice(n) {
		return use == parameterSpec && p.trials > 0
	}
	return use != conversionSpec
}

// startsUntypedFunction reports whether n, before a "(", is a declarator-id: that of a constructor, of a
// deduction guide, or of a function whose result type was forgotten.
func (p *Cpp) startsUntypedFunction(n *ast.Name) bool {
	switch {
	case p.context.Kind == Statements || n.Typename || n.Last.Kind != ast.IdentPart:
		return false
	case isQualified(n) && p.classify(n) == ast.ConstructorName: // what follows can be read only in its class
		return true
	case p.enclosesDeclarator(n.End):
		return false
	case p.namesConstructor(n) || p.kind(p.over(n.End)) == token.Arrow:
		return true
	case isQualified(n):
		return p.classify(n) == ast.ValueName
	}
	return !p.isType(n)
}

// enclosesDeclarator reports whether the "(" at i cannot open a constructor's parameters.
func (p *Cpp) enclosesDeclarator(i int32) bool {
	if k := p.kind(i + 1); isPointer(k) || k == token.LParen || k == token.KwOperator {
		return true
	}
	if after := p.kind(p.over(i)); after == token.LParen || after == token.LBracket && p.kind(p.over(i)+1) != token.LBracket {
		return true
	}
	return p.atClassOfMember(i + 1)
}

// namesConstructor applies [class.ctor.general] and [class.qual].
func (p *Cpp) namesConstructor(n *ast.Name) bool {
	if len(n.Qualifier) == 0 {
		return p.context.Kind == Members && !n.Global && n.Last.Ident == p.context.Class
	}
	return n.Qualifier[len(n.Qualifier)-1].Ident == n.Last.Ident || p.classify(n) == ast.ConstructorName
}

func (p *Cpp) finishSpecifiers(spec *ast.DeclSpec, use specUse) {
	if use != declarationSpec && !hasType(spec) {
		p.expected("type-specifier")
	}
	spec.Span = p.span()
}

// namedType is the type specifier that a TYPE_NAME stands for.
func namedType(n *ast.Name) ast.Node {
	if n.Last.Kind == ast.DecltypePart {
		return &ast.DecltypeSpec{Span: n.Span, X: n.Last.Decltype}
	}
	return n
}

// markContextual presents the identifiers "final" and "override" as keywords.
func (p *Cpp) markContextual() {
	if p.cur != CppNAME {
		return
	}
	switch p.text(p.pos) {
	case "final":
		p.cur = CppFINAL
	case "override":
		p.cur = CppOVERRIDE
	}
}

// markClassDefinition marks what follows the name of a class that is being defined, and declares that name.
func (p *Cpp) markClassDefinition(name *ast.Name, use specUse) {
	i := p.pos
	if p.kind(i) == token.Ident && p.text(i) == "final" {
		i++
	}
	if k := p.kind(i); !use.defines() || k != token.LBrace && k != token.Colon {
		return
	}
	if name != nil && isQualified(name) {
		p.within = name
	}
	p.declareClass(name)
	p.mark(CppBODY)
}

// markEnumDefinition marks the base or the body of an enumeration. Another colon starts a bit-field's width.
func (p *Cpp) markEnumDefinition(name *ast.Name, use specUse) {
	if use.defines() && (p.cur == token.LBrace || p.cur == token.Colon && p.atEnumBase()) {
		p.addLocal(declaredIdent(name), ast.TypeName)
		p.mark(CppBODY)
	}
}

func (p *Cpp) atEnumBase() bool {
	k := p.kind(p.next)
	return p.context.Kind != Members || isWord(k) && k != token.KwSizeof || k == token.Scope
}

// finishTag ends a class or enum specifier.
func (p *Cpp) finishTag(n ast.Node, name *ast.Name, body *ast.Body) {
	if name == nil && body == nil {
		p.expected("identifier or '{'")
	}
	p.finish(n)
	if ident := declaredIdent(name); body == nil && ident != "" && p.findLocal(ident).Ident == "" {
		p.locals = append(p.locals, local{Local: ast.Local{Ident: ident, Kind: ast.TypeName}, tag: true, elaborated: true})
	}
}

// markWord presents an identifier or keyword as a WORD.
func (p *Cpp) markWord() {
	if isWord(p.kind(p.pos)) {
		p.present(CppWORD, p.pos+1)
	}
}

// word is the WORD that was just consumed, with "__x__" read as "x".
func (p *Cpp) word() string {
	text := p.text(p.prev)
	if len(text) > 4 && strings.HasPrefix(text, "__") && strings.HasSuffix(text, "__") {
		return text[2 : len(text)-2]
	}
	return text
}

func (p *Cpp) skipAttributeArguments(a *ast.Attribute) {
	if a.Align == nil {
		a.Args = ast.Span{Begin: p.last, End: min(p.over(p.prev), p.end+1) - 1}
		a.Args.End = max(a.Args.Begin, a.Args.End)
		p.jump(a.Args.End)
	}
}

func withAttributes(t *ast.TypeID, attrs attrList) *ast.TypeID {
	t.Spec.Attrs = append(t.Spec.Attrs, attrs...)
	return t
}
