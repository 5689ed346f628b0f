package screens

import (
	"image"
	"time"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/apps/kiosk/internal/art"
	"github.com/eveui/eveui/apps/kiosk/internal/lang"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
	"github.com/eveui/eveui/widgets"
)

const posterFor = 6 * time.Second

// posters are the meals that the attract screen shows in turn: left, right and front.
var posters = [...][3]art.Subject{
	{{Dish: art.Fries, Flavour: 0xE32}, {Dish: art.Lemonade, Flavour: 0xF92}, {Dish: art.DoubleBurger, Flavour: 0xB42}},
	{{Dish: art.Cone, Flavour: 0x9C6}, {Dish: art.Shake, Flavour: 0xE47}, {Dish: art.Cupcake, Flavour: 0xF68}},
	{{Dish: art.Wrap, Flavour: 0x3AA}, {Dish: art.BubbleTea, Flavour: 0xA8E}, {Dish: art.Ramen, Flavour: 0xE32}},
}

func (f frame) attract(*ui.Context) ui.Widget {
	th, start := f.theme, func() { f.open(categoriesPage) }
	logo := widgets.Row(
		widgets.Icon{Icon: icons.SocialWhatsHot, Size: 28, Color: th.Colors.Primary},
		widgets.Label{Text: "ember", Font: bold(th.Type.Title)},
	).Gap(4)
	staff := widgets.Button{
		Icon: icons.ActionLockOutline, Name: f.say(sayStaff), Kind: widgets.Plain, Color: th.Colors.TextMuted, Round: true,
		OnTap: func() { f.open(pinPage) },
	}

	slogan, align := bold(th.Type.Display), layout.Start
	slogan.Size = f.pick(42, 54)
	if f.portrait {
		align = layout.Center
	}
	words := widgets.Column(
		widgets.Label{Text: f.say(saySlogan), Font: slogan, Align: align},
		widgets.Label{Text: f.say(sayPitch), Muted: true, Align: align},
		widgets.Box{Height: f.pick(10, 20)},
		widgets.Box{MinHeight: f.pick(44, 54), Child: widgets.Button{Text: f.say(sayStart), Font: bold(th.Type.Title), Round: true, OnTap: start}},
	).Justify(layout.PackCenter)

	languages := widgets.Segmented{Selected: int(f.language), Color: th.Colors.Text, OnChange: func(i int) { f.language = lang.Language(i) }}
	for l := range lang.Language(lang.Count) {
		languages.Options = append(languages.Options, l.Name())
	}

	poster, pad := widgets.Expand(ui.View(f.poster)), f.pick(12, 20)
	body := widgets.Row(widgets.Box{Width: f.pick(240, 264), Child: widgets.Column(logo, widgets.Expand(words), languages)}, poster).Align(layout.Stretch).Gap(pad)
	if f.portrait {
		body = widgets.Column(logo, poster, words, languages).Gap(pad * 0.75)
	}
	return widgets.Gesture{OnTap: start, Child: widgets.Stack(body.Pad(pad), widgets.Aligned{X: layout.End, Child: widgets.Box{Pad: widgets.Inset(pad - 6), Child: staff}})}
}

// poster shows a meal on a disc, and now and then lets the next one rise in its place.
func (f frame) poster(ctx *ui.Context) ui.Widget {
	type state struct {
		turn  int
		shown ui.Tween
	}
	s := ui.State[state](ctx)
	ctx.Every("poster", posterFor, func() { s.turn++; s.shown.Jump(0) })
	shown, meal := s.shown.Follow(ctx, 1, 3*f.theme.Motion, nil), posters[s.turn%len(posters)]
	colors := &f.theme.Colors

	return widgets.Canvas{Draw: func(c *paint.Canvas, size image.Point) {
		side := min(size.X, size.Y)
		middle := paint.Pt(float64(size.X)/2, float64(size.Y)/2)
		c.Disc(middle, float64(side)/2-1, theme.Mix(colors.Background, colors.Primary, 0.16))
		c.Disc(middle, float64(side*41/100), theme.Mix(colors.Background, colors.Primary, 0.36))
		c.Fade(shown)
		c.Move(paint.Pt(0, float64((1-shown)*float64(side))/16))
		// The places are in hundredths of the side, from the middle.
		for i, place := range [...]struct{ x, y, side int }{{-52, -35, 54}, {-2, -40, 58}, {-32, -25, 64}} {
			at, length := size.Div(2).Add(image.Pt(place.x, place.y).Mul(side).Div(100)), max(1, place.side*side/100)
			c.Image(f.pictures.Get(meal[i], length), image.Rect(0, 0, length, length).Add(at), paint.ImageOptions{})
		}
	}}
}
