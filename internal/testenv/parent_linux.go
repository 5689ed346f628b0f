package testenv

import (
	"os/exec"
	"syscall"
)

// endWithParent keeps a test that times out from leaving the emulator running.
func endWithParent(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGTERM}
}
