package main

import (
	"context"
	"image"
	"io"
	"net/http"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/coder/websocket"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/serprog"
	"github.com/eveui/eveui/eve/sim"
)

const servedAt = `-display serprog:(127\.0\.0\.1:\d+)\n`

func TestServeSharesThePort(t *testing.T) {
	r := newRig(t, sim.Opts{Chip: chip.FT812})
	address := r.start("serve", "-serprog", "0").await(t, servedAt)
	r.expect(exitOK, args("pattern", "-display", "serprog:"+address, "-for", "1ms"), "FT812")
	r.checkCard(r.chip.Image())
	r.expect(exitFailure, args("serve", "-listen", address), "choose another address")
}

func TestSimKeepsItsChipAsClientsComeAndGo(t *testing.T) {
	r := newRig(t, sim.Opts{})
	log := r.start("sim", "-chip", "bt816", "-serprog", ":0", "-listen", "0", "-flash", r.file("flash.bin", blob()))
	display := "serprog:" + log.await(t, servedAt)

	r.expect(exitOK, args("flash", "info", "-display", display), "runs at full speed")
	r.expect(exitOK, args("pattern", "-display", display, "-panel", "320x240", "-for", "1ms"), "BT816")
	r.checkCard(r.picture([]byte(r.expect(exitOK, args("screenshot", "-display", display, "-")))))

	response, err := http.Get(log.await(t, `screen is at (\S+)\n`) + "screenshot.png")
	r.must(err)
	defer response.Body.Close()
	shown, err := io.ReadAll(response.Body)
	r.must(err)
	r.checkCard(r.picture(shown))
	if strings.Contains(log.String(), "sim: ") {
		t.Errorf("the chip complains:\n%s", log)
	}
}

func TestSimTellsOfADriversMistakes(t *testing.T) {
	r := newRig(t, sim.Opts{})
	log := r.start("sim", "-serprog", "0", "-listen", "off")
	port, err := serprog.Open(log.await(t, servedAt), nil)
	r.must(err)
	defer port.Close()
	r.must(r.boot(port, eve.Opts{}).Send([]byte{0xEE, 0xFF, 0xFF, 0xFF}))
	log.await(t, "sim: BT815: coprocessor fault: unsupported command")
}

func TestSimTakesTouchFromTheBrowser(t *testing.T) {
	r := newRig(t, sim.Opts{})
	log := r.start("sim", "-serprog", "0", "-listen", "0")
	port, err := serprog.Open(log.await(t, servedAt), nil)
	r.must(err)
	defer port.Close()
	dev := r.boot(port, eve.Opts{})
	r.must(dev.Draw(dl.Tag(7), cmd.Button{X: 20, Y: 20, W: 100, H: 50, Font: 28}))

	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	origin := log.await(t, `screen is at (\S+)/\n`)
	page, _, err := websocket.Dial(ctx, origin+"/ws", &websocket.DialOptions{HTTPHeader: http.Header{"Origin": {origin}}})
	r.must(err)
	defer func() { _ = page.CloseNow() }()
	r.must(page.Write(ctx, websocket.MessageText, []byte(`{"kind":"touch","x":60,"y":40}`)))
	var status eve.Status
	for !status.Touch.Tagged {
		r.clock.Advance(dev.FramePeriod())
		status, err = dev.Poll()
		r.must(err, ctx.Err())
	}
	if status.Touch.Tag != 7 || status.Touch.Point != image.Pt(60, 40) {
		t.Errorf("the driver sees %+v", status.Touch)
	}
}

func TestFlashromShakesHandsWithSim(t *testing.T) {
	flashrom, err := exec.LookPath("flashrom")
	if err != nil {
		t.Skip("flashrom is not installed")
	}
	r := newRig(t, sim.Opts{})
	address := r.start("sim", "-serprog", "0", "-listen", "off").await(t, servedAt)
	// It then looks for a flash chip, and rightly fails to find one.
	out, _ := exec.CommandContext(t.Context(), flashrom, "-p", "serprog:ip="+address, "-c", "W25Q80.V").CombinedOutput()
	for _, want := range []string{`Programmer name is "eveui"`, "No EEPROM/flash device found"} {
		if !strings.Contains(string(out), want) {
			t.Errorf("flashrom does not say %q:\n%s", want, out)
		}
	}
	r.expect(exitOK, args("probe", "-display", "serprog:"+address, "-spi-speed", "1MHz"), "BT815")
}
