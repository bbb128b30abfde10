// Package object writes and reads the object files of "unplus build -c", and reads the other inputs of a link.
//
// An object holds no code. It holds what is needed to check its translation unit again, so that the link step can
// translate all units as one program. docs/projects.md defines the format, which every later release must open.
package object

import (
	"bufio"
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"
)

const (
	magic   = "unplus\x00\x00"
	version = 1
	// maxContent bounds what a damaged object can unpack to.
	maxContent = 1 << 30
)

// ErrDamaged is the error for a file that is cut short or otherwise not what it says.
var ErrDamaged = errors.New("the file is damaged")

// Unit is the content of an object.
type Unit struct {
	Name, Text string   // of the main file
	Flags      []string // as on a command line
	Time       int64    // of __DATE__ and __TIME__: the clock's reading, as seconds since 1970
	SystemDirs []string // the absolute paths of the -isystem directories, for the C compiler
	Snapshot
}

// encode returns the content of the section: the magic, the version and the packed records.
func (u *Unit) encode() []byte {
	var content []byte
	record := func(fields ...string) {
		content = binary.AppendUvarint(content, uint64(len(fields)))
		for _, field := range fields {
			content = append(binary.AppendUvarint(content, uint64(len(field))), field...)
		}
	}
	record("main", u.Name, u.Text)
	record(append([]string{"flags"}, u.Flags...)...)
	record("time", strconv.FormatInt(u.Time, 10))
	record(append([]string{"isystem"}, u.SystemDirs...)...)
	for _, f := range u.files {
		record(append([]string{"file", f.text}, slices.Sorted(maps.Keys(f.paths))...)...)
	}
	out := bytes.NewBuffer(binary.LittleEndian.AppendUint32([]byte(magic), version))
	packer, _ := zlib.NewWriterLevel(out, zlib.BestSpeed) // the level is valid, and a buffer takes every write
	_, _ = packer.Write(content)
	_ = packer.Close()
	return out.Bytes()
}

func decode(data []byte) (*Unit, error) {
	data, ok := bytes.CutPrefix(data, []byte(magic))
	if !ok || len(data) < 4 {
		return nil, ErrDamaged
	}
	if v := binary.LittleEndian.Uint32(data); v != version {
		return nil, fmt.Errorf("it has object format %d, and this unplus reads format %d: compile it again, or use a newer unplus", v, version)
	}
	packed := bufio.NewReader(bytes.NewReader(data[4:]))
	unpacker, err := zlib.NewReader(packed)
	if err != nil {
		return nil, ErrDamaged
	}
	content, err := io.ReadAll(io.LimitReader(unpacker, maxContent))
	if err != nil {
		return nil, ErrDamaged
	}
	if _, err := packed.Peek(1); err == nil {
		return nil, errors.New("several objects of unplus were merged into it: link them one by one, or from an archive")
	}
	u := &Unit{}
	for len(content) > 0 {
		var fields []string
		if fields, content = nextRecord(content); !u.take(fields) {
			return nil, ErrDamaged
		}
	}
	if u.Name == "" {
		return nil, ErrDamaged
	}
	return u, nil
}

// nextRecord returns no fields if the content is malformed.
func nextRecord(content []byte) (fields []string, rest []byte) {
	number := func() (uint64, bool) {
		n, size := binary.Uvarint(content)
		content = content[max(size, 0):]
		return n, size > 0 && n <= uint64(len(content))
	}
	count, ok := number()
	for ; ok && count > 0; count-- {
		var size uint64
		if size, ok = number(); ok {
			fields, content = append(fields, string(content[:size])), content[size:]
		}
	}
	if !ok {
		return nil, nil
	}
	return fields, content
}

// take stores one record, and reports whether it is one of the format's.
func (u *Unit) take(fields []string) bool {
	if len(fields) == 0 {
		return false
	}
	var err error
	switch kind, values := fields[0], fields[1:]; {
	case kind == "main" && len(values) == 2:
		u.Name, u.Text = values[0], values[1]
	case kind == "flags":
		u.Flags = values
	case kind == "time":
		u.Time, err = strconv.ParseInt(strings.Join(values, " "), 10, 64)
	case kind == "isystem":
		u.SystemDirs = values
	case kind == "file" && len(values) > 1:
		f := u.add(values[0])
		for _, path := range values[1:] {
			u.name(f, path)
		}
	default:
		return false
	}
	return err == nil
}
