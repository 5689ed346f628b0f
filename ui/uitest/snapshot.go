package uitest

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"github.com/eveui/eveui/internal/golden"
)

// Layer is a part of a snapshot.
//
// Tree and Picture are what a user of the screen meets, and are stable: a
// better encoder, or new insides for one of the framework's widgets, changes
// neither. A difference in them always fails the test.
//
// Commands and Bus are exact, and change as the framework improves. A golden
// file names the release that wrote it. Under that release a difference in
// them comes from the application, and fails the test. Under any other it is
// only logged, until the file is updated.
type Layer uint8

const (
	// Tree is the widgets in view that the application declared, with their
	// bounds, texts and values.
	Tree Layer = iota + 1
	// Commands is the last frame, disassembled and grouped by widget.
	Commands
	// Bus is each write of the last step with its bytes, or for a long one its
	// length and checksum, and a count of the reads.
	Bus
	// Picture is the pixels, in a PNG file of their own. See [Tolerance].
	Picture
)

// String returns the layer's name in a golden file, such as "tree".
func (l Layer) String() string {
	if l < Tree || l > Picture {
		return fmt.Sprintf("Layer(%d)", l)
	}
	return [...]string{Tree: "tree", Commands: "commands", Bus: "bus", Picture: "picture"}[l]
}

// Snapshot compares the screen with the file testdata/TEST/NAME.golden, which
// "go test -update" writes. Without layers it takes [Tree], [Commands] and [Bus].
//
// A difference or a missing file fails the test, which goes on. What was found
// instead is saved under testdata/failed.
func (s *Screen) Snapshot(name string, layers ...Layer) {
	s.t.Helper()
	if len(layers) == 0 {
		layers = []Layer{Tree, Commands, Bus}
	}
	layers = slices.Compact(slices.Sorted(slices.Values(layers)))
	switch {
	case layers[0] < Tree || layers[len(layers)-1] > Picture:
		s.t.Fatalf("uitest: snapshot %q: %v has something that is no layer", name, layers)
	case s.taken[name]:
		s.t.Fatalf("uitest: this screen already has a snapshot named %q", name)
	}
	s.taken[name] = true

	at := golden.PlaceOf(s.t.Name(), name)
	// Only the simulator's bus and pixels are exact.
	simulated := s.Sim() != nil
	if !simulated {
		layers = slices.DeleteFunc(layers, func(l Layer) bool { return l != Tree })
	}
	update := golden.Updating() && simulated
	var err error
	if file := s.capture(layers); len(file.Sections) > 0 {
		err = s.compareText(at, file, update)
	}
	if slices.Contains(layers, Picture) {
		err = errors.Join(err, s.comparePicture(at, update))
	}
	if errors.Is(err, fs.ErrNotExist) {
		s.t.Errorf("uitest: snapshot %q has no golden file; write it with go test -update\n%v", name, err)
	} else if err != nil {
		s.t.Errorf("uitest: snapshot %q: %v\nIf the screen is right, run go test -update", name, err)
	}
}

func (s *Screen) capture(layers []Layer) golden.File {
	size := s.dev.Size()
	file := golden.File{Writer: golden.Release(), Screen: fmt.Sprintf("%v %dx%d", s.config.Chip, size.X, size.Y)}
	for _, l := range layers {
		section := golden.Section{Name: l.String()}
		switch l {
		case Tree:
			section.Lines = outlineOf(s.probe.Tree()).root.lines("")
		case Commands:
			section.Lines = s.commandLines()
		case Bus:
			section.Lines = s.busLines()
		case Picture:
			continue
		}
		file.Sections = append(file.Sections, section)
	}
	return file
}

func (s *Screen) compareText(at golden.Place, got golden.File, update bool) error {
	s.t.Helper()
	const ext = ".golden"
	at.ClearFailed(ext)
	if update {
		return at.Write(ext, got.Bytes())
	}
	want, err := golden.Read(at.Path(ext))
	if err != nil {
		return err
	}
	var errs []error
	for _, section := range got.Sections {
		old, ok := want.Section(section.Name)
		switch {
		case !ok:
			errs = append(errs, fmt.Errorf("%s has no %s layer", at.Path(ext), section.Name))
		case slices.Equal(old, section.Lines):
		case section.Name != Tree.String() && want.Writer != got.Writer:
			s.t.Logf("uitest: the %s layer of %s differs, but eveui %s wrote it and this is %s; go test -update renews it",
				section.Name, at.Path(ext), want.Writer, got.Writer)
		case len(errs) > 0:
			// The first difference is the cause, and the rest would bury it.
			errs = append(errs, fmt.Errorf("the %s layer differs too", section.Name))
		default:
			errs = append(errs, fmt.Errorf("the %s layer differs from %s (-want +got):\n%s",
				section.Name, at.Path(ext), difference(old, section.Lines)))
		}
	}
	if len(errs) > 0 {
		errs = append(errs, saveFailed(at, ext, got.Bytes()))
	}
	return errors.Join(errs...)
}

// saveFailed saves what was found in place of a golden file, and says where.
func saveFailed(at golden.Place, ext string, data []byte) error {
	if err := at.Failed().Write(ext, data); err != nil {
		// Not wrapped, lest it be taken for a missing golden file.
		return errors.New(err.Error())
	}
	return fmt.Errorf("see %s", at.Failed().Path(ext))
}
