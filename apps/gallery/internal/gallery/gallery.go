// Package gallery is the view of the gallery program.
package gallery

import (
	"slices"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	w "github.com/eveui/eveui/widgets"
)

// section is a screenful of specimens on a large panel, and several on a small one.
type section struct {
	name      string
	icon      icon.Icon
	specimens []specimen
}

// specimen shows a widget or two on a card. One without a title is the whole page.
type specimen struct {
	title string
	view  ui.View
}

// The least room, in units, for the bar of sections and for two cards abreast.
const wideWidth, wideHeight, twoCards = 720, 460, 440

type gallery struct {
	sections []section
	themes   []theme.Theme

	section, specimen     int // the first on show
	rightToLeft, disabled bool
}

// New returns the gallery's view.
func New() ui.View {
	g := &gallery{
		themes: []theme.Theme{theme.Light(), theme.Dark(), theme.Classic(), theme.Contrast()},
		sections: []section{
			{"Buttons", icons.ActionTouchApp, buttons()},
			{"Choices", icons.ToggleCheckBox, choices()},
			{"Values", icons.ImageTune, values()},
			{"Keypad", icons.CommunicationDialpad, keypad()},
			{"Keyboard", icons.HardwareKeyboard, keyboard()},
			{"Meters", icons.AVAVTimer, meters()},
			{"Charts", icons.EditorShowChart, charts()},
			{"Lists", icons.ActionViewList, lists()},
			{"Media", icons.ImagePhoto, media()},
			{"Content", icons.ActionDashboard, content()},
		},
	}
	return func(ctx *ui.Context) ui.Widget {
		screen := g.compact
		if width, height := ctx.Room(); width >= wideWidth && height >= wideHeight {
			screen = g.wide
		}
		return w.Direction{RightToLeft: g.rightToLeft, Child: screen(ctx)}
	}
}

func (g *gallery) open(section int) { g.section, g.specimen = section, 0 }

// wide has the sections down one side, and shows a whole one at a time.
func (g *gallery) wide(ctx *ui.Context) ui.Widget {
	th := ctx.Theme()
	menu := []ui.Widget{w.Box{Height: 56, Pad: w.InsetXY(12, 0), Child: w.Label{Text: "Gallery", Font: th.Type.Title}}}
	for i, s := range g.sections {
		menu = append(menu, g.menuItem(th, i, s))
	}
	return w.Row(
		w.Box{Width: 152, Fill: th.Colors.Surface, Child: w.Column(menu...).PadXY(8, 4)},
		w.Expand(w.Column(
			w.Row(
				w.Expand(w.Segmented{
					Options: []string{"Light", "Dark", "Classic", "Contrast"}, Selected: g.theme(ctx),
					OnChange: func(i int) { ctx.SetTheme(g.themes[i]) },
				}),
				w.Toggle{Text: "RTL", On: g.rightToLeft, OnChange: func(on bool) { g.rightToLeft = on }},
				w.Toggle{Text: "Disabled", On: g.disabled, OnChange: func(on bool) { g.disabled = on }},
			).Gap(20),
			w.Expand(g.cards(ctx, g.sections[g.section].specimens, 12)),
		).Gap(12).Pad(12)),
	).Align(layout.Stretch)
}

func (g *gallery) menuItem(th *theme.Theme, i int, s section) ui.Widget {
	item, ink := w.Box{Height: 41, Pad: w.InsetXY(12, 0), Radius: th.Radius.Medium}, th.Colors.TextMuted
	if i == g.section {
		item.Fill, ink = th.Colors.PrimarySoft, th.Colors.OnPrimarySoft
	}
	item.Child = w.Row(w.Icon{Icon: s.icon, Size: 20, Color: ink}, w.Label{Text: s.name, Font: th.Type.Label, Color: ink}).Gap(12)
	return w.Gesture{Child: item, OnTap: func() { g.open(i) }}
}

// compact has one bar of controls, and pages through the cards.
func (g *gallery) compact(ctx *ui.Context) ui.Widget {
	current, perPage := g.sections[g.section], 1
	title := ui.Widget(w.Label{Text: current.name, Font: ctx.Theme().Type.Label, Align: layout.Center, MaxLines: 1})
	if width, _ := ctx.Room(); width >= twoCards {
		var names []string
		for _, s := range g.sections {
			names = append(names, s.name)
		}
		title, perPage = w.Dropdown{Options: names, Selected: g.section, OnChange: g.open}, 2
	}
	back, on := icon.Icon(icons.NavigationChevronLeft), icon.Icon(icons.NavigationChevronRight)
	if g.rightToLeft {
		back, on = on, back
	}
	shown := current.specimens[g.specimen:]
	return w.Column(
		w.Row(
			w.Button{Name: "Previous", Icon: back, Kind: w.Plain, OnTap: func() { g.turn(-perPage) }},
			w.Expand(title),
			w.Button{Name: "Next", Icon: on, Kind: w.Plain, OnTap: func() { g.turn(perPage) }},
			w.Button{Name: "Theme", Icon: icons.ImagePalette, Kind: w.Neutral, OnTap: func() {
				ctx.SetTheme(g.themes[(g.theme(ctx)+1)%len(g.themes)])
			}},
			latch("RTL", icons.EditorFormatTextDirectionRToL, &g.rightToLeft),
			latch("Disabled", icons.ContentBlock, &g.disabled),
		).Gap(4),
		w.Expand(g.cards(ctx, shown[:min(perPage, len(shown))], 8)),
	).Gap(6).PadXY(8, 6)
}

// latch is a switch in the room of a button.
func latch(name string, sign icon.Icon, on *bool) ui.Widget {
	b := w.Button{Name: name, Icon: sign, Kind: w.Neutral, OnTap: func() { *on = !*on }}
	if *on {
		b.Kind = w.Filled
	}
	return b
}

// turn moves on by so many specimens, or back, and round the sections.
func (g *gallery) turn(by int) {
	switch g.specimen += by; {
	case g.specimen >= len(g.sections[g.section].specimens):
		g.open((g.section + 1) % len(g.sections))
	case g.specimen < 0:
		g.open((g.section + len(g.sections) - 1) % len(g.sections))
		g.specimen = max(0, len(g.sections[g.section].specimens)+by)
	}
}

// theme returns the index of the theme in force, or -1 for one from a file.
func (g *gallery) theme(ctx *ui.Context) int {
	return slices.IndexFunc(g.themes, func(t theme.Theme) bool { return t.Name == ctx.Theme().Name })
}

func (g *gallery) cards(ctx *ui.Context, specimens []specimen, gap float64) ui.Widget {
	var rows []ui.Widget
	for pair := range slices.Chunk(specimens, 2) {
		var cards []ui.Widget
		for _, s := range pair {
			card := ui.Widget(s.view)
			if s.title != "" {
				title := w.Label{Text: s.title, Font: ctx.Theme().Type.Caption, Muted: true, MaxLines: 1}
				card = w.Card{Pad: w.InsetXY(12, 10), Child: w.Column(title, w.Expand(s.view)).Gap(6)}
			}
			cards = append(cards, w.Expand(ui.Keyed(g.sections[g.section].name+" "+s.title, card)))
		}
		rows = append(rows, w.Expand(w.Row(cards...).Gap(gap).Align(layout.Stretch)))
	}
	return w.Group{Disabled: g.disabled, Child: w.Column(rows...).Gap(gap)}
}

// spread shares a card's height among rows.
func spread(rows ...ui.Widget) ui.Widget { return w.Column(rows...).Justify(layout.SpaceEvenly) }

// set returns a callback that stores its value.
func set[T any](p *T) func(T) { return func(v T) { *p = v } }
