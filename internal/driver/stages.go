// This file turns the flags into the inputs and options of package pipeline.

package driver

import (
	"cmp"
	"math"
	"path/filepath"

	"unplus/internal/layout"
	"unplus/internal/pipeline"
	"unplus/internal/preprocess"
	"unplus/internal/sema"
	"unplus/lower"
)

// input is the main file of one translation unit.
type input struct {
	name, text string
	*options          // for its preprocessing and checking
	object     string // the object that it comes from, or ""
	optional   bool   // a member of an archive: it is linked only if the others need it
}

func pipelineInputs(inputs ...input) []pipeline.Input {
	list := make([]pipeline.Input, len(inputs))
	for i, in := range inputs {
		list[i] = pipeline.Input{
			Name:       in.name,
			Text:       in.text,
			Preprocess: in.preprocess,
			Sema:       in.semaOptions(),
			Optional:   in.optional,
			Quiet:      in.object != "",
		}
		if in.preprocess.Files == nil {
			list[i].Preprocess.Files = preprocess.Disk{}
		}
	}
	return list
}

func (o *options) semaOptions() sema.Options {
	return sema.Options{
		// C++98 differs only in its keywords and macros: what is valid there is read as C++11.
		Std:            max(o.preprocess.Std, 11),
		NoExceptions:   o.preprocess.NoExceptions,
		NoRTTI:         o.preprocess.NoRTTI,
		MayNarrow:      o.policy.NoWarnings,
		TemplateDepth:  int(min(o.templateDepth, math.MaxInt32)),
		ConstexprDepth: int(min(o.constexprDepth, math.MaxInt32)),
		ConstexprSteps: o.constexprSteps,
	}
}

func (inv *invocation) pipelineOptions() pipeline.Options {
	opts := pipeline.Options{
		Target:          inv.preprocess.Target,
		Lower:           inv.lowerOptions(),
		Debug:           inv.debugOptions(),
		Foreign:         inv.foreign.forPipeline(),
		MayBeIncomplete: inv.mayBeIncomplete,
	}
	if inv.layout == "textbook" {
		opts.Style = layout.Textbook
	}
	return opts
}

func (o *options) lowerOptions() lower.Options {
	opts := lower.Options{
		NoRTTI:       o.preprocess.NoRTTI,
		C99:          o.cStandard == "c99",
		Freestanding: o.preprocess.Freestanding,
		Closed:       o.links,
	}
	if o.cInterface != "" {
		opts.Interface = filepath.Base(o.cInterface)
	}
	if o.header != "" {
		opts.Header = filepath.Base(o.header)
	}
	return opts
}

func (o *options) debugOptions() pipeline.Debug {
	if !o.debug {
		return pipeline.Debug{DWARF: o.dwarf != ""}
	}
	isBuild := o.cName == ""
	return pipeline.Debug{Lines: cmp.Or(o.cName, generatedName), DWARF: true, Together: isBuild || o.dwarf != ""}
}
