package gallery

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"image"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/docimage"
	"github.com/eveui/eveui/internal/rig/reference"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui/uitest"
)

var (
	sectionNames = strings.Fields("Buttons Choices Values Keypad Keyboard Meters Charts Lists Media Content")
	panels       = map[chip.Model]string{chip.FT800: "320x240", chip.FT812: "480x272", chip.BT815: "800x480"}
)

func start(t *testing.T, panel string, options ...uitest.Option) *uitest.Screen {
	t.Helper()
	tenPastTen := uitest.StartAt(time.Date(2024, 1, 1, 10, 9, 30, 0, time.UTC))
	return uitest.New(t, New(), append([]uitest.Option{uitest.Panel(panel), tenPastTen}, options...)...)
}

// tour visits every page once, and ends where it began.
func tour(t *testing.T, s *uitest.Screen, visit func(page int)) {
	t.Helper()
	wide := s.Shows("Gallery")
	for page := 0; page == 0 || !s.Shows("Filled"); page++ {
		if page > 50 {
			t.Fatal("the pages do not come round again")
		}
		visit(page)
		if h := s.Health(); h.Faults+h.Repairs > 0 || h.Problem != nil {
			t.Fatalf("page %d: %+v", page, h)
		}
		if wide {
			s.Tap(sectionNames[(page+1)%len(sectionNames)])
		} else {
			s.Tap("Next")
		}
	}
}

// widgetTypes returns the exported types of package widgets that are widgets.
func widgetTypes(t *testing.T) (names []string) {
	paths, _ := filepath.Glob("../../../../widgets/*.go")
	for _, path := range slices.DeleteFunc(paths, func(p string) bool { return strings.HasSuffix(p, "_test.go") }) {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, decl := range file.Decls {
			if f, ok := decl.(*ast.FuncDecl); ok && f.Recv != nil && f.Name.Name == "Layout" {
				if receiver, ok := f.Recv.List[0].Type.(*ast.Ident); ok && receiver.IsExported() {
					names = append(names, receiver.Name)
				}
			}
		}
	}
	return names
}

func TestEveryWidgetIsShown(t *testing.T) {
	// These take no room where they are declared; see TestOverlaysAndPages.
	missing := slices.DeleteFunc(widgetTypes(t), func(name string) bool { return name == "Dialog" || name == "Toast" || name == "Spacer" })
	if len(missing) < 40 {
		t.Fatalf("found only %v", missing)
	}
	s := start(t, "800x480")
	tour(t, s, func(int) {
		missing = slices.DeleteFunc(missing, func(name string) bool { return s.Shows("widgets." + name) })
	})
	if len(missing) > 0 {
		t.Errorf("the gallery lacks %v", missing)
	}
}

func TestEveryPageInEveryTheme(t *testing.T) {
	for model, panel := range panels {
		t.Run(panel, func(t *testing.T) {
			s := start(t, panel, uitest.Chip(model))
			for _, next := range []string{"Dark", "Classic", "Contrast", "Light"} {
				tour(t, s, func(int) { s.Audit() })
				if s.Tap("RTL"); s.Shows("Theme") {
					next = "Theme"
				}
				s.Tap(next)
			}
		})
	}
}

func TestTheSwitches(t *testing.T) {
	for panel, themeSwitch := range map[string]string{"800x480": "Dark", "320x240": "Theme"} {
		s := start(t, panel)
		if s.Tap(themeSwitch); s.Image().RGBAAt(s.Image().Rect.Dx()-1, 0).R != theme.Dark().Colors.Background.R {
			t.Errorf("%s: the theme did not change", panel)
		}
		if s.Tap("RTL"); s.Find("Filled").Center().X < s.Find("Tonal").Center().X {
			t.Errorf("%s: the buttons are not mirrored", panel)
		}
		if s.Tap("Disabled"); !s.Find("Filled").Disabled() {
			t.Errorf("%s: the buttons are not disabled", panel)
		}
		if s.Tap("Disabled"); s.Find("Filled").Disabled() {
			t.Errorf("%s: the buttons stay disabled", panel)
		}
	}
}

func TestPagingBackAndJumping(t *testing.T) {
	s := start(t, "480x272")
	s.Tap("Previous")
	s.Expect("Content", "Dialog and Toast", "Pages and Stack")
	s.Tap("Previous")
	s.Expect("Headline")
	s.Tap("Content")
	s.Tap("Media")
	s.Expect("widgets.Video")
}

// play works the specimens that show more when they are touched.
func play(s *uitest.Screen, seen func(name string)) {
	s.Tap("Values")
	s.Tap("Network name")
	s.Tap("q")
	seen("textfield")
	s.Tap("Enter")

	s.Tap("Media")
	s.Tap("Pause")
	at := s.Find("widgets.Sketch").Center()
	var signature []image.Point
	for _, p := range []image.Point{{-70, 30}, {-50, -35}, {-40, 30}, {-15, -5}, {-5, 25}, {20, 0}, {30, 22}, {75, 5}} {
		signature = append(signature, at.Add(p))
	}
	s.DragAlong(signature[0], signature[1:]...)
	seen("sketch")

	s.Tap("Content")
	s.Tap("Go on")
	s.Tap("Ask")
	seen("dialog")
	s.Tap("Reset")
	seen("toast")
}

func TestOverlaysAndPages(t *testing.T) {
	s := start(t, "800x480")
	want := map[string]string{"textfield": "Backspace", "sketch": "Undo", "dialog": "Reset the filter?", "toast": "The filter is reset"}
	play(s, func(name string) { s.Expect(want[name]); s.Audit() })
	s.Expect("Step 2 of 3")
}

func TestOnTheReferenceChip(t *testing.T) {
	for model, panel := range panels {
		for _, th := range []theme.Theme{theme.Light(), theme.Classic()} {
			t.Run(model.String()+"/"+th.Name, func(t *testing.T) {
				options := []uitest.Option{uitest.Chip(model), uitest.Theme(th)}
				emulated, simulated := start(t, panel, append(options, reference.Chip)...), start(t, panel, options...)
				walk := func(s *uitest.Screen, seen func(name string)) {
					tour(t, s, func(page int) { seen(fmt.Sprint("page ", page)) })
					if s.Shows("Gallery") {
						play(s, seen)
					}
				}
				want := map[string]*image.RGBA{}
				walk(simulated, func(name string) { want[name] = simulated.Image() })
				walk(emulated, func(name string) { reference.Compare(t, name, emulated.Image(), want[name]) })
			})
		}
	}
}

func TestDocImages(t *testing.T) {
	s := start(t, "800x480")
	cards := func() image.Image { return s.Image().SubImage(image.Rect(152, 56, 800, 480)) }
	tour(t, s, func(page int) {
		if name := strings.ToLower(sectionNames[page]); name != "media" {
			docimage.Save(t, "widgets-"+name, cards())
		}
	})
	play(s, func(name string) {
		switch name {
		case "sketch":
			docimage.Save(t, "widgets-media", cards())
		case "dialog":
			docimage.Save(t, "widgets-dialog", s.Image())
		}
	})

	s = start(t, "800x480", uitest.Theme(theme.Dark()))
	s.Tap("Charts")
	docimage.Save(t, "gallery", s.Image())

	s = start(t, "480x272")
	var themes []image.Image
	for _, pages := range []int{0, 2, 3, 3} {
		for range pages {
			s.Tap("Next")
		}
		themes = append(themes, s.Image())
		s.Tap("Theme")
	}
	docimage.Save(t, "themes", docimage.Sheet(2, themes...))
}

func TestSnapshotOfEveryPage(t *testing.T) {
	s := start(t, "800x480")
	tour(t, s, func(page int) { s.Snapshot(strings.ToLower(sectionNames[page]), uitest.Tree) })
}
