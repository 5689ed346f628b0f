package theme

import (
	"image/color"
	"time"

	"github.com/eveui/eveui/font"
)

// Every channel in these palettes is a multiple of 4, or 255, so an 18-bit
// panel shows each fill as it is, without dither.

// Light returns the flat theme with dark text on white cards.
func Light() Theme {
	t := base("light")
	t.Colors = Colors{
		Background:    RGB(0xF0F4F8),
		Surface:       RGB(0xFFFFFF),
		SurfaceHigh:   RGB(0xDCE4EC),
		Outline:       RGB(0xC0C8D4),
		Text:          RGB(0x141C2C),
		TextMuted:     RGB(0x546074),
		TextDisabled:  RGB(0x98A0B0),
		Primary:       RGB(0x1C58DC),
		OnPrimary:     RGB(0xFFFFFF),
		PrimarySoft:   RGB(0xD8E4FF),
		OnPrimarySoft: RGB(0x1440AC),
		Success:       RGB(0x087444),
		Warning:       RGB(0xA44C00),
		Danger:        RGB(0xC41C30),
		OnDanger:      RGB(0xFFFFFF),
		Focus:         RGB(0x1C58DC),
		Scrim:         color.NRGBA{0x10, 0x18, 0x28, 0x80},
		Shadow:        color.NRGBA{0x14, 0x24, 0x44, 0x28},
	}
	return t
}

// Dark returns the flat theme with light text on near-black.
func Dark() Theme {
	t := base("dark")
	t.Colors = Colors{
		Background:    RGB(0x0C1018),
		Surface:       RGB(0x1C202C),
		SurfaceHigh:   RGB(0x303848),
		Outline:       RGB(0x444C60),
		Text:          RGB(0xF0F4F8),
		TextMuted:     RGB(0xA0ACC0),
		TextDisabled:  RGB(0x606C80),
		Primary:       RGB(0x6CA8FF),
		OnPrimary:     RGB(0x041430),
		PrimarySoft:   RGB(0x1C3860),
		OnPrimarySoft: RGB(0xC4DCFF),
		Success:       RGB(0x48D494),
		Warning:       RGB(0xFFB848),
		Danger:        RGB(0xFF8080),
		OnDanger:      RGB(0x300408),
		Focus:         RGB(0xA4C8FF),
		Scrim:         color.NRGBA{0, 0, 0, 0xA8},
		Shadow:        color.NRGBA{0, 0, 0, 0x70},
	}
	t.Card.Shadow = 0 // it would not show, and costs list words
	return t
}

// Classic returns the theme of the chip's own widgets and ROM fonts, in the
// blues that the coprocessor starts with.
func Classic() Theme {
	t := base("classic")
	t.Look = LookClassic
	t.Colors = Colors{
		Background:    RGB(0x000000),
		Surface:       RGB(0x0C141C),
		SurfaceHigh:   RGB(0x002040),
		Outline:       RGB(0x285078),
		Text:          RGB(0xFFFFFF),
		TextMuted:     RGB(0xA0B8D0),
		TextDisabled:  RGB(0x587088),
		Primary:       RGB(0x58ACFF),
		OnPrimary:     RGB(0x001020),
		PrimarySoft:   RGB(0x003870),
		OnPrimarySoft: RGB(0xFFFFFF),
		Success:       RGB(0x40D060),
		Warning:       RGB(0xFFC020),
		Danger:        RGB(0xFF6860),
		OnDanger:      RGB(0x200000),
		Focus:         RGB(0xFFFFFF),
		Scrim:         color.NRGBA{0, 0, 0, 0xB0},
		Shadow:        color.NRGBA{0, 0, 0, 0x80},
	}
	t.Chip = ChipStyle{
		Foreground: RGB(0x003870),
		Background: RGB(0x002040),
		Gradient:   RGB(0xFFFFFF),
		Text:       RGB(0xFFFFFF),
	}
	// The sizes are those of the real fonts that come closest.
	t.Type = Type{
		Display:  font.Style{Face: font.ROM(31), Size: 42},
		Headline: font.Style{Face: font.ROM(29), Size: 24},
		Title:    font.Style{Face: font.ROM(28), Size: 21},
		Body:     font.Style{Face: font.ROM(27), Size: 17},
		Label:    font.Style{Face: font.ROM(27), Size: 17},
		Caption:  font.Style{Face: font.ROM(26), Size: 15},
	}
	t.Card.Shadow, t.Dialog.Shadow = 0, 0
	return t.WithRadius(Radii{Small: 3, Medium: 4, Large: 6})
}

// Contrast returns the theme for poor sight and poor light: white and yellow
// on black, with outlines and heavier type. Its text meets WCAG AAA.
func Contrast() Theme {
	t := base("contrast")
	t.Colors = Colors{
		Background:    RGB(0x000000),
		Surface:       RGB(0x000000),
		SurfaceHigh:   RGB(0x303030),
		Outline:       RGB(0xFFFFFF),
		Text:          RGB(0xFFFFFF),
		TextMuted:     RGB(0xE0E0E0),
		TextDisabled:  RGB(0x909090),
		Primary:       RGB(0xFFE000),
		OnPrimary:     RGB(0x000000),
		PrimarySoft:   RGB(0x383000),
		OnPrimarySoft: RGB(0xFFF070),
		Success:       RGB(0x50FF80),
		Warning:       RGB(0xFFB840),
		Danger:        RGB(0xFFA8A8),
		OnDanger:      RGB(0x000000),
		Focus:         RGB(0x00FFFF),
		Scrim:         color.NRGBA{0, 0, 0, 0xD8},
	}
	t.Border = 2
	t.Type.Display.Weight = font.Medium
	t.Type.Headline.Weight = font.Bold
	t.Type.Title.Weight = font.Bold
	t.Type.Body.Weight = font.Medium
	t.Type.Label.Weight = font.Bold
	t.Type.Caption = font.Style{Weight: font.Medium, Size: 13}
	t.Chart.Thickness = 3
	t.Card.Shadow, t.Dialog.Shadow = 0, 0
	return t.WithRadius(Radii{Small: 4, Medium: 6, Large: 8})
}

// base returns what the built-in themes share.
func base(name string) Theme {
	return Theme{
		Name:   name,
		Scale:  1,
		Finger: 40,
		Motion: 180 * time.Millisecond,
		Type: Type{
			Display:  font.Style{Size: 56, Weight: font.Light},
			Headline: font.Style{Size: 28},
			Title:    font.Style{Size: 20, Weight: font.Medium},
			Body:     font.Style{Size: 16},
			Label:    font.Style{Size: 15, Weight: font.Medium},
			Caption:  font.Style{Size: 12},
		},
		Radius: Radii{Small: 6, Medium: 10, Large: 16},
		Space:  Spacing{XS: 4, S: 8, M: 12, L: 16, XL: 24},

		Button:   ButtonStyle{Height: 40, Radius: 10, Padding: 16, Icon: 20},
		Toggle:   ToggleStyle{Width: 48, Height: 28, Knob: 22},
		Check:    CheckStyle{Size: 22, Radius: 6, Thickness: 2},
		Slider:   SliderStyle{Thickness: 6, Knob: 22},
		Dial:     DialStyle{Size: 160, Thickness: 12, Knob: 24},
		Gauge:    GaugeStyle{Size: 120, Thickness: 10},
		Progress: ProgressStyle{Size: 40, Thickness: 6},
		Card:     CardStyle{Radius: 16, Padding: 12, Shadow: 8},
		Field:    FieldStyle{Height: 40, Radius: 10, Padding: 12},
		Keys:     KeysStyle{Height: 40, Radius: 6, Gap: 4},
		Tabs:     TabsStyle{Height: 44, Thickness: 3},
		List:     ListStyle{RowHeight: 48, Scrollbar: 4},
		Chart:    ChartStyle{Height: 120, Thickness: 2},
		Dialog:   DialogStyle{Width: 360, Radius: 16, Padding: 16, Shadow: 20},
		Toast:    ToastStyle{Radius: 10, Padding: 12},
	}
}
