// Package theme holds the look of a product as a plain value: colour roles, a
// type scale, radii, spacing, sounds, and a style for each widget.
//
// Start from [Light], [Dark], [Classic] or [Contrast], give it a colour with
// [Theme.WithBrand], and change any field. Lengths are in units, which
// [Theme.Scale] turns into pixels.
package theme

import (
	"fmt"
	"image/color"
	"time"

	"github.com/eveui/eveui/font"
)

// Theme is everything that decides how widgets look. It is comparable.
type Theme struct {
	// Name is for people; nothing depends on it.
	Name string
	// Look says whether widgets are drawn from primitives or by the chip.
	Look Look
	// Scale is the number of pixels in a unit.
	Scale float64 `range:"0.25,8"`
	// Finger is the side of the least touch target, in units.
	Finger float64
	// Border is the width of the outline around controls, in units.
	Border float64 `range:"0,32"`
	// Motion is the length of a transition; 0 turns transitions off.
	Motion time.Duration

	Colors Colors
	Type   Type
	Radius Radii
	Space  Spacing
	Sounds Sounds

	// Chip colours the chip's own widgets, in the Classic look.
	Chip ChipStyle

	Button   ButtonStyle
	Toggle   ToggleStyle
	Check    CheckStyle
	Slider   SliderStyle
	Dial     DialStyle
	Gauge    GaugeStyle
	Progress ProgressStyle
	Card     CardStyle
	Field    FieldStyle
	Keys     KeysStyle
	Tabs     TabsStyle
	List     ListStyle
	Chart    ChartStyle
	Dialog   DialogStyle
	Toast    ToastStyle
}

// Look is a way of drawing widgets. They behave the same in each.
type Look int

// The looks.
const (
	LookFlat    Look = iota // from primitives
	LookClassic             // by the chip's own CMD_BUTTON, CMD_SLIDER and the rest
)

// String returns "flat" or "classic".
func (l Look) String() string {
	switch l {
	case LookFlat:
		return "flat"
	case LookClassic:
		return "classic"
	}
	return fmt.Sprintf("Look(%d)", int(l))
}

// Colors are the colour roles. In the built-in themes, with any brand colour,
// Text, TextMuted, Primary, Success, Warning and Danger meet WCAG AA as text on
// Background, Surface and SurfaceHigh, and so does each On role on its own fill.
type Colors struct {
	Background    color.NRGBA // the screen
	Surface       color.NRGBA // cards, dialogs, bars
	SurfaceHigh   color.NRGBA // tracks, keys, tonal fills
	Outline       color.NRGBA // borders and dividers
	Text          color.NRGBA
	TextMuted     color.NRGBA // captions, hints, what is not selected
	TextDisabled  color.NRGBA
	Primary       color.NRGBA // the main action; what is on or selected
	OnPrimary     color.NRGBA
	PrimarySoft   color.NRGBA // a quiet fill in the primary hue
	OnPrimarySoft color.NRGBA
	Success       color.NRGBA
	Warning       color.NRGBA
	Danger        color.NRGBA
	OnDanger      color.NRGBA
	Focus         color.NRGBA // the ring around the focused widget
	Scrim         color.NRGBA // laid over what a dialog blocks
	Shadow        color.NRGBA
}

// Type is the type scale.
type Type struct {
	Display  font.Style // the one large figure on a screen
	Headline font.Style // a page's heading
	Title    font.Style // a card's or dialog's heading
	Body     font.Style
	Label    font.Style // text on controls
	Caption  font.Style
}

// Radii are corner radii, in units.
type Radii struct {
	Small, Medium, Large float64
}

// Spacing is the scale of gaps and padding, in units.
type Spacing struct {
	XS, S, M, L, XL float64
}

// Sounds are what widgets play. The built-in themes are silent.
type Sounds struct {
	Tap   Sound // a button, toggle or other control
	Key   Sound // a key of a keypad or keyboard
	Error Sound // refused input
}

// Sound is an effect of the chip's synthesiser. The zero value is silence.
type Sound struct {
	// Effect is click, switch, cowbell, notch, hihat, kickdrum, pop, clack or
	// chack; or, with a pitch, harp, xylophone, tuba, glockenspiel, organ,
	// trumpet, piano, chimes, musicbox or bell.
	Effect string
	// Note is the MIDI note from 21 to 108; zero is middle C.
	Note int `range:"21,108"`
}

// WithFont returns t with every style of its type scale in face.
func (t Theme) WithFont(face *font.Face) Theme {
	for _, s := range t.Type.styles() {
		s.Face = face
	}
	return t
}

// WithFallback returns t with faces behind every style of its type scale, for
// scripts that its fonts lack. It makes new faces, so call it once and not in
// a view.
func (t Theme) WithFallback(faces ...*font.Face) Theme {
	extended := map[*font.Face]*font.Face{}
	for _, s := range t.Type.styles() {
		if _, ok := extended[s.Face]; !ok {
			extended[s.Face] = s.Face.WithFallback(faces...)
		}
		s.Face = extended[s.Face]
	}
	return t
}

func (t *Type) styles() [6]*font.Style {
	return [...]*font.Style{&t.Display, &t.Headline, &t.Title, &t.Body, &t.Label, &t.Caption}
}
