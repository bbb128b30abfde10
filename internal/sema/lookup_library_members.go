package sema

// The classes of the library. A body is scanned when its class must be complete. If the class is no template, most
// of its member functions and types are declared later still, when their name is looked up in it.

import (
	"slices"

	"unplus/grammar"
	"unplus/internal/ast"
	"unplus/internal/token"
	"unplus/internal/types"
)

// libraryMembers is the libraryScope of a class.
type libraryMembers struct {
	checker *checker
	place   place // of the member declarations
	run     int
	waiting map[string][]token.Member
}

// scanLibraryBody gives the body of the current class its tokens, if it has only a mark so far.
func (c *checker) scanLibraryBody(body *ast.Body) {
	if c.unit.Tokens[body.Begin].Kind != token.RunMark {
		return
	}
	marked := c.unit.Bodies[body.Begin]
	entry := token.Entry{Range: marked.Range}
	if members := c.unit.Headers.Members(marked); len(members) > 0 {
		waiting := make(map[string][]token.Member, len(members))
		for _, m := range members {
			waiting[m.Name] = append(waiting[m.Name], m)
			entry.Without = append(entry.Without, m.Range)
		}
		c.scope.library = &libraryMembers{checker: c, place: c.place, run: marked.Run, waiting: waiting}
	}
	body.Span = c.scan(marked.Run, entry).Span
}

func (m *libraryMembers) want(name string) {
	overloads := m.waiting[name]
	if overloads == nil {
		return
	}
	delete(m.waiting, name)
	c, class := m.checker, m.place.scope.class
	access := class.access // the class may be in the middle of its definition
	c.aside(m.place, func() {
		for _, member := range overloads {
			class.access = accessOf(member.Access, types.Public)
			body := c.scan(m.run, token.Entry{Range: member.Range})
			at := &cursor{body: body, context: grammar.Context{Kind: grammar.Members, Class: class.Name}}
			if item := c.next(at); item != nil {
				c.guardedDeclaration(item, at)
			}
		}
	})
	class.access = access
}

// names returns the names in the order of their first declarations.
func (m *libraryMembers) names() []string {
	var names []string
	for name := range m.waiting {
		names = append(names, name)
	}
	slices.SortFunc(names, func(a, b string) int { return int(m.waiting[a][0].Begin - m.waiting[b][0].Begin) })
	return names
}

// wantMembersOutside declares the members that the library defines outside a class, which has just become complete.
func (c *checker) wantMembersOutside(class *types.Class) {
	ns, ok := class.Parent.(*types.Namespace)
	if ok && class.Library && class.Template == nil && c.scopes[ns].library != nil {
		c.scopes[ns].library.want(token.MembersOf(class.Name))
	}
}
