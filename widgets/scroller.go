package widgets

import (
	"cmp"
	"image"
	"math"
	"time"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

const (
	// minFling and maxFling bound the speed of a glide, in units a second.
	minFling, maxFling = 120, 5000
	// catchSpeed is the speed under which a touch on a glide goes to the content.
	catchSpeed = 60
	minThumb   = 24
)

// scroller is the state and physics that everything that scrolls shares.
// Lengths are in pixels.
type scroller struct {
	axis              layout.Axis
	offset            float64
	content, viewport float64
	// margin is how much of what lies beyond a revealed widget to show as well.
	margin float64
	// bound is the application's copy of the offset, in units, as last written.
	bound float64
	glide glide
}

// glide is a movement that slows to a stop.
type glide struct {
	from, to float64
	start    time.Time
	length   time.Duration // 0 when at rest
	flung    bool
}

func scrollAxis(horizontal bool) layout.Axis {
	if horizontal {
		return layout.Horizontal
	}
	return layout.Vertical
}

func (s *scroller) limit() float64 { return max(0, s.content-s.viewport) }

// update moves the scroller on to this frame, declares its gestures, and
// returns the offset to show. binding may be nil.
func (s *scroller) update(n *ui.Node, binding *float64, content float64, viewport int) float64 {
	s.content, s.viewport = content, float64(viewport)
	if binding != nil && *binding != s.bound {
		s.offset, s.glide = *binding*n.Scale(), glide{}
	}
	if g := s.glide; g.length > 0 {
		t := min(1, float64(n.Now().Sub(g.start))/float64(g.length))
		s.offset = g.from + float64((g.to-g.from)*ui.EaseOut(t))
		speed := 3 * math.Abs(g.to-g.from) * (1 - t) * (1 - t) / g.length.Seconds()
		if t == 1 || s.offset < 0 || s.offset > s.limit() {
			s.glide = glide{}
		} else if n.NextFrame(); g.flung && speed > catchSpeed*n.Scale() {
			n.Accept(ui.Intercepts)
		}
	}
	s.offset = clamp(s.offset, 0, s.limit())
	s.publish(n, binding)

	n.Clip()
	if s.limit() > 0 && s.axis == layout.Vertical {
		n.Accept(ui.DragsY | ui.Reveals | ui.Steps)
	} else if s.limit() > 0 {
		n.Accept(ui.DragsX | ui.Reveals | ui.Steps)
	}
	return math.Round(s.offset)
}

func (s *scroller) publish(n *ui.Node, binding *float64) {
	if binding != nil {
		s.bound = s.offset / n.Scale()
		*binding = s.bound
	}
}

func (s *scroller) handle(n *ui.Node, binding *float64, e ui.Event) {
	// The offset grows against the finger, and from the right when mirrored.
	sign, velocity := -1.0, e.Velocity.Y
	if s.axis == layout.Horizontal {
		if velocity = e.Velocity.X; n.RightToLeft() {
			sign = 1
		}
	}
	switch e.Kind {
	case ui.DragStart:
		s.glide = glide{}
	case ui.Drag:
		s.offset = clamp(s.offset+float64(sign*float64(s.axis.Main(e.Delta))), 0, s.limit())
		s.publish(n, binding)
	case ui.DragEnd:
		s.fling(n, sign*velocity)
	case ui.Step:
		s.glideTo(n, s.destination()+float64(float64(e.Steps)*s.viewport/3))
	case ui.Reveal:
		r := mirrored(n, e.Area)
		s.reveal(n, s.offset+float64(s.axis.Main(r.Min)), s.offset+float64(s.axis.Main(r.Max)))
	}
}

func (s *scroller) fling(n *ui.Node, velocity float64) {
	speed := min(math.Abs(velocity)/n.Scale(), maxFling)
	if speed < minFling {
		return
	}
	// A cubic ease-out starts at three times its mean speed.
	seconds := 0.4 + math.Sqrt(speed)/40
	distance := math.Copysign(speed*n.Scale()*seconds/3, velocity)
	s.glide = glide{
		from: s.offset, to: s.offset + distance, flung: true,
		start: n.Now(), length: time.Duration(seconds * float64(time.Second)),
	}
}

// reveal scrolls as little as shows the content between two offsets.
func (s *scroller) reveal(n *ui.Node, from, to float64) {
	margin := min(s.margin, max(0, s.viewport-(to-from))/2)
	s.glideTo(n, min(max(s.destination(), to+margin-s.viewport), from-margin))
}

func (s *scroller) destination() float64 {
	if s.glide.length > 0 {
		return s.glide.to
	}
	return s.offset
}

func (s *scroller) glideTo(n *ui.Node, to float64) {
	if to = clamp(to, 0, s.limit()); to != s.destination() {
		s.glide = glide{from: s.offset, to: to, start: n.Now(), length: max(1, n.Theme().Motion)}
	}
}

// barThickness returns that of the scrollbar, which is 0 if the theme has none.
func barThickness(n *ui.Node) int {
	thickness := n.Px(n.Theme().List.Scrollbar)
	if thickness > 0 && classic(n) {
		return max(thickness, n.Px(classicBar))
	}
	return thickness
}

// gutter returns the room that the scrollbar takes beside the content.
func gutter(n *ui.Node) int {
	if bar := barThickness(n); bar > 0 {
		return bar + n.Px(n.Theme().Space.XS)
	}
	return 0
}

func (s *scroller) paintBar(n *ui.Node, c *paint.Canvas) {
	th := n.Theme()
	thickness, breadth := barThickness(n), s.axis.Cross(n.Size())
	if s.limit() == 0 || thickness == 0 {
		return
	}
	length := min(s.viewport, max(px(n, minThumb), math.Round(s.viewport*s.viewport/s.content)))
	if classic(n) {
		size, along, style := length/s.viewport, s.offset/s.limit(), chipStyle(n)
		if s.axis == layout.Horizontal && n.RightToLeft() {
			along = 1 - along
		}
		style.Face, style.Flat = accent(n, th.List.Accent, th.Colors.Outline), n.Disabled()
		groove := image.Rectangle{Min: s.axis.Pt(0, breadth-thickness), Max: n.Size()}
		c.ChipScrollbar(mirrored(n, groove), along*(1-size), size, style)
		return
	}
	travel := s.axis.Pt(round((s.viewport-length)*s.offset/s.limit()), 0)
	if n.RightToLeft() {
		travel.X = -travel.X
	}
	thumb := image.Rectangle{Min: s.axis.Pt(0, breadth-thickness), Max: s.axis.Pt(int(length), breadth)}
	c.Move(paint.Pt(float64(travel.X), float64(travel.Y)))
	c.Box(mirrored(n, thumb), float64(thickness)/2, cmp.Or(th.List.Accent, th.Colors.TextDisabled))
	c.Restore()
}
