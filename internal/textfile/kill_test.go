package textfile

import (
	"bytes"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
)

// saverFile, in the environment, makes the test below save to that file until it is killed.
const saverFile = "EVEUI_TEST_SAVER_FILE"

func TestAKillWhileSavingLeavesTheOldFileOrTheNew(t *testing.T) {
	versions := [][]byte{bytes.Repeat([]byte("old\n"), 50_000), bytes.Repeat([]byte("newer\n"), 10_000)}
	if path := os.Getenv(saverFile); path != "" {
		// The bound ends a saver whose parent has died.
		for i := range 10_000 {
			if err := Write(path, versions[i%2]); err != nil {
				t.Fatal(err)
			}
			os.Stdout.WriteString(".")
		}
		return
	}

	path, random := filepath.Join(t.TempDir(), "settings.toml"), rand.New(rand.NewPCG(1, 1))
	whole := func(when string) {
		got, err := os.ReadFile(path)
		if !slices.ContainsFunc(versions, func(v []byte) bool { return bytes.Equal(got, v) }) {
			t.Errorf("%s, the file has %d bytes of neither version: %v", when, len(got), err)
		}
	}
	for range 20 {
		saver := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
		saver.Env = append(os.Environ(), saverFile+"="+path)
		out, err := saver.StdoutPipe()
		if err == nil {
			err = saver.Start()
		}
		if err == nil {
			_, err = out.Read(make([]byte, 1))
		}
		if err != nil {
			t.Fatal(err)
		}
		// Each read sees what a kill at that moment would leave.
		for range random.IntN(100) {
			whole("while it is saved")
		}
		if err := saver.Process.Kill(); err != nil {
			t.Fatal(err)
		}
		_ = saver.Wait() // it was killed
		whole("after a kill")
	}
}
