package widgets_test

import (
	"bytes"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/rig/reference"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

func TestQRIsReadByARealDecoder(t *testing.T) { scanQRCodes(t) }

func TestQRIsReadFromTheReferenceChip(t *testing.T) { scanQRCodes(t, reference.Chip) }

func scanQRCodes(t *testing.T, options ...uitest.Option) {
	zbar, err := exec.LookPath("zbarimg")
	if err != nil {
		t.Skip("zbarimg is not installed")
	}
	for model, text := range map[chip.Model]string{
		chip.FT800: "https://example.com/order/1042?total=12.50",
		chip.FT812: "0123456789",
		chip.BT815: strings.Repeat("A longer text. ", 40),
	} {
		t.Run(model.String(), func(t *testing.T) {
			e := newExhibit(t, widgets.QR{Text: text}, append(options, uitest.Chip(model), uitest.Theme(theme.Dark()))...)
			var file bytes.Buffer
			if err := png.Encode(&file, e.Image()); err != nil {
				t.Fatal(err)
			}
			path := filepath.Join(t.TempDir(), "screen.png")
			if err := os.WriteFile(path, file.Bytes(), 0o600); err != nil {
				t.Fatal(err)
			}
			got, err := exec.Command(zbar, "--quiet", "--raw", "--nodbus", path).Output()
			if err != nil || strings.TrimRight(string(got), "\r\n") != text {
				t.Errorf("zbarimg read %q: %v", got, err)
			}
		})
	}
}

func TestQRIsCrispWithAQuietZone(t *testing.T) {
	e := newExhibit(t, widgets.QR{Text: "eveui", Size: 100})
	img := e.Image()
	// 21 modules and a margin of 4 on each side leave 3 pixels for each.
	code := extentOf(img, theme.RGB(0))
	if code.Dx() != 63 || code.Dy() != 63 {
		t.Fatalf("the code covers %v", code)
	}
	for zone, i := code.Inset(-12), 0; i < zone.Dx()*zone.Dy(); i++ {
		if c := img.RGBAAt(zone.Min.X+i%zone.Dx(), zone.Min.Y+i/zone.Dx()); c.G != 0 && c.G != 0xFF {
			t.Fatalf("a pixel is %v", c)
		}
	}
	before := e.Health().Bytes
	if e.show(e.widget); e.Health().Bytes != before {
		t.Error("the same code was sent again")
	}
}

func TestQRSaysWhyItCannotShow(t *testing.T) {
	longest := widgets.QR{Text: strings.Repeat("x", 2953), Size: 140}
	tooLong := widgets.QR{Text: longest.Text + "x"}
	if longest.Check() != nil || tooLong.Check() == nil {
		t.Errorf("Check gives %v and %v", longest.Check(), tooLong.Check())
	}
	e := newExhibit(t, tooLong)
	e.Expect("Too long for a QR code")
	e.show(longest)
	e.Expect("No room for the QR code")
}
