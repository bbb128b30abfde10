// This file reads the archives of ar: GNU's, thin ones too, and BSD's.

package object

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

const (
	archiveMagic = "!<arch>\n"
	thinMagic    = "!<thin>\n"
	// A member's header has its name, its size and an end mark at these offsets.
	nameEnd, sizeBegin, sizeEnd, headerSize = 16, 48, 58, 60
)

// IsArchive reports whether a file that begins with head is an archive.
func IsArchive(head []byte) bool {
	return bytes.HasPrefix(head, []byte(archiveMagic)) || IsThin(head)
}

// IsThin reports whether a file that begins with head is an archive that only names its members.
func IsThin(head []byte) bool { return bytes.HasPrefix(head, []byte(thinMagic)) }

// ReadArchive returns the members of an archive, named "path(member)".
func ReadArchive(path string, data []byte) (members []*Object, err error) {
	thin := IsThin(data)
	var longNames string
	for data = data[len(archiveMagic):]; len(data) > 0; {
		if len(data) < headerSize || string(data[sizeEnd:headerSize]) != "`\n" {
			return nil, ErrDamaged
		}
		name := strings.TrimRight(string(data[:nameEnd]), " ")
		isTable := name == "/" || name == "//" || name == "/SYM64/"
		size, err := strconv.Atoi(strings.TrimSpace(string(data[sizeBegin:sizeEnd])))
		if thin && !isTable {
			size = 0
		}
		if data = data[headerSize:]; err != nil || size < 0 || size > len(data) {
			return nil, ErrDamaged
		}
		content := data[:size]
		data = data[min(size+size%2, len(data)):]
		if name == "//" {
			longNames = string(content)
		}
		if name, content = memberName(name, longNames, content); isTable || strings.HasPrefix(name, "__.SYMDEF") {
			continue
		}
		if thin {
			content, err = readThinMember(path, name)
		}
		var member *Object
		if err == nil {
			member, err = Read(path+"("+name+")", content)
		}
		if err != nil {
			return nil, fmt.Errorf("member '%s': %w", name, err)
		}
		members = append(members, member)
	}
	return members, nil
}

// memberName resolves a name that is too long for its field, and returns the member's own bytes.
func memberName(field, longNames string, content []byte) (string, []byte) {
	if digits, ok := strings.CutPrefix(field, "#1/"); ok {
		if n, err := strconv.Atoi(digits); err == nil && n >= 0 && n <= len(content) {
			return strings.TrimRight(string(content[:n]), "\x00"), content[n:]
		}
	}
	if digits, ok := strings.CutPrefix(field, "/"); ok {
		if n, err := strconv.Atoi(strings.TrimRight(digits, " /")); err == nil && n >= 0 && n <= len(longNames) {
			field, _, _ = strings.Cut(longNames[n:], "\n")
		}
	}
	return strings.TrimSuffix(field, "/"), content
}

func readThinMember(archive, name string) ([]byte, error) {
	if !filepath.IsAbs(name) {
		name = filepath.Join(filepath.Dir(archive), name)
	}
	if info, err := os.Stat(name); err == nil && !info.Mode().IsRegular() {
		return nil, ErrDamaged
	}
	return os.ReadFile(name)
}
