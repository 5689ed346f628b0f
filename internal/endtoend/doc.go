// Package endtoend holds the tests that follow widget trees all the way to the
// chip: that patched frames show as full redraws do, that pages too long for the
// display list still show, and what a frame costs the host.
package endtoend
