// Package shape turns text into positioned glyphs, and glyphs into masks.
//
// The chip draws a glyph from one bitmap at a whole pixel, so everything here
// is on the pixel grid: advances are rounded, and each outline is fitted to its
// rounded advance so that spacing stays even and joined scripts stay joined.
package shape
