package menu

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/eveui/eveui/apps/kiosk/internal/lang"
)

// Index finds items by name. The zero value is ready to use.
type Index struct {
	names [lang.Count][]string // folded, by item; made on first use
}

// Search returns the items whose names in l hold every word of query, whatever
// the case and accents. Those in which the words start words come first.
func (x *Index) Search(query string, l lang.Language) []Item {
	if x.names[l] == nil {
		for it := range Item(Items) {
			x.names[l] = append(x.names[l], " "+fold(it.Name(l)))
		}
	}
	words := strings.Fields(fold(query))
	var best, rest []Item
	for _, it := range All() {
		lacks := func(prefix string) bool {
			return slices.ContainsFunc(words, func(w string) bool { return !strings.Contains(x.names[l][it], prefix+w) })
		}
		switch {
		case lacks(""):
		case lacks(" "):
			rest = append(rest, it)
		default:
			best = append(best, it)
		}
	}
	return append(best, rest...)
}

// fold drops case and accents, and turns punctuation into spaces.
func fold(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Mn, r):
			return -1
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			return unicode.ToLower(r)
		}
		return ' '
	}, norm.NFD.String(s))
}
