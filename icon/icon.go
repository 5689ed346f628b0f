// Package icon defines icons: small vector pictures of one colour.
//
// The Material set, in golang.org/x/exp/shiny/materialdesign/icons, can be
// used as it is, and a program links only the icons that it names.
package icon

import (
	"fmt"

	"golang.org/x/exp/shiny/iconvg"
)

// MaxSize is the length in bytes of the largest icon that is drawn.
const MaxSize = 64 << 10

// Icon is a picture in the IconVG format. Only its shape is used: whoever
// draws it gives the colour. The zero value draws nothing. Do not change an
// icon's bytes once it has been drawn.
type Icon []byte

// Validate says why i would draw nothing, or returns nil if it is sound or
// empty.
func (i Icon) Validate() error {
	if len(i) == 0 {
		return nil
	}
	if len(i) > MaxSize {
		return fmt.Errorf("icon: %d bytes is over the limit of %d", len(i), MaxSize)
	}
	var s survey
	if err := iconvg.Decode(&s, i, nil); err != nil {
		return fmt.Errorf("icon: %w", err)
	}
	if s.absurd {
		return fmt.Errorf("icon: it reaches far outside its view box, or has over %d paths", maxPaths)
	}
	return nil
}
