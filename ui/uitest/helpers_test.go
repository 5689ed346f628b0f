package uitest_test

import (
	"flag"
	"fmt"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

// Declaring it at all shows that a test package may have its own.
var update = flag.Bool("update", false, "rewrite golden files")

// setUpdate overrides the flag for one test.
func setUpdate(t *testing.T, on bool) {
	t.Helper()
	t.Setenv("EVEUI_UPDATE", "")
	was := *update
	*update = on
	t.Cleanup(func() { *update = was })
}

// spy is a test that notes what it is told, and does not fail.
type spy struct {
	testing.TB
	failures, logs strings.Builder
}

func (s *spy) Name() string                      { return "TestSpy" }
func (s *spy) Logf(format string, args ...any)   { fmt.Fprintf(&s.logs, format+"\n", args...) }
func (s *spy) Errorf(format string, args ...any) { fmt.Fprintf(&s.failures, format+"\n", args...) }
func (s *spy) Fatalf(format string, args ...any) { s.Errorf(format, args...); runtime.Goexit() }

func watch(t *testing.T, test func(t testing.TB)) *spy {
	t.Helper()
	s, done := &spy{TB: t}, make(chan struct{})
	go func() { defer close(done); test(s) }()
	<-done
	return s
}

// expectFailure checks that test fails with each of the phrases, or, with none,
// that it passes.
func expectFailure(t *testing.T, test func(t testing.TB), phrases ...string) {
	t.Helper()
	said := filepath.ToSlash(watch(t, test).failures.String())
	if len(phrases) == 0 && said != "" {
		t.Errorf("it failed with:\n%s", said)
	}
	for _, phrase := range phrases {
		if !strings.Contains(said, phrase) {
			t.Errorf("the failure lacks %q:\n%s", phrase, said)
		}
	}
}

func show(w ui.Widget) ui.View { return func(*ui.Context) ui.Widget { return w } }

func heater() ui.View {
	target := 21.0
	return func(*ui.Context) ui.Widget {
		return widgets.Column(
			widgets.Label{Text: fmt.Sprintf("%.1f °C", target)},
			ui.Keyed("target", widgets.Slider{Value: target, Min: 10, Max: 30, OnChange: func(v float64) { target = v }}),
			widgets.Button{Text: "Eco", OnTap: func() { target = 17 }},
		).Gap(12).Pad(16)
	}
}
