package eve_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"io"
	"log"
	"time"

	"golang.org/x/image/font/basicfont"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/astc"
	"github.com/eveui/eveui/internal/audio"
	"github.com/eveui/eveui/internal/avi"
)

// simulatedBT815 returns a chip whose flash starts as a blob does, and its driver.
func simulatedBT815() (*sim.Chip, *eve.Dev) {
	clock := sim.NewClock()
	board := sim.New(sim.Opts{Clock: clock, Flash: []byte{0x70, 0xDF, 0xFB, 0x92}})
	dev, err := eve.New(board, &eve.Opts{Clock: clock})
	if err != nil {
		log.Fatal(err)
	}
	return board, dev
}

func ExampleDev_Play() {
	board, dev := simulatedBT815()
	if err := dev.SetVolume(0.5, 1); err != nil {
		log.Fatal(err)
	}
	for _, sound := range []eve.Sound{{Effect: eve.Piano, Note: eve.MiddleC + 7}, {Effect: eve.DTMF('5')}, {Effect: eve.Pips(3)}} {
		if err := dev.Play(sound); err != nil {
			log.Fatal(err)
		}
		dev.Clock().Sleep(300 * time.Millisecond)
	}
	fmt.Println(len(board.Sounds()), "sounds at volume", board.Sounds()[0].Volume)
	// Output: 3 sounds at volume 128
}

// Five seconds of sound stream through 16 KiB of the chip's memory.
func ExampleDev_PlaySamples() {
	_, dev := simulatedBT815()
	file := bytes.NewReader(audio.Format{Tag: audio.TagPCM, Channels: 2, Rate: 22050, Bits: 16, Block: 4}.WAV(make([]byte, 5*4*22050)))

	samples, err := eve.ReadWAV(file, eve.ULaw)
	if err != nil {
		log.Fatal(err)
	}
	start := dev.Clock().Now()
	playback, err := dev.PlaySamples(samples, eve.Region{Addr: 0, Size: 16 << 10})
	if err != nil {
		log.Fatal(err)
	}
	if err := playback.Wait(context.Background()); err != nil {
		log.Fatal(err)
	}
	fmt.Println(dev.Clock().Now().Sub(start).Round(time.Second))
	// Output: 5s
}

func ExampleDev_Flash() {
	_, dev := simulatedBT815()
	flash, err := dev.Flash(eve.Region{})
	if err != nil {
		log.Fatal(err)
	}
	if err := flash.FullSpeed(); errors.Is(err, eve.ErrBlobMissing) {
		log.Fatal("write the result of eve.ReadBlob to offset 0 first")
	} else if err != nil {
		log.Fatal(err)
	}
	if _, err := flash.WriteAt([]byte("serial 0042"), 10_001); err != nil {
		log.Fatal(err)
	}
	text, err := io.ReadAll(io.NewSectionReader(flash, 10_001, 11))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%d MiB: %s\n", flash.Size()>>20, text)
	// Output: 8 MiB: serial 0042
}

func ExampleDev_LoadImage() {
	_, dev := simulatedBT815()
	var file bytes.Buffer
	if err := png.Encode(&file, image.NewPaletted(image.Rect(0, 0, 40, 30), color.Palette{color.White})); err != nil {
		log.Fatal(err)
	}

	// With nil options the file goes through the command FIFO instead.
	mediaFIFO := eve.Region{Addr: 512 << 10, Size: 16 << 10}
	bitmap, err := dev.LoadImage(0, file.Bytes(), &eve.ImageOpts{FIFO: mediaFIFO})
	if err != nil {
		log.Fatal(err)
	}
	if err := errors.Join(dev.Draw(dev.Place(bitmap, image.Pt(100, 100))...), dev.WaitFrame()); err != nil {
		log.Fatal(err)
	}
	fmt.Println(bitmap.Size, bitmap.Format)
	// Output: (40,30) RGB565
}

func ExampleDev_Inflate() {
	_, dev := simulatedBT815()
	n, err := dev.Inflate(0, deflate(make([]byte, 100_000)), eve.Region{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(n, "bytes")
	// Output: 100000 bytes
}

func ExampleDev_PlayVideo() {
	_, dev := simulatedBT815()
	frame := image.NewRGBA(image.Rect(0, 0, 160, 120))
	file, _ := avi.Make([]image.Image{frame, frame, frame}, 40*time.Millisecond)

	video, err := eve.OpenVideo(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		log.Fatal(err)
	}
	playback, err := dev.PlayVideo(video, &eve.VideoOpts{FullScreen: true, Sound: true})
	if err != nil {
		log.Fatal(err)
	}
	for playing := true; playing; dev.Clock().Sleep(5 * time.Millisecond) {
		// Poll touch here, and call playback.Pause, Resume or Stop.
		if playing, err = playback.Step(); err != nil {
			log.Fatal(err)
		}
	}
	fmt.Println(video.Len(), "frames of", video.Size())
	// Output: 3 frames of (160,120)
}

func ExampleDev_LoadASTC() {
	_, dev := simulatedBT815()
	file := astc.Mosaic(image.NewGray(image.Rect(0, 0, 16, 16)))

	bitmap, err := dev.LoadASTC(0, file)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(bitmap.Size, bitmap.Format, bitmap.End())
	// Output: (64,64) COMPRESSED_RGBA_ASTC_4x4_KHR 4096
}

func ExampleFlash_Animate() {
	_, dev := simulatedBT815()
	small, large := astc.Mosaic(image.NewGray(image.Rect(0, 0, 4, 4))), astc.Mosaic(image.NewGray(image.Rect(0, 0, 8, 8)))

	flash, err := dev.Flash(eve.Region{})
	if err != nil {
		log.Fatal(err)
	}
	pulse, _, err := flash.WriteAnimation(eve.BlobSize, [][]byte{small, small, large, large})
	if err != nil {
		log.Fatal(err)
	}
	if err := flash.Animate(0, pulse, dev.Size().Div(2), eve.AnimLoop); err != nil {
		log.Fatal(err)
	}
	for range 10 {
		if err := errors.Join(dev.Draw(cmd.AnimDraw{Channel: 0}), dev.WaitFrame()); err != nil {
			log.Fatal(err)
		}
	}
	fmt.Println(pulse.Len, "frames")
	// Output: 4 frames
}

func ExampleNewFont() {
	_, dev := simulatedBT815()
	font, err := eve.NewFont(basicfont.Face7x13, "0123456789. C")
	if err != nil {
		log.Fatal(err)
	}
	use, _, err := dev.LoadFont(0, font, 1)
	if err != nil {
		log.Fatal(err)
	}
	text := font.Filter("21.5 °C")
	if err := dev.Draw(use, cmd.Text{X: 10, Y: 10, Font: 1, Text: text}); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%q is %d pixels wide\n", text, font.Width(text))
	// Output: "21.5 C" is 42 pixels wide
}
