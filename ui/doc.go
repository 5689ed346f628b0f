// Package ui runs a declared widget tree on an EVE chip.
//
// An application is a [View]: a function from its own state to widget values.
// The view runs again after every callback, timer and posted function, and
// never while the screen is idle. There is nothing to refresh by hand.
//
// Widget values are thrown away after each frame. What must outlive one, such
// as a scroll offset or an animation, is kept in a tree of [Node]s, to which
// each new frame's widgets are matched by type and key.
//
// Views, callbacks and timers all run on the loop's goroutine, so the state
// that they share needs no lock. Other goroutines come in by [Context.Post].
//
// Lengths in themes and in widgets' fields are in units, which [Context.Px]
// turns into pixels. Constraints, sizes, touches and the canvas are in pixels.
//
// Most programs start with app.Main, which opens the display and runs a [Loop].
package ui
