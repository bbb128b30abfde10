// This file turns the bytes that an editor saved into the text that is scanned [lex.phases].

package source

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// MaxFileSize is the size in bytes of the largest source file.
const MaxFileSize = 64 << 20

// ErrTooLarge is the error for a file that exceeds MaxFileSize.
var ErrTooLarge = fmt.Errorf("the file is larger than the limit of %d MiB", MaxFileSize>>20)

// ReadFile reads and decodes the named file.
func ReadFile(name string) (string, error) {
	f, err := os.Open(name)
	if err != nil {
		return "", err
	}
	defer f.Close()
	var buffer bytes.Buffer
	if info, err := f.Stat(); err == nil {
		buffer.Grow(int(min(info.Size(), MaxFileSize)) + bytes.MinRead)
	}
	return readInto(&buffer, f)
}

// Read reads and decodes all of r.
func Read(r io.Reader) (string, error) { return readInto(new(bytes.Buffer), r) }

func readInto(buffer *bytes.Buffer, r io.Reader) (string, error) {
	n, err := buffer.ReadFrom(io.LimitReader(r, MaxFileSize+1))
	if err != nil {
		return "", err
	}
	if n > MaxFileSize {
		return "", ErrTooLarge
	}
	return Decode(buffer.Bytes()), nil
}

// Decode drops a byte-order mark, converts UTF-16 to UTF-8 and ends every line in "\n".
// All other bytes stay as they are, valid UTF-8 or not, because g++ copies them into string literals.
func Decode(data []byte) string {
	var text string
	if order := utf16Order(data); order != nil {
		text = decodeUTF16(data, order)
	} else {
		text = string(data)
	}
	text = strings.TrimPrefix(text, "\uFEFF")
	if strings.IndexByte(text, '\r') >= 0 {
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	}
	return text
}

// utf16Order recognizes UTF-16 by its byte-order mark or by an ASCII first character.
func utf16Order(data []byte) binary.ByteOrder {
	if len(data) < 2 || len(data)%2 != 0 {
		return nil
	}
	for _, order := range []binary.ByteOrder{binary.LittleEndian, binary.BigEndian} {
		if first := order.Uint16(data); first == 0xFEFF || 0 < first && first < utf8.RuneSelf {
			return order
		}
	}
	return nil
}

func decodeUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}

// Readable returns prose, such as a comment, as valid UTF-8. Bytes that are not are read as Windows-1252.
func Readable(text string) string {
	if utf8.ValidString(text) {
		return text
	}
	var b strings.Builder
	for len(text) > 0 {
		r, size := DecodeRune(text)
		b.WriteRune(r)
		text = text[size:]
	}
	return b.String()
}

// DecodeRune returns the first character of text, which is not empty, as Readable reads it.
func DecodeRune(text string) (r rune, size int) {
	r, size = utf8.DecodeRuneInString(text)
	if r == utf8.RuneError && size == 1 {
		r = charmap.Windows1252.DecodeByte(text[0])
	}
	return r, size
}
