// This file holds the settings that concern the whole process: garbage collection, the memory limit and profiling.

package driver

import (
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"runtime/pprof"
)

// Most of what a translation allocates lives to its end, so collecting early and often only costs time.
const (
	firstGCPercent = 4800 // of the runtime's smallest heap, 4 MiB: the first collection comes at 192 MiB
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
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(int64(min(memoryLimit, addressSpace()/2))) // the runtime maps much that it does not use
	}
	runtime.AddCleanup(new(*int), watchMemory, 0)
	withProfile("UNPLUS_CPUPROFILE", func(f *os.File) error { return pprof.StartCPUProfile(f) })
	return func() {
		pprof.StopCPUProfile()
		withProfile("UNPLUS_MEMPROFILE", func(f *os.File) error {
			runtime.GC()
			return pprof.WriteHeapProfile(f)
		})
	}
}

// memoryLimit is what the process tries to stay under, unless GOMEMLIMIT says otherwise.
const memoryLimit = 8 << 30

// watchMemory ends the process with a message once the live data come so close to the limit that it would do
// little but collect. It runs again after each collection.
func watchMemory(int) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/gomemlimit:bytes"}}
	metrics.Read(live)
	if limit := live[1].Value.Uint64(); live[0].Value.Uint64() > limit/5*4 {
		fmt.Fprintf(os.Stderr, "unplus: error: the input needs more than the limit of %d MiB of memory; GOMEMLIMIT raises it\n", limit>>20)
		os.Exit(statusInputError)
	}
	runtime.AddCleanup(new(*int), watchMemory, 0)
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
