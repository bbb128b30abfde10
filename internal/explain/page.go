// This file assembles the page: one file with its style, its script and its data.

package explain

import (
	"crypto/sha256"
	_ "embed" // for the assets
	"encoding/base64"
	"encoding/json"
	"path/filepath"
	"slices"
	"strings"

	"unplus/emit"
	"unplus/internal/ctree"
	"unplus/internal/source"
)

var (
	//go:embed assets/page.html
	pageHTML string
	//go:embed assets/page.css
	pageCSS string
	//go:embed assets/code.js
	codeJS string
	//go:embed assets/page.js
	pageJS string
	//go:embed assets/editor.js
	editorJS string
)

// View is what the page shows of one translation.
type View struct {
	Source string `json:"source"` // the main file, and then the user's other files
	C      string `json:"c"`
	// Origins has, for each line of C, the line of Source that it comes from. Both count from 0; -1 is none.
	Origins []int `json:"origins"`
	// Definitions has the first and the last line of each function, variable and struct of C.
	Definitions map[string][2]int `json:"definitions"`
	Classes     []ClassView       `json:"classes"`
	First       int               `json:"first"` // the class to show at first
	Members     string            `json:"members"`
}

// ClassView is the HTML for one class.
type ClassView struct {
	Name string `json:"name"`
	HTML string `json:"html"`
}

// View prepares the report for the page.
func (r *Report) View() *View {
	v := &View{Classes: []ClassView{}, Members: conversionsMarkup(r.Conversions)}
	v.pairLines(r.program)
	for i, c := range r.Classes {
		v.Classes = append(v.Classes, ClassView{c.Name, classMarkup(c)})
		if len(c.Vtables)+len(c.Casts) >= len(r.Classes[v.First].Vtables)+len(r.Classes[v.First].Casts) {
			v.First = i
		}
	}
	return v
}

func (v *View) pairLines(p *Program) {
	p.C.Names.Locate()
	text, lines := emit.Lines(p.C)
	v.C, v.Definitions = source.Readable(string(text)), map[string][2]int{}
	starts := v.listSources(p)
	var within *ctree.Symbol
	for i, line := range lines {
		origin := -1
		if f := p.Files.File(line.Pos); f != nil && starts[f] != nil {
			next, _ := slices.BinarySearch(starts[f].offsets, int(line.Pos-f.Base)+1)
			origin = starts[f].first + next - 1
		}
		v.Origins = append(v.Origins, origin)
		if line.Within == nil {
			continue
		}
		extent := v.Definitions[line.Within.Name]
		if line.Within != within {
			within, extent[0] = line.Within, i
		}
		extent[1] = i
		v.Definitions[within.Name] = extent
	}
}

// listing places a file in View.Source.
type listing struct {
	first   int   // its first line there
	offsets []int // where its lines begin in its own text
}

func (v *View) listSources(p *Program) map[*source.File]*listing {
	listings, byName := map[*source.File]*listing{}, map[string]*listing{} // each unit reads a header anew
	var all strings.Builder
	add := func(f *source.File) {
		l := &listing{first: strings.Count(all.String(), "\n"), offsets: []int{0}}
		for line := range strings.Lines(f.Text) {
			l.offsets = append(l.offsets, l.offsets[len(l.offsets)-1]+len(line))
		}
		all.WriteString(source.Readable(f.Text))
		listings[f], byName[f.Name] = l, l
	}
	add(p.Main)
	for _, f := range p.Files.Files() {
		if listings[f] = byName[f.Name]; listings[f] == nil && !f.Library && !strings.HasPrefix(f.Name, "<") {
			all.WriteString("\n// ---- " + printable(filepath.Base(f.Name)) + " ----\n")
			add(f)
		}
	}
	v.Source = all.String()
	return listings
}

// HTML returns the page for the report. It loads nothing.
func (r *Report) HTML() ([]byte, error) {
	data := map[string]any{"file": r.File, "layout": r.Layout, "view": r.View()}
	return page(r.File, data, codeJS+pageJS+"showReport();\n", "'none'")
}

// Example is a program that the editor offers.
type Example struct {
	Name   string `json:"name"`
	Source string `json:"source"`
}

// EditorPage returns the page with an editor, which posts its text to "translate". It opens the first example.
func EditorPage(examples []Example) ([]byte, error) {
	return page("Editor", map[string]any{"examples": examples}, codeJS+pageJS+editorJS+"startEditor();\n", "'self'")
}

// page fills in the template. The JSON has no "<", so nothing in the data can end its element.
func page(title string, data any, script, connect string) ([]byte, error) {
	encoded, err := json.Marshal(data)
	if err != nil {
		return nil, err
	}
	hash := sha256.Sum256([]byte(script))
	policy := "default-src 'none'; img-src data:; style-src 'unsafe-inline'; base-uri 'none'; connect-src " + connect +
		"; script-src 'sha256-" + base64.StdEncoding.EncodeToString(hash[:]) + "'"
	return []byte(strings.NewReplacer(
		"{{policy}}", policy, "{{title}}", escaped(title), "{{style}}", pageCSS, "{{data}}", string(encoded), "{{script}}", script,
	).Replace(pageHTML)), nil
}
