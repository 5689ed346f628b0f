package screens

import (
	"image"
	"image/color"
	"strconv"
	"time"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/apps/kiosk/internal/art"
	"github.com/eveui/eveui/apps/kiosk/internal/lang"
	"github.com/eveui/eveui/apps/kiosk/internal/menu"
	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
	"github.com/eveui/eveui/widgets"
)

const (
	gap      = 8 // between things, and around a page
	toastFor = 1500 * time.Millisecond
)

// frame is the app together with the theme and room of this frame.
type frame struct {
	*App
	theme         *theme.Theme
	width, height float64
	portrait      bool
	roomy         bool
}

func (a *App) frame(ctx *ui.Context) frame {
	width, height := ctx.Room()
	return frame{a, ctx.Theme(), width, height, height > width, min(width, height) > 320}
}

func (a *App) say(t lang.Text) string    { return t.In(a.language) }
func (a *App) price(c lang.Cents) string { return a.language.Price(c) }

// pick returns the length for a small panel or a large one.
func (f frame) pick(small, large float64) float64 {
	if f.roomy {
		return large
	}
	return small
}

// along puts children in a row, or in portrait in a column.
func (f frame) along(children ...ui.Widget) widgets.Flex {
	if f.portrait {
		return widgets.Column(children...)
	}
	return widgets.Row(children...).Align(layout.Stretch)
}

func bold(s font.Style) font.Style { return weighted(s, font.Bold) }

// weighted leaves a ROM font alone: it has one weight, which what stands in for its missing letters must match.
func weighted(s font.Style, w font.Weight) font.Style {
	if s.Face.ROMNumber() == 0 {
		s.Weight = w
	}
	return s
}

// small is the style of names on tiles.
func (f frame) small() font.Style {
	s := f.theme.Type.Caption
	s.Size = max(s.Size, f.pick(13, 14))
	return weighted(s, font.Medium)
}

func (f frame) backButton() ui.Widget {
	return widgets.Button{Icon: icons.NavigationArrowBack, Name: f.say(sayBack), Kind: widgets.Neutral, Round: true, OnTap: f.back}
}

// page puts a bar above body, with a way back, a title and some actions.
func (f frame) page(title string, body ui.Widget, actions ...ui.Widget) widgets.Flex {
	bar := []ui.Widget{f.backButton(), widgets.Expand(widgets.Label{Text: title, Font: bold(f.theme.Type.Title), MaxLines: 1})}
	return widgets.Column(widgets.Row(append(bar, actions...)...).Gap(gap), widgets.Expand(body)).Gap(gap).Pad(gap)
}

// shopPage is a page with the ways to the search and the cart.
func (f frame) shopPage(title string, body ui.Widget) ui.Widget {
	search := widgets.Button{Icon: icons.ActionSearch, Name: f.say(saySearch), Kind: widgets.Neutral, Round: true, OnTap: f.openSearch}
	cart := widgets.Button{Icon: icons.ActionShoppingBasket, Text: f.say(sayCart), Kind: widgets.Neutral, Round: true, OnTap: func() { f.open(cartPage) }}
	if count := f.cart.Count(); count > 0 {
		cart.Kind, cart.Text = widgets.Filled, strconv.Itoa(count)+" · "+f.price(f.cart.Total())
	}
	if f.portrait {
		return f.page(title, widgets.Column(widgets.Expand(body), widgets.Row(search, widgets.Expand(ui.Keyed("cart", cart))).Gap(gap)).Gap(gap))
	}
	return f.page(title, body, search, ui.Keyed("cart", cart))
}

// backdrop returns a quiet shade of hue, to go behind a picture.
func (f frame) backdrop(hue art.Color) color.NRGBA {
	c := theme.Mix(f.theme.Colors.Surface, hue.NRGBA(), 0.32)
	return color.NRGBA{R: c.R &^ 3, G: c.G &^ 3, B: c.B &^ 3, A: 255} // so that an 18-bit panel does not dither it
}

// plate shows an item's picture on its backdrop, which fills the room that it is made to.
func (f frame) plate(it menu.Item, side float64) ui.Widget {
	return widgets.Box{Fill: f.backdrop(it.Picture().Flavour), Radius: max(0, f.theme.Card.Radius-4), Child: f.picture(it.Picture(), side)}
}

func (f frame) picture(s art.Subject, side float64) ui.Widget { return picture{&f.pictures, s, side} }

// picture is an illustration, drawn for the very pixels that it gets.
type picture struct {
	cache   *art.Cache
	subject art.Subject
	side    float64
}

func (p picture) Layout(n *ui.Node, _ layout.Constraints) image.Point {
	return image.Pt(n.Px(p.side), n.Px(p.side))
}

func (p picture) Paint(n *ui.Node, c *paint.Canvas) {
	size := n.Size()
	side := min(n.Px(p.side), size.X, size.Y)
	if side == 0 {
		return
	}
	if n.Disabled() {
		c.Fade(0.35)
	}
	at := image.Pt(size.X-side, size.Y-side).Div(2)
	c.Image(p.cache.Get(p.subject, side), image.Rect(0, 0, side, side).Add(at), paint.ImageOptions{})
}
