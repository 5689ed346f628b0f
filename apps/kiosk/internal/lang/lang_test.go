package lang

import "testing"

func TestPrice(t *testing.T) {
	for cents, want := range map[Cents]Text{
		0:         {"€0.00", "0,00\u00a0€", "0,00\u00a0€"},
		405:       {"€4.05", "4,05\u00a0€", "4,05\u00a0€"},
		99999:     {"€999.99", "999,99\u00a0€", "999,99\u00a0€"},
		123456789: {"€1,234,567.89", "1.234.567,89\u00a0€", "1\u00a0234\u00a0567,89\u00a0€"},
	} {
		for l := range Language(Count) {
			if got := l.Price(cents); got != want.In(l) {
				t.Errorf("%d cents in %s: %q, want %q", cents, l.Name(), got, want.In(l))
			}
		}
	}
}
