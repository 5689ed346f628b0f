package main

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"io"
	"os"
	"path/filepath"
)

// standard is the name of standard input or output, in place of a file's.
const standard = "-"

// maxInput is the size of the largest flash chip.
const maxInput = 256 << 20

func (e *env) readFile(path string) ([]byte, error) {
	in := e.stdin
	if path != standard {
		f, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		defer f.Close()
		in = f
	}
	data, err := io.ReadAll(io.LimitReader(in, maxInput+1))
	if len(data) > maxInput {
		return nil, fmt.Errorf("%s is over the limit of %s", path, bytesText(maxInput))
	}
	return data, err
}

func (e *env) writeFile(path string, data []byte) error {
	if path == standard {
		_, err := e.stdout.Write(data)
		return err
	}
	return os.WriteFile(path, data, 0o666)
}

func (e *env) writePNG(path string, img image.Image) error {
	var file bytes.Buffer
	if err := png.Encode(&file, img); err != nil {
		return err
	}
	return e.writeFile(path, file.Bytes())
}

// checkOutput finds a mistyped path before long work is spent on it.
func checkOutput(path string) error {
	if info, err := os.Stat(path); err == nil && info.IsDir() && path != standard {
		return fmt.Errorf("cannot write %s: it is a folder", path)
	}
	if _, err := os.Stat(filepath.Dir(path)); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return nil
}

// sameFile reports whether two paths lead to one file, which need not exist yet.
func sameFile(a, b string) bool {
	if a == "" || b == "" {
		return false
	}
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	if errA != nil || errB != nil {
		return filepath.Clean(a) == filepath.Clean(b)
	}
	return infoA.Mode().IsRegular() && os.SameFile(infoA, infoB)
}
