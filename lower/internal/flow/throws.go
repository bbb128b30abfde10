// Which calls can return with an exception in flight.
//
// An exception travels only if some try block that can be running has a handler for its type; any other throw
// terminates at once. So a program without try blocks has no function that throws.

package flow

import (
	"slices"

	"unplus/internal/typed"
	"unplus/internal/types"
)

// node is a vertex of the call graph: a function, a virtual or indirect call, a try block's body, or its handlers.
type node struct {
	callees, callers []*node

	fn       *types.Func
	try      *typed.Try
	handlers *node // of a body
	gate     *node // of handlers: their body
	visited  map[*types.Class]bool
	thrown   []*typed.Throw // its throw-expressions with an operand
	guards   handlerSet     // what the try blocks that can be running around it catch

	library  bool
	optional bool // only unused code reaches it
	caught   bool // one of thrown can be caught
	sealed   bool // nothing leaves it: it is noexcept, or has a handler for everything
	raises   bool // an exception can arise in it
	escapes  bool // an exception can leave it
	tests    bool // it looks at the flag of the exception in flight

	fromC      bool // C may call it
	atExit     bool // exit may
	interrupts bool // C may call it at any moment
}

// indirect is a call through a pointer or member pointer.
type indirect struct {
	sig    *types.Signature
	member bool
	node   *node
}

// target is a function whose address is taken.
type target struct {
	fn   *types.Func
	node *node
}

func (n *node) calls(callee *node) {
	if last := len(n.callees) - 1; last < 0 || n.callees[last] != callee {
		n.callees = append(n.callees, callee)
	}
}

func (n *node) firstVisit(c *types.Class) bool {
	if len(c.Bases) == 0 || n.visited[c] {
		return false
	}
	if n.visited == nil {
		n.visited = map[*types.Class]bool{}
	}
	n.visited[c] = true
	return true
}

// indirect returns the node of the calls through a pointer of type t.
func (f *Facts) indirect(t *types.Type) *node {
	if n := f.findIndirect(t); n != nil {
		return n
	}
	n := f.newNode()
	f.indirects = append(f.indirects, indirect{t.Elem.Sig, t.Kind == types.MemberPointer, n})
	return n
}

func (f *Facts) findIndirect(t *types.Type) *node {
	for _, call := range f.indirects {
		if call.member == (t.Kind == types.MemberPointer) && types.SameParams(call.sig, t.Elem.Sig) {
			return call.node
		}
	}
	return nil
}

func (f *Facts) inferThrows() {
	f.linkCallbacks()
	for _, call := range f.indirects {
		for _, t := range f.addressed {
			if call.member == t.fn.HasThis() && types.SameParams(call.sig, t.fn.Type.Sig) {
				call.node.calls(t.node)
			}
		}
	}
	for _, n := range f.nodes {
		for _, callee := range n.callees {
			callee.callers = append(callee.callers, n)
		}
	}
	for _, n := range f.nodes {
		if n.try != nil && f.catches(n) {
			n.guard(f.handlersOf(n.try))
		}
	}
	for _, n := range f.nodes {
		f.findCaught(n)
	}
	for _, n := range f.nodes {
		n.spread()
	}
	for _, n := range f.nodes {
		if n.escapes || n.try != nil && f.Keeps(n.try) || slices.ContainsFunc(n.callees, (*node).throws) {
			n.markTests()
		}
	}
	f.finishCallbacks()
}

// catches reports whether a try block is a reason to let exceptions travel. One of the library is not if it
// only cleans up, or if it waits for exceptions of a user who has none.
func (f *Facts) catches(body *node) bool {
	if !body.library {
		return true
	}
	return (f.userThrows || len(body.thrown) > 0) && slices.ContainsFunc(body.try.Handlers, swallows)
}

func swallows(h *typed.Handler) bool {
	for _, s := range slices.Backward(h.Body.Stmts) {
		switch s := s.(type) {
		case *typed.Comment:
		case *typed.ExprStmt:
			throw, ok := s.X.(*typed.Throw)
			return !ok || throw.X != nil
		default:
			return true
		}
	}
	return true
}

// spread passes an exception that arises in n on to whatever it can reach.
func (n *node) spread() {
	if !n.raises || n.guards == 0 || n.escapes {
		return
	}
	if n.handlers != nil {
		n.handlers.spread()
	}
	if n.sealed || n.gate != nil && !n.gate.raises {
		return
	}
	n.escapes = true
	for _, caller := range n.callers {
		if !caller.raises {
			caller.raises = true
			caller.spread()
		}
	}
}

func (n *node) markTests() {
	if n.tests {
		return
	}
	n.tests = true
	if n.fn != nil && RunsInUnwinding(n.fn) {
		return // it sets the flag aside
	}
	for _, caller := range n.callers {
		caller.markTests()
	}
}

func (n *node) throws() bool { return n != nil && n.escapes }

// Throws reports whether a direct call of fn can return with an exception in flight.
func (f *Facts) Throws(fn *types.Func) bool { return len(f.tries) > 0 && f.funcs[fn].throws() }

// VirtualThrows is Throws for a call through the vtable.
func (f *Facts) VirtualThrows(fn *types.Func) bool {
	return len(f.tries) > 0 && !fn.Noexcept && f.dispatches[fn].throws()
}

// CallThrows is Throws for any call.
func (f *Facts) CallThrows(c *typed.Call) bool {
	switch {
	case len(f.tries) == 0:
		return false
	case c.Func == nil:
		t := c.Callee.Info().Type
		return !t.Elem.Sig.Noexcept && f.findIndirect(t).throws()
	case c.Virtual:
		return f.VirtualThrows(c.Func)
	}
	return f.Throws(c.Func)
}

// Keeps reports whether the handlers of t are to be translated. The user's always are.
func (f *Facts) Keeps(t *typed.Try) bool {
	body := f.tries[t]
	return body == nil || !body.library || body.guards != 0 && body.raises
}

// ThrowIsObserved reports whether a handler, be it the terminate handler, could see an exception from fn.
func (f *Facts) ThrowIsObserved(fn *types.Func) bool {
	n := f.funcs[fn]
	return f.terminateIsSet || n != nil && n.caught
}

// IsCaught reports whether a handler could take the exception from x.
func (f *Facts) IsCaught(x *typed.Throw) bool { return f.caught[x] }

// TestsFlag reports whether fn, or what it calls, would mistake an exception already in flight for its own.
func (f *Facts) TestsFlag(fn *types.Func) bool {
	n := f.funcs[fn]
	return n != nil && n.tests
}
