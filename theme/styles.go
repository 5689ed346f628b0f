package theme

import "image/color"

// Sizes in these styles are in units. A colour's zero value stands for the
// role that its comment names, so cmp.Or(style.Fill, colors.Primary) resolves
// it.
//
// Theme files follow these structs by reflection: a new field needs only its
// value in base. It may be a float64, int, bool, string, time.Duration,
// color.NRGBA, font.Style, or a struct of those. A number lies in 0..4096
// unless a range tag says otherwise, and a follows tag names the radius that
// it tracks.

// ChipStyle holds the coprocessor's colours for its own widgets.
type ChipStyle struct {
	Foreground color.NRGBA // buttons, keys and knobs; zero is Primary
	Background color.NRGBA // tracks and faces; zero is SurfaceHigh
	Gradient   color.NRGBA // the highlight of raised buttons and keys; zero is Text
	Text       color.NRGBA // captions on Foreground; zero is OnPrimary
}

// ButtonStyle is the style of buttons.
type ButtonStyle struct {
	Height  float64
	Radius  float64     `follows:"Medium"`
	Padding float64     // on each side of the caption
	Icon    float64     // the side of an icon
	Fill    color.NRGBA // zero is Primary
	Text    color.NRGBA // zero is OnPrimary
}

// ToggleStyle is the style of on-off switches.
type ToggleStyle struct {
	Width, Height float64     // of the track
	Knob          float64     // its diameter
	Fill          color.NRGBA // the track when off; zero is SurfaceHigh
	Accent        color.NRGBA // the track when on; zero is Primary
}

// CheckStyle is the style of checkboxes and radio buttons.
type CheckStyle struct {
	Size      float64
	Radius    float64     `follows:"Small"`
	Thickness float64     // of the outline and the tick
	Accent    color.NRGBA // zero is Primary
}

// SliderStyle is the style of sliders.
type SliderStyle struct {
	Thickness float64     // of the track
	Knob      float64     // its diameter
	Fill      color.NRGBA // the track; zero is SurfaceHigh
	Accent    color.NRGBA // zero is Primary
}

// DialStyle is the style of dials.
type DialStyle struct {
	Size      float64     // the diameter when nothing else decides it
	Thickness float64     // of the arc
	Knob      float64     // its diameter
	Fill      color.NRGBA // the track; zero is SurfaceHigh
	Accent    color.NRGBA // zero is Primary
}

// GaugeStyle is the style of gauges.
type GaugeStyle struct {
	Size      float64     // the diameter when nothing else decides it
	Thickness float64     // of the arc
	Fill      color.NRGBA // the track; zero is SurfaceHigh
	Accent    color.NRGBA // zero is Primary
}

// ProgressStyle is the style of progress bars, rings and spinners.
type ProgressStyle struct {
	Size      float64 // a ring's diameter
	Thickness float64
	Fill      color.NRGBA // the track; zero is SurfaceHigh
	Accent    color.NRGBA // zero is Primary
}

// CardStyle is the style of cards.
type CardStyle struct {
	Radius  float64 `follows:"Large"`
	Padding float64
	Shadow  float64     // its blur; 0 for none
	Fill    color.NRGBA // zero is Surface
}

// FieldStyle is the style of text fields and dropdowns.
type FieldStyle struct {
	Height  float64
	Radius  float64 `follows:"Medium"`
	Padding float64
	Fill    color.NRGBA // zero is SurfaceHigh
	Accent  color.NRGBA // the cursor; zero is Primary
	Text    color.NRGBA // zero is Text
}

// KeysStyle is the style of key rows, keypads and keyboards.
type KeysStyle struct {
	Height float64
	Radius float64 `follows:"Small"`
	Gap    float64
	Fill   color.NRGBA // zero is SurfaceHigh
	Text   color.NRGBA // zero is Text
}

// TabsStyle is the style of tab bars.
type TabsStyle struct {
	Height    float64
	Thickness float64     // of the mark at the chosen tab
	Fill      color.NRGBA // zero is Surface
	Accent    color.NRGBA // zero is Primary
}

// ListStyle is the style of lists, tables and scrollers.
type ListStyle struct {
	RowHeight float64
	Scrollbar float64     // its thickness
	Accent    color.NRGBA // the scrollbar; zero is TextDisabled
}

// ChartStyle is the style of charts.
type ChartStyle struct {
	Height    float64     // when nothing else decides it
	Thickness float64     // of a line
	Grid      color.NRGBA // zero is SurfaceHigh
	Accent    color.NRGBA // the first series; zero is Primary
}

// DialogStyle is the style of dialogs.
type DialogStyle struct {
	Width   float64 // at most
	Radius  float64 `follows:"Large"`
	Padding float64
	Shadow  float64     // its blur; 0 for none
	Fill    color.NRGBA // zero is Surface
}

// ToastStyle is the style of toasts.
type ToastStyle struct {
	Radius  float64 `follows:"Medium"`
	Padding float64
	Fill    color.NRGBA // zero is Text
	Text    color.NRGBA // zero is Background
}
