// Package screens is the kiosk's view: one for every size, orientation, language and theme.
package screens

import (
	"strconv"

	"github.com/eveui/eveui/apps/kiosk/internal/art"
	"github.com/eveui/eveui/apps/kiosk/internal/lang"
	"github.com/eveui/eveui/apps/kiosk/internal/menu"
	"github.com/eveui/eveui/apps/kiosk/internal/till"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

// App is the kiosk's screens and their state.
type App struct {
	till       *till.Till
	lock       *till.Lock
	index      menu.Index
	pictures   art.Cache
	brightness float64
	visit
}

// visit is all that one customer leaves behind. The zero value is the attract screen.
type visit struct {
	language lang.Language
	pages    []page // above the attract screen
	cart     till.Cart
	toast    string

	shelf shelf
	query string
	found []menu.Item

	// Each of these shows a dialog while it is set.
	choosing *till.Line
	sending  *till.Order
	notSent  bool
	leaving  bool
	warning  bool

	placed till.Order
}

type page int

const (
	categoriesPage page = iota
	cataloguePage
	searchPage
	cartPage
	receiptPage
	pinPage
	staffPage
)

// New returns a kiosk on its attract screen.
func New(t *till.Till, lock *till.Lock) *App { return &App{till: t, lock: lock, brightness: 1} }

// View is the kiosk's [ui.View].
func (a *App) View(ctx *ui.Context) ui.Widget {
	// A large panel spends some of its pixels on larger things, and some on more of them.
	side := 272.0
	if width, height := ctx.Room(); min(width, height) >= 400 {
		side = 360
	}
	return widgets.Scaled{Width: side, Height: side, Child: ui.View(a.root)}
}

func (a *App) root(ctx *ui.Context) ui.Widget {
	f := a.frame(ctx)
	stack := []ui.Widget{ui.View(f.attract)}
	for _, p := range a.pages {
		view := [...]ui.View{
			categoriesPage: f.categories, cataloguePage: f.catalogue, searchPage: f.search, cartPage: f.cartView,
			receiptPage: f.receipt, pinPage: f.pin, staffPage: f.staff,
		}[p]
		stack = append(stack, ui.Keyed(strconv.Itoa(int(p)), view))
	}
	a.watchIdle(ctx)
	return widgets.Stack(
		// Two pages of pictures side by side would not fit the list or RAM_G, so they fade.
		widgets.Pages{Stack: stack, Transition: widgets.Fade, OnBack: a.back},
		f.dialog(),
		widgets.Toast{Text: a.toast, For: toastFor, OnDone: func() { a.toast = "" }},
	)
}

func (f frame) dialog() ui.Widget {
	switch {
	case f.sending != nil:
		return ui.Keyed("sending", ui.View(f.sendingDialog))
	case f.warning:
		return ui.Keyed("warning", ui.View(f.warningDialog))
	case f.notSent:
		return ui.Keyed("not sent", f.notSentDialog())
	case f.leaving:
		return ui.Keyed("leaving", f.leavingDialog())
	case f.choosing != nil:
		return ui.Keyed("options", f.optionsDialog(f.choosing))
	}
	return nil
}

// open goes to p, or back to it if it is already beneath.
func (a *App) open(p page) {
	a.toast = ""
	for i, beneath := range a.pages {
		if beneath == p {
			a.pages = a.pages[:i]
			break
		}
	}
	a.pages = append(a.pages, p)
}

func (a *App) back() {
	switch {
	case len(a.pages) > 1:
		a.pages = a.pages[:len(a.pages)-1]
	case len(a.cart.Lines) > 0:
		a.leaving = true
	default:
		a.reset()
	}
}

func (a *App) reset() { a.visit = visit{} }
