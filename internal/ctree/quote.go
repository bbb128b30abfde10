// Spelling text as C string literals.

package ctree

import (
	"fmt"
	"strings"
)

// Quote returns a string literal with exactly the bytes of text.
func Quote(text string) *String {
	var b strings.Builder
	b.WriteByte('"')
	for i := range len(text) {
		c := text[i]
		switch k := strings.IndexByte("\a\b\f\n\r\t\v\\\"", c); {
		case k >= 0:
			b.WriteByte('\\')
			b.WriteByte(`abfnrtv\"`[k])
		case c == '?' && i > 0 && text[i-1] == '?':
			b.WriteString(`\?`) // no trigraph
		case c < ' ' || c > '~':
			fmt.Fprintf(&b, `\%03o`, c)
		default:
			b.WriteByte(c)
		}
	}
	b.WriteByte('"')
	return &String{Pieces: []string{b.String()}}
}
