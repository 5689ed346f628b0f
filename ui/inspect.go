package ui

import (
	"github.com/eveui/eveui/internal/inspect"
	"github.com/eveui/eveui/internal/record"
)

type drawnText struct {
	paintID uint64
	record.DrawnText
}

func (l *Loop) noteText(paintID uint64, t record.DrawnText) {
	l.drawnTexts = append(l.drawnTexts, drawnText{paintID, t})
}

func (l *Loop) noteEvent(n *Node, e Event) {
	if l.probe != nil && l.probe.OnEvent != nil {
		l.probe.OnEvent(inspect.Event{Kind: uint8(e.Kind), At: e.Pos.Add(n.bounds.Min), ByKey: l.striking})
	}
}

func (l *Loop) inspect() inspect.Tree {
	texts := map[uint64][]record.DrawnText{}
	for _, t := range l.drawnTexts {
		texts[t.paintID] = append(texts[t.paintID], t.DrawnText)
	}
	return inspect.Tree{Layers: describe(l.layers, texts), Theme: l.theme}
}

func describe(nodes []*Node, texts map[uint64][]record.DrawnText) []*inspect.Widget {
	var widgets []*inspect.Widget
	for _, n := range nodes {
		if !n.alive() {
			continue
		}
		w := &inspect.Widget{
			ID: n.paintID, Value: n.widget, Type: n.identity.kind.String(), Key: n.ownKey(), Name: n.name(),
			Description: n.description, Texts: texts[n.paintID],
			Bounds: n.bounds, Clip: n.visible, Finger: n.Px(n.theme.Finger),
			Tappable: n.gestures&Taps != 0, Draggable: n.gestures&drags != 0,
			Slides: n.gestures&Grabs != 0, Modal: n.gestures&Modal != 0,
			Disabled: n.disabled, Focused: n.Focused(), Pressed: n.Pressed(), Shifted: n.shifted,
			Sideways: n.gestures&drags == DragsX,
			Children: describe(n.children, texts),
		}
		if n.gestures&touchable != 0 {
			w.Target, w.Tag = n.target.Add(n.bounds.Min), n.tag
		}
		widgets = append(widgets, w)
	}
	return widgets
}
