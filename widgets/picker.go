package widgets

import (
	"image"
	"math"
	"time"

	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Picker is a roller of options, which a finger turns, flings or taps. It shows
// three rows, or as many as it is made to, and builds only those.
type Picker struct {
	Options []string
	// Selected is an index. One that is out of range shows as the nearest.
	Selected int
	// Wrap joins the last option to the first, as for hours and minutes.
	Wrap bool
	// Font replaces the theme's Title style.
	Font     font.Style
	Disabled bool
	// OnChange is called as the finger lifts, with where the roller will stop.
	OnChange func(int)
}

const (
	pickerRows = 3
	// coast is how far a fling carries, in seconds at its first speed.
	coast = 0.25
	// measuredOptions is how many options decide a widget's width.
	measuredOptions = 64
)

// roller is a Picker's position, in rows. With Wrap it runs on past both ends.
type roller struct {
	at     ui.Tween
	aim    int
	length time.Duration // of the movement to aim
	held   bool
}

// optionsWidth returns the width of the widest option, judging a long list by
// a sample.
func optionsWidth(n *ui.Node, options []string, style font.Style) int {
	widest := 0
	for i := len(options) - 1; i >= 0; i -= (len(options) + measuredOptions - 1) / measuredOptions {
		widest = max(widest, n.Shape(options[i], style, ui.TextBox{MaxLines: 1}).Size().X)
	}
	return widest
}

func modulo(a, b int) int { return (a%b + b) % b }

func (p Picker) selected() int { return max(0, min(p.Selected, len(p.Options)-1)) }

// option returns the index of the option that is nearest to a row.
func (p Picker) option(row int) int {
	if p.Wrap {
		return modulo(row, len(p.Options))
	}
	return max(0, min(row, len(p.Options)-1))
}

func (p Picker) pitch(n *ui.Node) int {
	th := n.Theme()
	return max(1, n.Px(th.Finger), n.Shape("", styleOr(p.Font, th.Type.Title), ui.TextBox{}).Size().Y)
}

// Layout implements [ui.Widget].
func (p Picker) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if p.Disabled {
		n.Disable()
	}
	th, pitch := n.Theme(), p.pitch(n)
	style := styleOr(p.Font, th.Type.Title)
	width := max(optionsWidth(n, p.Options, style), n.Px(th.Finger)) + 2*n.Px(th.Space.M)
	size := c.Constrain(image.Pt(width, pickerRows*pitch))
	if len(p.Options) == 0 {
		return size
	}
	n.Accept(ui.Taps | ui.DragsY | ui.Steps)
	at := p.turn(n)

	drum, edge := n.Child(pickerDrum{p.Options, p.Wrap, style, pitch, at}), n.Px(th.Border)
	drum.Layout(layout.Tight(size.Sub(image.Pt(2*edge, 2*edge))))
	drum.Place(image.Pt(edge, edge))
	return size
}

// turn moves the roller on to this frame, and returns where it is.
func (p Picker) turn(n *ui.Node) float64 {
	r, count := ui.State[roller](n), len(p.Options)
	if r.held {
		return r.at.Value()
	}
	if want := p.selected(); p.Wrap && p.option(r.aim) != want {
		r.head(r.aim+modulo(want-r.aim+count/2, count)-count/2, n.Theme().Motion)
	} else if !p.Wrap && r.aim != want {
		r.head(want, n.Theme().Motion)
	}
	at := r.at.Follow(n, float64(r.aim), r.length, ui.EaseOut)
	if math.Abs(at-float64(r.aim)) > 1 {
		n.Accept(ui.Intercepts) // a touch stops it
	}
	return at
}

// head sends the roller from where it is to a row.
func (r *roller) head(row int, length time.Duration) {
	if r.at != (ui.Tween{}) {
		r.at.Jump(r.at.Value())
	}
	r.aim, r.length = row, length
}

// Paint implements [ui.Painter].
func (p Picker) Paint(n *ui.Node, c *paint.Canvas) {
	th, r := n.Theme(), area(n)
	radius, inset := px(n, th.Field.Radius), n.Px(th.Space.XS)
	paintSurface(n, c, r, radius, th.Colors.Surface)
	band := centered(image.Pt(r.Dx()-2*inset, min(p.pitch(n), r.Dy())), r)
	if classic(n) {
		c.ChipButton(band, "", chipStyle(n))
		return
	}
	fill := tone{th.Colors.PrimarySoft, th.Colors.OnPrimarySoft}.in(n).fill
	paintSurface(n, c, band, max(0, radius-float64(inset)/2), fill)
}

// Handle implements [ui.Handler].
func (p Picker) Handle(n *ui.Node, e ui.Event) {
	r, pitch := ui.State[roller](n), float64(p.pitch(n))
	at, motion := r.at.Value(), n.Theme().Motion
	if len(p.Options) == 0 {
		r.held = false
		return
	}
	switch e.Kind {
	case ui.Tap:
		p.choose(r, round(at+float64(e.Pos.Y-n.Size().Y/2)/pitch), motion)
	case ui.Step:
		p.choose(r, r.aim+e.Steps, motion)
	case ui.DragStart:
		r.held = true
		r.at.Jump(at)
	case ui.Drag:
		to := at - float64(e.Delta.Y)/pitch
		if !p.Wrap {
			const give = 0.4 // of a row, past each end
			to = clamp(to, -give, float64(len(p.Options)-1)+give)
		}
		if r.at.Jump(to); round(to) != round(at) {
			n.Play(n.Theme().Sounds.Key)
		}
	case ui.DragEnd:
		r.held = false
		carry := 0.0
		if math.Abs(e.Velocity.Y) >= minFling*n.Scale() {
			carry = -clamp(e.Velocity.Y, -maxFling*n.Scale(), maxFling*n.Scale()) * coast / pitch
		}
		rows := math.Abs(float64(p.reachable(round(at+carry))) - at)
		p.choose(r, round(at+carry), motion*time.Duration(min(4, 1+round(rows/2))))
	case ui.Cancel:
		r.held = false
	}
}

// reachable returns the nearest row at which the roller can stop.
func (p Picker) reachable(row int) int {
	if p.Wrap {
		return row
	}
	return p.option(row)
}

func (p Picker) choose(r *roller, row int, length time.Duration) {
	r.head(p.reachable(row), length)
	report(p.OnChange, p.Selected, p.option(row))
}

// pickerDrum is the rows of a Picker. They take turns in slots, as a List's do.
type pickerDrum struct {
	options []string
	wrap    bool
	font    font.Style
	pitch   int
	at      float64
}

func (d pickerDrum) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.Clip()
	colors, size := &n.Theme().Colors, c.Min
	middle, reach := round(d.at), (min(size.Y, n.Screen().Y)/2+d.pitch-1)/d.pitch
	for row := middle - reach; row <= middle+reach; row++ {
		if !d.wrap && (row < 0 || row >= len(d.options)) {
			continue
		}
		label := Label{Text: d.options[modulo(row, len(d.options))], Font: d.font, Color: colors.TextMuted, Align: layout.Center, MaxLines: 1}
		if row == middle {
			label.Color = colors.OnPrimarySoft
		}
		pad, slot := n.Px(n.Theme().Space.XS), modulo(row, 2*reach+1)
		child := n.Item(row, label)
		child.Layout(layout.Tight(image.Pt(size.X-2*pad, d.pitch)))
		child.Recycle(slot)
		child.Place(image.Pt(pad, (size.Y-d.pitch)/2))
		child.Shift(image.Pt(0, round((float64(row)-d.at)*float64(d.pitch))))
	}
	return size
}

// Paint fades the rows out towards the edges, as if they curved away.
func (d pickerDrum) Paint(n *ui.Node, c *paint.Canvas) {
	th, size := n.Theme(), n.Size()
	if th.Border > 0 || size.Y <= d.pitch {
		return // a theme with borders wants all its contrast
	}
	n.PaintChildren(c)
	solid, none := th.Colors.Surface, th.Colors.Surface
	none.A = 0
	side, depth := n.Px(th.Field.Radius), (size.Y-d.pitch)/4
	top, bottom := image.Rect(side, 0, size.X-side, depth), image.Rect(side, size.Y-depth, size.X-side, size.Y)
	c.Gradient(top, 0, paint.Pt(0, 0), paint.Pt(0, float64(depth)), solid, none)
	c.Gradient(bottom, 0, paint.Pt(0, float64(size.Y)), paint.Pt(0, float64(size.Y-depth)), solid, none)
}
