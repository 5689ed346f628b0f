// Package frametest makes frames for tests: built by hand, or as a seeded
// stream of random edits.
package frametest

import (
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/expand"
	"github.com/eveui/eveui/internal/frame"
)

// Builder fills a frame. The words of the chip's widgets are those that the
// chip will make, so Frame.Words is the list that a full redraw gives.
type Builder struct {
	frame.Frame
	gen   chip.Gen
	state *expand.State
}

// NewBuilder returns a builder of frames for a generation.
func NewBuilder(gen chip.Gen) *Builder {
	return &Builder{gen: gen, state: expand.New(gen, nil)}
}

// Begin starts a new frame on a cleared screen.
func (b *Builder) Begin() *Builder {
	b.Reset()
	return b.Add(dl.ClearColorRGB(10, 14, 20), dl.Clear(true, true, true))
}

// Add adds words.
func (b *Builder) Add(words ...dl.Word) *Builder {
	b.Words = append(b.Words, words...)
	return b
}

// Span starts the words of a widget.
func (b *Builder) Span(widget uint64) *Builder {
	b.Spans = append(b.Spans, frame.Span{Widget: widget, Start: len(b.Words)})
	return b
}

// Widget adds commands that the chip expands. It panics if the chip would fault.
func (b *Builder) Widget(commands ...cmd.Command) *Builder {
	c := frame.Command{At: len(b.Words), From: len(b.CommandBytes)}
	for _, command := range commands {
		var err error
		if b.CommandBytes, err = cmd.Encode(b.CommandBytes, b.gen, command); err != nil {
			panic(err)
		}
		if b.Words, err = b.state.Append(b.Words, command); err != nil {
			panic(err)
		}
	}
	c.Count, c.To = len(b.Words)-c.At, len(b.CommandBytes)
	b.Commands = append(b.Commands, c)
	return b
}

// Text adds n words like a line of glyphs. Lines with different seeds share none.
func (b *Builder) Text(seed, n int) *Builder {
	b.Add(dl.ColorRGB(uint8(seed), 200, 100), dl.Begin(dl.Bitmaps))
	h := uint32(seed)
	for i := range n - 2 {
		h = h*1664525 + 1013904223
		b.Add(dl.Vertex2II(9*i%512, 7*seed%512, 27, 'a'+uint8(h>>24)%26))
	}
	return b
}

// Chart adds a line through n samples of an endless history, from first on.
func (b *Builder) Chart(first, n int) *Builder {
	b.Add(dl.Begin(dl.LineStrip))
	for i := first; i < first+n; i++ {
		b.Add(dl.Vertex2F(8*i%16000, int(uint32(i)*2654435761>>20)))
	}
	return b
}

// End finishes the frame, which is good until the next Begin.
func (b *Builder) End() *frame.Frame {
	b.Add(dl.Display())
	return &b.Frame
}
