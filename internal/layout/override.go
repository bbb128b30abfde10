package layout

// This file finds final overriders ([class.virtual]).

import (
	"slices"

	"unplus/internal/diag"
	"unplus/internal/types"
)

// Overrider is a virtual function in the subobject whose class declares it.
type Overrider struct {
	Func *types.Func
	In   *Subobject
}

// signatures maps each virtual function to the first one seen that it would override if their classes were related.
type signatures struct {
	of      map[*types.Func]*types.Func
	buckets map[signatureKey][]*types.Func
}

type signatureKey struct {
	name   string
	params uint64
	kind   types.FuncKind
	quals  types.Quals
	ref    types.RefQual
}

func (m *Model) signature(f *types.Func) *types.Func {
	if first := m.signatures.of[f]; first != nil {
		return first
	}
	sig := f.Type.Sig
	args := make([]types.Arg, len(sig.Params))
	for i, p := range sig.Params {
		args[i].Type = p
	}
	key := signatureKey{params: types.HashArgs(args), kind: f.Kind, quals: sig.Quals, ref: sig.Ref}
	if f.Kind == types.Method {
		key.name = f.Name
	}
	bucket := m.signatures.buckets[key]
	i := slices.IndexFunc(bucket, func(g *types.Func) bool {
		return types.SameParams(sig, g.Type.Sig) && (f.Kind != types.Conversion || types.Same(sig.Result, g.Type.Sig.Result))
	})
	if i < 0 {
		i, bucket = len(bucket), append(bucket, f)
		m.signatures.buckets[key] = bucket
	}
	m.signatures.of[f] = bucket[i]
	return bucket[i]
}

// declaredLike returns the virtual function with f's signature that c declares, or nil.
func (m *Model) declaredLike(c *types.Class, f *types.Func) *types.Func {
	for _, g := range c.Virtuals {
		if g.Kind == f.Kind && (g.Kind != types.Method || g.Name == f.Name) && m.signature(g) == m.signature(f) {
			return g
		}
	}
	return nil
}

type overrideKey struct {
	in        *Subobject
	signature *types.Func
}

// FinalOverrider returns the function that a virtual call of f on s reaches in the finished object.
func (s *Subobject) FinalOverrider(f *types.Func) Overrider { return s.overriders(f)[0] }

// overriders returns the functions like f in s or in subobjects that contain it, which nothing overrides.
func (s *Subobject) overriders(f *types.Func) []Overrider {
	o := s.object
	key := overrideKey{s, o.model.signature(f)}
	found, known := o.overrides[key]
	if known {
		return found
	}
	for _, derived := range s.Derived {
		for _, candidate := range derived.overriders(f) {
			if !slices.Contains(found, candidate) {
				found = append(found, candidate)
			}
		}
	}
	if len(found) == 0 {
		if own := o.model.declaredLike(s.Class, f); own != nil {
			found = []Overrider{{own, s}}
		}
	}
	if len(s.Derived) > 1 || len(s.Bases) > 1 { // only where paths join or part is the question asked twice
		if o.overrides == nil {
			o.overrides = map[overrideKey][]Overrider{}
		}
		o.overrides[key] = found
	}
	return found
}

// CheckOverriders returns the final overriders in c that are pure. It fails if a function has no unique final
// overrider or if c has too many subobjects. It is called once at the end of each class's definition.
func (m *Model) CheckOverriders(c *types.Class) (pure []*types.Func, err *diag.Diagnostic) {
	m.define(c)
	return m.finalPure(c)
}

func (m *Model) finalPure(c *types.Class) (pure []*types.Func, err *diag.Diagnostic) {
	if len(c.Bases) == 0 && len(c.Virtuals) == 0 {
		return nil, nil
	}
	h := m.hierarchy(c)
	switch {
	case h.pureKnown:
	case h.total > MaxSubobjects:
		err = diag.Errorf(c.Pos, "'%s' has more than %d base class subobjects", c, MaxSubobjects)
		err.Fatal = true
	case len(c.Bases) > 1 && len(h.vbases) > 0:
		h.pure, err = m.checkSubobjects(c)
	default:
		h.pure = m.inheritPure(c)
	}
	h.pureKnown = true
	return h.pure, err
}

// inheritPure serves a class whose direct bases share no subobject, so that they cannot compete.
func (m *Model) inheritPure(c *types.Class) []*types.Func {
	var pure []*types.Func
	for _, f := range c.Virtuals {
		if f.Pure {
			pure = append(pure, f)
		}
	}
	for _, b := range c.Bases {
		inherited, _ := m.finalPure(b.Class)
		for _, f := range inherited {
			if f.Kind != types.Destructor && m.declaredLike(c, f) == nil && !slices.Contains(pure, f) {
				pure = append(pure, f)
			}
		}
	}
	return pure
}

func (m *Model) checkSubobjects(c *types.Class) (pure []*types.Func, err *diag.Diagnostic) {
	for _, s := range m.Object(c).Subobjects {
		for _, f := range s.Class.Virtuals {
			if f.Kind == types.Destructor && s.From != nil {
				continue // every class has a destructor that overrides these
			}
			found := s.overriders(f)
			if len(found) > 1 && err == nil {
				err = diag.Errorf(c.Pos, "no unique final overrider for '%s' in '%s'", f, c)
				for _, rival := range found {
					err.Notef(rival.Func.Pos, "'%s' overrides it on the path %s", rival.Func, rival.In.Path())
				}
			}
			if final := found[0].Func; final.Pure && !slices.Contains(pure, final) {
				pure = append(pure, final)
			}
		}
	}
	return pure, err
}
