// This file cuts a program down while it keeps showing a fault.

package fuzz

import "slices"

// shrink returns the smallest program that it finds, among those made of some of the seed's features, for which
// stillFails holds. It leaves out ever shorter runs of features, until no single one can go.
func (a *Area) shrink(seed uint64, stillFails func(text string) (bool, error)) (string, error) {
	best, features := a.generate(seed, nil)
	tried := map[string]bool{best: true}
	for run := max(1, len(features)/4); ; run = max(1, run/2) {
		progress := false
		for end := len(features); end > 0; end = min(end-run, len(features)) {
			allowed := map[string]bool{}
			for _, feature := range slices.Concat(features[:max(0, end-run)], features[end:]) {
				allowed[feature] = true
			}
			text, used := a.generate(seed, allowed)
			if tried[text] {
				continue
			}
			tried[text] = true
			fails, err := stillFails(text)
			if err != nil {
				return "", err
			}
			if fails {
				best, features, progress = text, used, true
			}
		}
		if run == 1 && !progress {
			return best, nil
		}
	}
}
