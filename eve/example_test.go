package eve_test

import (
	"errors"
	"fmt"
	"image"
	"log"
	"time"

	"periph.io/x/conn/v3/gpio"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/sim"
)

// simulated boots a chip in software. On hardware, the port comes from spireg.Open.
func simulated(model chip.Model, o eve.Opts) (*eve.Dev, *sim.Chip) {
	o.Clock = sim.NewClock()
	port := sim.New(sim.Opts{Chip: model, Clock: o.Clock})
	d, err := eve.New(port, &o)
	orExit(err)
	return d, port
}

func orExit(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// settle gives the chip time to see a finger and find its tag.
func settle(d *eve.Dev) { d.Clock().Sleep(3 * d.FramePeriod()) }

func Example() {
	d, screen := simulated(chip.BT815, eve.Opts{})
	defer func() { orExit(d.Halt()) }()

	const eco = 1
	orExit(d.Draw(
		cmd.Text{X: 240, Y: 60, Font: 30, Options: cmd.OptCenter, Text: "Heating"},
		dl.Tag(eco),
		cmd.Button{X: 170, Y: 120, W: 140, H: 48, Font: 28, Text: "Eco"},
	))

	screen.Touch(0, image.Pt(240, 140))
	settle(d)
	status, err := d.Poll()
	fmt.Println(d.Chip(), d.Size(), status.Touch.Tag == eco, err)
	// Output: BT815 (480,272) true <nil>
}

func ExampleQuery() {
	d, _ := simulated(chip.FT812, eve.Opts{})
	_, err := d.WriteAt([]byte("123456789"), 0)
	orExit(err)
	crc, err := eve.Query(d, cmd.MemCRC{Ptr: 0, Num: 9})
	fmt.Printf("%x %v\n", crc.Result, err)
	// Output: cbf43926 <nil>
}

func ExampleDev_Recover() {
	d, screen := simulated(chip.BT815, eve.Opts{})
	screen.Fault("corrupted JPEG")

	var fault *eve.FaultError
	if _, err := d.Poll(); errors.As(err, &fault) {
		fmt.Println(fault.Message)
		orExit(d.Recover())
	}
	fmt.Println(d.Draw(), d.WaitFrame())
	// Output:
	// ERROR: corrupted JPEG
	// <nil> <nil>
}

func ExampleDev_FadeBacklight() {
	d, screen := simulated(chip.FT812, eve.Opts{})
	orExit(d.FadeBacklight(0.25, 300*time.Millisecond))
	fmt.Println(screen.Backlight())
	// Output: 0.25
}

func ExampleDev_SetRotation() {
	d, _ := simulated(chip.FT812, eve.Opts{})
	orExit(d.SetRotation(eve.Rotate90))
	fmt.Println(d.Rotation(), d.Size())
	// Output: 90° (272,480)
}

func ExampleDev_Suspend() {
	d, screen := simulated(chip.FT812, eve.Opts{})
	orExit(d.Suspend(eve.Sleep))
	fmt.Println(d.Power(), screen.Backlight())
	orExit(d.Wake())
	fmt.Println(d.Power(), screen.Backlight())
	// Output:
	// sleep 0
	// active 1
}

func ExampleDev_GPIO() {
	d, screen := simulated(chip.FT812, eve.Opts{})
	amplifier, err := d.GPIO(1)
	orExit(err)
	orExit(amplifier.Out(gpio.High))
	fmt.Println(amplifier.Name(), screen.GPIO(1))
	// Output: GPIO1 High
}

func ExampleDev_WaitInterrupt() {
	d, screen := simulated(chip.FT812, eve.Opts{})
	orExit(d.EnableInterrupts(eve.IntTouch))
	screen.Touch(0, image.Pt(10, 10))
	events, err := d.WaitInterrupt(time.Minute)
	fmt.Println(events == eve.IntTouch, err)
	// Output: true <nil>
}

func ExampleDev_Screenshot() {
	d, _ := simulated(chip.FT800, eve.Opts{})
	orExit(d.ShowList(dl.ClearColorRGB(10, 20, 30), dl.Clear(true, true, true)))
	img, err := d.Screenshot()
	orExit(err)
	fmt.Println(img.Bounds(), img.At(5, 5))
	// Output: (0,0)-(480,272) {10 20 30 255}
}

// A second program pictures the screen, which eve.New would have wiped.
func ExampleCapture() {
	first, port := simulated(chip.FT812, eve.Opts{Rotation: eve.Rotate90})
	orExit(first.Draw(dl.ClearColorRGB(0, 56, 112), dl.Clear(true, true, true)))
	orExit(first.WaitFrame())

	picture, err := eve.Capture(port)
	orExit(err)
	fmt.Println(picture.Rect.Size(), picture.At(0, 0))
	// Output: (272,480) {0 56 112 255}
}

// The vendor's first program, from AN_275: a dot that blinks white and red.
func ExampleDev_ShowList() {
	d, screen := simulated(chip.FT800, eve.Opts{})
	for _, ink := range []dl.Word{dl.ColorRGB(255, 255, 255), dl.ColorRGB(255, 0, 0)} {
		orExit(d.ShowList(
			dl.Clear(true, true, true),
			ink,
			dl.PointSize(60*16), // in sixteenths of a pixel, as is the vertex
			dl.Begin(dl.Points),
			dl.Vertex2F(240*16, 136*16),
		))
		d.Clock().Sleep(500 * time.Millisecond)
		fmt.Println(screen.Image().At(240, 136))
	}
	// Output:
	// {255 255 255 255}
	// {255 0 0 255}
}

func ExampleDev_SetTouch() {
	d, _ := simulated(chip.FT812, eve.Opts{})
	// A resistive panel that takes a lighter touch.
	fmt.Println(d.SetTouch(eve.TouchOpts{Threshold: 1800}))
	fmt.Println(errors.Is(d.SetTouch(eve.TouchOpts{MultiTouch: true}), errors.ErrUnsupported))
	// Output:
	// <nil>
	// true
}

func ExampleDev_Touches() {
	d, screen := simulated(chip.FT813, eve.Opts{Touch: eve.TouchOpts{MultiTouch: true}})
	screen.Touch(0, image.Pt(100, 50))
	screen.Touch(1, image.Pt(300, 200))
	settle(d)
	touches, err := d.Touches()
	orExit(err)
	for _, t := range touches {
		if t.Down {
			fmt.Println(t.Point)
		}
	}
	// Output:
	// (100,50)
	// (300,200)
}

func ExampleDev_FeedTouch() {
	d, _ := simulated(chip.BT815, eve.Opts{Touch: eve.TouchOpts{Host: true}})
	orExit(d.FeedTouch(0, image.Pt(100, 50), true))
	settle(d)
	status, err := d.Poll()
	fmt.Println(status.Touch.Point, err)
	// Output: (100,50) <nil>
}

// The panel names its touch controller. A Goodix one needs a patch on an FT813,
// though not on a BT815.
func ExampleReadPatch() {
	lcd, err := panel.Generic(800, 480)
	orExit(err)
	lcd.Touch = panel.TouchGoodix
	o := eve.Opts{Panel: lcd, Clock: sim.NewClock()}
	port := sim.New(sim.Opts{Chip: chip.FT813, Clock: o.Clock})

	if patch, err := eve.ReadPatch("touch_cap_811.h"); err == nil {
		o.Touch.Patch = patch
	}
	_, err = eve.New(port, &o)
	fmt.Println("without the file:", errors.Is(err, eve.ErrNeedsPatch))
	// Output: without the file: true
}

func ExampleDev_FitCalibration() {
	d, screen := simulated(chip.FT812, eve.Opts{})
	screen.SetTouchFlaws(sim.TouchFlaws{Skewed: true})
	tap := func(p image.Point) image.Point {
		screen.Touch(0, p)
		defer screen.Release(0)
		settle(d)
		status, err := d.Poll()
		orExit(err)
		return status.Touch.Point
	}

	targets := eve.CalibrationTargets(d.Size())
	var taps [3]image.Point
	for i, p := range targets {
		orExit(d.Draw(dl.PointSize(8*16), dl.Begin(dl.Points), dl.Vertex2F(16*p.X, 16*p.Y)))
		taps[i] = tap(p)
	}
	c, err := d.FitCalibration(targets, taps)
	orExit(err)
	orExit(d.SetCalibration(c))
	fmt.Println(tap(image.Pt(240, 136)))
	// Output: (240,136)
}
