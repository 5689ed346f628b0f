package app

import (
	"context"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/internal/flagvalue"
	"github.com/eveui/eveui/internal/preview"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
)

// wantsPreview reports whether to serve the preview, or beside a real display
// the mirror.
func (s *settings) wantsPreview() bool {
	if s.listen == "" {
		return s.display == "" && s.screenshot == ""
	}
	return !strings.EqualFold(s.listen, "off")
}

// previewer joins a session to the page that shows it. Apart from the methods of
// [preview.Program], it runs on the loop's goroutine.
type previewer struct {
	*session
	server *preview.Server
	setup  preview.Setup
	themes map[string]theme.Theme // by their names in the setup
	shown  theme.Theme
}

// startPreview serves on l until stop is called.
func (s *session) startPreview(l net.Listener) (stop func()) {
	p := &previewer{session: s, themes: map[string]theme.Theme{}}
	url, public := preview.URL(l)
	options := preview.Options{
		Title: strings.TrimSuffix(filepath.Base(s.env.flags.Name()), ".exe"), Program: p, Hosts: s.hostNames(public),
		Mirror: s.display.real, InvertedBacklight: s.display.dev.Panel().BacklightInverted,
	}
	p.server = preview.New(s.display.sim, options)
	p.offerChoices()
	s.probe.OnFrame = p.server.NoteFrame
	s.afterStep = append(s.afterStep, p.follow)

	ctx, cancel := context.WithCancel(context.Background())
	var group sync.WaitGroup
	group.Go(func() {
		if err := p.server.Serve(ctx, l); err != nil {
			s.env.log.Error("the preview has stopped", "error", err)
		}
	})
	if file := s.settings.themeFile; file != nil {
		group.Go(func() { file.watch(ctx, p.reloaded) })
	}
	kind := "preview"
	if options.Mirror {
		kind = "mirror"
	}
	s.env.say("%s at %s", kind, url)
	if public {
		s.env.say("the %s has no password, and anyone who can reach this machine can use it", kind)
	}
	return func() {
		cancel()
		group.Wait()
	}
}

// hostNames returns the names by which a browser may ask for the page.
func (s *session) hostNames(public bool) []string {
	given, _, _ := net.SplitHostPort(s.settings.listen)
	if own, err := os.Hostname(); err == nil && public {
		return []string{given, own, own + ".local"}
	}
	return []string{given}
}

func (p *previewer) offerChoices() {
	dev := p.display.dev
	p.setup = preview.Setup{Chip: dev.Chip(), Panel: p.settings.panel, Rotation: dev.Rotation(), Themes: theme.Names()}
	for _, preset := range panel.Presets() {
		p.setup.Panels = append(p.setup.Panels, preset.Name)
	}
	if !slices.Contains(p.setup.Panels, p.setup.Panel) {
		p.setup.Panels = slices.Insert(p.setup.Panels, 0, p.setup.Panel)
	}
	for _, name := range p.setup.Themes {
		p.themes[name], _ = theme.Load(name) // a built-in always loads
	}
	if file := p.settings.themeFile; file != nil {
		p.offerTheme(file.path, p.settings.theme)
	}
	if p.nameOf(p.config.theme) == "" {
		p.offerTheme(preview.OwnTheme, p.config.theme)
	}
	p.setup.Theme = p.nameOf(p.settings.theme)
	p.server.SetSetup(p.setup)
}

func (p *previewer) offerTheme(name string, t theme.Theme) {
	if !slices.Contains(p.setup.Themes, name) {
		p.setup.Themes = append(slices.Clone(p.setup.Themes), name)
	}
	p.themes[name] = t
}

// nameOf returns the choice that stands for t, or "". A file wins over the
// built-in that it equals.
func (p *previewer) nameOf(t theme.Theme) string {
	for _, name := range slices.Backward(p.setup.Themes) {
		if p.themes[name] == t {
			return name
		}
	}
	return ""
}

// follow keeps the page abreast of the program, at the end of each step.
func (p *previewer) follow() {
	tree, fresh := p.server.NoteStep(p.probe.Tree, p.loop.Health())
	if fresh && tree.Theme != p.shown {
		// The program may have set a theme by itself.
		p.shown = tree.Theme
		if p.nameOf(tree.Theme) == "" {
			p.offerTheme(preview.OwnTheme, tree.Theme)
		}
		p.setup.Theme = p.nameOf(tree.Theme)
		p.server.SetSetup(p.setup)
	}
	if p.display.real && p.server.Recording() {
		// An error leaves every finger up, and is for the loop to find.
		touches, _ := p.display.dev.Touches()
		for finger, t := range touches {
			p.server.NoteTouch(finger, t.Point, t.Down)
		}
	}
}

func (p *previewer) Press(k ui.Key) { p.loop.Press(k) }

func (p *previewer) Type(r rune) { p.loop.Type(r) }

func (p *previewer) Switch(change func(*preview.Setup)) {
	p.loop.Post(func() {
		next := p.setup
		change(&next)
		var err error
		if next.Theme != p.setup.Theme {
			p.useTheme(next.Theme)
		} else if next.Chip != p.setup.Chip || next.Panel != p.setup.Panel || next.Rotation != p.setup.Rotation {
			err = p.useDisplay(next)
		}
		p.server.Notify("switch", err)
	})
}

func (p *previewer) useTheme(name string) {
	p.setup.Theme = name
	p.server.SetSetup(p.setup)
	p.loop.SetTheme(p.themes[name])
	p.config.onTheme(p.themes[name])
}

// useDisplay moves the loop to a new simulated chip.
func (p *previewer) useDisplay(next preview.Setup) error {
	glass, err := panel.Parse(next.Panel)
	if err != nil {
		return err
	}
	if next.Chip == p.setup.Chip && next.Panel != p.setup.Panel && canDrive(next.Chip, glass, next.Rotation) != nil {
		next.Chip = flagvalue.ChipFor(glass)
	}
	if err := canDrive(next.Chip, glass, next.Rotation); err != nil {
		return fmt.Errorf("not switched: %w", err)
	}
	d, err := simulate(next.Chip, eve.Opts{Panel: glass, Rotation: next.Rotation, Clock: p.env.clock})
	if err != nil {
		return fmt.Errorf("not switched: %w", err)
	}
	p.display, p.setup = d, next
	p.probe.Attach(d.dev)
	p.server.SetChip(d.sim)
	p.server.SetSetup(next)
	return nil
}

// reloaded is called on the watcher's goroutine.
func (p *previewer) reloaded(t theme.Theme, err error) {
	if err != nil {
		err = fmt.Errorf("keeping the last good theme: %w", err)
		p.env.say("%v", err)
	} else {
		p.loop.Post(func() {
			path := p.settings.themeFile.path
			p.offerTheme(path, t)
			p.useTheme(path)
		})
	}
	p.server.Notify("theme", err)
}
