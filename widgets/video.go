package widgets

import (
	"image"
	"time"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/picture"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Video plays a Motion JPEG video, without its sound. It keeps to the clock, and
// skips frames that the bus has no time for. A disabled one is paused.
type Video struct {
	// Source is the video. Another starts from its beginning, and without one a
	// placeholder shows.
	Source *picture.Video
	Paused bool
	// Loop starts again at the end, in place of stopping at the last frame.
	Loop bool
	// Position, if set, holds how far the video has played. The widget keeps it
	// up to date, and the application may change it to seek or to play again.
	Position *time.Duration
	// Fit, Width and Height are as for an [Image].
	Fit           Fit
	Width, Height float64
	// OnEnd is called when a video that does not loop has ended.
	OnEnd func()
	// OnError is told of the first frame that cannot be read. The frame before
	// stays in the place of any such.
	OnError func(error)
}

type videoState struct {
	source   *picture.Video
	position time.Duration
	bound    time.Duration // the application's copy of position, as last written
	playing  time.Time     // when position was last moved on; zero while paused
	alarm    alarm

	index int
	jpeg  []byte
	err   error

	toldEnd, toldError bool
	frame, at          image.Rectangle
}

// Layout implements [ui.Widget].
func (v Video) Layout(n *ui.Node, c layout.Constraints) image.Point {
	state := ui.State[videoState](n)
	if v.Source != state.source {
		*state = videoState{source: v.Source, index: -1, bound: state.bound, alarm: state.alarm}
	}
	natural := image.Pt(n.Px(placeholderSize*16/9), n.Px(placeholderSize))
	if v.Source.Len() > 0 {
		natural = image.Pt(n.Px(float64(v.Source.Size().X)), n.Px(float64(v.Source.Size().Y)))
		v.play(n, state)
		v.tell(n, state)
	}

	size, frame := frameFor(c, natural, image.Pt(n.Px(v.Width), n.Px(v.Height)))
	shown := fitInside(natural, frame.Size())
	switch v.Fit {
	case Cover:
		shown = image.Pt(max(frame.Dx(), scaleBy(natural.X, frame.Dy(), natural.Y)), max(frame.Dy(), scaleBy(natural.Y, frame.Dx(), natural.X)))
	case Stretch:
		shown = frame.Size()
	case Original:
		shown = natural
	}
	state.frame, state.at = frame, centered(shown, frame)
	return size
}

// play moves the video on to this frame.
func (v Video) play(n *ui.Node, state *videoState) {
	length := v.Source.Duration()
	switch {
	case v.Position != nil && *v.Position != state.bound:
		state.position = min(max(*v.Position, 0), length)
	case !state.playing.IsZero():
		state.position += max(0, n.Now().Sub(state.playing))
	}
	if v.Loop {
		state.position %= length
	}
	if state.position = min(state.position, length); v.Position != nil {
		*v.Position, state.bound = state.position, state.position
	}

	period := length / time.Duration(v.Source.Len())
	if state.playing = (time.Time{}); !v.Paused && !n.Disabled() && state.position < length {
		state.playing = n.Now()
		state.alarm.set(n, n.Now().Add(period-state.position%period))
	}
	if index := min(int(state.position/period), v.Source.Len()-1); index != state.index {
		state.index = index
		if jpeg, err := v.Source.Frame(index); err == nil {
			state.jpeg = jpeg
		} else if state.err == nil {
			state.err = err
		}
	}
}

// tell has the callbacks run after this frame, since a layout must not change
// the application's state.
func (v Video) tell(n *ui.Node, state *videoState) {
	if state.position < v.Source.Duration() {
		state.toldEnd = false
	} else if !state.toldEnd {
		n.After("end", 0, func() { state.toldEnd = true; notify(v.OnEnd) })
	}
	if state.err != nil && !state.toldError && v.OnError != nil {
		n.After("error", 0, func() { state.toldError = true; v.OnError(state.err) })
	}
}

// Paint implements [ui.Painter].
func (v Video) Paint(n *ui.Node, c *paint.Canvas) {
	state := ui.State[videoState](n)
	if state.jpeg == nil {
		paintPlaceholder(n, c, state.frame, 0, icons.AVMovie, "")
		return
	}
	c.Clip(state.frame)
	fadeIfDisabled(n, c)
	c.JPEG(state.jpeg, state.at)
}
