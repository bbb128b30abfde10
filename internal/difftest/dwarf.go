// This file reads the layouts of classes from an object file's debugging information.

package difftest

import (
	"debug/dwarf"
	"debug/elf"
)

func readDWARF(object string) ([]Layout, error) {
	file, err := elf.Open(object)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if file.Section(".debug_info") == nil {
		return nil, nil // the program declares nothing
	}
	data, err := file.DWARF()
	if err != nil {
		return nil, err
	}
	r := &dwarfReader{data: data, entries: data.Reader()}
	err = r.readScope("", nil)
	return r.layouts, err
}

type dwarfReader struct {
	data    *dwarf.Data
	entries *dwarf.Reader
	layouts []Layout
}

// readScope reads a list of sibling entries. If they are the members of a class, it adds their offsets to it.
func (r *dwarfReader) readScope(prefix string, class *Layout) error {
	for {
		e, err := r.entries.Next()
		if err != nil || e == nil || e.Tag == 0 {
			return err
		}
		name, _ := e.Val(dwarf.AttrName).(string)
		innerPrefix, inner := prefix, (*Layout)(nil)
		switch e.Tag {
		case dwarf.TagStructType, dwarf.TagClassType, dwarf.TagUnionType:
			innerPrefix += name + "::"
			if size, defined := e.Val(dwarf.AttrByteSize).(int64); defined {
				inner = &Layout{prefix + name, map[string]int64{sizeFact: size}}
				r.layouts = append(r.layouts, *inner)
			}
		case dwarf.TagNamespace, dwarf.TagSubprogram:
			innerPrefix += name + "::"
		case dwarf.TagMember, dwarf.TagInheritance:
			if class != nil {
				r.addOffset(*class, e, name)
			}
		}
		if e.Children {
			if err := r.readScope(innerPrefix, inner); err != nil {
				return err
			}
		}
	}
}

func (r *dwarfReader) addOffset(class Layout, e *dwarf.Entry, name string) {
	offset, constant := e.Val(dwarf.AttrDataMemberLoc).(int64) // that of a virtual base is an expression
	width, isBitField := e.Val(dwarf.AttrBitSize).(int64)
	bit, fromStart := e.Val(dwarf.AttrDataBitOffset).(int64)
	switch {
	case fromStart:
		class.add(bitFieldFact(name), bit)
	case isBitField:
		// The older form counts from the most significant bit of a storage unit; the target is little-endian.
		unit, _ := e.Val(dwarf.AttrByteSize).(int64)
		fromTop, _ := e.Val(dwarf.AttrBitOffset).(int64)
		class.add(bitFieldFact(name), (offset+unit)*8-fromTop-width)
	case constant && e.Tag == dwarf.TagInheritance:
		class.add(baseFact(r.typeName(e)), offset)
	case constant:
		class.add(fieldFact(name), offset)
	}
}

// typeName returns the name of an entry's type, looking through typedefs.
func (r *dwarfReader) typeName(e *dwarf.Entry) string {
	reader := r.data.Reader()
	for {
		at, ok := e.Val(dwarf.AttrType).(dwarf.Offset)
		if !ok {
			name, _ := e.Val(dwarf.AttrName).(string)
			return name
		}
		reader.Seek(at)
		if e, _ = reader.Next(); e == nil {
			return ""
		}
	}
}
