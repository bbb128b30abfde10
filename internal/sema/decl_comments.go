package sema

// The user's comments, attached to declarations and statements.

import (
	"slices"
	"sort"
	"strings"

	"unplus/internal/ast"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// firstComment returns the index of the first comment that stands before token index or later.
func (c *checker) firstComment(index int32) int {
	return sort.Search(len(c.unit.Comments), func(i int) bool { return c.unit.Comments[i].Before >= index })
}

// commentsBefore returns the comments directly before a token: those that trail the previous token, and the rest.
func (c *checker) commentsBefore(index int32) (trailing, leading []token.Comment) {
	all := c.unit.Comments
	begin := max(c.firstComment(index), c.commented)
	split := begin
	for split < len(all) && all[split].Before == index && all[split].Trailing {
		split++
	}
	end := split
	for end < len(all) && all[end].Before == index {
		end++
	}
	return all[begin:split], all[split:end]
}

func texts(comments []token.Comment) []string {
	var list []string
	for _, comment := range comments {
		list = append(list, comment.Text)
	}
	return list
}

// headComments takes the comments that open the file, unless they directly precede a declaration.
func (c *checker) headComments() []string {
	all := c.unit.Comments
	n := 0
	for n < len(all) && all[n].Before == all[0].Before && (n == 0 || !all[n].AfterBlank) {
		n++
	}
	if n == 0 {
		return nil
	}
	for _, tok := range c.unit.Tokens[:all[0].Before] {
		if tok.Flags&token.Library == 0 {
			return nil
		}
	}
	next := c.unit.Tokens[all[0].Before]
	if next.Flags&(token.Library|token.AfterBlank) == 0 && (n == len(all) || all[n].Before != all[0].Before) {
		return nil
	}
	c.commented = n
	return texts(all[:n])
}

// takeComments returns the comments on lines of their own before a token.
func (c *checker) takeComments(index int32) []string {
	_, leading := c.commentsBefore(index)
	return texts(leading)
}

// withComments runs declare, and gives the comments around item to the first entity that it declares.
func (c *checker) withComments(item ast.Node, at *cursor, declare func()) {
	if len(c.unit.Comments) == 0 || c.inLibrary(item) {
		declare()
		return
	}
	var first types.Entity
	leading := append(c.unplaced, c.leadingComments(item.Range().Begin)...)
	c.unplaced = nil
	switch item.(type) {
	case *ast.NamespaceDecl, *ast.LinkageDecl:
		c.unplaced, leading = leading, nil
	}
	m := c.mode
	m.declared = &first
	c.with(m, declare)
	if first == nil {
		if _, isTemplate := item.(*ast.TemplateHead); !isTemplate {
			c.unplaced = append(leading, c.unplaced...)
		}
		return
	}
	end := at.body.Items[at.index-1].Range().End
	trailing, next := c.commentsBefore(end)
	if c.unit.Tokens[end].Kind != token.RBrace {
		next = next[:continuations(next)]
	}
	trailing = slices.Concat(trailing, next)
	leading = append(leading, c.commentsWithin(ast.Span{Begin: item.Range().Begin, End: end})...)
	if len(leading)+len(trailing) > 0 {
		d := first.Declared()
		if d.Comments == nil {
			d.Comments = &types.Comments{}
		}
		d.Comments.Leading = append(d.Comments.Leading, leading...)
		d.Comments.Trailing = append(d.Comments.Trailing, texts(trailing)...)
	}
}

// leadingComments returns the comments for the declaration that begins at a token.
func (c *checker) leadingComments(index int32) []string {
	trailing, leading := c.commentsBefore(index)
	if index > 0 {
		if previous := c.unit.Tokens[index-1].Kind; previous == token.LBrace || previous == token.Colon {
			return append(texts(trailing), texts(leading)...)
		}
	}
	return texts(leading[continuations(leading):])
}

// continuations returns how many of the first comments describe what stands before them, in Doxygen's way.
func continuations(comments []token.Comment) int {
	n := 0
	for n < len(comments) && (strings.HasPrefix(comments[n].Text, "///<") || strings.HasPrefix(comments[n].Text, "//!<")) {
		n++
	}
	return n
}

// commentsWithin returns the comments between the tokens of a declaration: among its parameters, its member
// initializers or the elements of its initializer, but not in a body.
func (c *checker) commentsWithin(span ast.Span) []string {
	var list []string
	bodies, lists, at := 0, 0, span.Begin
	for _, comment := range c.unit.Comments[c.firstComment(span.Begin+1):] {
		if comment.Before >= span.End {
			break
		}
		for ; at < comment.Before; at++ {
			switch kind := c.unit.Tokens[at].Kind; {
			case kind == token.RBrace && bodies > 0:
				bodies--
			case kind == token.RBrace:
				lists--
			case kind != token.LBrace:
			case bodies == 0 && at > 0 && opensList(c.unit.Tokens[at-1].Kind, lists > 0):
				lists++
			default:
				bodies++
			}
		}
		if bodies == 0 {
			list = append(list, comment.Text)
		}
	}
	return list
}

// opensList reports whether a brace after a token of the given kind begins an initializer list.
func opensList(previous token.Kind, inList bool) bool {
	return previous == token.Assign || inList && (previous == token.Comma || previous == token.LBrace)
}

// noteDeclared offers e as the owner of the current declaration's comments.
func (c *checker) noteDeclared(e types.Entity) {
	if c.declared != nil && *c.declared == nil {
		*c.declared = e
	}
}

// placeComments adds the comments and the empty line that stand before a token to out.
func (c *checker) placeComments(index int32, out *statements) {
	tok := &c.unit.Tokens[index]
	if tok.Flags&token.Library != 0 {
		return
	}
	at := types.StmtInfo{Pos: tok.Pos}
	blank := func() {
		if len(out.list) > 0 {
			out.add(&typed.Comment{StmtInfo: at})
		}
	}
	trailing, leading := c.commentsBefore(index)
	for _, comment := range trailing {
		out.add(&typed.Comment{StmtInfo: at, Text: comment.Text, Trailing: true})
	}
	for _, comment := range leading {
		if comment.AfterBlank {
			blank()
		}
		out.add(&typed.Comment{StmtInfo: at, Text: comment.Text})
	}
	if tok.Flags&token.AfterBlank != 0 && tok.Kind != token.RBrace {
		blank()
	}
}

// placeInnerComments adds the comments between the tokens of span, outside braces, to out.
func (c *checker) placeInnerComments(span ast.Span, out *statements) {
	depth, at := 0, span.Begin
	for _, comment := range c.unit.Comments[c.firstComment(span.Begin+1):] {
		if comment.Before >= span.End {
			return
		}
		for ; at < comment.Before; at++ {
			switch c.unit.Tokens[at].Kind {
			case token.LBrace:
				if at > 0 && (depth > 0 || c.unit.Tokens[at-1].Kind == token.RParen || c.unit.Tokens[at-1].Kind == token.KwElse) {
					depth++
				}
			case token.RBrace:
				depth = max(0, depth-1)
			default:
			}
		}
		if depth == 0 {
			out.add(&typed.Comment{StmtInfo: types.StmtInfo{Pos: c.unit.Tokens[at].Pos}, Text: comment.Text})
		}
	}
}
