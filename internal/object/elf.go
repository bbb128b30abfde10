// This file wraps a unit in a relocatable ELF file, so that ar, ranlib and strip take it, and reads ELF files.

package object

import (
	"bytes"
	"debug/elf"
	"encoding/binary"
	"strings"
)

const (
	sectionName = ".unplus"
	// trap is a symbol that every object needs and nothing defines. A linker that is given the object directly
	// fails with this name, where it would otherwise leave the unit out in silence.
	trap = "this_object_must_be_linked_by_unplus_build"
)

// ELF returns the object file.
func (u *Unit) ELF() []byte {
	const dataIndex, symbolIndex, stringIndex, wordSize = 2, 4, 5, 8
	out := make([]byte, binary.Size(elf.Header64{}))
	names := "\x00" + trap + "\x00"
	sections := []elf.Section64{{}}
	add := func(name string, s elf.Section64, content func() any) {
		s.Name, names = uint32(len(names)), names+name+"\x00"
		s.Off, s.Addralign = uint64(len(out)), 1
		out = appendValue(out, content())
		s.Size = uint64(len(out)) - s.Off
		out = append(out, make([]byte, -len(out)&(wordSize-1))...)
		sections = append(sections, s)
	}
	add(sectionName, elf.Section64{Type: uint32(elf.SHT_PROGBITS)}, func() any { return u.encode() })
	add(".data", elf.Section64{Type: uint32(elf.SHT_PROGBITS), Flags: uint64(elf.SHF_ALLOC | elf.SHF_WRITE)}, func() any { return uint64(0) })
	add(".rela.data", elf.Section64{
		Type: uint32(elf.SHT_RELA), Flags: uint64(elf.SHF_INFO_LINK), Link: symbolIndex, Info: dataIndex, Entsize: 3 * wordSize, //nolint:misspell // ELF spells it so
	}, func() any { return elf.Rela64{Info: elf.R_INFO(1, uint32(elf.R_X86_64_64))} })
	add(".symtab", elf.Section64{Type: uint32(elf.SHT_SYMTAB), Link: stringIndex, Info: 1, Entsize: elf.Sym64Size}, func() any {
		return []elf.Sym64{{}, {Name: 1, Info: elf.ST_INFO(elf.STB_GLOBAL, elf.STT_NOTYPE)}}
	})
	const stackNote = ".note.GNU-stack"
	add(".strtab", elf.Section64{Type: uint32(elf.SHT_STRTAB)}, func() any { return []byte(names + stackNote + "\x00") })
	add(stackNote, elf.Section64{Type: uint32(elf.SHT_PROGBITS)}, func() any { return []byte{} })

	header := elf.Header64{
		Ident: [elf.EI_NIDENT]byte{0x7f, 'E', 'L', 'F', byte(elf.ELFCLASS64), byte(elf.ELFDATA2LSB), byte(elf.EV_CURRENT)},
		Type:  uint16(elf.ET_REL), Machine: uint16(elf.EM_X86_64), Version: uint32(elf.EV_CURRENT),
		Ehsize: uint16(binary.Size(elf.Header64{})), Shentsize: uint16(binary.Size(elf.Section64{})),
		Shoff: uint64(len(out)), Shnum: uint16(len(sections)), Shstrndx: stringIndex,
	}
	copy(out, appendValue(nil, header))
	return appendValue(out, sections)
}

func appendValue(out []byte, value any) []byte {
	out, _ = binary.Append(out, binary.LittleEndian, value) // all the values have fixed sizes
	return out
}

// Object is an object file or a member of an archive.
type Object struct {
	Name      string
	Data      []byte
	Unit      *Unit     // nil if another compiler made it
	Libraries []Library // of a shared library that unplus linked
	Shared    bool      // it is any other shared library
	// Defines and Needs are the global symbols of an ELF file that another compiler made.
	Defines, Needs []string
}

// IsCxx reports whether a C++ compiler other than unplus made o.
func (o *Object) IsCxx() bool {
	for _, list := range [][]string{o.Defines, o.Needs} {
		for _, name := range list {
			if strings.HasPrefix(name, "_Z") && !strings.HasPrefix(name, "_ZGV") { // C has vector functions named so
				return true
			}
		}
	}
	return false
}

func isELF(data []byte) bool { return bytes.HasPrefix(data, []byte(elf.ELFMAG)) }

// Read looks into an object file. One that is not ELF is left for the linker to judge.
func Read(name string, data []byte) (*Object, error) {
	o := &Object{Name: name, Data: data}
	if !isELF(data) {
		return o, nil
	}
	f, err := elf.NewFile(bytes.NewReader(data))
	if err != nil {
		return nil, ErrDamaged
	}
	if section := f.Section(sectionName); section != nil {
		content, err := section.Data()
		if err != nil {
			return nil, ErrDamaged
		}
		o.Unit, err = decodeUnit(content)
		return o, err
	}
	if section := f.Section(librarySection); section != nil {
		content, err := section.Data()
		if err != nil {
			return nil, ErrDamaged
		}
		o.Libraries, err = decodeLibraries(content)
		return o, err
	}
	o.Shared = f.Type == elf.ET_DYN
	if f.Type != elf.ET_REL {
		return o, nil
	}
	symbols, _ := f.Symbols() // it may have none
	for _, s := range symbols {
		switch {
		case elf.ST_BIND(s.Info) == elf.STB_LOCAL:
		case s.Section == elf.SHN_UNDEF:
			o.Needs = append(o.Needs, s.Name)
		default:
			o.Defines = append(o.Defines, s.Name)
		}
	}
	return o, nil
}
