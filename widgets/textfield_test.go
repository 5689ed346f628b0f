package widgets_test

import (
	"errors"
	"image"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

// fieldOn shows f, some way down the page, and keeps its value.
func fieldOn(t *testing.T, f *widgets.TextField, down float64, options ...uitest.Option) *uitest.Screen {
	t.Helper()
	f.OnChange = func(v string) { f.Value = v }
	return form(t, func() ui.Widget { return widgets.Box{Pad: widgets.Insets{Top: down}, Child: *f} }, options...)
}

func TestTextFieldEditsWhereItIsTapped(t *testing.T) {
	submitted := ""
	f := widgets.TextField{Value: "né", MaxLength: 4, OnSubmit: func(v string) { submitted = v }}
	s := fieldOn(t, &f, 0)
	tapEach(s, "TextField", "Backspace", "o")
	s.TapAt(image.Pt(12, 28))
	tapEach(s, "k", "Space", "x", "Enter")
	mustBe(t, "what was submitted", submitted, "k no")
	mustBe(t, "the keyboard shows", s.Shows("Space"), false)
}

func TestTextFieldStaysInViewAboveTheKeys(t *testing.T) {
	for _, panel := range []string{"480x272", "320x240", "272x480"} {
		for _, down := range []float64{0, 180} {
			f := widgets.TextField{Value: "Ada", Hint: "Name"}
			s := fieldOn(t, &f, down, uitest.Panel(panel))
			tapEach(s, "TextField", "m")
			if text, key := s.Find("Adam").Bounds(), s.Find("q").Bounds(); text.Min.Y < 0 || text.Max.Y > key.Min.Y {
				t.Errorf("on %s the text is at %v and the top row at %v", panel, text, key)
			}
			s.Tap("Hide keyboard")
			mustBe(t, "the keyboard shows", s.Shows("q"), false)
		}
	}
}

func TestTextFieldScrollsToItsCursor(t *testing.T) {
	f := widgets.TextField{Value: strings.Repeat("m", 200)}
	s := fieldOn(t, &f, 0)
	s.TypeKeys("A")
	s.TapAt(image.Pt(430, 28))
	s.TypeKeys("B")
	if at := strings.Index(f.Value, "B"); at < 195 || at > 200 {
		t.Errorf("a tap near the end of the field put the cursor at %d of 201", at)
	}
}

func TestPasswordIsHiddenUntilAskedFor(t *testing.T) {
	f := widgets.TextField{Password: true}
	s := fieldOn(t, &f, 0)
	s.TypeKeys("pïn")
	s.Expect("•••")
	mustBe(t, "the password shows", s.Shows("pïn"), false)
	s.Tap("Show password")
	s.Expect("pïn")
	s.TypeKeys("\n")
	s.Expect("•••")
}

func TestInvalidTextIsExplainedAndNotSubmitted(t *testing.T) {
	submits := 0
	f := widgets.TextField{Numeric: true, OnSubmit: func(string) { submits++ }, Validate: func(v string) error {
		if len(v) != 2 {
			return errors.New("two digits")
		}
		return nil
	}}
	s := fieldOn(t, &f, 0)
	mustBe(t, "an untouched field complains", s.Shows("two digits"), false)
	tapEach(s, "TextField", "Enter")
	s.Expect("two digits")
	s.TypeKeys("4a.")
	tapEach(s, "2", "Enter")
	mustBe(t, "the value", f.Value, "42")
	mustBe(t, "submits", submits, 1)
	mustBe(t, "a valid field complains", s.Shows("two digits"), false)
}

func TestTextFieldByEncoderAlone(t *testing.T) {
	f := widgets.TextField{}
	s := fieldOn(t, &f, 0)
	s.Press(ui.KeyNext, ui.KeySelect, ui.KeyNext, ui.KeySelect, ui.KeyNext, ui.KeySelect, ui.KeyBack)
	mustBe(t, "the value", f.Value, "we")
	mustBe(t, "the keyboard shows", s.Shows("q"), false)
	mustBe(t, "the focus is back", s.Find("we").Focused(), true)
}

func TestATapMovesTheKeyboardToAnotherField(t *testing.T) {
	first, second := "", ""
	s := form(t, func() ui.Widget {
		return widgets.Row(
			widgets.TextField{Hint: "First", Value: first, OnChange: func(v string) { first = v }},
			widgets.TextField{Hint: "Second", OnSubmit: func(v string) { second = v }})
	})
	tapEach(s, "First", "a", "Second", "b", "c", "Enter")
	mustBe(t, "the values", first+"|"+second, "a|bc")
}

func FuzzTextField(f *testing.F) {
	f.Add("e\u0301\xffx", "\b\b-1.,\n", uint8(20), false)
	f.Add("-1.5", "2--\b", uint8(0), true)
	f.Fuzz(func(t *testing.T, value, typed string, x uint8, numeric bool) {
		field := widgets.TextField{Value: value, Decimal: numeric, Signed: numeric}
		s := fieldOn(t, &field, 0)
		s.TapAt(image.Pt(10+int(x), 28))
		s.TypeKeys(typed[:min(len(typed), 16)])
		if utf8.ValidString(value) && !utf8.ValidString(field.Value) {
			t.Errorf("typing split a character: %q", field.Value)
		}
	})
}
