package screen

import "github.com/eveui/eveui/eve"

func (s *Screen) touched() bool {
	for _, t := range s.touches {
		if t.Down {
			return true
		}
	}
	return false
}

// readFingers fills in the status's fingers, given the first as just polled.
// With spare it may make one read though no finger is known to be down.
func (s *Screen) readFingers(first eve.Touch, trackers, spare bool) (err error) {
	touches := [eve.Fingers]eve.Touch{first}
	if s.dev.TouchOpts().MultiTouch && (spare || first.Down || s.touched()) {
		if touches, err = s.dev.Touches(); err != nil {
			return err
		}
	}
	if !sameEvents(&touches, &s.touches) {
		if touches, err = s.confirm(touches); err != nil {
			return err
		}
	}
	s.touches = touches
	for i, t := range touches {
		if t.Down {
			s.status.Fingers[i] = Finger{Down: true, Pos: t.Point, Tagged: t.Tagged, Tag: t.Tag, TagPos: t.TagPoint}
		}
	}
	if trackers && s.touched() {
		return s.readTrackers()
	}
	return nil
}

// sameEvents reports whether two samples have the same fingers down, on the
// same tags. Only a change in those can fire a callback.
func sameEvents(a, b *[eve.Fingers]eve.Touch) bool {
	for i := range a {
		if a[i].Down != b[i].Down || a[i].Down && (a[i].Tagged != b[i].Tagged || a[i].Tag != b[i].Tag) {
			return false
		}
	}
	return true
}

// confirm believes a press, release or new tag only if a second read agrees and
// the chip is still in order after it. Otherwise the fingers stay as they were
// for one more frame.
func (s *Screen) confirm(touches [eve.Fingers]eve.Touch) ([eve.Fingers]eve.Touch, error) {
	again, err := s.dev.Touches()
	if err == nil {
		_, err = s.scan()
	}
	for i := range touches {
		// A real finger's tag may arrive between the two reads.
		if touches[i].Down != again[i].Down || touches[i].Tagged && again[i].Tagged && touches[i].Tag != again[i].Tag {
			touches[i] = s.touches[i]
		}
	}
	return touches, err
}

func (s *Screen) readTrackers() error {
	trackers, err := s.dev.Trackers()
	if err != nil {
		return err
	}
	for i, t := range trackers {
		// The chip still has the trackers of earlier frames.
		if f := &s.status.Fingers[i]; f.Down && t.Tag != 0 && s.tracked[t.Tag] {
			f.TrackTag, f.Track = t.Tag, t.Value
		}
	}
	return nil
}
