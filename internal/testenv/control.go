package testenv

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"image"
	"io"
	"slices"
	"time"
)

// Stats counts frames, and the traffic on the SPI port, since power-on.
type Stats struct {
	Frames, Swaps      int
	Writes, WriteBytes int
	Reads, ReadBytes   int
}

func (c *Chip) ask(line string, answer func(*bufio.Reader) error) {
	c.t.Helper()
	c.must(c.control.exchange([]byte(line+"\n"), answer))
}

func (c *Chip) tell(line string) {
	c.t.Helper()
	c.ask(line, func(r *bufio.Reader) error {
		_, err := fmt.Fscanf(r, "ok\n")
		return err
	})
}

// Touch puts a finger, from 0 to 4, down at p or moves it there.
func (c *Chip) Touch(finger int, p image.Point) {
	c.t.Helper()
	c.tell(fmt.Sprintf("touch %d %d %d", p.X, p.Y, finger))
}

// Release lifts every finger.
func (c *Chip) Release() {
	c.t.Helper()
	c.tell("release")
}

// Tap presses at p for six frames, and waits six more.
func (c *Chip) Tap(p image.Point) {
	c.t.Helper()
	c.Touch(0, p)
	c.WaitFrames(6)
	c.Release()
	c.WaitFrames(6)
}

// Stats returns the counters.
func (c *Chip) Stats() (s Stats) {
	c.t.Helper()
	c.ask("stats", func(r *bufio.Reader) error {
		_, err := fmt.Fscanf(r, "frames %d swaps %d writes %d write_bytes %d reads %d read_bytes %d\n",
			&s.Frames, &s.Swaps, &s.Writes, &s.WriteBytes, &s.Reads, &s.ReadBytes)
		return err
	})
	return s
}

// WaitFrames returns when the chip has drawn n more frames.
func (c *Chip) WaitFrames(n int) {
	c.t.Helper()
	for start, until := time.Now(), c.Stats().Frames+n; c.Stats().Frames < until; time.Sleep(5 * time.Millisecond) {
		if time.Since(start) > patience {
			c.t.Fatal("the reference chip draws no frames")
		}
	}
}

// Image returns the last frame, which is empty while the panel is off.
func (c *Chip) Image() (img *image.RGBA) {
	c.t.Helper()
	c.ask("screen", func(r *bufio.Reader) error {
		var w, h int
		if _, err := fmt.Fscanf(r, "%d %d\n", &w, &h); err != nil {
			return err
		}
		img = image.NewRGBA(image.Rect(0, 0, w, h))
		_, err := io.ReadFull(r, img.Pix)
		return err
	})
	for p := range slices.Chunk(img.Pix, 4) {
		p[0], p[2], p[3] = p[2], p[0], 0xFF
	}
	return img
}

// List returns the display list on show, through its first DISPLAY.
func (c *Chip) List() []uint32 {
	c.t.Helper()
	words := make([]uint32, 2048)
	c.ask("list", func(r *bufio.Reader) error { return binary.Read(r, binary.LittleEndian, words) })
	if end := slices.Index(words, 0); end >= 0 {
		return words[:end+1]
	}
	return words
}

// Peek reads the chip's memory, beside the SPI port and its counters.
func (c *Chip) Peek(addr uint32, n int) []byte {
	c.t.Helper()
	data := make([]byte, n)
	for part := range slices.Chunk(data, maxTransfer-4) {
		c.must(c.control.transact("spi\n", []byte{byte(addr >> 16), byte(addr >> 8), byte(addr), 0}, part))
		addr += uint32(len(part))
	}
	return data
}

// Poke writes the chip's memory, beside the SPI port and its counters.
func (c *Chip) Poke(addr uint32, data []byte) {
	c.t.Helper()
	for part := range slices.Chunk(data, maxTransfer-4) {
		c.must(c.control.transact("spi\n", append([]byte{0x80 | byte(addr>>16), byte(addr >> 8), byte(addr)}, part...), nil))
		addr += uint32(len(part))
	}
}
