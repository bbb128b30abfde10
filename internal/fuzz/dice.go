// This file makes runs of random choices, for generators that follow a grammar.

package fuzz

import (
	"fmt"
	"strings"
)

// dice numbers its questions to a chooser. Whatever may be left out gets dice of its own, so that the choices
// around it stand when it is gone.
type dice struct {
	choices *chooser
	key     string
	rolls   int
}

func (c *chooser) dice(key string) *dice { return &dice{choices: c, key: key} }

func (d *dice) nextKey() string {
	d.rolls++
	return fmt.Sprint(d.key, ".", d.rolls)
}

func (d *dice) below(n int) int { return d.choices.below(d.nextKey(), n) }

func (d *dice) chance(percent int) bool { return d.below(100) < percent }

func (d *dice) of(texts ...string) string { return texts[d.below(len(texts))] }

// number is a literal from 1 to 9.
func (d *dice) number() string { return fmt.Sprint(1 + d.below(9)) }

// maybe returns the text or nothing. The program must be well-formed either way, since shrinking takes the text away.
func (d *dice) maybe(percent int, text string) string {
	if d.part(percent) == nil {
		return ""
	}
	return text
}

// part returns the dice for an optional feature, or nil if the program does not have it.
func (d *dice) part(percent int) *dice {
	key := d.nextKey()
	if !d.choices.has(key, percent) {
		return nil
	}
	return d.choices.dice(key)
}

// parts calls write for each of n optional features that the program has.
func (d *dice) parts(n, percent int, write func(d *dice, index int)) {
	for i := range n {
		if part := d.part(percent); part != nil {
			write(part, i)
		}
	}
}

// grammar gives the text for each placeholder, such as $T, of a production.
type grammar map[byte]func() string

// expand replaces the placeholders from left to right, each by a text of its own.
func (g grammar) expand(production string) string {
	var text strings.Builder
	for {
		before, after, found := strings.Cut(production, "$")
		text.WriteString(before)
		if !found {
			return text.String()
		}
		text.WriteString(g[after[0]]())
		production = after[1:]
	}
}

// set remembers what has been declared.
type set map[string]bool

// add reports whether the key is new.
func (s set) add(key string) bool {
	known := s[key]
	s[key] = true
	return !known
}

func commas(items []string) string { return strings.Join(items, ", ") }
