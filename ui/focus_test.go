package ui_test

import (
	"testing"

	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

func TestEncoderMovesFocusTapsAndEdits(t *testing.T) {
	var log journal
	s := uitest.New(t, show(widgets.Row(
		pad{name: "a", log: &log, takes: ui.Taps},
		pad{name: "off", log: &log, takes: ui.Taps, disabled: true},
		pad{name: "value", log: &log, takes: ui.Steps},
		pad{name: "text", log: &log, takes: ui.Typing | ui.Backs})))
	s.Press(ui.KeyNext, ui.KeySelect)
	log.expect(t, "a:tap")
	s.Press(ui.KeyNext, ui.KeySelect, ui.KeyPrevious)
	log.expect(t, "value:step")
	if log.last.Steps != -1 {
		t.Errorf("steps = %d", log.last.Steps)
	}
	s.Press(ui.KeyBack, ui.KeyNext)
	if !s.Find("a").Focused() {
		t.Error("the focus did not wrap to the first")
	}
	s.Press(ui.KeyBack)
	s.TypeKeys("x")
	log.expect(t, "text:back text:typed")
}

func TestModalHoldsTheFocusAndGivesItBack(t *testing.T) {
	var log journal
	var dialog ui.Widget
	s := uitest.New(t, func(*ui.Context) ui.Widget {
		return widgets.Row(pad{name: "a", log: &log, takes: ui.Taps}, pad{name: "b", log: &log, takes: ui.Taps}, dialog)
	})
	s.Press(ui.KeyNext, ui.KeyNext)
	s.Do(func() {
		dialog = pad{name: "dialog", log: &log, takes: ui.Modal, child: pad{name: "ok", log: &log, takes: ui.Taps}}
	})
	s.Press(ui.KeyNext, ui.KeyNext, ui.KeySelect)
	s.Do(func() { dialog = nil })
	s.Press(ui.KeySelect)
	log.expect(t, "ok:tap b:tap")
}

func TestFocusReturnsToTheControlThatOpenedAPage(t *testing.T) {
	open := false
	s := uitest.New(t, func(*ui.Context) ui.Widget {
		pages := []ui.Widget{ui.Keyed("menu", widgets.Column(
			widgets.Button{Text: "first"}, widgets.Button{Text: "open", OnTap: func() { open = true }}))}
		if open {
			pages = append(pages, ui.Keyed("page", widgets.Button{Text: "back", OnTap: func() { open = false }}))
		}
		return widgets.Pages{Stack: pages}
	})
	s.Press(ui.KeyNext, ui.KeyNext, ui.KeySelect, ui.KeySelect)
	if open || !s.Find("open").Focused() {
		t.Errorf("open %v, focused %v", open, s.Find("open").Focused())
	}
}
