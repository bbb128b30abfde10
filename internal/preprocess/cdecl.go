// This file cuts the tokens of C headers into declarations and finds the names that each declares.
// It goes by brackets and keywords alone, so it also copes with what the parser would refuse.

package preprocess

import "unplus/internal/token"

// cDecl is a declaration at file scope.
type cDecl struct {
	begin, end int32
	body       int32    // where the body of a function begins, or 0
	names      []string // of functions, variables, typedefs, enumerators and the tags that it defines
	tags       []string // those that it only mentions
	isFunction bool
	isTypedef  bool
	isStatic   bool // or inline
	isOperator bool
	hasLabel   bool // asm("name")
	cLinkage   bool
	hasCxx     bool // it has a keyword of C++
	showsCxx   bool // and not only under a condition on __cplusplus

	from *inclusion
	keep bool
}

// declScanner follows the braces of a whole unit, in order.
type declScanner struct {
	tokens []token.Token
	scopes []scope
}

type scope uint8

const (
	cxxLinkage scope = iota
	cLinkage
	otherScope
)

func (s *declScanner) kind(i int32) token.Kind {
	if i < 0 || int(i) >= len(s.tokens) {
		return token.EOF
	}
	return s.tokens[i].Kind
}

func (s *declScanner) scope() scope {
	if len(s.scopes) == 0 {
		return cxxLinkage
	}
	return s.scopes[len(s.scopes)-1]
}

// pass follows the braces of tokens that are not cut up.
func (s *declScanner) pass(begin, end int32) {
	for i := begin; i < end; i++ {
		switch kind := s.kind(i); {
		case kind == token.RBrace && len(s.scopes) > 0:
			s.scopes = s.scopes[:len(s.scopes)-1]
		case kind != token.LBrace:
		case s.kind(i-2) == token.KwNamespace && s.scope() != otherScope: // old programs include C headers there
			s.scopes = append(s.scopes, s.scope())
		case s.kind(i-2) != token.KwExtern || s.kind(i-1) != token.String || s.scope() == otherScope:
			s.scopes = append(s.scopes, otherScope)
		case s.tokens[i-1].Text == `"C"`:
			s.scopes = append(s.scopes, cLinkage)
		default:
			s.scopes = append(s.scopes, cxxLinkage)
		}
	}
}

// cut calls visit for each declaration in [begin, end). The opening of a linkage block counts as one without names.
func (s *declScanner) cut(begin, end int32, visit func(*cDecl)) {
	for i := begin; i < end; {
		d := &cDecl{begin: i, end: i + 1, cLinkage: s.scope() == cLinkage}
		switch {
		case s.kind(i) == token.RBrace:
			d.keep = true
		case s.kind(i) == token.KwExtern && s.kind(i+1) == token.String && s.kind(i+2) == token.LBrace:
			d.end, d.keep = min(i+3, end), true
		default:
			s.declaration(d, end)
		}
		s.findCxx(d)
		visit(d)
		s.pass(d.begin, d.end)
		i = d.end
	}
}

func (s *declScanner) findCxx(d *cDecl) {
	for i := d.begin; i < d.end; i++ {
		switch t := s.tokens[i]; t.Kind {
		case token.KwClass, token.KwNamespace, token.KwTemplate, token.KwUsing, token.KwOperator, token.KwVirtual,
			token.KwPublic, token.KwPrivate, token.KwProtected, token.KwConstexpr, token.KwStaticCast, token.KwThis:
			d.hasCxx = true
			d.showsCxx = d.showsCxx || t.Flags&guarded == 0
		case token.String:
			d.showsCxx = d.showsCxx || s.kind(i-1) == token.KwExtern && t.Text == `"C"` && t.Flags&guarded == 0
		default:
		}
	}
}

// skip returns the index after the bracket that closes the one at i.
func (s *declScanner) skip(i, limit int32) int32 {
	for depth := 0; i < limit; i++ {
		switch s.kind(i) {
		case token.LParen, token.LBracket, token.LBrace:
			depth++
		case token.RParen, token.RBracket, token.RBrace:
			depth--
		default:
		}
		if depth <= 0 {
			return i + 1
		}
	}
	return limit
}

func (s *declScanner) declaration(d *cDecl, limit int32) {
	initializer := false
	i := d.begin
	for i < limit && s.kind(i) != token.Semi {
		next := i + 1
		switch kind := s.kind(i); kind {
		case token.KwStruct, token.KwUnion, token.KwEnum, token.KwClass:
			next = s.tagged(d, i, limit)
		case token.LBrace:
			if next = s.skip(i, limit); !initializer {
				d.body, d.end = i, next
				return
			}
		case token.KwAttribute, token.KwAsm, token.KwTypeof, token.KwAlignas:
			d.hasLabel = d.hasLabel || kind == token.KwAsm
			next = s.skip(i+1, limit)
		case token.LParen, token.LBracket:
			if !s.groups(i) {
				next = s.skip(i, limit)
			}
		case token.Assign, token.Comma:
			initializer = kind == token.Assign && !d.isOperator
		case token.Ident:
			if !initializer && s.isDeclared(i) {
				d.names = append(d.names, s.tokens[i].Text)
				d.isFunction = d.isFunction || s.kind(i+1) == token.LParen || s.kind(i-1) == token.LParen
			}
		case token.String:
			d.cLinkage = s.tokens[i].Text == `"C"` || d.cLinkage && s.kind(i-1) != token.KwExtern
		default:
			d.isTypedef = d.isTypedef || kind == token.KwTypedef
			d.isStatic = d.isStatic || kind == token.KwStatic || kind == token.KwInline
			d.isOperator = d.isOperator || kind == token.KwOperator
		}
		i = next
	}
	d.end = min(i+1, limit)
}

// groups reports whether the bracket at i is around a declarator, as in (*f)(int) and (f)(int).
func (s *declScanner) groups(i int32) bool {
	next := s.kind(i + 1)
	return s.kind(i) == token.LParen && (next == token.Star || next == token.LParen ||
		next == token.Ident && s.kind(i+2) == token.RParen && s.kind(i+3) == token.LParen)
}

// isDeclared reports whether the identifier at i ends a declarator's name, and so is no type.
func (s *declScanner) isDeclared(i int32) bool {
	switch s.kind(i + 1) {
	case token.LParen:
		return !s.groups(i + 1)
	case token.LBracket, token.LBrace, token.RParen, token.Semi, token.Comma, token.Assign, token.KwAttribute, token.KwAsm:
		return true
	default:
		return false
	}
}

// tagged reads a struct, union or enum specifier and returns the index after it.
func (s *declScanner) tagged(d *cDecl, i, limit int32) int32 {
	isEnum := s.kind(i) == token.KwEnum
	for i++; s.kind(i) == token.KwAttribute && i < limit; {
		i = s.skip(i+1, limit)
	}
	if s.kind(i) == token.Ident {
		if i++; s.kind(i) != token.LBrace && s.kind(i) != token.Colon {
			d.tags = append(d.tags, s.tokens[i-1].Text)
			return i
		}
		d.names = append(d.names, s.tokens[i-1].Text)
	}
	if s.kind(i) == token.Colon {
		for i < limit && s.kind(i) != token.LBrace && s.kind(i) != token.Semi {
			i++
		}
	}
	if s.kind(i) != token.LBrace {
		return i
	}
	end := s.skip(i, limit)
	for j := i + 1; j < end; j++ {
		if before := s.kind(j - 1); isEnum && s.kind(j) == token.Ident && (before == token.LBrace || before == token.Comma) {
			d.names = append(d.names, s.tokens[j].Text)
		}
	}
	return end
}
