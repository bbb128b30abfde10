// This file computes the macros that have no fixed replacement: __LINE__, __has_include and their kin.

package preprocess

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"unplus/internal/token"
)

func (p *preprocessor) declareBuiltinMacros() {
	declare := func(name string, compute func(p *preprocessor, use item) item) {
		s := p.intern(name)
		s.macro = &macro{name: name, compute: compute, builtIn: true}
		s.libraryMacro = s.macro
	}
	declare("__LINE__", func(p *preprocessor, use item) item {
		_, line := p.files.File(use.pos).Line(use.pos)
		return numberItem(line)
	})
	declare("__FILE__", func(p *preprocessor, use item) item { return stringItem(p.fileOf(use)) })
	declare("__FILE_NAME__", func(p *preprocessor, use item) item { return stringItem(filepath.Base(p.fileOf(use))) })
	declare("__BASE_FILE__", func(p *preprocessor, _ item) item { return stringItem(p.mainName) })
	declare("__INCLUDE_LEVEL__", func(p *preprocessor, _ item) item { return numberItem(p.lexer.depth) })
	declare("__COUNTER__", func(p *preprocessor, _ item) item {
		p.counter++
		return numberItem(p.counter - 1)
	})
	declare("__DATE__", func(p *preprocessor, _ item) item { return stringItem(p.opts.Now.Format("Jan _2 2006")) })
	declare("__TIME__", func(p *preprocessor, _ item) item { return stringItem(p.opts.Now.Format("15:04:05")) })
	declare("__TIMESTAMP__", func(p *preprocessor, _ item) item { return stringItem(p.opts.Now.Format("Mon Jan _2 15:04:05 2006")) })
	declare("__has_include", (*preprocessor).hasInclude)
	declare("__has_include_next", (*preprocessor).hasInclude)
	declare("__has_cpp_attribute", (*preprocessor).hasAttribute)
	declare("__has_attribute", (*preprocessor).hasAttribute)
	declare("__has_builtin", (*preprocessor).hasBuiltin)
}

func numberItem(n int) item { return item{kind: token.Number, text: strconv.Itoa(n)} }

func stringItem(text string) item { return item{kind: token.String, text: quote(text)} }

func boolItem(b bool) item { return numberItem(int(truth(b).bits)) }

func (p *preprocessor) fileOf(use item) string {
	name, _ := p.files.File(use.pos).Line(use.pos)
	return name
}

func (p *preprocessor) hasInclude(use item) item {
	if !p.lexer.inDirective || p.inQuery {
		p.fatalf(use.pos, "%s can be used only as an operand in #if and #elif", use.text)
	}
	p.inQuery = true
	defer func() { p.inQuery = false }()
	if p.unexpanded().kind == token.LParen {
		if name, ok := p.headerName(); ok && p.expanded().kind == token.RParen {
			return boolItem(p.find(name, use.text == "__has_include_next") != nil)
		}
	}
	p.errorf(use.pos, `expected %s("FILE") or %[1]s(<FILE>)`, use.text)
	return boolItem(false)
}

// queriedName reads the operand of __has_builtin or __has_attribute, which may be qualified.
func (p *preprocessor) queriedName(use item) string {
	if p.inQuery {
		p.fatalf(use.pos, "%s cannot be nested", use.text)
	}
	p.inQuery = true
	defer func() { p.inQuery = false }()
	if p.unexpanded().kind == token.LParen {
		var name strings.Builder
		t := p.expanded()
		for ; t.kind == token.Ident || t.kind == token.Scope; t = p.expanded() {
			name.WriteString(t.text)
		}
		if t.kind == token.RParen && name.Len() > 0 {
			return name.String()
		}
	}
	p.fatalf(use.pos, "expected %s(NAME)", use.text)
	return ""
}

// hasAttribute gives the versions of [cpp.cond], and 1 for the attributes of g++ that are understood.
func (p *preprocessor) hasAttribute(use item) item {
	name, gnu := strings.CutPrefix(p.queriedName(use), "gnu::")
	name = strings.Trim(name, "_")
	if gnu {
		return p.queried("__has_attribute(gnu::"+name+")", attributeVersion(name, true))
	}
	return p.queried("__has_attribute("+name+")", attributeVersion(name, false))
}

func attributeVersion(name string, gnu bool) item {
	versions := map[string]int{
		"deprecated": 201309, "fallthrough": 201603, "likely": 201803, "maybe_unused": 201603,
		"no_unique_address": 201803, "nodiscard": 201907, "noreturn": 200809, "unlikely": 201803,
	}
	if version := versions[name]; version != 0 && !gnu {
		return numberItem(version)
	}
	const attributes = `aligned always_inline cold const deprecated fallthrough format hot malloc noinline nonnull noreturn
		nothrow packed pure unused used visibility warn_unused_result`
	return boolItem(slices.Contains(strings.Fields(attributes), name))
}

func (p *preprocessor) hasBuiltin(use item) item {
	const builtins = `addressof bit_cast expect huge_val inf is_constant_evaluated launder nan offsetof trap unreachable
		va_arg va_copy va_end va_start`
	name, ok := strings.CutPrefix(p.queriedName(use), "__builtin_")
	return p.queried("__has_builtin(__builtin_"+name+")", boolItem(ok && slices.Contains(strings.Fields(builtins), name)))
}
