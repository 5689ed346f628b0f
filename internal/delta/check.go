package delta

import "bytes"

// Copy returns the address of the page on show and the bytes that it should
// hold, which are none if the chip keeps no copy of the list. For the chip's
// own widgets they are the frame's words, unless Learn has found better.
func (e *Encoder) Copy() (addr uint32, want []byte) {
	if e.current == nowhere {
		return 0, nil
	}
	return pageAddr(e.current, 0), e.pages[e.current].bytes
}

// Learn takes the page on show as read back just after its plan has run, and
// from now on expects the widgets that the plan captured to be as they are
// there. It reports whether they differ from what was expected.
func (e *Encoder) Learn(got []byte) (differed bool) {
	_, want := e.Copy()
	for _, c := range e.captured {
		from, to := 4*c.At, 4*(c.At+c.Count)
		if !bytes.Equal(want[from:to], got[from:to]) {
			copy(want[from:to], got[from:to])
			differed = true
		}
	}
	return differed
}

// StopCapturing makes every list that has some of the chip's own widgets go
// whole from now on. It is for a chip that expands them to other lengths than
// frames say, since a splice would then cut in the wrong places.
func (e *Encoder) StopCapturing() { e.noCapture = true }
