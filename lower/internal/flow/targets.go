// Which functions a call can run.

package flow

import (
	"unplus/internal/typed"
	"unplus/internal/types"
)

// maxTargets bounds the search for the overriders of a virtual function.
const maxTargets = 32

// Targets returns the functions that c can run, or nil if they are not known or are many.
func (f *Facts) Targets(c *typed.Call) []*types.Func {
	switch {
	case c.Func == nil:
		return nil
	case !c.Virtual:
		return []*types.Func{c.Func}
	case f.program.Main == nil || f.dispatches[c.Func] == nil || c.Func.Kind == types.Destructor:
		return nil
	}
	var targets []*types.Func
	for i, queue := 0, []*node{f.dispatches[c.Func]}; i < len(queue); i++ {
		switch n := queue[i]; {
		case len(queue)+len(n.callees) > 2*maxTargets:
			return nil
		case n.fn == nil:
			queue = append(queue, n.callees...)
		case !n.fn.Pure:
			targets = append(targets, n.fn)
		}
	}
	return targets
}
