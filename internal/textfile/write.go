package textfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Write replaces the file at path, or creates it and its folder. A crash or a
// power cut at any moment leaves the old contents or the new. An existing file
// keeps its permissions, and a symbolic link keeps pointing at it.
func Write(path string, data []byte) error {
	if err := replace(path, data); err != nil {
		return fmt.Errorf("saving %s: %w", path, err)
	}
	return nil
}

func replace(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	mode := fs.FileMode(0o644)
	if info, err := os.Stat(path); err == nil {
		if !info.Mode().IsRegular() {
			return errors.New("it is not a regular file")
		}
		mode = info.Mode().Perm()
	}
	dir := filepath.Dir(path)
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	f, err := os.CreateTemp(dir, "."+filepath.Base(path)+".*.tmp")
	if err != nil {
		return err
	}
	defer os.Remove(f.Name())
	_ = f.Chmod(mode) // FAT, common on SD cards, has no permissions
	_, err = f.Write(data)
	if err := errors.Join(err, f.Sync(), f.Close()); err != nil {
		return err
	}
	if err := os.Rename(f.Name(), path); err != nil {
		return err
	}
	if d, err := os.Open(dir); err == nil {
		_ = d.Sync() // makes the rename last; Windows cannot sync a folder
		d.Close()
	}
	return nil
}

// SetAside renames a damaged file to path.damaged, or path.damaged.2 and so on
// if that is taken, and returns the new name.
func SetAside(path string) (string, error) {
	aside := path + ".damaged"
	for n := 2; ; n++ {
		_, err := os.Lstat(aside)
		if errors.Is(err, fs.ErrNotExist) {
			if err = os.Rename(path, aside); err == nil {
				return aside, nil
			}
		}
		if err != nil {
			return "", fmt.Errorf("setting %s aside: %w", path, err)
		}
		aside = fmt.Sprintf("%s.damaged.%d", path, n)
	}
}
