package art

func confetti(p *pen, points []point) { p.sprinkle(points, white, white, yolk, 0x5CE, 0xD36) }

func donut(p *pen) {
	p.wash(0x000, 51, disc(51+54i, 39).hollow(disc(51+54i, 11)))
	p.fill(0xEA5, disc(50+51i, 39).hollow(disc(50+51i, 11)))
	p.shade(band(0, 100).hollow(disc(46+46i, 40)))
	p.fill(p.flavour, frill(50+49i, 34, 33, 9).hollow(disc(50+51i, 15)))
	p.shine(line(3, arc(50+50i, 27, 27, 200, 240)...))
	confetti(p, p.scatter(26, 50+50i, 30, 29))
}

func cupcake(p *pen) {
	p.ground(52)
	p.fill(0xB63, oval(50+58i, 29, 9))
	whip(p, p.flavour.light(), 56, 60, 15)
	cherry(p, 54+16i)
	for _, at := range p.scatter(8, 50+41i, 18, 10) {
		p.fill(p.pick(white, yolk), disc(at, 1.4))
	}
	paper := p.pick(0x5BC, 0xF9A, 0xA8D)
	p.fill(paper, taper(61, 58, 91, 42, 3))
	for x := -20.0; x <= 20; x += 10 {
		p.over(paper.dark(), line(2, pt(50+x, 62), pt(50+x*0.72, 91)))
	}
}

func cake(p *pen) {
	p.ground(80)
	p.fill(china, oval(50+85i, 45, 8))
	p.fill(p.pick(dough, 0x853), poly(2, 13+52i, 85+44i, 85+80i, 13+86i))
	p.over(cream, line(5, 10+64i, 90+56i))
	p.over(p.flavour, line(5, 10+76i, 90+68i))
	p.over(p.flavour, box(80+30i, 90+90i, 0))
	p.fill(p.flavour, line(6, wave(15+53i, 68, 1.2, 5)...).turned(-6, 15+53i))
	p.fill(p.flavour.light(), poly(3, 9+53i, 62+26i, 78+32i, 87+44i))
	p.fill(cream, frill(63+35i, 10, 7, 7))
	cherry(p, 63+26i)
}

func croissant(p *pen) {
	p.ground(80)
	p.fill(0xC72, line(13, arc(50+80i, 36, 30, 183, 357)...))
	for i, angle := range [...]float64{-56, 56, -30, 30, 0} {
		size := float64(i / 2)
		roll := poly(11, pt(39-size*3, 40-size*5), pt(61+size*3, 40-size*5), pt(57+size, 70+size*4), pt(43-size, 70+size*4))
		p.fill([...]Color{0xD83, 0xEA4, 0xFB5}[i/2], roll.turned(angle, 50+88i))
		p.shade(band(64+size*3, 100).turned(angle, 50+88i))
		p.shine(line(2.2, pt(46-size*2, 45-size*5), pt(52, 45-size*5)).turned(angle, 50+88i))
	}
	for x := 34.0; x < 70; x += 8 {
		p.fill(p.flavour.dark(), line(2.6, pt(x+3, 45+p.vary(2)), pt(x-3, 59+p.vary(2))))
	}
}

func macarons(p *pen) {
	p.ground(66)
	for i, c := range [...]Color{p.flavour, p.pick(0xFAB, 0xAD9, 0xFD7), p.flavour.light()} {
		at := pt(50+p.vary(6), 78-float64(i)*26)
		p.fill(cream, line(8, at-23, at+23))
		for _, side := range [...]float64{-1, 1} {
			edge := at + pt(0, 4*side)
			p.fill(c, dome(edge, 28, -9*side))
			p.shine(line(2, at-15-8.5i, at-6-10i))
			p.fill(c.dark(), line(3.2, wave(edge-27, 54, 0.4, 9)...))
		}
	}
}

func scoop(p *pen, at point, r float64, c Color) {
	p.fill(c, append(disc(at, r), frill(at+pt(0, r*0.6), r*1.08, r*0.45, 10)...))
	p.shade(band(0, 100).hollow(disc(at-pt(r/4, r/4), r*1.1)))
	p.shine(line(2.6, arc(at, r*0.68, r*0.68, 200, 245)...))
}

func waffle(p *pen, s shape) {
	p.fill(0xEA5, s)
	for x := -20.0; x < 80; x += 9 {
		p.over(0xC83, line(1.3, pt(x, 50), pt(x+45, 95)))
		p.over(0xC83, line(1.3, pt(100-x, 50), pt(55-x, 95)))
	}
	p.shadeRight(74, 48)
}

func cone(p *pen) {
	p.ground(28)
	waffle(p, poly(4, 31+52i, 69+52i, 50+96i))
	scoop(p, 50+43i, 19, p.pick(cream, 0xFAB, 0xA64))
	scoop(p, 50+22i, 16, p.flavour)
	confetti(p, p.scatter(6, 52+20i, 11, 9))
}

func sundae(p *pen) {
	p.ground(44)
	p.fill(0xEA5, line(6, 62+40i, 78+12i))
	scoop(p, 49+30i, 14, cream)
	p.over(espresso, frill(49+19i, 14, 8, 7))
	scoop(p, 35+45i, 14, p.flavour)
	scoop(p, 65+45i, 14, p.flavour.light())
	cherry(p, 49+14i)
	p.fill(glass.dark(), line(7, 50+72i, 50+87i))
	p.fill(glass, line(5, 35+89i, 65+89i))
	p.fill(glass, dome(50+53i, 33, -24))
	p.over(p.flavour.pale(), dome(50+57i, 28, -16))
	p.shine(line(2.5, arc(50+54i, 24, 15, 120, 155)...))
}

func lolly(p *pen) {
	p.ground(34)
	p.tilt = 14
	p.fill(wood, line(8, 50+64i, 50+88i))
	p.fill(p.flavour, append(box(29+28i, 71+72i, 6), oval(50+30i, 21, 22)...))
	coat := p.pick(0x743, cream, p.flavour.pale())
	p.over(coat, append(band(0, 32), line(9, wave(22+34i, 56, 3, 3)...)...))
	confetti(p, p.scatter(8, 52+23i, 14, 10))
	p.shine(line(3.2, 36+46i, 36+63i))
	p.shadeRight(64, 64)
}

func swirl(p *pen) {
	p.ground(34)
	waffle(p, taper(60, 34, 91, 24, 3))
	p.fill(0xFB6, box(29+54i, 71+65i, 3))
	p.fill(0x743, line(5, 58+36i, 72+16i))
	whip(p, p.flavour.light(), 54, 48, 16)
}

func sorbet(p *pen) {
	p.ground(60)
	p.fill(0x5BC, line(4.5, 64+48i, 82+20i))
	scoop(p, 49+35i, 16, p.flavour.light())
	scoop(p, 34+51i, 15, p.flavour)
	scoop(p, 65+51i, 15, p.flavour)
	p.fill(herb, leaf(49+21i, 37+10i))
	p.fill(lettuce, leaf(49+21i, 59+9i))
	p.fill(cream, taper(60, 68, 91, 54, 4))
	p.over(p.flavour, line(4, wave(14+76i, 72, 2, 5)...))
	p.shadeRight(84, 66)
	p.fill(white, line(4.5, 16+61i, 84+61i))
}
