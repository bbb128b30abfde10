package sema

// The implicit declaration of special member functions ([special]).

import (
	"slices"

	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/types"
)

func (c *checker) implicitMember(class *classInfo, name string, kind types.FuncKind, special types.Special, sig *types.Signature) *types.Func {
	f := &types.Func{
		Decl: c.generatedDecl(name, class.Class, class.Pos), Kind: kind, Special: special, Type: types.FunctionOf(sig),
		Inline: true, Implicit: true, Defaulted: true, Constexpr: len(class.virtualBases) == 0,
	}
	for _, t := range sig.Params {
		f.Params = append(f.Params, &types.Var{Decl: c.generatedDecl("other", f, f.Pos), Type: t, IsParam: true, Defined: true})
	}
	c.funcs[f] = &funcInfo{Func: f}
	return f
}

func voidSignature(params ...*types.Type) *types.Signature {
	return &types.Signature{Result: types.Basic(types.Void), Params: params}
}

// declareDestructor runs at the end of a class. A class whose destruction is plainly trivial gets no function.
func (c *checker) declareDestructor(class *classInfo) {
	if class.dtor == nil {
		if c.allSubobjects(class.Class, func(part *types.Class) bool { return c.classes[part].dtor == nil }) {
			return
		}
		c.addImplicitDestructor(class)
	}
	f := class.dtor
	f.Trivial = !c.funcs[f].userProvided && !f.Virtual && c.allSubobjects(class.Class, func(part *types.Class) bool { return part.Dtor == nil })
	if !f.Trivial {
		class.Dtor = f
	}
}

func (c *checker) addImplicitDestructor(class *classInfo) {
	f := c.implicitMember(class, "~"+class.Name, types.Destructor, types.Dtor, voidSignature())
	c.findOverridden(class, f)
	c.addMethod(class, f)
}

// constructors returns the constructors of a class, with the implicit ones.
func (c *checker) constructors(class *classInfo) []*entry {
	if class.hasCtors || !class.Complete {
		return class.ctors
	}
	class.hasCtors = true
	add := func(special types.Special, params ...*types.Type) *types.Func {
		f := c.implicitMember(class, class.Name, types.Constructor, special, voidSignature(params...))
		c.addMethod(class, f)
		return f
	}
	if !class.userDeclaredCtor {
		add(types.DefaultCtor).Deleted = class.closure != nil && class.closure.capturing
	}
	if !class.declaredSpecials[types.CopyCtor] {
		add(types.CopyCtor, c.copySource(class, types.CopyCtor)).Deleted = class.declaresMove()
	}
	if class.getsImplicitMove() {
		add(types.MoveCtor, types.RValueRefTo(class.Type))
	}
	return class.ctors
}

func (class *classInfo) declaresMove() bool {
	return class.declaredSpecials[types.MoveCtor] || class.declaredSpecials[types.MoveAssign]
}

func (class *classInfo) getsImplicitMove() bool {
	return !slices.Contains(class.declaredSpecials[types.CopyCtor:], true)
}

func (c *checker) declareAssignments(class *classInfo) {
	if class.Complete {
		c.addImplicitAssignments(class)
	}
}

// declareOverridingAssignments declares the implicit assignments early if they might be virtual.
func (c *checker) declareOverridingAssignments(class *classInfo) {
	for _, base := range class.allBases {
		if slices.ContainsFunc(base.Virtuals, func(f *types.Func) bool { return f.Name == "operator=" }) {
			c.addImplicitAssignments(class)
		}
	}
}

func (c *checker) addImplicitAssignments(class *classInfo) {
	if class.hasAssignments {
		return
	}
	class.hasAssignments = true
	add := func(special types.Special, param *types.Type) *types.Func {
		sig := &types.Signature{Result: types.LValueRefTo(class.Type), Params: []*types.Type{param}}
		f := c.implicitMember(class, "operator=", types.Method, special, sig)
		if !class.Complete {
			c.findOverridden(class, f)
		}
		c.addMethod(class, f)
		return f
	}
	if !class.declaredSpecials[types.CopyAssign] {
		add(types.CopyAssign, c.copySource(class, types.CopyAssign)).Deleted = class.declaresMove() || class.closure != nil && class.closure.capturing
	}
	if class.getsImplicitMove() && (class.closure == nil || !class.closure.capturing) {
		add(types.MoveAssign, types.RValueRefTo(class.Type))
	}
}

// copySource returns the parameter type of an implicit copy: "const X &" if every part can be copied from const.
func (c *checker) copySource(class *classInfo, special types.Special) *types.Type {
	if c.copiesFromConst(class.Class, special) {
		return types.LValueRefTo(class.Type.Qualified(types.Const))
	}
	return types.LValueRefTo(class.Type)
}

func (c *checker) copiesFromConst(class *types.Class, special types.Special) bool {
	info := c.classes[class]
	if !info.declaredSpecials[special] {
		if _, known := info.copiesFromConst[special]; !known {
			if info.copiesFromConst == nil {
				info.copiesFromConst = map[types.Special]bool{}
			}
			info.copiesFromConst[special] = c.allSubobjects(class, func(part *types.Class) bool { return c.copiesFromConst(part, special) })
		}
		return info.copiesFromConst[special]
	}
	return !slices.ContainsFunc(info.methods, func(f *types.Func) bool { return f.Special == special }) ||
		slices.ContainsFunc(info.methods, func(f *types.Func) bool {
			return f.Special == special && (!f.Type.Sig.Params[0].IsRef() || f.Type.Sig.Params[0].Elem.IsConst())
		})
}

// checkUsable fails if f is deleted, and deduces its return type if that is still to do.
func (c *checker) checkUsable(f *types.Func, pos source.Pos) {
	info := c.funcs[f]
	info.chosen = true
	if c.settle(f); f.Deleted {
		panic(c.deletedError(info, pos))
	}
	if info.placeholder == nil || !hasPlaceholder(f.Type.Sig.Result) {
		return
	}
	info.usedAt = pos
	if c.Define(f); info.state == failed {
		panic(reported())
	}
	if hasPlaceholder(f.Type.Sig.Result) {
		failAbout(f, pos, "use of '%s' before the deduction of its return type", f)
	}
}

func (c *checker) deletedError(info *funcInfo, pos source.Pos) *diag.Diagnostic {
	d := diag.Errorf(pos, "use of deleted function '%s'", info.Func)
	switch {
	case info.whyDeleted != nil:
		return d.Notef(info.whyDeleted.Pos, "it is deleted because its default definition is ill-formed: %s", info.whyDeleted.Message)
	case info.Implicit && c.classes[info.Class()].declaresMove():
		return d.Notef(info.Pos, "it is deleted because '%s' declares a move constructor or move assignment", info.Class())
	}
	return d.Notef(info.Pos, "it is declared here")
}
