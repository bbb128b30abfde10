package sema

// The limits that keep a short input from taking endless time or memory. docs/limits.md lists them.

import (
	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

const (
	maxSpecializations  = 100_000
	maxTypeSize         = 20_000
	maxParts            = 1_000_000
	maxInheritanceDepth = 2048
	maxVirtualLinks     = 10_000
	maxArguments        = 1 << 20
	maxConstraintSize   = 200_000
	maxDefaultSize      = 1_000_000
)

// exceed ends the whole check.
func (c *checker) exceed(pos source.Pos, format string, args ...any) {
	c.report(diag.Errorf(pos, format, args...))
	panic(giveUp{})
}

func (c *checker) countSpecialization(t *template) {
	if c.instances++; c.instances > maxSpecializations {
		c.exceed(t.Pos, "the number of template specializations exceeds the limit of %d", maxSpecializations)
	}
}

func (c *checker) checkTypeSize(t *types.Type, pos source.Pos) {
	if t.Derivations > maxTypeSize {
		c.exceed(pos, "written without typedefs, this type has more than the limit of %d pointers, arrays and functions", maxTypeSize)
	}
}

// checkDefaultSize bounds a default argument or member initializer. Each use copies it, with the defaults that it uses.
func (c *checker) checkDefaultSize(e typed.Expr) {
	size := 0
	typed.Inspect(e, func(n any) bool {
		if _, plain := n.(*typed.IntLit); !plain {
			size++
		}
		return size <= maxDefaultSize
	})
	if size > maxDefaultSize {
		c.exceed(posOf(e), "with the defaults that it uses, this default has more than the limit of %d operations", maxDefaultSize)
	}
}

func (c *checker) checkConstraintSize(size int, pos source.Pos) {
	if size > maxConstraintSize {
		c.exceed(pos, "written without concepts, this constraint has more than the limit of %d parts", maxConstraintSize)
	}
}

// measure finds the length of a class's longest chain of bases, and counts its parts: its bases and members
// of class type outside virtual bases, and theirs, with an array counted once.
func (c *checker) measure(info *classInfo) {
	for _, b := range info.Bases {
		base := c.classes[b.Class]
		info.depth = max(info.depth, base.depth+1)
		if !b.Virtual {
			info.parts += 1 + base.parts
		}
	}
	for _, f := range info.Fields {
		if t := f.Type.Innermost(); t.Kind == types.Record {
			info.parts += 1 + c.allParts(c.classes[t.Class])
		}
	}
	if info.depth > maxInheritanceDepth {
		c.exceed(info.Pos, "'%s' is derived through more than the limit of %d classes", info.Class, maxInheritanceDepth)
	}
	links := len(info.virtualBases)
	for _, base := range info.allBases {
		links += len(c.classes[base].virtualBases)
	}
	if links > maxVirtualLinks {
		c.exceed(info.Pos, "'%s' and its bases have more than the limit of %d virtual bases, added up", info.Class, maxVirtualLinks)
	}
	if c.allParts(info) > maxParts {
		c.exceed(info.Pos, "'%s' has more than the limit of %d bases and members of class type, at all levels", info.Class, maxParts)
	}
}

func (c *checker) allParts(info *classInfo) int {
	n := info.parts
	for _, base := range info.virtualBases {
		n += 1 + c.classes[base].parts
	}
	return n
}
