package art

func straw(p *pen, points ...point) {
	p.fill(white, line(4.5, points...))
	c := p.pick(tomato, 0x3AB, 0xF69)
	for y := 0.0; y < 50; y += 8 {
		p.over(c, line(3.2, pt(30, y+12), pt(90, y-12)))
	}
}

func citrus(p *pen, at point, c Color) {
	p.fill(c, disc(at, 13))
	p.over(cream, disc(at, 11))
	p.over(c.light(), disc(at, 9.5))
	for angle := 0.0; angle < 180; angle += 60 {
		p.over(cream, line(1.3, at-polar(10, angle), at+polar(10, angle)))
	}
}

func cherry(p *pen, at point) {
	p.fill(herb, line(1.4, bend(at, at-7i, at+5-9i)...))
	p.fill(0xD13, disc(at, 5))
	p.shine(disc(at-1.6-1.6i, 1.5))
}

// whip draws a piped heap that stands on a height.
func whip(p *pen, c Color, y, width, tier float64) {
	for i := range 3 {
		half, middle := (width-tier)/2*(1-float64(i)*0.36), y-tier*(0.4+float64(i)*0.72)
		p.fill(c, line(tier, pt(50-half, middle+0.5), pt(50+half, middle-0.5)))
		p.shade(line(tier/2, pt(0, middle+tier*0.8), pt(100, middle+tier*0.1)))
	}
	p.fill(c, leaf(pt(47, y-tier*1.8), pt(54, y-tier*3)))
}

func lemonade(p *pen) {
	p.ground(46)
	citrus(p, 29+27i, p.flavour)
	straw(p, 54+40i, 61+12i, 74+7i)
	p.fill(glass, taper(24, 48, 91, 37, 4))
	p.fill(p.flavour, taper(33, 41.5, 86, 32.5, 3))
	p.over(p.flavour.light(), band(30, 39))
	for _, at := range [...]point{43 + 45i, 57 + 53i, 46 + 63i} {
		p.shine(box(at-5.5-5.5i, at+5.5+5.5i, 2).turned(p.vary(35), at))
	}
	for _, at := range p.scatter(5, 52+76i, 11, 7) {
		p.shine(disc(at, 1.4))
	}
	p.shadeRight(68, 59)
}

func shake(p *pen) {
	p.ground(42)
	straw(p, 58+36i, 72+7i)
	whip(p, cream, 39, 44, 10)
	cherry(p, 45+14i)
	p.fill(glass, append(taper(76, 8, 90, 12, 0), line(5, 36+89i, 64+89i)...))
	p.fill(glass, poly(7, 26+37i, 74+37i, 62+82i, 38+82i))
	p.fill(p.flavour.light(), poly(6, 29.5+40i, 70.5+40i, 60+78i, 40+78i))
	p.over(p.flavour, line(7, wave(24+44i, 52, 2, 4)...))
	p.shine(line(2.6, 39+53i, 43+70i))
	p.shadeRight(70, 52)
}

func soda(p *pen) {
	p.ground(48)
	p.fill(0xBBC, taper(13, 37, 91, 37, 3))
	p.over(0xDDE, band(10, 16))
	p.fill(p.flavour, poly(5, 32+18i, 68+18i, 72+26i, 72+82i, 68+87i, 32+87i, 28+82i, 28+26i))
	p.over(p.flavour.dark(), line(26, wave(20+80i, 60, 4, 1)...))
	p.over(cream, line(3, wave(20+66i, 60, 4, 1)...))
	p.shine(line(3, 33+28i, 33+56i))
	p.shadeRight(65, 65)
	citrus(p, 50+45i, p.flavour.dark())
}

func smoothie(p *pen) {
	p.ground(54)
	straw(p, 50+34i, 56+7i)
	p.fill(herb, leaf(42+28i, 26+14i))
	p.fill(lettuce, leaf(43+28i, 42+10i))
	p.fill(glass, line(5.5, arc(69+58i, 15, 16, -90, 90)...))
	p.fill(glass, append(box(24+34i, 72+91i, 9), box(29+26i, 67+40i, 2)...))
	p.fill(p.flavour, box(27.5+39i, 68.5+87i, 7))
	p.over(p.flavour.light(), line(16, wave(20+44i, 60, 2, 2)...))
	p.sprinkle(p.scatter(7, 49+70i, 15, 12), p.flavour.dark())
	p.shine(line(3, 33+48i, 33+72i))
	p.fill(0xABC, line(4, 29+28i, 67+28i))
}

func bubbleTea(p *pen) {
	p.ground(46)
	p.fill(p.flavour.dark(), line(6.5, 52+34i, 58+8i))
	p.wash(glass, 170, dome(50+32i, 23, 16))
	p.fill(p.flavour.pale(), taper(32, 48, 91, 37, 5))
	p.over(p.flavour.light(), line(22, wave(20+64i, 60, 2.5, 2)...))
	p.over(p.flavour, band(68, 92))
	for _, at := range p.scatter(9, 50+78i, 16, 9) {
		p.over(0x422, disc(at, 3.2))
	}
	p.shine(line(3, 33+41i, 35+62i))
	p.fill(white, line(5, 25+32i, 75+32i))
}

func coffee(p *pen) {
	p.ground(48)
	steam(p, 21, 44, 56)
	p.fill(cream, taper(34, 48, 91, 36, 3))
	p.shadeRight(70, 59)
	p.fill(p.flavour, taper(49, 47, 77, 41, 1.5))
	p.shadeRight(70, 59)
	badge(p, 50+63i, 9)
	p.fill(0x754, taper(24, 38, 33, 44, 2))
	p.fill(0x865, line(6, 25+34i, 75+34i))
}

func latte(p *pen) {
	p.ground(52)
	p.fill(glass, line(4.5, arc(69+52i, 13, 14, -90, 100)...))
	p.fill(white, frill(50+23i, 22, 10, 9))
	p.sprinkle(p.scatter(5, 50+18i, 12, 3), p.flavour.dark())
	p.fill(glass, taper(23, 48, 91, 36, 4))
	p.fill(cream, taper(26, 42.5, 86, 31.5, 3))
	p.over(0xA64, band(38, 52))
	p.over(0xDA7, band(50, 74))
	p.over(p.flavour, line(16, wave(26+80i, 48, 1.5, 2)...))
	p.shine(line(3, 35+33i, 38+66i))
}

// cup draws a wide cup on a saucer.
func cup(p *pen, c, drink Color) {
	p.ground(72)
	p.fill(china, oval(48+85i, 39, 7))
	p.shade(oval(48+84i, 23, 4))
	p.fill(c.dark(), line(5.5, arc(77+58i, 11, 10, -100, 120)...))
	p.fill(c, dome(48+45i, 32, -41))
	p.shade(band(0, 100).hollow(disc(34+44i, 38)))
	p.shine(line(2.6, arc(48+46i, 26, 32, 130, 155)...))
	p.fill(c.pale(), oval(48+45i, 32, 10))
	p.fill(drink, oval(48+45.5i, 28, 7.5))
}

func tea(p *pen) {
	cup(p, china, p.flavour.dark())
	p.shine(line(1.6, arc(48+45.5i, 20, 4, 190, 250)...))
	p.fill(wood, line(1.2, 58+50i, 60+64i))
	p.fill(p.flavour, box(54+62i, 66+75i, 2))
	p.over(cream, leaf(57+72i, 63+65i))
	steam(p, 30, 36, 48, 60)
}

func mocha(p *pen) {
	cup(p, p.flavour, 0x953)
	p.over(cream, append(append(oval(43+44i, 7, 3), oval(53+44i, 7, 3)...), poly(0, 37+45i, 59+45i, 48+51i)...))
	steam(p, 30, 41, 55)
}

func cocoa(p *pen) {
	p.ground(60)
	p.fill(0xA53, line(5, 56+40i, 68+14i))
	p.fill(p.flavour.dark(), line(7, arc(70+62i, 14, 14, -90, 90)...))
	p.fill(espresso, oval(46+39i, 24, 6))
	for _, at := range [...]point{46 + 28i, 34 + 35i, 58 + 35i, 46 + 37i} {
		p.fill(p.pick(white, 0xFCD, cream), box(at-6-5i, at+6+5i, 3).turned(p.vary(35), at))
	}
	p.fill(p.flavour, poly(9, 20+38i, 72+38i, 72+91i, 20+91i))
	for _, at := range p.scatter(9, 46+67i, 21, 18) {
		p.over(p.flavour.pale(), disc(at, 2.8))
	}
	p.shadeRight(63, 63)
	p.fill(p.flavour.light(), line(5, 21+41i, 71+41i))
}
