// This file holds the settings that concern the whole process: garbage collection and profiling.

package driver

import (
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/pprof"
)

// Most of what a translation allocates lives to its end, so collecting early and often only costs time.
const (
	firstGCPercent = 3200 // of the runtime's smallest heap, 4 MiB: the first collection comes at 128 MiB
	laterGCPercent = 150
)

// tuneProcess prepares the process for one translation. The result is called before it exits.
// UNPLUS_CPUPROFILE and UNPLUS_MEMPROFILE name files for "go tool pprof".
func tuneProcess() (finish func()) {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(firstGCPercent)
		// The first collection finds this object dead.
		runtime.AddCleanup(new(*int), func(percent int) { debug.SetGCPercent(percent) }, laterGCPercent)
	}
	withProfile("UNPLUS_CPUPROFILE", func(f *os.File) error { return pprof.StartCPUProfile(f) })
	return func() {
		pprof.StopCPUProfile()
		withProfile("UNPLUS_MEMPROFILE", func(f *os.File) error {
			runtime.GC()
			return pprof.WriteHeapProfile(f)
		})
	}
}

// withProfile creates the file that an environment variable names, if it is set. The file stays open until exit.
func withProfile(variable string, write func(*os.File) error) {
	name := os.Getenv(variable)
	if name == "" {
		return
	}
	f, err := os.Create(name)
	if err == nil {
		err = write(f)
	}
	if err != nil {
		fmt.Fprintf(os.Stderr, "unplus: warning: %s: %v\n", variable, err)
	}
}
