package preview

import (
	"image"
	"strconv"
	"strings"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/frame"
	"github.com/eveui/eveui/internal/inspect"
)

// maxText is the most characters of one text that the tree shows.
const maxText = 200

// report is what the inspector shows.
type report struct {
	List    meter    `json:"list"`
	Line    meter    `json:"line"`
	LineY   int      `json:"lineY"`
	Memory  meter    `json:"memory"`
	Widgets []widget `json:"widgets,omitempty"`
	Groups  []group  `json:"groups,omitempty"`
	Samples []sample `json:"samples,omitempty"`
	Problem string   `json:"problem,omitempty"`
}

type meter struct {
	Used int `json:"used"`
	Of   int `json:"of"`
}

// widget is a row of the tree, which is sent flat, in the order of drawing.
type widget struct {
	ID     string   `json:"id"` // a string, since JavaScript's numbers have 53 bits
	Depth  int      `json:"depth"`
	Name   string   `json:"name"`
	Texts  []string `json:"texts,omitempty"`
	States []string `json:"states,omitempty"`
	Tag    uint8    `json:"tag"`
	Words  int      `json:"words"` // its own
	Total  int      `json:"total"` // with its children's
	// Each is x, y, width and height.
	Bounds  [4]int `json:"bounds"`
	Visible [4]int `json:"visible"`
	Target  [4]int `json:"target"`
}

// group is a run of the list that one widget drew.
type group struct {
	Widget string `json:"widget"`
	Lines  []line `json:"lines"`
}

// line is a word of the list, or a command that the chip expands into words.
type line struct {
	At    int    `json:"at"`
	Text  string `json:"text"`
	Words int    `json:"words,omitempty"` // for a command
}

// newReport describes a chip and, if in is not nil, the program on it.
func newReport(c *sim.Chip, in *inspection) report {
	gen, stats, busiest := c.Model().Gen(), c.Stats(), c.BusiestLine()
	r := report{
		List: meter{stats.Words, dl.MaxWords}, Line: meter{busiest.Clocks, busiest.Budget}, LineY: busiest.Y,
		Memory: meter{stats.Memory, gen.Memory()},
	}
	if in == nil {
		r.Groups = groups(gen, &frame.Frame{Words: c.List()})
		return r
	}
	r.List.Used, r.Memory.Used = len(in.frame.Words), in.health.Memory
	r.Samples = in.samples
	r.Groups = groups(gen, &in.frame)
	r.Widgets, _ = appendWidgets(nil, in.tree.Layers, 0, wordsByWidget(&in.frame))
	switch h := in.health; {
	case h.Down && h.LastFault != nil:
		r.Problem = "The chip is being brought back: " + h.LastFault.Error()
	case h.Problem != nil:
		r.Problem = h.Problem.Error()
	}
	return r
}

// eachSpan calls visit for runs that together cover f.Words.
func eachSpan(f *frame.Frame, visit func(widget uint64, from, to int)) {
	var owner uint64
	from := 0
	for _, s := range f.Spans {
		if to := min(s.Start, len(f.Words)); to > from {
			visit(owner, from, to)
			from = to
		}
		owner = s.Widget
	}
	if from < len(f.Words) {
		visit(owner, from, len(f.Words))
	}
}

func wordsByWidget(f *frame.Frame) map[uint64]int {
	words := map[uint64]int{}
	eachSpan(f, func(widget uint64, from, to int) { words[widget] += to - from })
	return words
}

func groups(gen chip.Gen, f *frame.Frame) []group {
	var groups []group
	commands, next := f.Commands, 0
	eachSpan(f, func(widget uint64, from, to int) {
		g := group{Widget: strconv.FormatUint(widget, 10)}
		for next = max(next, from); next < to; {
			if len(commands) == 0 || commands[0].At > next {
				g.Lines = append(g.Lines, line{At: next, Text: f.Words[next].Disassemble(gen)})
				next++
				continue
			}
			c := commands[0]
			g.Lines = append(g.Lines, line{At: c.At, Text: disassemble(gen, f.CommandBytes[c.From:c.To]), Words: c.Count})
			commands, next = commands[1:], c.At+c.Count
		}
		if len(g.Lines) > 0 {
			groups = append(groups, g)
		}
	})
	return groups
}

func disassemble(gen chip.Gen, stream []byte) string {
	var text strings.Builder
	if err := cmd.Disassemble(&text, gen, stream); err != nil {
		text.WriteString(err.Error())
	}
	return strings.TrimSpace(text.String())
}

// appendWidgets also returns the words of nodes and all under them.
func appendWidgets(rows []widget, nodes []*inspect.Widget, depth int, words map[uint64]int) (_ []widget, total int) {
	for _, n := range nodes {
		at := len(rows)
		rows = append(rows, widget{
			ID: strconv.FormatUint(n.ID, 10), Depth: depth, Name: strings.TrimPrefix(n.Name, "widgets."), Texts: texts(n), States: states(n),
			Tag: n.Tag, Words: words[n.ID],
			Bounds: box(n.Bounds), Visible: box(n.Bounds.Intersect(n.Clip)), Target: box(n.Target),
		})
		var inner int
		rows, inner = appendWidgets(rows, n.Children, depth+1, words)
		rows[at].Total = rows[at].Words + inner
		total += rows[at].Total
	}
	return rows, total
}

func box(r image.Rectangle) [4]int { return [4]int{r.Min.X, r.Min.Y, r.Dx(), r.Dy()} }

func texts(w *inspect.Widget) []string {
	var texts []string
	add := func(text string) {
		if chars := []rune(text); len(chars) > maxText {
			text = string(chars[:maxText]) + "…"
		}
		if text != "" {
			texts = append(texts, text)
		}
	}
	add(w.Description)
	for _, t := range w.Texts {
		add(t.Text)
	}
	return texts
}

func states(w *inspect.Widget) []string {
	var states []string
	for _, s := range []struct {
		name string
		on   bool
	}{{"pressed", w.Pressed}, {"focused", w.Focused}, {"disabled", w.Disabled}, {"modal", w.Modal}} {
		if s.on {
			states = append(states, s.name)
		}
	}
	return states
}
