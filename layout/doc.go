// Package layout is the geometry of a widget tree, in pixels.
//
// Constraints go down and sizes come up. A parent gives each child the range
// of sizes that it may take, the child picks one, and the parent places it.
// [Flex], [Grid] and [Stack] do that for the usual arrangements.
//
// Applications meet this package through the containers in package widgets,
// and need it directly only to write a widget.
package layout

import "image"

// Box is one child to be laid out.
type Box interface {
	// Layout makes the box choose a size within c, and returns it. It may be
	// called again with other constraints.
	Layout(c Constraints) image.Point
	// Size returns the result of the last Layout.
	Size() image.Point
	// Place puts the box's top left corner at p in its parent.
	Place(p image.Point)
	// Share returns the box's claim on the spare room in a Flex.
	Share() Share
}

// Children is the boxes of one container, in order.
type Children interface {
	Len() int
	At(i int) Box
}
