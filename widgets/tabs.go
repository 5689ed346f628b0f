package widgets

import (
	"cmp"
	"image"
	"strconv"

	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Tabs is a bar of tabs, with the selected tab's content beside it. If no tab
// has content, it is only the bar.
type Tabs struct {
	Tabs     []Tab
	Selected int
	// Bar is the edge that the bar is on.
	Bar      Edge
	Disabled bool
	OnChange func(int)
}

// Tab is one page of [Tabs].
type Tab struct {
	Text string
	Icon icon.Icon
	// Content keeps its state while another tab is selected. Make it a
	// [ui.View] to build it only while it shows.
	Content  ui.Widget
	Disabled bool
}

// Edge is a side of a widget.
type Edge uint8

// The edges. The start edge is the side where reading begins.
const (
	TopEdge Edge = iota
	BottomEdge
	StartEdge
	EndEdge
)

// along returns the axis that runs along the edge.
func (e Edge) along() layout.Axis { return scrollAxis(e <= BottomEdge) }

// Layout implements [ui.Widget].
func (t Tabs) Layout(n *ui.Node, c layout.Constraints) image.Point {
	bar, axis := n.Child(tabBar(t)), t.Bar.along()
	var page *ui.Node
	hasContent := false
	for i, tab := range t.Tabs {
		hasContent = hasContent || tab.Content != nil
		if child := n.Item(i, tab.Content); i == t.Selected {
			page = child
		}
	}
	if !hasContent {
		return bar.Layout(c)
	}

	size := c.Fill(n.Screen())
	length := axis.Main(size)
	thickness := axis.Cross(bar.Layout(layout.Constraints{Min: axis.Pt(length, 0), Max: size}))
	rest := axis.Cross(size) - thickness
	if page != nil {
		page.Layout(layout.Tight(axis.Pt(length, rest)))
	}
	if t.Bar == BottomEdge || t.Bar == EndEdge {
		bar.Place(axis.Pt(0, rest))
	} else if page != nil {
		page.Place(axis.Pt(0, thickness))
	}
	return size
}

// tabBar is the bar of a Tabs.
type tabBar Tabs

func (b tabBar) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if b.Disabled {
		n.Disable()
	}
	for i, tab := range b.Tabs {
		n.Child(tabButton{Tab: tab, index: i, selected: i == b.Selected, edge: b.Bar, onChange: b.OnChange})
	}
	return layout.Flex{Axis: b.Bar.along(), Align: layout.Stretch}.Layout(c, n.Children())
}

func (b tabBar) Paint(n *ui.Node, c *paint.Canvas) {
	th := n.Theme()
	c.Box(area(n), 0, cmp.Or(th.Tabs.Fill, th.Colors.Surface))
}

type tabButton struct {
	Tab
	index    int
	selected bool
	edge     Edge
	onChange func(int)
}

func (b tabButton) Share(*ui.Context) layout.Share { return layout.Share{Weight: 1} }

// caption stacks the icon on the text, but in a bar along the top.
func (b tabButton) caption(n *ui.Node) caption {
	k := caption{text: b.Text, icon: b.Icon, font: n.Theme().Type.Label}
	if len(b.Icon) > 0 && b.edge != TopEdge {
		k.stacked, k.font = true, n.Theme().Type.Caption
	}
	return k
}

func (b tabButton) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if b.Disabled {
		n.Disable()
	}
	if b.Text == "" {
		n.Describe("Tab " + strconv.Itoa(b.index+1))
	}
	n.Accept(ui.Taps)
	th := n.Theme()
	size := b.caption(n).size(n, layout.Unbounded).Add(image.Pt(2*n.Px(th.Space.S), 2*n.Px(th.Space.XS)))
	return image.Pt(max(size.X, n.Px(th.Finger)), max(size.Y, n.Px(th.Tabs.Height)))
}

func (b tabButton) Paint(n *ui.Node, c *paint.Canvas) {
	th, r := n.Theme(), area(n)
	t, mark := tone{ink: th.Colors.TextMuted}, accent(n, th.Tabs.Accent)
	if b.selected {
		t.ink = mark
	} else {
		mark.A = 0
	}
	t = t.in(n)
	if classic(n) {
		style := chipStyle(n)
		if t.ink = style.Color; !b.selected {
			style.Face, style.Flat = style.Back, true
		}
		c.ChipButton(r.Inset(n.Px(1)), "", style)
	} else {
		c.Box(r, 0, t.fill)
		c.Box(mirrored(n, b.markArea(n)), px(n, th.Tabs.Thickness)/2, mark)
	}
	b.caption(n).paint(n, c, r.Inset(n.Px(2)), t.ink)
}

// markArea returns the place of the line that marks the selected tab, which is
// on the side of the content.
func (b tabButton) markArea(n *ui.Node) image.Rectangle {
	axis, thickness := b.edge.along(), n.Px(n.Theme().Tabs.Thickness)
	length, across := axis.Main(n.Size()), 0
	if b.edge == TopEdge || b.edge == StartEdge {
		across = axis.Cross(n.Size()) - thickness
	}
	return image.Rectangle{Min: axis.Pt(length/4, across), Max: axis.Pt(length-length/4, across+thickness)}
}

func (b tabButton) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Tap && !b.selected && b.onChange != nil {
		b.onChange(b.index)
	}
}
