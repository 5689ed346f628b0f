package main

import (
	"io"
	"net/http"
	"os/exec"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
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
