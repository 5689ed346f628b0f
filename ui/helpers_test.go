package ui_test

import (
	"image"
	"slices"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
)

// journal collects events as "name:kind", with runs of one entry folded.
type journal struct {
	entries []string
	last    ui.Event
}

func (j *journal) expect(t *testing.T, want string) {
	t.Helper()
	if got := strings.Join(slices.Compact(j.entries), " "); got != want {
		t.Errorf("events:\n got %s\nwant %s", got, want)
	}
	j.entries = nil
}

// pad is a bare target that writes down its events.
type pad struct {
	name     string
	log      *journal
	takes    ui.Gestures
	size     image.Point
	disabled bool
	child    ui.Widget
	prepare  func(*ui.Node)
}

func (p pad) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.Describe(p.name)
	n.Accept(p.takes)
	if p.disabled {
		n.Disable()
	}
	if p.prepare != nil {
		p.prepare(n)
	}
	if p.child != nil {
		return n.Wrap(p.child, c)
	}
	if p.size == (image.Point{}) {
		return image.Pt(100, 60)
	}
	return p.size
}

func (p pad) Handle(_ *ui.Node, e ui.Event) {
	kinds := strings.Fields("- press tap cancel long repeat start drag end step typed back reveal")
	p.log.entries = append(p.log.entries, p.name+":"+kinds[e.Kind])
	p.log.last = e
}

func show(w ui.Widget) ui.View { return func(*ui.Context) ui.Widget { return w } }

// eachGeneration runs test on a resistive FT800 and FT812 and a capacitive BT815.
func eachGeneration(t *testing.T, test func(t *testing.T, on uitest.Option)) {
	for _, m := range []chip.Model{chip.FT800, chip.FT812, chip.BT815} {
		t.Run(m.String(), func(t *testing.T) { test(t, uitest.Chip(m)) })
	}
}
