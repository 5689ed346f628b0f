// Package shape turns text into positioned glyphs, and glyphs into masks.
package shape
