//go:build !linux

// This file serves the systems whose limit on the address space is not read.

package driver

import "math"

// addressSpace returns the bytes that the process may map.
func addressSpace() uint64 { return math.MaxUint64 }
