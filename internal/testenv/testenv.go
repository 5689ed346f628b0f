// Package testenv finds the outside things that some tests need, by environment
// variables, and skips a test whose thing is absent.
package testenv

import (
	"os"
	"testing"
)

// Shared returns the folder of reference material that EVEUI_SHARED names.
func Shared(t testing.TB) string {
	t.Helper()
	return path(t, "EVEUI_SHARED", "the folder of reference material")
}

// path fails on a wrong setting, so that a slip does not pass as a skip.
func path(t testing.TB, variable, what string) string {
	t.Helper()
	value := os.Getenv(variable)
	if value == "" {
		t.Skipf("set %s to %s", variable, what)
	}
	if _, err := os.Stat(value); err != nil {
		t.Fatalf("%s: %v", variable, err)
	}
	return value
}
