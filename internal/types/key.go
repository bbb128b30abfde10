package types

// This file gives types and template arguments a structural key: a text that is equal exactly for the same ones.

import (
	"strconv"
	"strings"
)

// Identity says how a key names the entities in it. Its zero value names them by their IDs, which serves within one
// translation unit.
type Identity struct {
	// Entity returns a text that is equal exactly for the same entities.
	Entity func(Entity) string
	// Numbered is Entity for the entity with an ID, which is all that the Key of a value says of one.
	Numbered func(id int) string
}

// Key returns the key of t within its translation unit.
func Key(t *Type) string { return Identity{}.Key(t) }

// ArgsKey returns the key of a template argument list within its translation unit.
func ArgsKey(args []Arg) string { return Identity{}.ArgsKey(args) }

// Key returns the key of t. Typedefs and the names of template parameters leave no trace in it.
func (id Identity) Key(t *Type) string {
	w := keyWriter{Identity: id}
	w.typ(t)
	return w.String()
}

// ArgsKey returns the key of a template argument list ([temp.type]).
func (id Identity) ArgsKey(args []Arg) string {
	w := keyWriter{Identity: id}
	w.args(args)
	return w.String()
}

// ParamsKey returns the key of what tells overloads apart: the parameter types and the qualifiers of sig.
func (id Identity) ParamsKey(sig *Signature) string {
	w := keyWriter{Identity: id}
	w.params(sig)
	return w.String()
}

// keyWriter puts a key together. Each part ends itself, so no two structures run together to the same text.
type keyWriter struct {
	Identity
	strings.Builder
}

func (w *keyWriter) number(n int64) {
	w.WriteString(strconv.FormatInt(n, 10))
	w.WriteByte('.')
}

func (w *keyWriter) entity(e Entity) {
	if w.Entity != nil {
		w.WriteString(w.Entity(e))
	} else {
		w.WriteByte('#')
		w.WriteString(strconv.Itoa(e.Declared().ID))
	}
	w.WriteByte('.')
}

func (w *keyWriter) typ(t *Type) {
	w.number(int64(t.Kind))
	w.WriteString(t.Quals.String())
	switch t.Kind {
	case Record:
		w.entity(t.Class)
	case Enumeration:
		w.entity(t.Enum)
	case Function:
		w.params(t.Sig)
		if t.Sig.Noexcept {
			w.WriteString("noexcept")
		}
		w.typ(t.Sig.Result)
	case MemberPointer:
		w.typ(t.Owner)
	case Array:
		w.number(t.Len)
	default:
	}
	if t.Elem != nil {
		w.typ(t.Elem)
	}
	if t.Pattern != nil {
		w.pattern(t.Pattern)
	}
	w.WriteByte(';')
}

func (w *keyWriter) pattern(p *Pattern) {
	if p.Term != nil {
		w.term(p.Term)
		return
	}
	if p.Param != nil {
		w.WriteByte('$')
		w.number(int64(p.Param.Depth))
		w.number(int64(p.Param.Index))
		if p.Param.Pack {
			w.WriteString("...")
		}
	}
	if p.Template != nil {
		w.entity(p.Template)
	}
	w.args(p.Args)
	if p.Bound != nil {
		w.typ(p.Bound)
	}
}

func (w *keyWriter) term(t *Term) {
	w.WriteByte('{')
	w.number(int64(t.Op))
	w.number(int64(len(t.Name))) // an operator's name may look like any part of a key
	w.WriteString(t.Name)
	if t.Entity != nil {
		w.entity(t.Entity)
	}
	// A token's index means nothing in another unit, where the same header is to give the same template.
	if t.Op != UniqueTerm || w.Entity == nil {
		w.number(int64(t.Depth))
		w.number(int64(t.Index))
	}
	w.args(t.Operands)
	w.WriteByte('}')
}

func (w *keyWriter) params(sig *Signature) {
	w.WriteByte('(')
	for _, p := range sig.Params {
		w.typ(p)
	}
	if sig.Variadic {
		w.WriteString("...")
	}
	w.WriteByte(')')
	w.WriteString(sig.Quals.String())
	w.number(int64(sig.Ref))
}

func (w *keyWriter) args(args []Arg) {
	w.WriteByte('<')
	for i := range args {
		switch a := &args[i]; {
		case a.Kind == PackArg:
			w.args(a.Pack)
		case a.Template != nil:
			w.entity(a.Template)
		case a.Type != nil:
			w.number(int64(a.Kind))
			w.typ(a.Type)
			w.value(a.Key)
		}
		w.WriteByte(',')
	}
	w.WriteByte('>')
}

// value writes the Key of a value, in which "#" and an ID stand for an entity.
func (w *keyWriter) value(key string) {
	for w.Numbered != nil {
		before, after, found := strings.Cut(key, "#")
		if !found {
			break
		}
		key = strings.TrimLeft(after, "0123456789")
		w.WriteString(before)
		if id, err := strconv.Atoi(after[:len(after)-len(key)]); err == nil {
			w.WriteString(w.Numbered(id))
		} else {
			w.WriteByte('#')
		}
	}
	w.WriteString(key)
}
