package art

// layer draws a filling with its underside at y, and returns its thickness.
type layer func(p *pen, y float64) float64

func patty(c Color) layer {
	return func(p *pen, y float64) float64 {
		p.fill(c, line(13, pt(18, y-6), pt(82, y-6)))
		p.shade(band(y-4, y+1))
		for x := 22.0; x < 80; x += 13 {
			p.over(c.mix(white, 2), line(1.6, pt(x, y-6), pt(x+4, y-6)))
		}
		return 11
	}
}

func cheeseLayer(p *pen, y float64) float64 {
	tip := 56 + p.vary(10)
	p.fill(yolk, poly(2, pt(13, y-3), pt(87, y-3), pt(87, y+1), pt(tip+16, y+1), pt(tip, y+10), pt(tip-18, y+1), pt(13, y+1)))
	return 2
}

func tomatoLayer(p *pen, y float64) float64 {
	p.fill(tomato.dark(), line(7, pt(50, y-3), pt(82, y-3)))
	p.fill(tomato, line(7, pt(18, y-3), pt(52, y-3)))
	return 6
}

func lettuceLayer(p *pen, y float64) float64 {
	p.fill(lettuce, line(6.5, wave(pt(12, y-2), 76, 1.8, 5.5)...))
	return 4
}

func sauceLayer(p *pen, y float64) float64 {
	p.fill(p.flavour, line(5, pt(18, y-2), pt(82, y-2)))
	for _, x := range [...]float64{28, 44, 71} {
		x += p.vary(4)
		p.fill(p.flavour, line(5.5, pt(x, y-1), pt(x, y+3+p.vary(2))))
	}
	return 3.5
}

func stack(p *pen, bun Color, height float64, layers ...layer) {
	p.ground(80)
	p.fill(bun, poly(9, 14+77i, 86+77i, 85+91i, 15+91i))
	p.shade(band(86, 92))
	y := 79.0
	for _, l := range layers {
		y -= l(p, y)
	}
	p.fill(bun, append(dome(pt(50, y-4), 37, height), line(8, pt(17, y-4), pt(83, y-4))...))
	p.shade(band(0, 100).hollow(oval(pt(44, y-height/2-10), 40, height/2+6)))
	p.shine(line(3, arc(pt(50, y-4), 30, height-6, 205, 235)...))
	for _, at := range p.scatter(9, pt(55, y-height/2-5), 21, height/3) {
		p.over(cream, oval(at, 2.2, 1.2).turned(p.vary(50), at))
	}
}

func burger(p *pen) {
	stack(p, crust, 29, patty(beef), cheeseLayer, tomatoLayer, lettuceLayer, sauceLayer)
}

func doubleBurger(p *pen) {
	stack(p, p.pick(crust, 0xD83), 24, lettuceLayer, patty(beef), cheeseLayer, patty(beef), cheeseLayer, tomatoLayer, sauceLayer)
}

func chickenBurger(p *pen) {
	crispy := func(p *pen, y float64) float64 {
		p.fill(0xC62, frill(pt(50, y-8), 40, 10, 18))
		p.sprinkle(p.scatter(12, pt(50, y-7), 34, 5), fried)
		return 14
	}
	stack(p, 0xFB5, 28, lettuceLayer, crispy, sauceLayer, lettuceLayer)
}

func veggieBurger(p *pen) {
	stack(p, p.pick(0xB74, 0xA63), 27, lettuceLayer, patty(0x683), sauceLayer, tomatoLayer, lettuceLayer)
}

func hotDog(p *pen) {
	p.ground(70)
	p.tilt = -24
	p.fill(crust.dark(), line(24, 23+47i, 77+47i))
	p.fill(lettuce, line(7, wave(16+45i, 68, 2, 6)...))
	p.fill(0xC43, line(17, bend(11+52i, 50+58i, 89+52i)...))
	p.fill(p.flavour.light(), line(3.6, wave(18+53i, 64, 3, 5)...))
	p.fill(0xFB5, line(22, 22+71i, 78+71i))
	p.shade(band(75, 90))
	p.shine(line(2.5, 22+66i, 42+66i))
}

func toppings(p *pen, points []point) {
	for i, at := range points {
		if i%3 == 2 {
			p.over(herb, leaf(at-polar(5, float64(i)*50), at+polar(5, float64(i)*50)))
			continue
		}
		c := [...]Color{p.flavour, tomato}[i%3]
		p.over(c.dark(), disc(at, 6))
		p.over(c, disc(at, 4.6))
	}
}

func pizza(p *pen) {
	p.wash(0x000, 51, disc(51+53i, 42))
	p.fill(crust, disc(50+50i, 42))
	p.fill(tomato, disc(50+50i, 36))
	p.fill(0xFD6, frill(50+50i, 34, 34, 11))
	toppings(p, p.scatter(12, 50+50i, 29, 29))
	for angle := 15.0; angle < 180; angle += 60 {
		p.wash(beef, 70, line(1.2, 50+50i-polar(41, angle), 50+50i+polar(41, angle)))
	}
}

func slice(p *pen) {
	p.ground(44)
	p.tilt = 14
	p.fill(0xFD6, poly(3, 17+22i, 50+14i, 83+22i, 52+95i))
	p.over(tomato, line(20, bend(18+23i, 50+8i, 82+23i)...))
	toppings(p, []point{38 + 37i, 62 + 40i, 49 + 48i, 43 + 60i, 55 + 73i, 59 + 57i})
	p.fill(crust, line(13, bend(19+21i, 50+6i, 81+21i)...))
	p.shine(line(2.4, bend(24+17i, 34+12i, 46+11i)...))
}

func taco(p *pen) {
	p.ground(80)
	p.fill(fried, dome(47+84i, 40, 50))
	for i := range 9 {
		at := 51 + 76i + polar(37, 196+float64(i)*18.5) - 7i
		p.fill(lettuce, frill(at-3i, 9, 9, 6))
		p.fill([...]Color{beef, p.flavour, tomato}[i%3], disc(at+pt(p.vary(2), 3), 6.5))
	}
	p.fill(0xFC4, append(dome(53+85i, 40, 46), line(8, 17+85i, 89+85i)...))
	p.shade(band(0, 100).hollow(disc(42+56i, 44)))
	for _, at := range p.scatter(9, 53+68i, 26, 15) {
		p.over(fried.dark(), disc(at, 1.2))
	}
}

func wrap(p *pen) {
	p.ground(52)
	p.tilt = 20
	p.fill(lettuce, frill(50+23i, 23, 15, 9))
	for i, at := range p.scatter(7, 50+22i, 16, 8) {
		p.fill([...]Color{tomato, beef, yolk}[i%3], disc(at, 5))
	}
	p.fill(dough, poly(8, 29+23i, 71+38i, 69+88i, 31+88i))
	p.fill(0xFEB, poly(6, 72+22i, 69+88i, 31+88i, 29+46i))
	p.sprinkle(p.scatter(5, 56+43i, 12, 8), crust)
	p.fill(p.flavour, poly(5, 28+52i, 72+60i, 70+90i, 30+90i))
	p.over(white, line(3, 20+64i, 80+74i))
	p.shadeRight(64, 60)
}

func sandwich(p *pen) {
	p.ground(80)
	bread := func(y float64) {
		p.fill(crust, box(pt(12, y), pt(88, y+13), 6))
		p.over(dough, box(pt(15, y+2.5), pt(85, y+10), 4))
	}
	bread(78)
	y := 79.0
	for _, l := range []layer{lettuceLayer, tomatoLayer, cheeseLayer} {
		y -= l(p, y)
	}
	bread(y - 12)
	y -= 11
	for _, l := range []layer{patty(0xE99), sauceLayer, lettuceLayer} {
		y -= l(p, y)
	}
	p.fill(wood, line(2, 50+10i, 50+30i))
	p.fill(p.flavour, poly(1, 51+8i, 68+13i, 51+19i))
	bread(y - 13)
}
