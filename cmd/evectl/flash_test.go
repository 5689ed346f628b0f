package main

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/sim"
)

// blob is enough like the vendor's for the simulator.
func blob() []byte { return append([]byte(blobMark), make([]byte, eve.BlobSize-len(blobMark))...) }

func sample(n int) []byte {
	b := make([]byte, n)
	for i := range b {
		b[i] = byte(i*7 + i>>8)
	}
	return b
}

func TestFlashRoundTrip(t *testing.T) {
	r := newRig(t, sim.Opts{FlashSize: 1 << 20})
	flashRoundTrip(r)
	r.must(r.chip.Err())
}

// flashRoundTrip is for a blank flash, on the port that "-display spi" opens.
func flashRoundTrip(r *rig) {
	data := sample(flashStep + 1234)
	file := r.file("data.bin", data)
	r.expect(exitOK, args("flash", "info"), " MiB (", "no blob")
	r.expect(exitOK, args("flash", "write", file, "-offset", "5001"), "wrote and verified")
	r.expect(exitOK, args("flash", "-offset", "5001", "verify", file))
	r.expect(exitOK, args("flash", "read", "-offset", "5000", "-length", fmt.Sprint(len(data)+2), r.path("back.bin")))
	if !bytes.Equal(r.read(r.path("back.bin")), slices.Concat([]byte{0xFF}, data, []byte{0xFF})) {
		r.Error("flash does not hold the file between erased bytes")
	}
	data[70]++
	data[flashStep]++
	r.expect(exitFailure, args("flash", "verify", "-offset", "5001", r.file("data.bin", data)), "in 2 of", "first at offset 5071")
	r.expect(exitOK, args("flash", "erase", "-yes"), "erased")
	if got := r.expect(exitOK, args("flash", "read", "-offset", "8K", "-length", "3", "-")); got != "\xFF\xFF\xFF" {
		r.Errorf("after the erase flash holds %q", got)
	}
}

func TestFlashLooksAfterTheBlob(t *testing.T) {
	r := newRig(t, sim.Opts{FlashSize: 1 << 20})
	header := "const uint8_t blob[] = {" + strings.ReplaceAll(fmt.Sprintf("% #x", blob()), " ", ", ") + "};\n"
	blobFile, file := r.file("blob.h", []byte(header)), r.file("data.bin", []byte("data"))

	r.expect(exitFailure, args("flash", "write", "-blob", file), "data.bin")
	r.expect(exitUsage, args("flash", "write", "-blob", blobFile, "-offset", "100", file), "first 4096")
	r.expect(exitOK, args("flash", "write", "-blob", blobFile, file), "4 bytes at offset 4096", "runs at full speed")
	r.expect(exitFailure, args("flash", "write", file), "would overwrite the blob")
	r.expect(exitOK, args("flash", "verify", "-blob", blobFile, file))
	r.expect(exitOK, args("flash", "write", r.file("image.bin", append(blob(), 1))), "runs at full speed")
	r.expect(exitOK, args("flash", "write", file, "-yes"))
	r.expect(exitOK, args("flash", "info"), "no blob")
	r.expect(exitOK, args("flash", "erase", "-yes", "-blob", blobFile), "runs at full speed")

	r.chip.FailFlash(uint32(eve.ErrBlobMismatch))
	r.expect(exitFailure, args("flash", "write", "-blob", blobFile), "does not suit")
}

func TestFlashRefusalsChangeNothing(t *testing.T) {
	r := newRig(t, sim.Opts{FlashSize: 1 << 20})
	file := r.file("data.bin", sample(3*flashStep))
	r.expect(exitFailure, args("flash", "write", "-offset", "900K", file), "past the end of the 1 MiB")
	r.expect(exitFailure, args("flash", "read", "-offset", "2M", file), "past the end")
	r.expect(exitFailure, args("flash", "write", r.file("empty.bin", nil)), "is empty")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	r.expectIn(ctx, exitFailure, args("flash", "write", file), "writing stopped at offset 0: interrupted")
	r.expectIn(ctx, exitFailure, args("flash", "read", file), "interrupted")
	if all := r.expect(exitOK, args("flash", "read", "-")); all != strings.Repeat("\xFF", 1<<20) || len(r.read(file)) != 3*flashStep {
		t.Error("flash or the file has changed")
	}
	newRig(t, sim.Opts{Chip: chip.FT812}).expect(exitFailure, args("flash", "info"), "FT812 has no flash")
	newRig(t, sim.Opts{FlashSize: -1}).expect(exitFailure, args("flash", "info"), "no flash is attached")
}
