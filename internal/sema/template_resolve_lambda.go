package sema

import (
	"iter"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// The walk of lambdas. The class of a generic lambda must be complete before its body is checked, so the walk
// finds what the body may need from outside ([expr.prim.lambda.capture]/7).

// outerUses is what a lambda names of the function around it, where that may be evaluated.
type outerUses struct {
	node  *ast.Lambda
	after int         // the variables with a higher ID are its own
	uses  []*outerUse // in the order of the source
	packs []packUse   // those that must be expanded outside it
}

// outerUse is the name of a local variable or, without a name, a use of "this".
type outerUse struct {
	name *ast.NamePart
	// read says that only the value is needed, so a constant need not be captured ([basic.def.odr]/5).
	read bool
	// wholePack says that the name is that of a pack, which the lambda itself expands.
	wholePack bool
}

func (r *resolver) lambda(x *ast.Lambda) facts {
	if !r.recording { // only its type matters, which no one can tell
		return unknownType
	}
	f, own := unknownType, r.newScope(blockScope)
	for _, capture := range x.Captures {
		f = f.and(r.capture(capture, own))
	}
	return f.and(r.lambdaFunction(x, own))
}

// capture walks an explicit capture, and declares its variable in own if it has one.
func (r *resolver) capture(x *ast.Capture, own *scope) (f facts) {
	part := &ast.NamePart{Span: x.Span, Ident: x.Ident}
	switch {
	case x.This:
		r.noteThis()
		return f
	case x.Init == nil:
		f = r.unqualifiedName(part, valueName)
	case x.Expand:
		f = r.initializer(x.Init)
		r.enter(own, x.Ident, r.unknownPack(x.Ident, x))
	default:
		f = r.initializer(x.Init)
		r.enter(own, x.Ident, &patternValue{Decl: r.newDecl(x.Ident, x), kind: automaticValue, facts: facts{
			typeDependent: f.typeDependent, dependent: true,
		}})
	}
	if x.Expand {
		return r.expanded(x, f)
	}
	return f
}

// lambdaFunction walks all of a lambda but its captures, in the scope own.
func (r *resolver) lambdaFunction(x *ast.Lambda, own *scope) facts {
	own.lambda = &outerUses{node: x, after: r.newID()}
	around := r.unchecked
	r.unchecked = nil
	r.under(environment{r.inside(own), mode{noAccess: true}}, func() {
		switched(&r.inConstant, false, func() {
			if x.Head == nil {
				r.callOperator(x)
				return
			}
			r.underHead(x.Head, func(h *head) {
				r.head(h)
				r.callOperator(x)
			})
		})
	})
	r.unchecked = around
	if isGeneric(x) {
		r.lambdas[x] = own.lambda
	}
	return facts{packs: own.lambda.packs}
}

func isGeneric(x *ast.Lambda) bool { return x.Head != nil || len(autoParams(x.Func)) > 0 }

func (r *resolver) callOperator(x *ast.Lambda) {
	r.underInventedParams(x.Func, func() {
		list := r.parameters(x.Func.Params)
		r.inScope(list.scope, func() {
			r.settle(list.facts.and(r.functionTail(x.Func)).and(r.constraint(x.Requires)))
			r.functionBody(list, x.Body)
		})
	})
}

// lambdasInside yields the lambdas that stand between the current scope and outer, from the innermost. A local
// class hides those around it.
func (r *resolver) lambdasInside(outer *scope) iter.Seq[*outerUses] {
	return func(yield func(*outerUses) bool) {
		for s := r.scope; s != nil && s != outer && s.kind != classScope; s = s.parent {
			if s.lambda != nil && !yield(s.lambda) {
				return
			}
		}
	}
}

// lambdaInside returns the innermost lambda around the current scope, if that stands inside outer.
func (r *resolver) lambdaInside(outer *scope) *outerUses {
	for s := r.scope; s != nil; s = s.parent {
		if s.lambda != nil && !s.encloses(outer) {
			return s.lambda
		}
		if s.lambda != nil {
			break
		}
	}
	return nil
}

// noteLocal notes that name may evaluate a variable that was declared in the given scope.
func (r *resolver) noteLocal(name *ast.NamePart, declaredIn *scope) {
	if r.unevaluated {
		return
	}
	for lambda := range r.lambdasInside(declaredIn) {
		lambda.uses = append(lambda.uses, &outerUse{name: name, read: r.inConstant})
	}
}

func (r *resolver) noteThis() {
	if r.unevaluated {
		return
	}
	for lambda := range r.lambdasInside(nil) {
		lambda.uses = append(lambda.uses, &outerUse{})
	}
}

// noteMayUseThis notes a member of an unknown class, which may turn out to be a base.
func (r *resolver) noteMayUseThis(role nameRole) {
	if role > calleeName || r.inConstant || r.this == nil || r.this.Class == nil {
		return
	}
	if spec := r.classes[r.this.Class].spec; spec != nil && len(spec.Bases) > 0 {
		r.noteThis()
	}
}

// usesWithin yields the uses of variables inside node that the enclosing lambdas have noted.
func (r *resolver) usesWithin(node ast.Node) iter.Seq[*outerUse] {
	span := node.Range()
	return func(yield func(*outerUse) bool) {
		for lambda := range r.lambdasInside(nil) {
			for _, use := range lambda.uses {
				if use.name != nil && span.Begin <= use.name.Begin && use.name.End <= span.End && !yield(use) {
					return
				}
			}
		}
	}
}

// noteExpanded notes that the pack p is expanded by pattern.
func (r *resolver) noteExpanded(p packUse, pattern ast.Node) {
	for use := range r.usesWithin(pattern) {
		use.wholePack = use.wholePack || r.pos(use.name) == p.pos
	}
}

// noteMereReads notes the variables whose value is all that e, which is written at node, needs.
func (r *resolver) noteMereReads(e typed.Expr, node ast.Node) {
	var needed map[typed.Expr]bool
	for use := range r.usesWithin(node) {
		if needed == nil {
			needed = neededObjects(e)
		}
		pos := r.pos(use.name) // which a macro may give to several uses
		inspectReads(e, func(read typed.Expr) { use.read = use.read || posOf(read) == pos })
		for object := range needed {
			use.read = use.read && posOf(object) != pos
		}
	}
}

// asSeenByLambda returns the automatic variable v, while a template is walked, with the constness that a capture by
// copy would give it.
func (c *checker) asSeenByLambda(v *types.Var, pos source.Pos) typed.Expr {
	for s := c.scope; s != nil; s = s.parent {
		if s.lambda == nil || v.ID > s.lambda.after || !capturesByCopy(s.lambda.node, v.Name) {
			continue
		}
		e := varRef(v, pos)
		if s.lambda.node.Flags&ast.Mutable == 0 {
			e.Info().Type = typeOf(e).Qualified(types.Const)
		}
		return e
	}
	return c.asIfCaptured(v, pos)
}

func capturesByCopy(x *ast.Lambda, name string) bool {
	for _, capture := range x.Captures {
		if capture.Ident == name {
			return !capture.ByRef
		}
	}
	return x.Default == token.Assign
}
