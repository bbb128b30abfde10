// This file packs and unpacks the records that objects and shared libraries hold.

package object

import (
	"bufio"
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
)

const (
	magic = "unplus\x00\x00"
	// version is the format that is written. All formats from 1 on are read.
	version = 2
	// maxContent bounds what a damaged object can unpack to.
	maxContent = 1 << 30
)

// ErrDamaged is the error for a file that is cut short or otherwise not what it says.
var ErrDamaged = errors.New("the file is damaged")

// records are encoded records.
type records []byte

func (r *records) add(kind string, values ...string) {
	*r = binary.AppendUvarint(*r, uint64(1+len(values)))
	for _, field := range append([]string{kind}, values...) {
		*r = append(binary.AppendUvarint(*r, uint64(len(field))), field...)
	}
}

// pack returns the content of a section: the magic, the version and the packed records.
func (r *records) pack() []byte {
	out := bytes.NewBuffer(binary.LittleEndian.AppendUint32([]byte(magic), version))
	packer, _ := zlib.NewWriterLevel(out, zlib.BestSpeed) // the level is valid, and a buffer takes every write
	_, _ = packer.Write(*r)
	_ = packer.Close()
	return out.Bytes()
}

// unpack gives each record of a section to take, which reports whether it is one of the format's.
func unpack(data []byte, take func(kind string, values []string) bool) error {
	data, ok := bytes.CutPrefix(data, []byte(magic))
	if !ok || len(data) < 4 {
		return ErrDamaged
	}
	if v := binary.LittleEndian.Uint32(data); v < 1 || v > version {
		return fmt.Errorf("it has object format %d, and this unplus reads formats up to %d: compile it again, or use a newer unplus", v, version)
	}
	packed := bufio.NewReader(bytes.NewReader(data[4:]))
	unpacker, err := zlib.NewReader(packed)
	if err != nil {
		return ErrDamaged
	}
	content, err := io.ReadAll(io.LimitReader(unpacker, maxContent))
	if err != nil {
		return ErrDamaged
	}
	if _, err := packed.Peek(1); err == nil {
		return errors.New("several objects of unplus were merged into it: link them one by one, or from an archive")
	}
	for len(content) > 0 {
		var fields []string
		if fields, content = nextRecord(content); len(fields) == 0 || !take(fields[0], fields[1:]) {
			return ErrDamaged
		}
	}
	return nil
}

// formatOf returns the format of a section that unpack has accepted.
func formatOf(data []byte) int { return int(binary.LittleEndian.Uint32(data[len(magic):])) }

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
