package main

import (
	"bytes"
	"context"
	"fmt"

	"github.com/eveui/eveui/eve"
)

const (
	// flashStep is how much moves between two reports of progress. It is whole
	// sectors, so an interrupt never leaves one half written.
	flashStep = 64 << 10
	blobMark  = "\x70\xDF\xFB\x92"
)

func flashBuffer() eve.Region { return eve.Region{Size: flashStep} }

// part is a file and its place in flash.
type part struct {
	name   string
	offset int64
	data   []byte
}

func (p part) isBlob() bool {
	return p.offset == 0 && len(p.data) >= eve.BlobSize && bytes.HasPrefix(p.data, []byte(blobMark))
}

// transfer reads or writes p.data a step at a time.
func (p part) transfer(ctx context.Context, e *env, what string, move func([]byte, int64) (int, error)) error {
	return e.withProgress(what, int64(len(p.data)), func(pr *progress) error {
		for at, rest := p.offset, p.data; len(rest) > 0; {
			n := min(len(rest), int(flashStep-at%flashStep))
			err := ctx.Err()
			if err == nil {
				_, err = move(rest[:n], at)
			}
			if err != nil {
				return fmt.Errorf("%s stopped at offset %d: %w", what, at, err)
			}
			at, rest = at+int64(n), rest[n:]
			pr.done.Add(int64(n))
		}
		return nil
	})
}

// flashContents is what flash is to hold, by rising offset.
type flashContents []part

func fits(f *eve.Flash, offset, length int64) error {
	if offset+length > f.Size() {
		return fmt.Errorf("%d bytes at offset %d go past the end of the %s of flash", length, offset, bytesText(f.Size()))
	}
	return nil
}

func (c flashContents) fits(f *eve.Flash) error {
	for _, p := range c {
		if err := fits(f, p.offset, int64(len(p.data))); err != nil {
			return fmt.Errorf("%s: %w", p.name, err)
		}
	}
	return nil
}

// write also proves a blob, by going to full speed.
func (c flashContents) write(ctx context.Context, e *env, f *eve.Flash) error {
	for _, p := range c {
		if err := p.transfer(ctx, e, "writing", f.WriteAt); err != nil {
			return err
		}
		e.print("wrote and verified %s: %d bytes at offset %d", p.name, len(p.data), p.offset)
	}
	if len(c) == 0 || !c[0].isBlob() {
		return nil
	}
	if err := f.FullSpeed(); err != nil {
		return err
	}
	e.print("flash runs at full speed")
	return nil
}

func (c flashContents) verify(ctx context.Context, e *env, f *eve.Flash) error {
	if err := c.fits(f); err != nil {
		return err
	}
	for _, want := range c {
		got := part{want.name, want.offset, make([]byte, len(want.data))}
		if err := got.transfer(ctx, e, "verifying", f.ReadAt); err != nil {
			return err
		}
		wrong, first := 0, 0
		for i := len(got.data) - 1; i >= 0; i-- {
			if got.data[i] != want.data[i] {
				wrong, first = wrong+1, i
			}
		}
		if wrong > 0 {
			return fmt.Errorf("flash differs from %s in %d of %d bytes, first at offset %d",
				want.name, wrong, len(want.data), want.offset+int64(first))
		}
		e.print("flash holds %s: %d bytes at offset %d", want.name, len(want.data), want.offset)
	}
	return nil
}
