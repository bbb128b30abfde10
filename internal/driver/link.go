// This file sorts the inputs of a link: the units that become one C file, and what goes on to the C compiler.

package driver

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"unplus/internal/link"
	"unplus/internal/object"
	"unplus/internal/types"
)

type inputKind uint8

const (
	cxxSource inputKind = iota
	cSource
	linkerInput
)

func kindOf(path string) inputKind {
	switch filepath.Ext(path) {
	case ".c", ".s", ".S":
		return cSource
	case ".o", ".a", ".so", ".obj", ".lo":
		return linkerInput
	}
	if strings.Contains(filepath.Base(path), ".so.") {
		return linkerInput
	}
	return cxxSource
}

// linkPlan is the sorted inputs.
type linkPlan struct {
	*invocation
	scratch      string
	inputs       []input
	rest         []string // for the C compiler, after the translated C
	wholeArchive bool
	onlyStatic   bool
}

// foreignSymbols are those of the objects that the C compiler made.
type foreignSymbols struct {
	present        bool // there is some such object or library
	defines, needs map[string]bool
}

func (inv *invocation) planLink(ctx context.Context, scratch string, paths []string) (*linkPlan, error) {
	p := &linkPlan{invocation: inv, scratch: scratch}
	p.foreign = foreignSymbols{defines: map[string]bool{}, needs: map[string]bool{}}
	p.onlyStatic = slices.ContainsFunc(inv.linkFlags, func(a linkArgument) bool { return a.text == "-static" })
	inv.preprocess.Now, inv.links = buildTime(), true
	for _, arg := range inv.inOrder(paths) {
		var err error
		switch {
		case arg.isFlag:
			err = p.addFlag(arg.text)
		case sameFile(arg.text, inv.output):
			err = usagef("the output file '%s' would overwrite the input '%s'", inv.output, arg.text)
		case kindOf(arg.text) == linkerInput:
			err = p.addFile(arg.text)
		case kindOf(arg.text) == cSource:
			output := p.scratchObject()
			if err = inv.runCC(ctx, scratch, inv.cSourceCommand(arg.text, output)); err == nil {
				err = p.addFile(output)
			}
		default:
			in := input{options: &inv.options}
			in.name, in.text, err = inv.readInput(arg.text)
			p.inputs = append(p.inputs, in)
		}
		if err != nil {
			return nil, err
		}
	}
	return p, p.agree()
}

func sameFile(a, b string) bool {
	first, err := os.Stat(a)
	second, otherErr := os.Stat(b)
	return err == nil && otherErr == nil && first.Mode().IsRegular() && os.SameFile(first, second)
}

func (p *linkPlan) scratchObject() string {
	return filepath.Join(p.scratch, fmt.Sprintf("input%d.o", len(p.rest)))
}

func (p *linkPlan) addFlag(flag string) error {
	if name, ok := strings.CutPrefix(flag, "-l"); ok {
		if path := p.findArchive(name); path != "" {
			return p.addFile(path)
		}
		p.foreign.present = true
	}
	for word := range strings.SplitSeq(flag, ",") {
		switch word {
		case "--whole-archive", "--no-whole-archive":
			p.wholeArchive = word == "--whole-archive"
		case "-Bstatic", "-Bdynamic":
			p.onlyStatic = word == "-Bstatic"
		}
	}
	p.rest = append(p.rest, flag)
	return nil
}

// findArchive returns the archive that -lNAME means, or "" if the linker is left to find the library.
func (p *linkPlan) findArchive(name string) string {
	var dirs []string
	for _, arg := range p.linkFlags {
		if dir, ok := strings.CutPrefix(arg.text, "-L"); ok {
			dirs = append(dirs, dir)
		}
	}
	files := []string{"lib" + name + ".so", "lib" + name + ".a"}
	if exact, ok := strings.CutPrefix(name, ":"); ok {
		files = []string{exact}
	} else if p.onlyStatic {
		files = files[1:]
	}
	for _, dir := range slices.Concat(dirs, filepath.SplitList(os.Getenv("LIBRARY_PATH")), []string{"/usr/local/lib"}) {
		for _, file := range files {
			path := filepath.Join(dir, file)
			if _, err := os.Stat(path); err != nil {
				continue
			}
			if filepath.Ext(path) != ".a" {
				return ""
			}
			return path
		}
	}
	return ""
}

func (p *linkPlan) addFile(path string) error {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return fmt.Errorf("cannot link '%s': it is not a regular file", path)
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return fmt.Errorf("cannot read '%s': %w", path, cause(err))
	}
	isArchive := object.IsArchive(data)
	objects := make([]*object.Object, 1)
	if isArchive {
		objects, err = object.ReadArchive(path, data)
	} else if objects[0], err = object.Read(path, data); err == nil && objects[0].IsCxx() {
		err = fmt.Errorf("another C++ compiler made it: compile its source with 'unplus build -c'")
	}
	if err != nil {
		return fmt.Errorf("cannot link '%s': %w", path, err)
	}
	// The linker must not see our own objects, and would if it took the whole archive.
	takeApart := p.wholeArchive && slices.ContainsFunc(objects, func(o *object.Object) bool { return o.Unit != nil })
	pass := false
	for _, o := range objects {
		if o.Unit != nil {
			err = p.addUnit(o, isArchive && !p.wholeArchive)
		} else if p.foreign.add(o, !isArchive); takeApart {
			p.rest = append(p.rest, p.scratchObject())
			err = os.WriteFile(p.rest[len(p.rest)-1], o.Data, textMode)
		} else {
			pass = true
		}
		if err != nil {
			return err
		}
	}
	if pass {
		p.rest = append(p.rest, asFile(path))
	}
	return nil
}

func (f *foreignSymbols) add(o *object.Object, linked bool) {
	f.present = true
	for _, name := range o.Needs {
		f.needs[name] = true
	}
	for _, name := range o.Defines {
		f.defines[name] = f.defines[name] || linked
	}
}

// addUnit makes an input of an object, with the options that it was compiled with.
func (p *linkPlan) addUnit(o *object.Object, optional bool) error {
	opts := &options{}
	flags := pflag.NewFlagSet(o.Name, pflag.ContinueOnError)
	flags.SetOutput(io.Discard)
	opts.addLanguageFlags(flags)
	if err := flags.Parse(longSpellings(o.Unit.Flags)); err != nil {
		return fmt.Errorf("cannot link '%s': a newer unplus made it (%s)", o.Name, gccSpellings(err.Error()))
	}
	opts.preprocess.Files, opts.preprocess.Now = &o.Unit.Snapshot, time.Unix(o.Unit.Time, 0).UTC()
	p.inputs = append(p.inputs, input{name: o.Unit.Name, text: o.Unit.Text, options: opts, optional: optional, object: o.Name})
	for _, dir := range o.Unit.SystemDirs {
		if !slices.Contains(p.objectDirs, dir) {
			p.objectDirs = append(p.objectDirs, dir)
		}
	}
	return nil
}

// agree gives the whole program the options of its objects.
func (p *linkPlan) agree() error {
	const levels = "0g1s23"
	model := func(o *options) string { return "--layout=" + o.layout + " --target=" + o.preprocess.Target.Name }
	level, noRTTI := "", len(p.inputs) > 0
	for _, in := range p.inputs {
		if first := p.inputs[0]; model(in.options) != model(first.options) {
			return fmt.Errorf("'%s' is compiled with %s, but '%s' with %s",
				cmp.Or(in.object, in.name), model(in.options), cmp.Or(first.object, first.name), model(first.options))
		}
		if strings.Index(levels, in.optimization) > strings.Index(levels, level) {
			level = in.optimization
		}
		noRTTI, p.debug = noRTTI && in.preprocess.NoRTTI, p.debug || in.debug
		for _, flag := range in.cFlags {
			if !slices.Contains(p.cFlags, flag) {
				p.cFlags = slices.Insert(p.cFlags, 0, flag)
			}
		}
	}
	if len(p.inputs) > 0 {
		first := p.inputs[0]
		p.layout, p.preprocess.Target, p.preprocess.Freestanding = first.layout, first.preprocess.Target, first.preprocess.Freestanding
	}
	for i, in := range p.inputs {
		own := *in.options
		p.inputs[i].options = &own
	}
	p.optimization, p.preprocess.NoRTTI = cmp.Or(p.optimization, level), noRTTI
	return nil
}

// admit takes in the members of archives that C objects need, and returns the units that may take part.
func (f *foreignSymbols) admit(units []link.Unit) []link.Unit {
	met := map[string]bool{}
	for _, optional := range []bool{false, true} {
		for i, u := range units {
			if u.Optional != optional || !f.present {
				continue
			}
			names := namesForC(u)
			if slices.ContainsFunc(names, func(name string) bool { return f.needs[name] && !f.defines[name] && !met[name] }) {
				units[i].Optional = false
			}
			for _, name := range names {
				met[name] = met[name] || !units[i].Optional
			}
		}
	}
	hasMain := func(u link.Unit) bool { return u.Program.Main != nil && u.Program.Main.Body != nil }
	units = slices.DeleteFunc(units, func(u link.Unit) bool { return u.Optional && f.defines["main"] && hasMain(u) })
	if !slices.ContainsFunc(units, func(u link.Unit) bool { return !u.Optional || hasMain(u) }) {
		return nil
	}
	return units
}

func namesForC(u link.Unit) (names []string) {
	for _, e := range u.Program.Decls {
		if f, ok := e.(*types.Func); ok && f.ExternC && !f.Internal && f.Body != nil {
			names = append(names, f.Name)
		} else if v, ok := e.(*types.Var); ok && v.Defined && isGlobal(v) {
			names = append(names, v.Name)
		}
	}
	return names
}

// isGlobal reports whether g++ would give a variable its plain name, under which C knows it too.
func isGlobal(v *types.Var) bool {
	if v.Internal || v.Library || v.Template != nil || v.Parent == nil {
		return false
	}
	return v.ExternC || v.Parent.Declared().Parent == nil
}

// shareVariables gives C's linkage to the global variables that C objects use, or may define.
func (f *foreignSymbols) shareVariables(units []link.Unit) {
	defined := map[string]bool{}
	for _, u := range units {
		for _, name := range namesForC(u) {
			defined[name] = true
		}
	}
	for _, u := range units {
		for _, e := range slices.AppendSeq(slices.Clone(u.Program.Decls), maps.Keys(u.Program.Used)) {
			if v, ok := e.(*types.Var); ok && isGlobal(v) && (f.needs[v.Name] || !defined[v.Name]) {
				v.ExternC = true
			}
		}
	}
}
