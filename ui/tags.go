package ui

import (
	"image"
	"slices"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/internal/frame"
)

const (
	// sharedTag serves every target for which no tag is left.
	sharedTag = 255
	// tagRest is how many frames a freed tag waits: one for the list without it
	// to show, one for the chip's tag lag, and one for the read.
	tagRest = 3
)

type tagSlot struct {
	owner   *Node
	lastID  uint64 // of the latest owner
	freed   uint64 // the frame in which it was; 0 if never used
	tracker frame.Tracker
}

// tagTable says which widget each tag stands for. Slot 0 is not used.
type tagTable [sharedTag]tagSlot

// assign frees the tags of widgets that have gone, and gives one to each
// target that lacks it.
func (t *tagTable) assign(inputs []*Node, now uint64) {
	free := 0
	for tag := 1; tag < len(t); tag++ {
		slot := &t[tag]
		if n := slot.owner; n != nil && (!n.alive() || n.gestures&touchable == 0) {
			n.tag = 0
			*slot = tagSlot{lastID: slot.lastID, freed: now}
		}
		if slot.owner == nil {
			free++
		}
	}
	// A widget that returns gets its old tag, so that its page has its old words.
	free = t.give(inputs, free, t.formerTag)
	t.give(inputs, free, func(*Node) int { return t.restedTag(now) })
}

func (t *tagTable) give(inputs []*Node, free int, choose func(*Node) int) (left int) {
	for _, n := range inputs {
		if n.gestures&touchable == 0 || t.owner(n.tag) == n {
			continue
		}
		n.tag = sharedTag
		if free == 0 {
			continue
		}
		if tag := choose(n); tag != 0 {
			n.tag, t[tag].owner, t[tag].lastID = uint8(tag), n, n.id
			free--
		}
	}
	return free
}

func (t *tagTable) formerTag(n *Node) int {
	for tag := 1; tag < len(t); tag++ {
		if t[tag].owner == nil && t[tag].lastID == n.id {
			return tag
		}
	}
	return 0
}

// restedTag returns the tag that has been free the longest, or 0.
func (t *tagTable) restedTag(now uint64) int {
	best := 0
	for tag := 1; tag < len(t); tag++ {
		slot := &t[tag]
		rested := slot.freed == 0 || now-slot.freed >= tagRest
		if slot.owner == nil && rested && (best == 0 || slot.freed < t[best].freed) {
			best = tag
		}
	}
	return best
}

func (t *tagTable) owner(tag uint8) *Node {
	if int(tag) >= len(t) {
		return nil
	}
	return t[tag].owner
}

// appendTrackers adds the regions for the chip to track. While things move, a
// region stays where it was, which saves a command for each widget each frame.
func (t *tagTable) appendTrackers(list []frame.Tracker, inputs []*Node, moving bool) []frame.Tracker {
	for _, n := range inputs {
		if t.owner(n.tag) != n {
			continue
		}
		slot := &t[n.tag]
		if want := n.tracker(); !moving || slot.tracker.Tag == 0 {
			slot.tracker = want
		}
		if slot.tracker.Tag != 0 {
			list = append(list, slot.tracker)
		}
	}
	return list
}

// tracks reports whether the chip's tracker for n is where n is.
func (t *tagTable) tracks(n *Node) bool {
	return t.owner(n.tag) == n && t[n.tag].tracker.Tag != 0 && t[n.tag].tracker == n.tracker()
}

// tracker returns the region that n wants tracked; none unless it is all on screen.
func (n *Node) tracker() frame.Tracker {
	area := n.track.area.Add(n.bounds.Min)
	if area.Empty() || !area.In(image.Rectangle{Max: n.Screen()}) {
		return frame.Tracker{}
	}
	return frame.Tracker{Tag: n.tag, Area: area, Rotary: n.track.rotary}
}

// trustsTags is false in portrait, where the vendor's emulator reports the tag
// at (y, x). Whether or not a real chip does too, going by position is right.
func (l *Loop) trustsTags() bool {
	r := l.dev.Rotation() &^ eve.Mirrored
	return r != eve.Rotate90 && r != eve.Rotate270
}

// targetOf returns the widget that a touch at p with this tag is meant for.
func (l *Loop) targetOf(tag uint8, p image.Point) *Node {
	n := l.tags.owner(tag)
	if tag == sharedTag {
		n = l.topmost(func(n *Node) bool { return p.In(n.reach()) })
	}
	if n == nil || p.In(n.bounds) {
		return n
	}
	// The margin that makes a small target finger-sized must not rob its neighbour.
	under := l.topmost(func(n *Node) bool { return p.In(n.bounds) && p.In(n.visible) })
	if under != nil && !under.bounds.Overlaps(n.bounds) {
		return under
	}
	return n
}

func (l *Loop) topmost(hit func(*Node) bool) *Node {
	for _, n := range slices.Backward(l.inputs) {
		if n.gestures&touchable != 0 && hit(n) {
			return n
		}
	}
	return nil
}
