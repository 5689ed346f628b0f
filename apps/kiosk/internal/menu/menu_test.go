package menu

import (
	"slices"
	"strings"
	"testing"

	"github.com/eveui/eveui/apps/kiosk/internal/lang"
)

func TestAThousandItemsEachWithANameOfItsOwn(t *testing.T) {
	for l := range lang.Language(lang.Count) {
		names := map[string]bool{}
		for _, it := range All() {
			names[it.Name(l)] = true
		}
		if len(names) != 1000 {
			t.Errorf("%s has %d names", l.Name(), len(names))
		}
	}
}

func TestCategoriesShareOutTheItems(t *testing.T) {
	var items []Item
	for c := range Category(Categories) {
		for _, it := range c.Items() {
			if items = append(items, it); it.Category() != c {
				t.Fatalf("item %d is in category %d, but says %d", it, c, it.Category())
			}
		}
	}
	if !slices.Equal(items, slices.Sorted(slices.Values(All()))) {
		t.Error("the categories do not add up to the whole menu")
	}
}

func TestOptionsAddToThePrice(t *testing.T) {
	largeWithBacon := Choice{Item: 0, Size: 2, Extras: [MaxExtras]bool{1: true}}
	if got := largeWithBacon.Price(); got != 590+120+120 {
		t.Errorf("it costs %d", got)
	}
}

func TestSearch(t *testing.T) {
	var index Index
	for _, c := range []struct {
		query    string
		language lang.Language
		count    int
		first    string
	}{
		{"", lang.English, 1000, "BBQ Burger"},
		{"  SHAKE  mang", lang.English, 1, "Mango Shake"},
		{"jalapeno taco", lang.English, 1, "Jalapeño Taco"},
		{"truffel-pommes", lang.German, 1, "Trüffel-Pommes"},
		{"мед чай", lang.Russian, 1, "Чай «Мёд»"},
		{"burger", lang.Russian, 0, ""},
		{"qq\xff\x00", lang.English, 0, ""},
	} {
		found := index.Search(c.query, c.language)
		if len(found) != c.count || c.count > 0 && found[0].Name(c.language) != c.first {
			t.Errorf("%q finds %d items, want %d starting with %q", c.query, len(found), c.count, c.first)
		}
	}
}

func TestSearchPutsTheStartsOfWordsFirst(t *testing.T) {
	found := new(Index).Search("cake", lang.English)
	for i, it := range found {
		if name := it.Name(lang.English); strings.HasSuffix(name, " Cake") != (i < 25) {
			t.Fatalf("%s is result %d of %d", name, i, len(found))
		}
	}
	if len(found) != 50 {
		t.Errorf("found %d cakes and cupcakes", len(found))
	}
}
