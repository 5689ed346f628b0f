package xfont

import (
	"encoding/binary"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"slices"
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/math/fixed"

	"github.com/eveui/eveui/eve/dl"
)

const maxGlyphBytes = 1 << 20 // all of RAM_G

// Build draws the characters of text in face. It returns a block, for glyphs at 0, and the glyphs.
func Build(face font.Face, text string) (block, glyphs []byte, err error) {
	runes := slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values([]rune(text)))), unicode.IsControl)
	if len(runes) == 0 {
		return nil, nil, errors.New("a font needs at least one character")
	}
	metrics := face.Metrics()
	ascent, descent, width := metrics.Ascent.Ceil(), metrics.Descent.Ceil(), 1
	for _, r := range runes {
		bounds, advance, ok := face.GlyphBounds(r)
		if !ok {
			return nil, nil, fmt.Errorf("the typeface has no %#U", r)
		}
		ascent, descent = max(ascent, (-bounds.Min.Y).Ceil()), max(descent, bounds.Max.Y.Ceil())
		width = max(width, advance.Round(), (bounds.Max.X-min(bounds.Min.X, 0)).Ceil()+1)
	}
	height := ascent + descent
	if width > 254 || height < 1 || height > 511 {
		return nil, nil, fmt.Errorf("the glyphs are %dx%d pixels, and the limit is 254x511", width, height)
	}
	cell := image.NewAlpha(image.Rect(0, 0, width+width&1, height))

	pages := int(runes[len(runes)-1])/page + 1
	glyphAt, widthsAt := make([]uint32, pages), make([]uint32, pages)
	widths, tables := make([]byte, page), headerSize+8*pages // the pages without characters share the first widths
	for p := range widthsAt {
		widthsAt[p] = uint32(tables)
	}
	size, last := len(cell.Pix)/2, -1
	for _, r := range runes {
		p, i := int(r)/page, int(r)%page
		if p != last {
			// The cells before a page's first character overlap the page before.
			last, glyphAt[p] = p, uint32(max(len(glyphs)-i*size, 0))
			widthsAt[p], widths = uint32(tables+len(widths)), append(widths, make([]byte, page)...)
		}
		at := int(glyphAt[p]) + i*size
		if at+size > maxGlyphBytes {
			return nil, nil, fmt.Errorf("the glyphs up to %#U fill the chip's memory; use fewer characters or a smaller size", r)
		}
		widths[len(widths)-page+i] = byte(max(drawGlyph(cell, face, r, ascent), 1))
		glyphs = appendL4(append(glyphs, make([]byte, at-len(glyphs))...), cell.Pix)
	}

	w, h := uint32(cell.Rect.Dx()), uint32(cell.Rect.Dy())
	swizzle := uint32(dl.BitmapSwizzle(dl.Red, dl.Green, dl.Blue, dl.Alpha)) & 0xFFF
	block, err = binary.Append(nil, le, header{signature, uint32(tables + len(widths)), uint32(dl.L4), swizzle, w / 2, h, w, h, 0, uint32(pages * page)})
	for _, offset := range slices.Concat(glyphAt, widthsAt) {
		block = le.AppendUint32(block, offset)
	}
	return append(block, widths...), glyphs, err
}

// drawGlyph draws r alone in cell, moved right if it would stick out on the left, and returns its advance.
func drawGlyph(cell *image.Alpha, face font.Face, r rune, ascent int) int {
	clear(cell.Pix)
	bounds, advance, _ := face.GlyphBounds(r)
	if area, mask, origin, _, ok := face.Glyph(fixed.P(max((-bounds.Min.X).Round(), 0), ascent), r); ok {
		draw.DrawMask(cell, area, image.Opaque, image.Point{}, mask, origin, draw.Over)
	}
	return advance.Round()
}

func appendL4(b, pix []byte) []byte {
	for pair := range slices.Chunk(pix, 2) {
		b = append(b, byte((int(pair[0])+8)/17<<4|(int(pair[1])+8)/17))
	}
	return b
}
