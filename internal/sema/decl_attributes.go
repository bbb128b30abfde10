package sema

// Attributes: each is honoured, known to have no effect on behaviour, or refused.

import (
	"slices"
	"sort"
	"strings"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/types"
)

// gnuAttributes are the GNU attributes that are honoured or that only steer warnings and optimization.
const gnuAttributes = `aligned packed noreturn unused used deprecated unavailable warn_unused_result noinline
	always_inline noclone noipa flatten hot cold pure const malloc nothrow leaf nonnull returns_nonnull format
	format_arg sentinel visibility fallthrough artificial alloc_size alloc_align access optimize cdecl
	no_sanitize no_sanitize_address no_instrument_function externally_visible nonstring`

func findAttribute(attrs []*ast.Attribute, name string) *ast.Attribute {
	for _, a := range attrs {
		if a.Name == name {
			return a
		}
	}
	return nil
}

// applyRole gives an entity of the library the role that one of the attribute lists names.
func (c *checker) applyRole(d *types.Decl, lists ...[]*ast.Attribute) {
	if !d.Library {
		return
	}
	for _, attrs := range lists {
		a := findAttribute(attrs, "role")
		if a == nil {
			continue
		}
		name := strings.Trim(c.unit.Tokens[a.Args.Begin].Text, `"`)
		d.Role = types.RoleNamed(name)
		if d.Role == types.NoRole {
			fail(c.pos(a), "there is no role '%s'", name)
		}
	}
}

// applyNamespaceRole marks the namespace in which sema itself looks for the support functions.
func applyNamespaceRole(ns *types.Namespace) {
	if ns.Library && ns.Name == supportNamespace {
		ns.Role = types.RoleRuntime
	}
}

func (c *checker) checkAttributes(attrs []*ast.Attribute) {
	for _, a := range attrs {
		changesType := a.Name == "mode" || a.Name == "vector_size" || a.Name == "transparent_union"
		if a.Scope == "gnu" && (changesType || !c.inCHeader(a) && !slices.Contains(strings.Fields(gnuAttributes), a.Name)) {
			refuse(c.pos(a), "the attribute '%s'", a.Name)
		}
	}
}

// alignment returns the strictest alignment that attrs ask for, or 0.
func (c *checker) alignment(attrs ...[]*ast.Attribute) int64 {
	var strictest int64
	for _, a := range slices.Concat(attrs...) {
		switch {
		case a.Name != "alignas" && a.Name != "aligned":
		case a.Align == nil:
			strictest = max(strictest, c.target.Aligns[types.LongDouble])
		case a.Align.Expand:
			c.expand(a.Align, func(bool) { strictest = max(strictest, c.alignArgument(a.Align)) })
		default:
			strictest = max(strictest, c.alignArgument(a.Align))
		}
	}
	return strictest
}

func (c *checker) alignArgument(arg *ast.TemplateArg) int64 {
	if arg.Type != nil {
		t := c.typeID(arg.Type).NonRef()
		c.requireComplete(t.Innermost(), c.pos(arg), "the operand of alignas")
		return c.layout.Alignof(t.Innermost())
	}
	n := c.intValue(c.integerOperand(c.expr(arg.Expr), "an alignment"), "an alignment")
	if n < 0 || n&(n-1) != 0 {
		fail(c.pos(arg), "the requested alignment %d is not a positive power of 2", n)
	}
	return n
}

// objectAlignment is alignment for an object of type t. A weaker alignment than t's has no effect, as in g++,
// unless the object is packed.
func (c *checker) objectAlignment(d *declaration, t *types.Type, pos source.Pos) int64 {
	if len(d.spec.Attrs)+len(d.Decl.Attrs) == 0 {
		return 0
	}
	align := c.alignment(d.spec.Attrs, d.Decl.Attrs)
	if align != 0 && !c.isPacked(d) && c.complete(t.Innermost(), pos) && align < c.layout.Alignof(t.Innermost()) {
		return 0
	}
	return align
}

// isPacked reports whether d has the packed attribute, or declares a non-static member of a class that has it.
func (c *checker) isPacked(d *declaration) bool {
	class := c.scope.home().class
	return d.attribute("packed") != nil || class != nil && class.Packed && !d.has(ast.Static)
}

// packAt returns the limit on members' alignment that "#pragma pack" sets at a token.
func (c *checker) packAt(index int32) int64 {
	packs := c.unit.Packs
	if n := sort.Search(len(packs), func(i int) bool { return packs[i].From > index }); n > 0 {
		return packs[n-1].Align
	}
	return 0
}
