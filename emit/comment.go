// Comments. Whatever their text holds, it stays inside the comment.

package emit

import (
	"strings"

	"unplus/internal/ctree"
)

func (p *printer) comment(c *ctree.Comment) {
	text, delimited := commentBody(c)
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = defuse(line, delimited, i == len(lines)-1)
	}
	if c.Trailing && p.open && !p.sealed {
		p.wrap()
		p.write(" ")
	} else {
		p.line()
	}
	if delimited {
		p.blockComment(lines)
		return
	}
	for i, line := range lines {
		if i > 0 {
			p.line()
		}
		p.write("//" + line)
	}
	p.sealed = true
}

// commentBody returns the text between the delimiters, and whether those are "/*" and "*/".
func commentBody(c *ctree.Comment) (text string, delimited bool) {
	text = strings.Map(visible, strings.ReplaceAll(c.Text, "\r\n", "\n"))
	switch {
	case !c.User:
		return " " + text + " ", true
	case strings.HasPrefix(text, "//"):
		return strings.ReplaceAll(text[2:], "\\\n", "\n"), false
	default:
		return strings.TrimSuffix(strings.TrimPrefix(text, "/*"), "*/"), true
	}
}

// visible replaces control characters, among them those that reorder text on a screen.
func visible(r rune) rune {
	if r < ' ' && r != '\n' && r != '\t' || r >= 0x202a && r <= 0x202e || r >= 0x2066 && r <= 0x2069 {
		return ' '
	}
	return r
}

// defuse breaks up what would end the comment, open another, or join the next line to this one.
func defuse(line string, delimited, last bool) string {
	line = strings.ReplaceAll(line, "??/", "?? /")
	if delimited {
		line = strings.ReplaceAll(strings.ReplaceAll(line, "*/", "* /"), "/*", "/ *")
	}
	if delimited && last {
		if strings.HasSuffix(line, "/") {
			line += " "
		}
		return line
	}
	line = strings.TrimRight(line, " \t")
	if strings.HasSuffix(line, `\`) {
		line += " ."
	}
	return line
}

// blockComment writes a delimited comment, moving its further lines to the current indentation.
func (p *printer) blockComment(lines []string) {
	p.write("/*" + lines[0])
	margin, starred := commonMargin(lines[1:])
	for i, line := range lines[1:] {
		if line == "" && i < len(lines)-2 {
			p.write("\n")
			continue
		}
		p.line()
		rest := strings.TrimLeft(line, " \t")
		if starred || rest == "" {
			p.write(" " + rest)
		} else {
			p.write("   " + line[margin:])
		}
	}
	p.write("*/")
}

// commonMargin returns the least indentation of the lines that have text, and whether all those begin with "*".
func commonMargin(lines []string) (margin int, starred bool) {
	margin, starred = -1, true
	for _, line := range lines {
		rest := strings.TrimLeft(line, " \t")
		if rest == "" {
			continue
		}
		if n := len(line) - len(rest); margin < 0 || n < margin {
			margin = n
		}
		starred = starred && rest[0] == '*'
	}
	return margin, starred
}
