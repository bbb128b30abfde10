// This file makes the generator's random choices.

package fuzz

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
)

// chooser answers each question from the seed and the question's key alone, never from earlier answers.
// Leaving one feature out of a program therefore changes nothing else in it, which is what shrinking needs.
type chooser struct {
	seed     uint64
	allowed  map[string]bool // the features that may be used; nil allows all
	features []string        // those that were used, the larger before their parts
	used     map[string]bool
}

func (c *chooser) hash(key string) uint64 {
	sum := sha256.Sum256(fmt.Append(nil, c.seed, " ", key))
	return binary.LittleEndian.Uint64(sum[:])
}

func (c *chooser) below(key string, n int) int { return int(c.hash(key) % uint64(n)) }

// has decides whether the program has a feature. The program is well-formed with any of its features left out.
func (c *chooser) has(feature string, percent int) bool {
	if c.below("has "+feature, 100) >= percent || c.allowed != nil && !c.allowed[feature] {
		return false
	}
	if !c.used[feature] {
		c.used[feature] = true
		c.features = append(c.features, feature)
	}
	return true
}

// pick chooses among items by their names, so that the choice stands when other items are gone.
// It returns the zero value if there is none.
func pick[T any](c *chooser, key string, items []T) (chosen T) {
	var highest uint64
	for _, item := range items {
		if h := c.hash(fmt.Sprint(key, " ", item)); h >= highest {
			chosen, highest = item, h
		}
	}
	return chosen
}

func filter[T any](items []T, keep func(T) bool) (kept []T) {
	for _, item := range items {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}
