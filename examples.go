// Package unplus holds the example programs, which "unplus serve" offers in its editor. It stands above their
// directory because a Go package cannot have C++ files beside its own.
package unplus

import "embed"

// Examples has the programs, each named examples/NAME.cpp.
//
//go:embed examples/*.cpp
var Examples embed.FS
