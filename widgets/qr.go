package widgets

import (
	"cmp"
	"fmt"
	"image"

	"golang.org/x/exp/shiny/materialdesign/icons"
	"rsc.io/qr"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// QR shows text as a QR code: black on white in every theme, each module a whole
// number of pixels, with the margin that scanners need.
//
// A code holds 2,953 bytes, and more if they are all digits or capitals. For
// longer text, or in less room than a pixel a module, a notice shows instead.
type QR struct {
	// Text is what the code says. While it is empty, a placeholder shows.
	Text string
	// Size is the side, margin included. Zero is 132, or more for a long text.
	// The code also fills the room that it is made to, as under [Expand].
	Size float64
}

const (
	qrSize      = 132
	qrQuietZone = 4    // modules on each side
	qrMaxDigits = 7089 // the longest text of any kind that a code holds
)

// qrState is the code and its picture, which last while the text and size do.
type qrState struct {
	text string
	code *qr.Code
	at   image.Rectangle
	mask *image.Alpha // nil if the code does not fit
}

// Check returns an error if Text is too long for a QR code.
func (q QR) Check() error {
	if encodeQR(q.Text) == nil {
		return fmt.Errorf("widgets: a text of %d bytes is too long for a QR code", len(q.Text))
	}
	return nil
}

// encodeQR gives up error correction only for text that would not fit with it.
func encodeQR(text string) *qr.Code {
	if len(text) > qrMaxDigits {
		return nil
	}
	for _, level := range [...]qr.Level{qr.M, qr.L} {
		if code, err := qr.Encode(text, level); err == nil {
			return code
		}
	}
	return nil
}

// Layout implements [ui.Widget].
func (q QR) Layout(n *ui.Node, c layout.Constraints) image.Point {
	state := ui.State[qrState](n)
	if q.Text != state.text {
		if *state = (qrState{text: q.Text}); q.Text != "" {
			state.code = encodeQR(q.Text)
		}
	}
	modules := 2 * qrQuietZone
	if state.code != nil {
		modules += state.code.Size
	}
	size := square(c, cmp.Or(n.Px(q.Size), max(n.Px(qrSize), 2*modules)))
	side := min(size.X, size.Y, n.Screen().X, n.Screen().Y)
	state.at = centered(image.Pt(side, side), image.Rectangle{Max: size})
	if scale := side / modules; state.code == nil || scale == 0 {
		state.mask = nil
	} else if state.mask == nil || state.mask.Rect.Dx() != scale*state.code.Size {
		state.mask = qrMask(state.code, scale)
	}
	return size
}

// qrMask returns the dark modules, each scale pixels wide.
func qrMask(code *qr.Code, scale int) *image.Alpha {
	side := code.Size * scale
	mask := image.NewAlpha(image.Rect(0, 0, side, side))
	for i := range mask.Pix {
		if code.Black(i%side/scale, i/side/scale) {
			mask.Pix[i] = 0xFF
		}
	}
	return mask
}

// Paint implements [ui.Painter].
func (q QR) Paint(n *ui.Node, c *paint.Canvas) {
	state, radius := ui.State[qrState](n), px(n, n.Theme().Radius.Medium)
	switch {
	case q.Text == "":
		paintPlaceholder(n, c, state.at, radius, icons.ImageCropFree, "")
	case state.code == nil:
		paintPlaceholder(n, c, state.at, radius, icons.AlertErrorOutline, "Too long for a QR code")
	case state.mask == nil:
		paintPlaceholder(n, c, state.at, radius, icons.AlertErrorOutline, "No room for the QR code")
	default:
		fadeIfDisabled(n, c)
		code := centered(state.mask.Rect.Size(), state.at)
		c.Box(state.at, min(radius, float64(code.Min.X-state.at.Min.X)), theme.RGB(0xFFFFFF))
		c.Image(state.mask, code, paint.ImageOptions{Tint: theme.RGB(0x000000)})
	}
}
