package screen

import (
	"bytes"
	"slices"

	"github.com/eveui/eveui/eve/reg"
)

// Sizes in bytes.
const (
	addressSize = 3
	pointerSize = 5                // a write to REG_CMD_WRITE
	primingSize = 16 + pointerSize // what filling the ring adds to a frame
	maxRecord   = 128              // the longest stream that is replayed
)

// primeAfter is how many frames in a row must have like commands before more
// are expected. Filling the ring is repaid by the second frame after it.
const primeAfter = 3

// replay saves sending the commands that every frame of an animation has in
// common. The coprocessor copies them along its own ring, and a frame then
// costs the words that differ and a move of the write pointer.
type replay struct {
	last   []byte // the commands of the last frame, if they were short
	streak int    // frames in a row with commands like those

	left int // copies ahead in the ring
	next int // the offset of the first

	// The guides do not promise that a copy within the ring repeats its source,
	// so the first is read back. A chip that fails is not asked again.
	proven, refused bool
}

func (r *replay) interrupt() { r.left = 0 }

func (r *replay) forget() {
	r.interrupt()
	r.last, r.streak = r.last[:0], 0
}

// alike reports whether two streams are of one length, and the same but for a
// word in eight.
func alike(a, b []byte) bool {
	if len(a) != len(b) {
		return false
	}
	differing := 0
	for i := 0; i < len(a); i += 4 {
		if [4]byte(a[i:]) != [4]byte(b[i:]) {
			differing++
		}
	}
	return differing <= len(a)/32
}

// submit sends s.writes and a frame's commands, which have no results.
func (s *Screen) submit(stream []byte, mayPrime bool) (err error) {
	r := &s.replay
	if r.refused || len(stream) == 0 || len(stream) > maxRecord {
		r.forget()
		return s.dev.Submit(s.writes, stream)
	}
	if !alike(stream, r.last) {
		r.forget()
	}
	r.last, r.streak = append(r.last[:0], stream...), min(r.streak+1, primeAfter)
	if offset, _ := s.dev.FIFO(); offset != r.next {
		r.left = 0
	}
	switch {
	case r.left > 0:
		r.left--
		err = s.dev.SubmitSparse(s.writes, stream)
	case r.streak == primeAfter && mayPrime:
		err = s.prime(stream)
	default:
		err = s.dev.Submit(s.writes, stream)
	}
	r.next, _ = s.dev.FIFO()
	return err
}

// prime submits a frame and has the ring filled with copies of its commands.
func (s *Screen) prime(stream []byte) (err error) {
	r := &s.replay
	if r.left, err = s.dev.SubmitRepeated(s.writes, stream); r.proven || err == nil && r.left == 0 {
		return err
	}
	if err == nil {
		offset, _ := s.dev.FIFO()
		var got []byte
		got, err = s.read(s.ringAddr(offset), r.left*len(stream))
		r.proven = err == nil && bytes.Equal(got, slices.Repeat(stream, r.left))
	}
	if r.refused = !r.proven; r.refused {
		s.log.Info("commands will be sent with every frame: the chip did not copy them along its FIFO")
	}
	return err
}

func (s *Screen) ringAddr(offset int) uint32 {
	return reg.Memory(s.dev.Chip().Gen()).Cmd + uint32(offset&(reg.CmdSize-1))
}
