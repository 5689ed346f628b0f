package widgets_test

import (
	"bytes"
	"image"
	"image/color"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/avi"
	"github.com/eveui/eveui/picture"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

// trafficLightFile returns a video that is red, green and blue for a second each.
func trafficLightFile(t *testing.T) []byte {
	t.Helper()
	file, err := avi.Make([]image.Image{stripes(64, 32, pureRed), stripes(64, 32, pureGreen), stripes(64, 32, pureBlue)}, time.Second)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func openVideo(t *testing.T, file []byte) *picture.Video {
	t.Helper()
	v, err := picture.OpenVideo(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func trafficLight(t *testing.T) *picture.Video { return openVideo(t, trafficLightFile(t)) }

func (e *exhibit) expectAfter(t *testing.T, d time.Duration, want color.NRGBA) {
	t.Helper()
	if e.Advance(d); !alike(e.Image().At(16, 16), want) {
		t.Errorf("the picture is %v, want %v", e.Image().At(16, 16), want)
	}
}

func TestVideoPlaysPausesEndsAndSeeks(t *testing.T) {
	for _, model := range []chip.Model{chip.FT800, chip.FT812, chip.BT815} {
		var position time.Duration
		ends := 0
		video := widgets.Video{Source: trafficLight(t), Position: &position, OnEnd: func() { ends++ }}
		e := newExhibit(t, video, uitest.Chip(model))
		e.expectAfter(t, time.Second/2, pureRed)
		e.expectAfter(t, time.Second, pureGreen)
		video.Paused = true
		e.show(video)
		e.expectAfter(t, 5*time.Second, pureGreen)
		video.Paused = false
		e.show(video)
		if e.expectAfter(t, time.Second, pureBlue); ends != 0 {
			t.Error("it ended early")
		}
		if e.expectAfter(t, 3*time.Second, pureBlue); ends != 1 || position != 3*time.Second {
			t.Errorf("it ended %d times, at %v", ends, position)
		}
		e.Do(func() { position = time.Second })
		e.expectAfter(t, 0, pureGreen)
		if e.Advance(3 * time.Second); ends != 2 {
			t.Errorf("it ended %d times", ends)
		}
	}
}

func TestVideoLoopsAndSendsOnlyItsFrames(t *testing.T) {
	e := newExhibit(t, widgets.Video{Source: trafficLight(t), Loop: true, OnEnd: func() { t.Error("a loop ended") }})
	before := e.Health().Frames
	if e.expectAfter(t, 7500*time.Millisecond, pureGreen); e.Health().Frames-before != 7 {
		t.Errorf("%d frames were sent", e.Health().Frames-before)
	}
	e.show(widgets.Video{Source: trafficLight(t), Fit: widgets.Cover, Width: 50, Height: 50})
	if got := extentOf(e.Image(), pureRed); got != image.Rect(0, 0, 50, 50) {
		t.Errorf("another video starts with red over %v", got)
	}
}

func TestVideoPlaysOnPastADamagedFrame(t *testing.T) {
	file, start := trafficLightFile(t), []byte{0xFF, 0xD8, 0xFF}
	first := bytes.Index(file, start) + 1
	clear(file[first+bytes.Index(file[first:], start):][:40])
	var told []error
	e := newExhibit(t, widgets.Video{Source: openVideo(t, file), Loop: true, OnError: func(err error) { told = append(told, err) }})
	e.expectAfter(t, 1500*time.Millisecond, pureRed)
	if e.expectAfter(t, 4*time.Second, pureBlue); len(told) != 1 {
		t.Errorf("told of %v", told)
	}
}
