package widgets

import (
	"image"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Radio is a choice of one among options that all show. Only the first 256 do;
// for many, use a [Dropdown] or a [Picker].
type Radio struct {
	Options []string
	// Selected is an index. One that is out of range selects nothing.
	Selected int
	// Horizontal puts the options side by side, on as many lines as they need.
	Horizontal bool
	Disabled   bool
	OnChange   func(int)
}

const maxRadioOptions = 256

// Layout implements [ui.Widget].
func (r Radio) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if r.Disabled {
		n.Disable()
	}
	for i, text := range r.Options[:min(len(r.Options), maxRadioOptions)] {
		n.Child(radioButton{text: text, index: i, selected: r.Selected, onChange: r.OnChange})
	}
	buttons := n.Children()
	if !r.Horizontal {
		return layout.Flex{Axis: layout.Vertical, Align: layout.Stretch}.Layout(c, buttons)
	}
	var at, size image.Point
	for i := range buttons.Len() {
		button := buttons.At(i)
		own := button.Layout(layout.Loose(c.Max))
		if at.X > 0 && at.X+own.X > c.Max.X {
			at = image.Pt(0, size.Y)
		}
		button.Place(at)
		size = image.Pt(max(size.X, at.X+own.X), max(size.Y, at.Y+own.Y))
		at.X += own.X + n.Px(n.Theme().Space.S)
	}
	return size
}

type radioButton struct {
	text            string
	index, selected int
	onChange        func(int)
}

func (b radioButton) Layout(n *ui.Node, c layout.Constraints) image.Point {
	return layoutChoice(n, c, b.text, b.index == b.selected)
}

func (b radioButton) Paint(n *ui.Node, c *paint.Canvas) {
	th := n.Theme()
	box, on := choiceMark(n)
	radius, lit, well := float64(box.Dx())/2, accent(n, th.Check.Accent), th.Colors.Surface
	if classic(n) {
		well = chipStyle(n).Back
	}
	middle := paint.Pt(float64(box.Min.X+box.Max.X)/2, float64(box.Min.Y+box.Max.Y)/2)
	c.Disc(middle, radius+float64(haloWidth(n)), pressShade(n, lit))
	c.Disc(middle, radius, theme.Mix(accent(n, th.Colors.TextMuted), lit, on))
	c.Disc(middle, radius-px(n, th.Check.Thickness), well)
	c.Disc(middle, radius*0.54*on, lit)
}

func (b radioButton) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Tap {
		report(b.onChange, b.selected, b.index)
	}
}
