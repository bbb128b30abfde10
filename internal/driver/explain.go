// This file holds "unplus explain".

package driver

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"unplus/internal/explain"
)

func (inv *invocation) explainCommand() *cobra.Command {
	var class, format string
	formats := []string{"text", "json", "html", "svg"}
	cmd := &cobra.Command{
		Use:   "explain FILE... [--class NAME] [--format text|json|html|svg] [-o OUT]",
		Short: "Show how the classes are laid out, built, cast and destroyed",
		Args:  someFiles,
		RunE: func(_ *cobra.Command, args []string) error {
			if suffix := strings.TrimPrefix(filepath.Ext(inv.output), "."); format == "" && slices.Contains(formats, suffix) {
				format = suffix
			}
			t, err := inv.translate(args)
			if err != nil {
				return err
			}
			report, err := explain.Build(&explain.Program{Main: t.Main, Files: &t.Files, Typed: t.Typed, Layout: t.Layout, C: t.C}, class)
			if err != nil {
				return err
			}
			if t.Text, err = inv.render(report, format); err != nil {
				return err
			}
			return inv.writeText(t)
		},
	}
	cmd.Flags().StringVar(&class, "class", "", "explain only the class `NAME`")
	cmd.Flags().Var(flagValue{"FORMAT", oneOf(&format, formats...)}, "format", "text, json, html or svg (default: the suffix of -o, or text)")
	cmd.Flags().StringVarP(&inv.output, "output", "o", "", "write to `FILE` instead of standard output")
	inv.addLanguageFlags(cmd.Flags())
	return cmd
}

func (inv *invocation) render(report *explain.Report, format string) ([]byte, error) {
	switch format {
	case "json":
		return report.JSON()
	case "html":
		return report.HTML()
	case "svg":
		return report.SVG(), nil
	}
	if inv.output != "" && inv.output != "-" {
		return report.Text(terminalOf(nil)), nil
	}
	return report.Text(terminalOf(inv.Out)), nil
}

// terminalOf says how text for out is to look. Anything but a terminal gets $COLUMNS or 80 columns, and no colour.
func terminalOf(out io.Writer) explain.Terminal {
	t := explain.Terminal{Width: 80}
	if n, err := strconv.Atoi(os.Getenv("COLUMNS")); err == nil && n > 0 {
		t.Width = n
	}
	if f, ok := out.(*os.File); ok && term.IsTerminal(int(f.Fd())) {
		t.Colour = os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
		if n, _, err := term.GetSize(int(f.Fd())); err == nil && n > 0 {
			t.Width = n
		}
	}
	return t
}
