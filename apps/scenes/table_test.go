package main

import (
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/golden"
	"github.com/eveui/eveui/internal/meter"
	"github.com/eveui/eveui/ui"
)

const (
	measuredFrames = 360 // after the first
	tableFile      = "../../docs/performance.md"
)

// limits are the most bytes a frame on a BT815, whatever the document says.
var limits = map[string]float64{"gauge": 85, "transitions": 28, "list": 140, "text": 90, "chart": 3384, "pages": 3, "history": 70}

type display struct {
	model chip.Model
	panel string
}

var displays = []display{{chip.BT815, "800x480"}, {chip.FT812, "800x480"}, {chip.FT800, "480x272"}}

func (d display) config() meter.Config {
	return meter.Config{Sim: sim.Opts{Chip: d.model}, Panel: d.panel, Options: ui.Options{Theme: sceneTheme()}}
}

// play returns the cost of each frame of a scene.
func play(t *testing.T, s scene, c meter.Config) (costs []meter.Cost) {
	t.Helper()
	p := &player{scene: s, frames: 1 + measuredFrames}
	r := meter.New(t, p.view, c)
	for frame := 1; frame <= p.frames; frame++ {
		if costs = append(costs, r.Step()); p.played != frame {
			t.Fatalf("%s: refresh %d brought frame %d", s.name, frame, p.played)
		}
		if h := r.Loop.Health(); h.Problem != nil || h.Faults+h.Repairs > 0 {
			t.Fatalf("%s, frame %d: %+v", s.name, frame, h)
		}
	}
	return costs
}

func sum(costs []meter.Cost) (total meter.Cost, worst int) {
	for _, c := range costs {
		total, worst = total.Add(c), max(worst, c.Bytes)
	}
	return total, worst
}

const tableHead = `| Scene | Chip | Bytes a frame | Reads | Transactions | Port calls | First frame | Worst frame | ` + "`-redraw full`" + ` |
|---|---|--:|--:|--:|--:|--:|--:|--:|
`

// The columns of the table that count bytes, from 0.
var byteColumns = []int{2, 6, 7, 8}

func measure(t *testing.T, s scene, d display) (row string, bytes float64) {
	t.Helper()
	c := d.config()
	costs := play(t, s, c)
	c.Options.FullRedraw = true
	whole := play(t, s, c)
	for i := range costs {
		if costs[i].Bytes > whole[i].Bytes+meter.MaxOverhead {
			t.Errorf("%s on %v: frame %d costs %d bytes, and %d whole", s.name, d.model, i+1, costs[i].Bytes, whole[i].Bytes)
		}
	}
	total, worst := sum(costs[1:])
	full, _ := sum(whole[1:])
	mean := func(n int) float64 { return float64(n) / measuredFrames }
	return fmt.Sprintf("| `%s` | %v | %.1f | %.1f | %.1f | %.1f | %d | %d | %.1f |\n", s.name, d.model,
		mean(total.Bytes), mean(total.Reads), mean(total.Reads+total.Writes), mean(total.Calls),
		costs[0].Bytes, worst, mean(full.Bytes)), mean(total.Bytes)
}

// TestTable prints the table of docs/performance.md, and fails if a count of bytes
// is over what that says. With -update it writes the table there.
func TestTable(t *testing.T) {
	table := ""
	for _, d := range displays {
		for _, s := range scenes {
			row, bytes := measure(t, s, d)
			if table += row; d.model == chip.BT815 && bytes > limits[s.name] {
				t.Errorf("%s costs %.1f bytes a frame, and may cost %v", s.name, bytes, limits[s.name])
			}
		}
	}
	fmt.Print(tableHead + table)

	doc, err := os.ReadFile(tableFile)
	if err != nil {
		t.Fatal(err)
	}
	before, rest, _ := strings.Cut(string(doc), tableHead)
	stated, after, found := strings.Cut(rest, "\n\n")
	switch {
	case !found:
		t.Fatalf("%s has no table", tableFile)
	case golden.Updating():
		if err := os.WriteFile(tableFile, []byte(before+tableHead+table+"\n"+after), 0o644); err != nil {
			t.Fatal(err)
		}
	default:
		compareTables(t, strings.Split(strings.TrimSpace(table), "\n"), strings.Split(stated, "\n"))
	}
}

func compareTables(t *testing.T, measured, stated []string) {
	t.Helper()
	if len(measured) != len(stated) {
		t.Fatalf("%s has %d rows, not %d", tableFile, len(stated), len(measured))
	}
	figure := func(row string, column int) float64 {
		v, err := strconv.ParseFloat(strings.TrimSpace(strings.Split(row, "|")[1+column]), 64)
		if err != nil {
			t.Fatal(err)
		}
		return v
	}
	for i, row := range measured {
		for _, column := range byteColumns {
			if figure(row, column) > figure(stated[i], column) {
				t.Errorf("bytes have grown. If that is meant, run with -update.\nwas %s\nnow %s", stated[i], row)
				break
			}
		}
	}
}
