// Package spectable reads, for tests, the tables of the specification that
// EVEUI_SHARED leads to.
package spectable

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/eveui/eveui/internal/testenv"
)

// Read returns the rows of a tab-separated table, each by its columns' names.
// It skips the test if the tables are absent.
func Read(t testing.TB, name string) []map[string]string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(testenv.Shared(t), "spec", name))
	if err != nil {
		t.Fatal(err)
	}
	lines := strings.Split(strings.TrimRight(string(text), "\n"), "\n")
	columns := strings.Split(lines[0], "\t")
	var rows []map[string]string
	for _, line := range lines[1:] {
		row := map[string]string{}
		for i, cell := range strings.SplitN(line, "\t", len(columns)) {
			row[columns[i]] = cell
		}
		rows = append(rows, row)
	}
	return rows
}

// Number returns the value of a decimal or hexadecimal cell, or 0 for a blank one.
func Number(t testing.TB, cell string) uint32 {
	t.Helper()
	v, err := strconv.ParseUint(cell, 0, 32)
	if err != nil && cell != "" {
		t.Fatal(err)
	}
	return uint32(v)
}
