// This file sorts the inputs of a link: the units that become one C file, and what goes on to the C compiler.

package driver

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"unplus/internal/object"
)

// linkPlan is the sorted inputs.
type linkPlan struct {
	*invocation
	scratch      string
	inputs       []input
	rest         []string // for the C compiler, after the translated C
	wholeArchive bool
	onlyStatic   bool
	scratchFiles int
	sharing
}

func (inv *invocation) planLink(ctx context.Context, scratch string, paths []string) (*linkPlan, error) {
	p := &linkPlan{invocation: inv, scratch: scratch, onlyStatic: inv.hasLinkFlag("-static")}
	p.foreign = foreignSymbols{defines: map[string]bool{}, needs: map[string]bool{}}
	p.named, p.linked = map[string]bool{}, map[linkedFile]bool{}
	inv.preprocess.Now, inv.links, inv.shared = buildTime(), true, inv.hasLinkFlag("-shared")
	inv.mayBeIncomplete = inv.shared && !inv.hasLinkFlag("--no-undefined", "defs")
	// A Makefile's $^ often has headers in it, which add nothing to the program.
	hasSources := slices.ContainsFunc(inv.inputFiles(paths), func(a argument) bool { return !a.isHeader() })
	for _, arg := range inv.inOrder(paths) {
		if arg.kind != linkerFlag && sameFile(arg.text, inv.output) {
			return nil, overwrites(inv.output, arg.text)
		}
		if arg.kind == cxxHeader || arg.isHeader() && hasSources {
			if _, _, err := inv.readInput(arg.text); err != nil {
				return nil, err
			}
			continue
		}
		if err := p.add(ctx, arg); err != nil {
			return nil, err
		}
	}
	if err := p.addLibraries(); err != nil {
		return nil, err
	}
	return p, p.agree()
}

func (p *linkPlan) add(ctx context.Context, arg argument) (err error) {
	switch {
	case arg.kind == linkerFlag:
		return p.addFlag(arg.text)
	case arg.kind == linkerInput:
		return p.addFile(arg.text)
	case arg.kind == cSource:
		output := p.scratchFile(".o")
		if err := p.runCC(ctx, p.scratch, append(p.cSourceCommand(arg), toObject(output)...)); err != nil {
			return err
		}
		return p.addFile(output)
	case p.shared:
		return p.addSharedSource(arg.text)
	}
	in := input{options: &p.options}
	in.name, in.text, err = p.readInput(arg.text)
	p.inputs = append(p.inputs, in)
	return err
}

func sameFile(a, b string) bool {
	first, err := os.Stat(a)
	second, otherErr := os.Stat(b)
	return err == nil && otherErr == nil && first.Mode().IsRegular() && os.SameFile(first, second)
}

func (p *linkPlan) scratchFile(extension string) string {
	p.scratchFiles++
	return filepath.Join(p.scratch, fmt.Sprint("input", p.scratchFiles, extension))
}

func (p *linkPlan) addFlag(flag string) error {
	if name, ok := strings.CutPrefix(flag, "-l"); ok {
		if path := p.findLibrary(name); path != "" {
			return p.addFile(path)
		}
		p.foreign.present = true
	}
	p.recordFlag(flag)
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

// findLibrary returns the archive or the shared library of unplus that -lNAME means, or "" if that is left to the linker.
func (p *linkPlan) findLibrary(name string) string {
	var dirs []string
	for _, arg := range p.placedFlags {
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
			if filepath.Ext(path) != ".a" && !isOurLibrary(path) {
				return ""
			}
			return path
		}
	}
	return ""
}

// readObjects returns the object that data is, or the members of the archive.
func readObjects(name string, data []byte) ([]*object.Object, error) {
	if object.IsArchive(data) {
		return object.ReadArchive(name, data)
	}
	o, err := object.Read(name, data)
	if err == nil && o.IsCxx() {
		err = errors.New("another C++ compiler made it: compile its source with 'unplus build -c'")
	}
	return []*object.Object{o}, err
}

func readRegularFile(path string) ([]byte, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, fmt.Errorf("cannot link '%s': it is not a regular file", path)
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read '%s': %w", path, cause(err))
	}
	return data, nil
}

func (p *linkPlan) addFile(path string) error {
	data, err := readRegularFile(path)
	if err != nil {
		return err
	}
	return p.addContent(path, data, path)
}

// addContent adds an object, an archive or a shared library. It is in the file at path, or in none if that is "".
func (p *linkPlan) addContent(name string, data []byte, path string) error {
	objects, err := readObjects(name, data)
	if err != nil {
		return fmt.Errorf("cannot link '%s': %w", name, err)
	}
	isArchive := object.IsArchive(data)
	if !isArchive && objects[0].Libraries != nil {
		p.noteLibraries(objects[0].Libraries)
		return nil
	}
	p.recordFile(name, data, !isArchive && objects[0].Shared || object.IsThin(data))
	// The linker must not see our own objects, and would if it took the whole archive.
	takeApart := p.wholeArchive && slices.ContainsFunc(objects, func(o *object.Object) bool { return o.Unit != nil })
	pass := false
	for _, o := range objects {
		if o.Unit != nil {
			err = p.addUnit(o, isArchive && !p.wholeArchive)
		} else if p.foreign.add(o, !isArchive); takeApart {
			err = p.giveLinker(o.Data, "")
		} else {
			pass = true
		}
		if err != nil {
			return err
		}
	}
	if !pass {
		return nil
	}
	return p.giveLinker(data, path)
}

// giveLinker gives the linker the file at path or, without one, a new file with data in it.
func (p *linkPlan) giveLinker(data []byte, path string) (err error) {
	if path == "" {
		path = p.scratchFile(map[bool]string{false: ".o", true: ".a"}[object.IsArchive(data)])
		err = os.WriteFile(path, data, textMode)
	}
	p.rest = append(p.rest, asFile(path))
	return err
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
	opts.preprocess.Answers = o.Unit.Answers()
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
	model := func(o *options) string { return strings.Join(o.modelFlags(), " ") }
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
