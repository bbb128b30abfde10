// This file carries out #pragma [cpp.pragma] and _Pragma [cpp.pragma.op].
// Like g++, it ignores the pragmas that it does not know.

package preprocess

import (
	"slices"
	"strings"

	"unplus/internal/diag"
	"unplus/internal/literal"
	"unplus/internal/source"
	"unplus/internal/token"
)

func (p *preprocessor) pragmaOperator(operator item) {
	open, operand := p.expanded(), item{}
	if open.kind == token.LParen {
		operand = p.expanded()
	}
	if operand.kind != token.String || p.expanded().kind != token.RParen {
		p.fatalf(operator.pos, "_Pragma needs a string literal in parentheses")
	}
	text := operand.text[strings.IndexByte(operand.text, '"')+1 : strings.LastIndexByte(operand.text, '"')]
	l := p.madeLexer(strings.NewReplacer(`\"`, `"`, `\\`, `\`).Replace(text), operator.pos)
	p.pragma(operator.pos, p.collectLine(l.scan))
}

func (p *preprocessor) pragma(pos source.Pos, operands []item) {
	if len(operands) == 0 {
		return
	}
	name, rest := operands[0].text, operands[1:]
	switch name {
	case "once":
		p.lexer.header.once = true
		return
	case "push_macro", "pop_macro":
		p.macroStack(pos, name, rest)
		return
	case "pack":
		p.pack(pos, rest)
	case "unplus":
		p.libraryPragma(pos, rest)
	case "GCC":
		p.gccPragma(pos, rest)
	case "weak", "redefine_extname":
		p.report(diag.Unsupported(pos, "#pragma %s", name))
	}
	if p.listing != nil {
		p.listPragma(pos, operands)
	}
}

func (p *preprocessor) macroStack(pos source.Pos, pragma string, operands []item) {
	var name string
	if parenthesized(operands) == 3 {
		name, _ = plainString(operands[1])
	}
	if name == "" {
		p.errorf(pos, `expected #pragma %s("NAME")`, pragma)
		return
	}
	s := p.intern(name)
	if pragma == "push_macro" {
		s.pushed = append(s.pushed, s.macro)
	} else if last := len(s.pushed) - 1; last >= 0 {
		p.willChange(s)
		s.macro, s.pushed = s.pushed[last], s.pushed[:last]
	}
}

func (p *preprocessor) gccPragma(pos source.Pos, operands []item) {
	if len(operands) < 2 {
		return
	}
	switch message, _ := plainString(operands[1]); operands[0].text {
	case "error":
		p.errorf(pos, "%s", message)
	case "warning":
		p.warnf(pos, "%s", message)
	}
}

// libraryPragma marks what a C header provides: from `#pragma unplus c_header "stdio.h"` to `#pragma unplus end`.
func (p *preprocessor) libraryPragma(pos source.Pos, operands []item) {
	ranges := &p.unit.CHeaders
	switch {
	case !p.lexer.library:
		p.errorf(pos, "#pragma unplus is reserved for the built-in headers")
	case len(operands) == 2 && operands[0].text == "c_header" && p.cHeader == "":
		p.cHeader, _ = plainString(operands[1])
		*ranges = append(*ranges, token.CHeaderRange{Begin: p.nextIndex(), End: p.nextIndex(), Header: p.cHeader})
	case len(operands) == 1 && operands[0].text == "end" && p.cHeader != "":
		(*ranges)[len(*ranges)-1].End = p.nextIndex()
		p.cHeader = ""
	default:
		p.errorf(pos, "misplaced or malformed #pragma unplus")
	}
}

// savedPack is an entry of the stack of "#pragma pack(push)".
type savedPack struct {
	label string
	align int64
}

// pack carries out pack(), pack(N), pack(push[, label][, N]) and pack(pop[, label]).
func (p *preprocessor) pack(pos source.Pos, operands []item) {
	action, label, align, ok := packOperands(operands)
	if !ok {
		p.warnf(pos, "malformed #pragma pack is ignored")
		return
	}
	current := p.currentPack()
	switch action {
	case "push":
		p.packStack = append(p.packStack, savedPack{label, current})
		if align < 0 {
			align = current
		}
	case "pop":
		top := len(p.packStack) - 1
		if top < 0 {
			p.warnf(pos, "#pragma pack(pop) has no matching push")
			return
		}
		for i, saved := range slices.Backward(p.packStack) {
			if label != "" && saved.label == label {
				top = i
				break
			}
		}
		align, p.packStack = p.packStack[top].align, p.packStack[:top]
	}
	p.unit.Packs = append(p.unit.Packs, token.Pack{From: p.nextIndex(), Align: max(align, 0)})
}

func (p *preprocessor) currentPack() int64 {
	if packs := p.unit.Packs; len(packs) > 0 {
		return packs[len(packs)-1].Align
	}
	return 0
}

// packOperands returns -1 for an absent alignment.
func packOperands(operands []item) (action, label string, align int64, ok bool) {
	length := parenthesized(operands)
	if length == 0 {
		return "", "", 0, false
	}
	align = -1
	for i, t := range operands[1 : length-1] {
		switch {
		case i%2 == 1 && t.kind == token.Comma && action != "":
		case i == 0 && (t.text == "push" || t.text == "pop"):
			action = t.text
		case t.kind == token.Ident && action != "" && label == "":
			label = t.text
		case t.kind == token.Number && action != "pop" && align < 0:
			n, err := literal.ParseNumber(t.text)
			if err != nil || n.Float || n.Int > 16 || n.Int&(n.Int-1) != 0 {
				return "", "", 0, false
			}
			align = int64(n.Int)
		default:
			return "", "", 0, false
		}
	}
	return action, label, align, true
}
