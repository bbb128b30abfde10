// This file stands in where the system does not report a process's peak memory.

//go:build !unix

package main

import (
	"math"
	"os"
)

func peakMemory(*os.ProcessState) float64 { return math.NaN() }
