package screens

import (
	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/apps/kiosk/internal/lang"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

const maxQuery = 24

func (a *App) openSearch() {
	a.setQuery("")
	a.open(searchPage)
}

func (a *App) setQuery(query string) { a.query, a.found = query, a.index.Search(query, a.language) }

// showFound puts the catalogue of what was found in the place of the search.
func (a *App) showFound(string) {
	switch {
	case len(a.found) == 0:
	case a.query == "":
		a.back()
		a.openShelf(a.say(sayEverything), a.found)
	default:
		a.back()
		a.openShelf(a.query, a.found)
	}
}

func (f frame) search(*ui.Context) ui.Widget {
	query := widgets.Label{Text: f.query, MaxLines: 1}
	if f.query == "" {
		query.Text, query.Muted = f.say(saySearch), true
	}
	field := widgets.Card{Flat: true, Pad: widgets.InsetXY(12, 0), Child: widgets.Row(
		widgets.Icon{Icon: icons.ActionSearch, Size: 20, Color: f.theme.Colors.Primary},
		widgets.Expand(query),
		widgets.Label{Text: f.language.Number(int64(len(f.found))), Font: f.small(), Muted: true},
	).Gap(gap)}

	keyboard := widgets.Keyboard{Value: f.query, Layouts: []widgets.KeyboardLayout{keys(f.language)}, MaxLength: maxQuery, OnChange: f.setQuery, OnEnter: f.showFound}
	bar := widgets.Row(f.backButton(), widgets.Expand(widgets.Box{Height: f.theme.Button.Height, Child: field})).Gap(gap)
	if f.portrait {
		// The keys need all the width that there is.
		return widgets.Column(widgets.Expand(widgets.Column(bar, widgets.Expand(f.results())).Gap(gap).Pad(gap)), widgets.Box{Pad: widgets.Insets{Start: 2, End: 2, Bottom: 4}, Child: keyboard})
	}
	return widgets.Column(bar, widgets.Box{Height: f.pick(58, 72), Child: f.results()}, widgets.Expand(keyboard)).Gap(f.pick(6, gap)).PadXY(gap, f.pick(6, gap))
}

func keys(l lang.Language) widgets.KeyboardLayout {
	// Russian is as on a phone, with a column less: the search takes е for ё, and no name has ъ.
	russian := widgets.KeyboardLayout{Rows: []string{"йцукенгшщзх", "фывапролджэ", "ячсмитьбю"}}
	return [lang.Count]widgets.KeyboardLayout{widgets.EnglishKeys(), widgets.GermanKeys(), russian}[l]
}

func (f frame) results() ui.Widget {
	found := f.found
	if len(found) == 0 {
		return widgets.Label{Text: f.say(sayNothingFound), Muted: true, Align: layout.Center}
	}
	list := widgets.List{Count: len(found), RowHeight: f.pick(50, 64), Gap: gap, Row: func(i int) ui.Widget { return f.strip(found[i]) }}
	if !f.portrait {
		list.Horizontal, list.RowHeight = true, f.pick(216, 250)
	}
	return ui.Keyed(f.query, list) // each query starts from its first result
}
