package picture

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"io"
	"os"
	"time"

	"github.com/eveui/eveui/internal/avi"
)

// Video is a Motion JPEG video in an AVI file, for widgets.Video to play. It is
// as safe for concurrent use as its reader. A nil Video has no frames.
type Video struct{ index avi.Video }

// OpenVideo indexes the size bytes of r, from which it later reads each frame
// as it is asked for. A file that is cut short gives its whole frames.
func OpenVideo(r io.ReaderAt, size int64) (*Video, error) {
	if r == nil {
		return nil, errors.New("picture: the video's reader is nil")
	}
	index, err := avi.Parse(r, size)
	if err != nil {
		return nil, fmt.Errorf("picture: %w", err)
	}
	return &Video{*index}, nil
}

// LoadVideo reads a file of at most [MaxBytes] into memory. For a longer one,
// keep the file open and use [OpenVideo].
func LoadVideo(path string) (*Video, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, fmt.Errorf("picture: %w", err)
	}
	defer f.Close()
	data, err := io.ReadAll(io.LimitReader(f, MaxBytes+1))
	if err != nil {
		return nil, fmt.Errorf("picture: %w", err)
	}
	if len(data) > MaxBytes {
		return nil, fmt.Errorf("picture: %s: %w: over %d bytes", path, ErrTooLarge, MaxBytes)
	}
	index, err := avi.Parse(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, fmt.Errorf("picture: %s: %w", path, err)
	}
	return &Video{*index}, nil
}

func (v *Video) orEmpty() *avi.Video {
	if v == nil {
		return &avi.Video{}
	}
	return &v.index
}

// Size returns that of every frame, in pixels.
func (v *Video) Size() image.Point { return v.orEmpty().Size }

// Len returns the number of frames.
func (v *Video) Len() int { return v.orEmpty().Len() }

// Duration returns how long the video plays. Each frame has an equal share.
func (v *Video) Duration() time.Duration { return time.Duration(v.Len()) * v.orEmpty().Period }

// Frame returns frame i, counted from 0, as a JPEG file.
func (v *Video) Frame(i int) ([]byte, error) {
	f, err := v.orEmpty().Frame(i)
	if err != nil {
		return nil, fmt.Errorf("picture: %w", err)
	}
	return f.Data, nil
}
