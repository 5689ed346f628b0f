// Package widgets holds the standard widgets.
//
// A widget is a plain value that a view makes anew for each frame. It shows what
// its fields say and reports changes by callback; the application keeps the
// value. Every zero value is usable, a nil callback is ignored, and a nil child
// is left out.
//
// Lengths are in units, which the theme's scale turns into pixels. A colour or
// font that is left zero comes from the theme.
//
// The package uses only the public API of ui, paint, layout and theme, so any
// widget here can be copied as the start of your own.
package widgets
