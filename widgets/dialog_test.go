package widgets_test

import (
	"fmt"
	"image"
	"testing"
	"time"

	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

func TestDialogBlocksWhatIsUnderIt(t *testing.T) {
	open, beneath, done := false, 0, 0
	s := uitest.New(t, func(*ui.Context) ui.Widget {
		var dialog ui.Widget
		if open {
			dialog = widgets.Dialog{
				Title: "Sure?", OnDismiss: func() { open = false },
				Actions: []ui.Widget{widgets.Button{Text: "Yes", OnTap: func() { done++ }}},
			}
		}
		return widgets.Stack(widgets.Button{Text: "Beneath", OnTap: func() { open, beneath = true, beneath+1 }}, dialog)
	})
	tapEach(s, "Beneath", "Sure?", "Yes")
	s.Press(ui.KeyNext, ui.KeyNext, ui.KeySelect)
	mustBe(t, "actions", done, 2)
	s.TapAt(image.Pt(5, 5))
	mustBe(t, "open after a tap outside", open, false)
	s.Tap("Beneath")
	s.Press(ui.KeyBack)
	mustBe(t, "open after the back key", open, false)
	mustBe(t, "taps beneath", beneath, 2)
}

func TestDialogFitsASmallScreen(t *testing.T) {
	s := form(t, func() ui.Widget {
		return widgets.Dialog{Title: "Options", Content: widgets.Radio{Options: numbered(6)}, Actions: []ui.Widget{
			widgets.Button{Text: "Go back to the menu"}, widgets.Button{Text: "Add to the order"},
		}}
	}, uitest.Panel("240x320"))
	mustBe(t, "it is on the screen", s.Find("dialogPanel").Bounds().In(image.Rect(0, 0, 240, 320)), true)
	mustBe(t, "the actions are stacked", s.Find("Go back to the menu").Center().X, s.Find("Add to the order").Center().X)
	mustBe(t, "the last option shows", s.Shows("No. 5"), false)
	s.Fling("No. 2", 0, -100)
	s.Settle()
	s.Expect("No. 5", "Options")
}

func TestDialogHoldsADropdownAndATextField(t *testing.T) {
	size, note, dismissed := 0, "", 0
	s := form(t, func() ui.Widget {
		return widgets.Dialog{OnDismiss: func() { dismissed++ }, Content: widgets.Column(
			widgets.Dropdown{Options: numbered(3), Selected: size, OnChange: func(i int) { size = i }},
			widgets.TextField{Value: note, OnChange: func(v string) { note = v }},
		)}
	})
	tapEach(s, "Dropdown", "No. 2", "TextField", "o", "k")
	s.Press(ui.KeyBack)
	mustBe(t, "the choices", fmt.Sprint(size, note), "2ok")
	mustBe(t, "dismissals by the key that hid the keyboard", dismissed, 0)
	s.Press(ui.KeyBack)
	mustBe(t, "dismissals", dismissed, 1)
}

func TestToastGoesByItselfAndLetsTouchesThrough(t *testing.T) {
	text, done, taps := "Saved", 0, 0
	s := uitest.New(t, func(*ui.Context) ui.Widget {
		return widgets.Stack(
			widgets.Button{Text: "Page", OnTap: func() { taps++ }},
			widgets.Toast{Text: text, For: 2 * time.Second, OnDone: func() { done++ }})
	})
	s.Advance(time.Second)
	s.Tap("Saved")
	mustBe(t, "taps through it", taps, 1)
	s.Do(func() { text = "Sent" })
	s.Advance(1500 * time.Millisecond)
	s.Expect("Sent")
	s.Advance(3 * time.Second)
	mustBe(t, "it shows", s.Shows("Sent"), false)
	mustBe(t, "calls of OnDone", done, 1)
}
