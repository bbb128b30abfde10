// Which declarations in different units are of the same entity.

package link

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"unplus/internal/consteval"
	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/types"
)

// linker is the state of one merge.
type linker struct {
	units []*unit
	files *source.Set
	diags []*diag.Diagnostic

	texts    map[string]int // numbers the different contents of files
	fileText map[*source.File]int
	// variants tells apart types of one name that are defined differently.
	variants map[types.Entity]int
	rivals   [][2]types.Entity // such types that the language wants to be the same

	groups  map[types.Entity]*group
	byKey   map[key]*group
	ordered []*group // each after its parent's
}

// group is one entity of the program.
type group struct {
	name    string // short and unique
	members []member
	chosen  member
}

// member is the entity as one unit knows it.
type member struct {
	entity types.Entity
	unit   *unit
}

// key is equal for the members of a group.
type key struct {
	kind    entityKind
	scope   *group
	name    string
	detail  string // template and arguments, signature, parameter types, or where it is declared
	variant int
}

// entityKind keeps apart the entities that may have one name in one scope, such as a class and a function.
type entityKind uint8

const (
	namespaceKind entityKind = iota
	classKind
	enumKind
	enumeratorKind
	typedefKind
	templateKind
	functionKind
	variableKind
	fieldKind
	privateKind // one of sema's own, which a term may name
)

func kindOf(e types.Entity) entityKind {
	switch e.(type) {
	case *types.Namespace:
		return namespaceKind
	case *types.Class:
		return classKind
	case *types.Enum:
		return enumKind
	case *types.Enumerator:
		return enumeratorKind
	case *types.Typedef:
		return typedefKind
	case *types.Func:
		return functionKind
	case *types.Var:
		return variableKind
	case *types.Field:
		return fieldKind
	case *types.Template:
		return templateKind
	default:
		return privateKind
	}
}

// place is a position that is the same in all units that include a file.
type place struct{ text, offset int }

// identify sorts the entities of units into groups. Types are first told apart by name alone. Where those of one
// name turn out to differ, so do the entities that mention them, so it starts again until nothing changes.
func identify(units []*unit, files *source.Set) *linker {
	l := &linker{units: units, files: files, texts: map[string]int{}, fileText: map[*source.File]int{}, variants: map[types.Entity]int{}}
	for _, u := range units {
		u.keys = l.identityIn(u)
	}
	for {
		l.groups = map[types.Entity]*group{}
		l.byKey = map[key]*group{}
		l.ordered = nil
		for _, u := range units {
			for _, e := range u.entities {
				l.groupOf(u, e)
			}
		}
		if !l.separateVariants() {
			return l
		}
	}
}

// identityIn names the entities of u by their groups, which makes the keys of types the same in all units.
func (l *linker) identityIn(u *unit) types.Identity {
	name := func(e types.Entity) string { return l.groupOf(u, e).name }
	numbered := func(id int) string {
		if e := u.byID[id]; e != nil {
			return name(e)
		}
		return fmt.Sprint("#", id, "/", slices.Index(l.units, u))
	}
	return types.Identity{Entity: name, Numbered: numbered}
}

func (l *linker) groupOf(u *unit, e types.Entity) *group {
	if g := l.groups[e]; e == nil || g != nil {
		return g
	}
	l.groups[e] = &group{} // for a conversion function to a class that is local to it
	k, shared := l.keyOf(u, e)
	g := l.byKey[k]
	if !shared || g == nil || g.hasOtherFunction(u, e) {
		fresh := &group{name: "#" + strconv.Itoa(len(l.ordered))}
		if l.ordered = append(l.ordered, fresh); shared && g == nil {
			l.byKey[k] = fresh
		}
		g = fresh
	}
	g.members = append(g.members, member{e, u})
	l.groups[e] = g
	return g
}

// hasOtherFunction reports whether u defines both e and a function that is already in g. The key cannot
// tell them apart if they differ only in a lambda, or in the constraints of what is no template.
func (g *group) hasOtherFunction(u *unit, e types.Entity) bool {
	_, isFunc := e.(*types.Func)
	last := g.members[len(g.members)-1]
	return isFunc && last.unit == u && isDefined(e) && isDefined(last.entity)
}

// keyOf returns the key of e, or false if no other unit can mean e.
func (l *linker) keyOf(u *unit, e types.Entity) (k key, shared bool) {
	d := e.Declared()
	k = key{kind: kindOf(e), scope: l.groupOf(u, d.Parent), name: d.Name, variant: l.variants[e]}
	if d.Template != nil {
		k.detail = u.keys.ArgsKey(d.Args)
	}
	shared = d.Parent != nil && k.kind != privateKind
	switch e := e.(type) {
	case *types.Namespace:
		return k, e.Name != "" || e.Parent == nil || e.Library
	case *types.Field:
		if e.Name == "" || e.CHeader == "" {
			k.detail = strconv.Itoa(e.Index)
		}
	case *types.Enumerator:
		k.detail = strconv.FormatInt(e.Value, 10)
	case *types.Enum:
		if k.name == "" && len(e.Enumerators) > 0 {
			k.name = cmp.Or(e.TypedefName, e.Enumerators[0].Name)
		}
	case *types.Class:
		if k.name = cmp.Or(e.Name, e.TypedefName); k.name == "" || e.Closure != nil {
			return l.unnamedKey(u, e, k)
		}
	case *types.Template:
		k.detail = l.signatureKey(u, e)
	case *types.Func:
		if len(u.signatures[e.Template]) > 0 {
			k.detail += l.groupOf(u, e.Template).name
		} else {
			k.detail += u.keys.ParamsKey(e.Type.Sig)
		}
		if e.Kind == types.Conversion {
			k.name, k.detail = "operator", k.detail+u.keys.Key(e.Type.Sig.Result)
		} else if e == u.Program.Main {
			k.detail = "" // it cannot be overloaded
		} else if e.ExternC && !e.Internal {
			k.scope = nil
		}
		// Sema makes a built-in function anew for each call.
		shared = shared && !isInternal(e) && (e.Builtin == "" || e.CHeader != "")
	case *types.Var:
		if !isLocal(e) {
			return l.variableKey(u, e, k)
		}
	}
	if isLocal(e) {
		k.detail += l.site(u, e)
	}
	return k, shared
}

// signatureKey tells a function template from the others of its name. A variable in it goes by its name, as it does
// for a linker: a header's constant is another entity in each unit, but the header's template is the same.
func (l *linker) signatureKey(u *unit, t *types.Template) string {
	byName := u.keys
	byName.Entity = func(e types.Entity) string {
		if kind := kindOf(e); kind != variableKind && kind != privateKind {
			return u.keys.Entity(e)
		}
		d := e.Declared()
		if d.Parent == nil {
			return d.Name
		}
		return u.keys.Entity(d.Parent) + "::" + d.Name + u.keys.ArgsKey(d.Args)
	}
	return byName.ArgsKey(u.signatures[t])
}

func (l *linker) unnamedKey(u *unit, c *types.Class, k key) (key, bool) {
	if holder := u.holders[c]; holder != nil {
		k.scope, k.name, k.detail = l.groupOf(u, holder), "", strconv.Itoa(u.heldBefore(c))
		return k, true
	}
	k.detail = l.site(u, c)
	_, inNamespace := c.Parent.(*types.Namespace)
	return k, c.Closure == nil || !inNamespace || c.Library
}

// heldBefore counts the earlier classes that have the same holder as c.
func (u *unit) heldBefore(c *types.Class) (n int) {
	for other, holder := range u.holders {
		if holder == u.holders[c] && other.ID < c.ID {
			n++
		}
	}
	return n
}

func (l *linker) variableKey(u *unit, v *types.Var, k key) (key, bool) {
	switch {
	case v.Generated && v.Constexpr && v.Const != nil && v.Init == v.Const: // a template parameter object
		k.detail = u.keys.ArgsKey([]types.Arg{{Kind: types.ValueArg, Type: v.Type, Key: consteval.Key(v.Const)}})
	case v.Generated:
		return k, false
	case isInternal(v):
		// A header's number that is only ever read can be one variable, and nothing can tell.
		if !v.Constant || !v.Type.Underlying().IsArithmetic() || u.mentions[v] != u.loads[v] {
			return k, false
		}
		k.detail += l.site(u, v) + u.keys.Key(v.Type) + consteval.Key(v.Const)
	case v.ExternC || v.Parent.Declared().Parent == nil: // a linker knows both by their plain names
		k.scope = nil
	}
	return k, true
}

// site says where e is declared. In a function's body it counts from the start of that, since an inline
// function may be written out in several files.
func (l *linker) site(u *unit, e types.Entity) string {
	at := l.placeOf(e.Declared().Pos)
	if f, local := e.Declared().Parent.(*types.Func); local && f.Body != nil {
		if body := l.placeOf(f.Body.At()); body.text == at.text {
			at = place{offset: at.offset - body.offset}
		}
	}
	return fmt.Sprint("@", at, u.ordinals[e])
}

func (l *linker) placeOf(pos source.Pos) place {
	file := l.files.File(pos)
	if file == nil {
		return place{}
	}
	if l.fileText[file] == 0 {
		if l.texts[file.Text] == 0 {
			l.texts[file.Text] = len(l.texts) + 1
		}
		l.fileText[file] = l.texts[file.Text]
	}
	return place{text: l.fileText[file], offset: int(pos - file.Base)}
}

// separateVariants splits the groups of types whose definitions differ, and reports whether there were any.
// A mere declaration stays with the first definition.
func (l *linker) separateVariants() (split bool) {
	for _, g := range l.ordered {
		if len(g.members) < 2 {
			continue
		}
		var first types.Entity
		variants := map[string]int{}
		for _, m := range g.members {
			shape := l.shape(m)
			switch _, known := variants[shape]; {
			case shape == "":
				continue
			case first == nil:
				first, variants[shape] = m.entity, l.variants[m.entity]
			case !known:
				split, variants[shape] = true, len(l.rivals)+1
				l.rivals = append(l.rivals, [2]types.Entity{first, m.entity})
			}
			l.variants[m.entity] = variants[shape]
		}
	}
	return split
}

// shape describes the definition of a type. It is empty for anything else, and for what the C compiler defines.
func (l *linker) shape(m member) string {
	if !isDefined(m.entity) || m.entity.Declared().CHeader != "" {
		return ""
	}
	var b strings.Builder
	switch e := m.entity.(type) {
	case *types.Typedef:
		return m.unit.keys.Key(e.Type)
	case *types.Enum:
		b.WriteString(m.unit.keys.Key(e.Type.Underlying()))
		// A named enumeration takes in the enumerators of all its definitions.
		if e.Name+e.TypedefName == "" {
			for _, enumerator := range e.Enumerators {
				fmt.Fprintln(&b, enumerator.Name, enumerator.Value)
			}
		}
	case *types.Class:
		fmt.Fprintln(&b, e.IsUnion(), e.Align, e.Pack, e.Packed, e.POD, e.TrivialForCalls, e.Dtor != nil)
		for _, base := range e.Bases {
			fmt.Fprintln(&b, l.groupOf(m.unit, base.Class).name, base.Virtual)
		}
		for _, f := range e.Fields {
			fmt.Fprintln(&b, f.Name, m.unit.keys.Key(f.Type), f.Width, f.Align, f.Packed, f.NoUniqueAddress)
		}
		for _, f := range e.Virtuals {
			fmt.Fprintln(&b, l.groupOf(m.unit, f).name, f.Pure)
		}
	}
	return b.String()
}
