package avi

import (
	"bytes"
	"image"
	"io"
	"slices"
	"strings"
	"testing"
	"time"
)

func sample(t testing.TB) []byte {
	pictures := slices.Repeat([]image.Image{image.NewGray(image.Rect(0, 0, 16, 8))}, 3)
	file, err := MakeWithSound(pictures, 40*time.Millisecond, make([]int16, 33), 8000)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func parse(file []byte) (*Video, error) { return Parse(bytes.NewReader(file), int64(len(file))) }

func TestWholeFramesAreFound(t *testing.T) {
	file := sample(t)
	for name, c := range map[string]struct {
		file   []byte
		frames int
	}{
		"plain":           {file, 3},
		"cut short":       {file[:len(file)-50], 2},
		"a dropped frame": {appendChunk(bytes.Clone(file), "00dc", nil), 4},
		"an index":        {appendChunk(bytes.Clone(file), "idx1", []byte("00dc")), 3},
		"a second part":   {append(bytes.Clone(file), append([]byte("RIFF\x00\x00\x00\x00AVIX"), file[bytes.Index(file, []byte("movi"))-8:]...)...), 6},
	} {
		v, err := parse(c.file)
		if err != nil || v.Len() != c.frames || v.Size != image.Pt(16, 8) || v.Period != 40*time.Millisecond {
			t.Fatalf("%s: got %+v, %v", name, v, err)
		}
		last, err := v.Frame(v.Len() - 1)
		if _, decodeErr := last.Decode(); decodeErr != nil {
			t.Errorf("%s: %v, %v", name, err, decodeErr)
		}
	}
}

func TestSoundIsSentOnlyIfWanted(t *testing.T) {
	v, _ := parse(sample(t))
	for _, sound := range []bool{false, true} {
		r, _, err := v.ForChip(sound)
		if err != nil {
			t.Fatal(err)
		}
		if file, _ := io.ReadAll(r); bytes.Contains(file, []byte("auds")) != sound || bytes.Contains(file, []byte("01wb")) != sound {
			t.Errorf("with sound %v: got the opposite", sound)
		}
	}
}

func TestBadFiles(t *testing.T) {
	file := sample(t)
	for want, bad := range map[string][]byte{
		"not an AVI file": []byte("\x00\x00\x00\x18ftypmp42"),
		`codec is "H264"`: bytes.ReplaceAll(file, []byte("MJPG"), []byte("H264")),
		"no frames":       file[:400],
		"frame 0":         bytes.Replace(file, []byte("\xff\xd8"), []byte("no"), 1),
	} {
		if _, err := parse(bad); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(sample(f))
	f.Fuzz(func(t *testing.T, file []byte) {
		v, err := parse(file)
		if err != nil {
			return
		}
		r, size, err := v.ForChip(true)
		if err != nil {
			return
		}
		clean, _ := io.ReadAll(r)
		again, err := parse(clean)
		if err != nil || int64(len(clean)) != size || int(le.Uint32(clean[4:]))+8 != len(clean) || again.Len() != v.Len() {
			t.Errorf("the cleaned file differs: %v", err)
		}
	})
}
