package eve

import (
	"fmt"

	"github.com/eveui/eveui/internal/textfile"
	"github.com/eveui/eveui/internal/tomlfile"
	"github.com/eveui/eveui/internal/vendorfile"
)

// ReadPatch reads a touch patch for [TouchOpts.Patch] from a binary file or
// from the vendor's C header, and checks that it is whole.
func ReadPatch(path string) ([]byte, error) {
	patch, err := vendorfile.Read(path)
	if err != nil {
		return nil, fmt.Errorf("eve: reading a touch patch: %w", err)
	}
	// The copy printed in AN_336 lacks its last zero.
	patch = append(patch, make([]byte, -len(patch)&3)...)
	if _, err := patchTargets(patch); err != nil {
		return nil, fmt.Errorf("%w (in %s)", err, path)
	}
	return patch, nil
}

const calibrationVersion = 1

type calibrationFile struct {
	Version   int     `toml:"version"`
	Transform []int32 `toml:"transform"`
}

// Save writes c to a small text file. A crash at any moment leaves the old
// file or the new one.
func (c Calibration) Save(path string) error {
	if err := c.Check(); err != nil {
		return err
	}
	text := fmt.Appendf(nil, "# Touch calibration: A to F in 65536ths, for the unrotated screen.\n"+
		"version = %d\ntransform = [%d, %d, %d, %d, %d, %d]\n", calibrationVersion, c.A, c.B, c.C, c.D, c.E, c.F)
	if err := textfile.Write(path, text); err != nil {
		return fmt.Errorf("eve: saving the calibration: %w", err)
	}
	return nil
}

// LoadCalibration reads what [Calibration.Save] wrote. If the file is missing
// the error matches fs.ErrNotExist; if its text is damaged, [ErrCalibration].
func LoadCalibration(path string) (Calibration, error) {
	data, err := textfile.ReadBytes(path, textfile.MaxSize)
	if err != nil {
		return Calibration{}, fmt.Errorf("eve: loading the calibration: %w", err)
	}
	text, err := textfile.Decode(data)
	if err != nil {
		return Calibration{}, fmt.Errorf("%w: %s: %w", ErrCalibration, path, err)
	}
	file := tomlfile.File{Name: path, Text: text}
	var saved calibrationFile
	if err := tomlfile.Decode(file, calibrationVersion, &saved); err != nil {
		return Calibration{}, fmt.Errorf("%w: %w", ErrCalibration, err)
	}
	t := saved.Transform
	if len(t) != 6 {
		return Calibration{}, fmt.Errorf("%w: %w", ErrCalibration, file.Errorf("transform", "transform needs 6 numbers, not %d", len(t)))
	}
	c := Calibration{t[0], t[1], t[2], t[3], t[4], t[5]}
	if err := c.Check(); err != nil {
		return Calibration{}, fmt.Errorf("%w (in %s)", err, path)
	}
	return c, nil
}
