// Which throw-expressions have a handler waiting for them [except.handle].

package flow

import (
	"slices"

	"unplus/internal/typed"
	"unplus/internal/types"
)

// handlerSet has a bit for each type in Facts.handled, and one for "...".
type handlerSet uint64

// everything is the bit for "...". It also stands in for the types beyond the first 63.
const everything handlerSet = 1 << 63

func (f *Facts) handlersOf(t *typed.Try) handlerSet {
	var set handlerSet
	for _, h := range t.Handlers {
		if h.Type == nil {
			return everything
		}
		i := slices.IndexFunc(f.handled, func(known *types.Type) bool { return types.Same(known, h.Type) })
		if i < 0 {
			i, f.handled = len(f.handled), append(f.handled, h.Type)
		}
		set |= 1 << min(i, 63)
	}
	return set
}

// guard notes that n and all that it calls can run inside a try block with the handlers set.
func (n *node) guard(set handlerSet) {
	if n.fn != nil && n.sealed && !n.fn.Library {
		set = everything // g++ unwinds as far as a noexcept function, whatever is thrown
	}
	if set&^n.guards == 0 || n.guards&everything != 0 {
		return
	}
	n.guards |= set
	for _, callee := range n.callees {
		callee.guard(set)
	}
}

func (f *Facts) findCaught(n *node) {
	for _, x := range n.thrown {
		caught := n.guards&everything != 0
		for i, handler := range f.handled[:min(len(f.handled), 63)] {
			caught = caught || n.guards&(1<<i) != 0 && mayMatch(handler, x.X.Info().Type)
		}
		if caught {
			f.caught[x], n.caught, n.raises = true, true, true
		}
	}
}

func mayMatch(handler, thrown *types.Type) bool {
	switch handler.Kind {
	case types.Record:
		return thrown.Kind == types.Record && derives(thrown.Class, handler.Class, map[*types.Class]bool{})
	case types.Pointer, types.MemberPointer:
		return thrown.Kind == handler.Kind || thrown.Kind == types.NullPtr
	default:
		return types.SameUnqualified(handler, thrown)
	}
}

func derives(c, base *types.Class, seen map[*types.Class]bool) bool {
	if c == base || seen[c] {
		return c == base
	}
	seen[c] = true
	return slices.ContainsFunc(c.Bases, func(b *types.Base) bool { return derives(b.Class, base, seen) })
}
