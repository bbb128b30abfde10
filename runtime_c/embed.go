// Package runtimec holds the built-in headers: the prelude, the ISO C headers and the C++ library.
// They are part of the binary, so a translation needs no installed header.
package runtimec

import (
	"embed"
	"io/fs"
	"reflect"
)

//go:embed include
var files embed.FS

// Include returns the directory of the built-in headers.
func Include() fs.FS {
	dir, err := fs.Sub(files, "include")
	if err != nil {
		panic(err) // the name is a valid path
	}
	return dir
}

// Header returns the text of a built-in header, and whether there is one.
func Header(name string) (string, bool) {
	file, err := files.Open("include/" + name)
	if err != nil {
		return "", false
	}
	defer file.Close()
	if text, ok := inPlace(file); ok {
		return text, true
	}
	text, err := files.ReadFile("include/" + name)
	return string(text), err == nil
}

// inPlace returns an embedded file's text where it lies in the binary. Package embed offers only copies, which for
// <bits/stdc++.h> would take a tenth of a short translation. It fails for a directory, or if embed's types change.
func inPlace(file fs.File) (string, bool) {
	value := reflect.ValueOf(file)
	for _, field := range [...]string{"f", "data"} {
		if value.Kind() != reflect.Pointer || value.Elem().Kind() != reflect.Struct {
			return "", false
		}
		value = value.Elem().FieldByName(field)
	}
	if value.Kind() != reflect.String || value.Len() == 0 {
		return "", false
	}
	return value.String(), true
}
