package art

// bowl draws the front of a bowl, over what it holds.
func bowl(p *pen, c, trim Color) {
	p.fill(c.dark(), box(35+82i, 65+92i, 3))
	p.fill(c, dome(50+54i, 42, -34))
	p.over(trim, line(2.4, wave(6+65i, 88, 1.6, 7)...))
	p.shade(band(0, 100).hollow(disc(38+44i, 42)))
	p.fill(c.light(), line(5, 9+54i, 91+54i))
}

// steam draws wisps that rise from a height.
func steam(p *pen, y float64, xs ...float64) {
	for _, x := range xs {
		p.wash(white, 150, line(3, wave(pt(x, y), 17, 2, 1)...).turned(-90, pt(x, y)))
	}
}

func egg(p *pen, at point) {
	p.fill(white, oval(at, 9, 11).turned(20, at))
	p.over(0xFA1, disc(at+1i, 5))
}

func chopsticks(p *pen) {
	p.fill(wood.dark(), line(2.8, 56+48i, 84+10i))
	p.fill(wood, line(2.8, 62+50i, 92+17i))
}

func ramen(p *pen) {
	p.ground(60)
	chopsticks(p)
	p.fill(0x254, box(18+26i, 38+56i, 2).turned(-14, 28+50i))
	p.fill(0xFD7, dome(50+55i, 35, 24))
	for r := 8.0; r < 34; r += 6 {
		p.over(fried, line(1.4, arc(44+58i, r, r*0.8, 180, 360)...))
	}
	egg(p, 68+45i)
	p.fill(0xE98, disc(26+50i, 10))
	p.over(cream, line(1.8, arc(26+50i, 5, 5, 120, 400)...))
	for _, at := range p.scatter(4, 48+40i, 8, 6) {
		p.fill(herb, disc(at, 2.2))
	}
	steam(p, 26, 46, 57)
	bowl(p, p.flavour, cream)
}

func salad(p *pen) {
	p.ground(60)
	for i := range 7 {
		p.fill(p.pick(herb, 0x5A3), leaf(50+58i, 50+58i+polar(43, 202+float64(i)*23)))
	}
	for _, at := range [...]point{28 + 47i, 72 + 47i, 50 + 42i} {
		p.fill(p.pick(lettuce, 0x9D4), frill(at, 16, 15, 8))
	}
	for i, at := range p.scatter(8, 50+43i, 30, 10) {
		if i%3 == 0 {
			p.fill(cream, box(at-3.5-3.5i, at+3.5+3.5i, 1).turned(p.vary(40), at))
			continue
		}
		p.fill([...]Color{1: tomato, 2: p.flavour}[i%3], disc(at, 5))
		p.shine(disc(at-1.5-1.5i, 1.6))
	}
	bowl(p, wood, p.flavour)
}

func poke(p *pen) {
	p.wash(0x000, 51, disc(51+53i, 42))
	p.fill(p.flavour, disc(50+50i, 42))
	p.over(p.flavour.dark(), disc(50+50i, 37))
	p.fill(cream, frill(50+50i, 35, 35, 20))
	p.tilt = p.vary(180)
	for _, at := range p.scatter(6, 35+38i, 12, 12) {
		p.fill(0xF75, box(at-5-5i, at+5+5i, 2).turned(p.vary(30), at))
		p.shine(line(1.2, at-4+2i, at+4-2i))
	}
	for x := 0.0; x < 18; x += 6 {
		p.fill(herb, leaf(pt(54+x, 22+x/2), pt(58+x, 52)))
		p.over(0xBD5, leaf(pt(52+x, 22+x/2), pt(56+x, 52)))
	}
	for _, at := range p.scatter(9, 62+66i, 11, 10) {
		p.fill(yolk, disc(at, 3.4))
	}
	for _, at := range [...]point{29 + 60i, 35 + 68i, 44 + 73i} {
		p.fill(0xD36, disc(at, 7))
		p.over(white, disc(at, 5.2))
	}
}

func soup(p *pen) {
	p.ground(64)
	p.fill(0xBBC, line(4.5, 62+50i, 86+22i))
	p.fill(china.dark(), line(7, 8+60i, 92+60i))
	p.fill(china, dome(50+52i, 38, -39))
	p.over(p.flavour, line(3, arc(50+58i, 42, 16, 0, 180)...))
	p.shade(band(0, 100).hollow(disc(38+46i, 42)))
	p.fill(white, oval(50+52i, 38, 14))
	p.fill(p.flavour, oval(50+52.5i, 34, 11))
	p.over(cream, line(2, arc(50+52i, 15, 4.5, 20, 320)...))
	p.sprinkle(p.scatter(7, 50+52i, 27, 8), herb, dough)
	steam(p, 32, 36, 49, 62)
}

func rice(p *pen) {
	p.ground(60)
	chopsticks(p)
	p.fill(white, frill(46+54i, 33, 29, 16))
	p.sprinkle(p.scatter(14, 38+42i, 20, 12), 0xDCB)
	p.fill(p.flavour, frill(63+50i, 23, 17, 7))
	for _, at := range p.scatter(5, 63+45i, 14, 7) {
		p.fill(p.flavour.dark(), box(at-4-3i, at+4+3i, 2).turned(p.vary(40), at))
	}
	p.fill(herb, leaf(50+35i, 42+20i))
	p.fill(lettuce, leaf(50+35i, 61+22i))
	bowl(p, p.pick(0x358, 0x277, 0x456), cream)
}

// badge draws the chain's mark on a carton or cup.
func badge(p *pen, at point, r float64) {
	p.fill(cream, disc(at, r))
	p.fill(p.flavour.dark(), leaf(at+pt(-r/8, r*0.65), at+pt(r/8, -r*0.7)))
}

func fries(p *pen) {
	p.ground(56)
	for row, c := range [...]Color{fried, 0xFD4} {
		for i := range 6 - row {
			x := 30 + float64(i)*8 + float64(row)*4
			stick := box(pt(x-3.2, 13+float64(row)*10+p.vary(5)), pt(x+3.2, 68), 1.5)
			p.fill(c, stick.turned((x-50)*0.55, pt(x, 68)))
		}
	}
	p.fill(p.flavour, shape{append(bend(21+42i, 50+64i, 79+42i), 71+89i, 68+91i, 32+91i, 29+89i)})
	p.shadeRight(76, 60)
	badge(p, 50+71i, 10)
}

// tray draws the front of a paper tray, over what it holds.
func tray(p *pen) {
	p.fill(cream, taper(62, 86, 91, 68, 4))
	for x := 14.0; x < 90; x += 16 {
		p.over(p.flavour, poly(0, pt(x, 60), pt(x+8, 60), pt(50+(x-42)*0.8, 92), pt(50+(x-50)*0.8, 92)))
	}
	p.shade(band(84, 92))
}

func nuggets(p *pen) {
	p.ground(76)
	for _, at := range [...]point{50 + 30i, 34 + 43i, 66 + 42i, 24 + 58i, 76 + 58i, 50 + 55i} {
		p.fill(p.pick(fried, 0xFB4), frill(at, 16, 13, 7).turned(p.vary(60), at))
		p.shade(band(0, 100).hollow(disc(at-3-4i, 14)))
		p.sprinkle(p.scatter(3, at, 8, 6), 0xC72)
	}
	tray(p)
}

func rings(p *pen) {
	p.ground(76)
	for i, at := range [...]point{50 + 33i, 30 + 50i, 70 + 49i, 50 + 59i} {
		p.fill([...]Color{0xD82, fried, fried, 0xFC5}[i], frill(at, 19, 19, 13).hollow(disc(at, 10)))
		p.shine(line(2, arc(at, 14.5, 14.5, 200, 260+p.vary(20))...))
	}
	tray(p)
}

func wings(p *pen) {
	p.ground(58)
	for _, angle := range [...]float64{-30, 30, 0} {
		angle += p.vary(4)
		p.fill(cream, append(append(line(5, 50+16i, 50+40i), disc(47+14i, 4)...), disc(53+14i, 4)...).turned(angle, 50+70i))
		p.fill(p.pick(0xC62, 0xD73), poly(12, 50+16i, 67+50i, 50+66i, 33+50i).turned(angle, 50+70i))
		p.shine(line(2, 47+33i, 43+43i).turned(angle, 50+70i))
	}
	p.fill(p.flavour, taper(52, 64, 91, 48, 4))
	p.shadeRight(76, 62)
	p.fill(cream, line(5, 18+53i, 82+53i))
	badge(p, 50+73i, 10)
}

func nachos(p *pen) {
	p.ground(76)
	for i, at := range [...]point{48 + 34i, 30 + 46i, 68 + 44i, 24 + 58i, 76 + 58i, 42 + 54i, 60 + 56i} {
		p.fill([...]Color{fried, yolk, 0xFD5}[i%3], poly(3, at-19i, at+17+11i, at-17+11i).turned(p.vary(50), at))
		p.sprinkle(p.scatter(2, at, 7, 7), 0xC72)
	}
	p.fill(p.flavour, frill(50+50i, 13, 8, 6))
	for _, at := range p.scatter(3, 50+46i, 22, 10) {
		p.fill(herb, disc(at, 4).hollow(disc(at, 1.8)))
	}
	tray(p)
}
