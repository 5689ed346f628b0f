// Package art draws the pictures of the menu: flat illustrations on a clear ground.
//
// They are drawn at the size shown and in the colours of the chip's ARGB4
// format, so nothing is scaled or dithered and they compress well for the bus.
package art

import (
	"image"
	"image/color"
)

// Color is 0xRGB, with four bits to a channel.
type Color uint16

// NRGBA returns c as an opaque colour.
func (c Color) NRGBA() color.NRGBA {
	return color.NRGBA{R: uint8(c>>8&15) * 17, G: uint8(c>>4&15) * 17, B: uint8(c&15) * 17, A: 255}
}

// mix returns the colour so many tenths of the way from c to other.
func (c Color) mix(other, tenths Color) (mixed Color) {
	for shift := 0; shift < 12; shift += 4 {
		mixed |= ((c>>shift&15)*(10-tenths) + (other>>shift&15)*tenths + 5) / 10 << shift
	}
	return mixed
}

func (c Color) dark() Color  { return c.mix(0x301, 2) }
func (c Color) light() Color { return c.mix(white, 3) }
func (c Color) pale() Color  { return c.mix(white, 6) }

// The colours that dishes share.
const (
	white    Color = 0xFFF
	china    Color = 0xEEE
	glass    Color = 0xCEF
	cream    Color = 0xFED
	dough    Color = 0xFD9
	crust    Color = 0xE94
	fried    Color = 0xEA3
	yolk     Color = 0xFC2
	tomato   Color = 0xE43
	lettuce  Color = 0x7C3
	herb     Color = 0x394
	beef     Color = 0x732
	espresso Color = 0x632
	wood     Color = 0xDA6
)

// Dish is a kind of food or drink.
type Dish uint8

// The dishes.
const (
	Burger Dish = iota
	DoubleBurger
	ChickenBurger
	VeggieBurger
	HotDog
	Pizza
	Slice
	Taco
	Wrap
	Sandwich
	Ramen
	Salad
	Poke
	Soup
	Rice
	Fries
	Nuggets
	Rings
	Wings
	Nachos
	Lemonade
	Shake
	Soda
	Smoothie
	BubbleTea
	Coffee
	Latte
	Tea
	Cocoa
	Mocha
	Donut
	Cupcake
	Cake
	Croissant
	Macarons
	Cone
	Sundae
	Lolly
	Swirl
	Sorbet
)

var drawings = [...]func(*pen){
	Burger: burger, DoubleBurger: doubleBurger, ChickenBurger: chickenBurger, VeggieBurger: veggieBurger, HotDog: hotDog,
	Pizza: pizza, Slice: slice, Taco: taco, Wrap: wrap, Sandwich: sandwich,
	Ramen: ramen, Salad: salad, Poke: poke, Soup: soup, Rice: rice,
	Fries: fries, Nuggets: nuggets, Rings: rings, Wings: wings, Nachos: nachos,
	Lemonade: lemonade, Shake: shake, Soda: soda, Smoothie: smoothie, BubbleTea: bubbleTea,
	Coffee: coffee, Latte: latte, Tea: tea, Cocoa: cocoa, Mocha: mocha,
	Donut: donut, Cupcake: cupcake, Cake: cake, Croissant: croissant, Macarons: macarons,
	Cone: cone, Sundae: sundae, Lolly: lolly, Swirl: swirl, Sorbet: sorbet,
}

// Subject is what a picture shows.
type Subject struct {
	Dish Dish
	// Flavour is the colour of its sauce, icing or wrapper.
	Flavour Color
	// Seed varies the details.
	Seed uint64
}

// Draw returns a picture of s, so many pixels square.
func Draw(s Subject, side int) *image.NRGBA {
	p := newPen(s, side)
	drawings[s.Dish](p)
	return p.finish()
}

// generationBytes is half of what a [Cache] may hold, and many screens' worth.
const generationBytes = 4 << 20

// Cache draws pictures when they are first asked for, and keeps those in use.
// The zero value is empty.
type Cache struct {
	young, old map[cacheKey]*image.NRGBA
	youngBytes int
}

type cacheKey struct {
	Subject
	side int
}

// Get is like [Draw]. It returns the same image for as long as that is asked
// for often, which is how the canvas knows not to upload it again.
func (c *Cache) Get(s Subject, side int) *image.NRGBA {
	key := cacheKey{s, side}
	if img := c.young[key]; img != nil {
		return img
	}
	img := c.old[key]
	if img == nil {
		img = Draw(s, side)
	}
	if c.young == nil || c.youngBytes > generationBytes {
		c.old, c.young, c.youngBytes = c.young, map[cacheKey]*image.NRGBA{}, 0
	}
	c.young[key] = img
	c.youngBytes += len(img.Pix)
	return img
}
