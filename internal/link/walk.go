// The walk over all that a program mentions. It goes by reflection, so it cannot miss a field of a node.

package link

import (
	"maps"
	"math/big"
	"reflect"
	"slices"

	"unplus/internal/typed"
	"unplus/internal/types"
)

type walker struct {
	replace func(types.Entity) types.Entity // if set, gives what is to stand in the place of an entity
	visit   func(node any)                  // if set, sees every node that is no entity

	entities []types.Entity // those found, in order
	seen     map[any]bool   // the entities and types
	fields   map[reflect.Type][]int
}

func newWalker() *walker {
	return &walker{seen: map[any]bool{}, fields: map[reflect.Type][]int{}}
}

// program walks from the lists of p and from classes.
func (w *walker) program(p *typed.Program, classes []*types.Class) {
	w.value(reflect.ValueOf(p))
	for _, name := range slices.Sorted(maps.Keys(p.Support)) {
		w.entity(p.Support[name])
	}
	w.value(reflect.ValueOf(classes))
	for i := 0; i < len(w.entities); i++ {
		w.value(reflect.ValueOf(w.entities[i]).Elem())
	}
}

func (w *walker) entity(e types.Entity) types.Entity {
	if w.replace != nil {
		e = w.replace(e)
	}
	if !w.seen[e] {
		w.seen[e] = true
		w.entities = append(w.entities, e)
	}
	return e
}

func (w *walker) value(v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		if !v.IsNil() {
			w.pointer(v)
		}
	case reflect.Slice:
		for i := range v.Len() {
			w.value(v.Index(i))
		}
	case reflect.Struct:
		for _, i := range w.fieldsOf(v.Type()) {
			w.value(v.Field(i))
		}
	default:
	}
}

// pointer follows the pointer that is in slot.
func (w *walker) pointer(slot reflect.Value) {
	node := slot.Interface()
	switch n := node.(type) {
	case types.Entity:
		if e := w.entity(n); e != n {
			slot.Set(reflect.ValueOf(e))
		}
		return
	case *types.Base:
		if b := w.base(n); b != n {
			slot.Set(reflect.ValueOf(b))
			return
		}
	case *types.Type, *types.Signature:
		if w.seen[node] {
			return
		}
		w.seen[node] = true
	case *big.Float:
		return
	}
	if w.visit != nil {
		w.visit(node)
	}
	if target := reflect.ValueOf(node); target.Kind() == reflect.Pointer && !target.IsNil() {
		w.value(target.Elem())
	}
}

// base returns the counterpart of b in the class that replaces b's.
func (w *walker) base(b *types.Base) *types.Base {
	if derived, ok := w.entity(b.Derived).(*types.Class); ok && derived != b.Derived {
		return derived.Bases[slices.Index(b.Derived.Bases, b)]
	}
	return b
}

// fieldsOf returns the fields of a struct that can lead to an entity.
func (w *walker) fieldsOf(t reflect.Type) []int {
	fields, known := w.fields[t]
	if !known {
		for i := range t.NumField() {
			if f := t.Field(i); f.IsExported() && leadsOn(f.Type) {
				fields = append(fields, i)
			}
		}
		w.fields[t] = fields
	}
	return fields
}

func leadsOn(t reflect.Type) bool {
	kind := t.Kind()
	return kind == reflect.Pointer || kind == reflect.Interface || kind == reflect.Struct || kind == reflect.Slice && leadsOn(t.Elem())
}
