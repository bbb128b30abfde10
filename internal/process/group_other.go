//go:build !unix

// This file serves the systems that have neither process groups nor signals.

package process

import (
	"os"
	"os/exec"
)

func startGroup(*exec.Cmd) {}

func killGroup(leader *os.Process) error { return leader.Kill() }

func fatalSignal(*os.ProcessState) int { return 0 }
