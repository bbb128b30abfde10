// The identity of constant forms as template arguments ([temp.type]).

package consteval

import (
	"strconv"
	"strings"

	"unplus/internal/typed"
	"unplus/internal/types"
)

// Key returns a text that is equal for two constant forms of one type exactly if they are
// template-argument-equivalent.
func Key(constant typed.Expr) string {
	switch e := constant.(type) {
	case nil:
		return "_"
	case *typed.IntLit:
		return strconv.FormatInt(e.Value, 10)
	case *typed.EnumeratorRef:
		return strconv.FormatInt(e.Enumerator.Value, 10)
	case *typed.Folded:
		return Key(e.Value)
	case *typed.FloatLit:
		if e.Value == nil {
			return "nan"
		}
		return e.Value.Text('p', 0)
	case *typed.Null:
		return "0"
	case *typed.Zero:
		return zeroKey(e.Type)
	case *typed.StringLit:
		return stringKey(e)
	case *typed.Aggregate:
		return aggregateKey(e)
	case *typed.MemberAddress:
		if e.Func != nil {
			return "&" + id(e.Func)
		}
		if e.Base != nil {
			return "&" + id(e.Base.Derived) + id(e.Base.Class)
		}
		return "&" + id(e.Fields[len(e.Fields)-1])
	default:
		return addressKey(e)
	}
}

func id(e types.Entity) string { return "#" + strconv.Itoa(e.Declared().ID) }

func addressKey(address typed.Expr) string {
	switch e := address.(type) {
	case *typed.VarRef:
		return id(e.Var)
	case *typed.FuncRef:
		return id(e.Func)
	case *typed.Typeid:
		return "typeid(" + e.Of.String() + ")"
	case *typed.Materialize:
		return id(e.ExtendedBy) + "(" + Key(e.Init) + ")"
	case *typed.AddressOf:
		return "&" + Key(e.X)
	case *typed.Member:
		return Key(e.X) + "." + strconv.Itoa(e.Field.Index)
	case *typed.Index:
		return Key(e.X) + "[" + Key(e.Index) + "]"
	case *typed.Convert:
		key := Key(e.X)
		for _, b := range e.Path {
			key += ":" + id(b.Derived) + id(b.Class)
		}
		return key
	default:
		return "?"
	}
}

func zeroKey(t *types.Type) string {
	switch t.Kind {
	case types.Array:
		var elems runs
		elems.add(zeroKey(t.Elem), t.Len)
		return elems.String()
	case types.Record:
		var keys []string
		for _, b := range t.Class.Bases {
			keys = append(keys, zeroKey(b.Class.Type))
		}
		for _, f := range t.Class.Fields {
			if f.IsPadding() || t.Class.IsUnion() && f != firstMember(t.Class) {
				keys = append(keys, Key(nil))
			} else {
				keys = append(keys, zeroKey(f.Type))
			}
		}
		return "{" + strings.Join(keys, ",") + "}"
	default:
		return "0"
	}
}

func stringKey(e *typed.StringLit) string {
	var elems runs
	for _, unit := range e.Units {
		elems.add(elementKey(e.Type.Elem, Key(&typed.IntLit{Value: int64(unit)})), 1)
	}
	elems.add("0", e.Type.Len-int64(len(e.Units)))
	return elems.String()
}

// elementKey makes the key of a character the same whether it is given as a value or as a code unit.
func elementKey(t *types.Type, key string) string {
	if !strings.HasPrefix(key, "-") {
		return key
	}
	n, _ := strconv.ParseInt(key, 10, 64)
	switch t.Kind {
	case types.Char, types.SChar:
		return strconv.Itoa(int(uint8(n)))
	case types.WChar:
		return strconv.FormatUint(uint64(uint32(n)), 10)
	default:
		return key
	}
}

func aggregateKey(e *typed.Aggregate) string {
	if e.Type.Kind == types.Array {
		var elems runs
		for _, elem := range e.Elems {
			elems.add(elementKey(e.Type.Elem, Key(elem)), 1)
		}
		elems.add(elementKey(e.Type.Elem, Key(e.Filler)), e.Type.Len-int64(len(e.Elems)))
		return elems.String()
	}
	var keys []string
	for _, base := range e.Bases {
		keys = append(keys, Key(base))
	}
	for _, elem := range e.Elems {
		keys = append(keys, Key(elem))
	}
	return "{" + strings.Join(keys, ",") + "}"
}

// runs is a list of elements in which equal neighbours are counted, so that it does not matter how many of
// them a Filler stands for.
type runs struct {
	keys   []string
	counts []int64
}

func (r *runs) add(key string, count int64) {
	switch last := len(r.keys) - 1; {
	case count <= 0:
	case last >= 0 && r.keys[last] == key:
		r.counts[last] += count
	default:
		r.keys, r.counts = append(r.keys, key), append(r.counts, count)
	}
}

func (r *runs) String() string {
	parts := make([]string, len(r.keys))
	for i, key := range r.keys {
		parts[i] = key + "*" + strconv.FormatInt(r.counts[i], 10)
	}
	return "[" + strings.Join(parts, ",") + "]"
}
