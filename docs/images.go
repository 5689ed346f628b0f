// Package docs holds the manual. "go generate ./docs" draws its pictures afresh,
// by running each application's TestDocImages on the simulator.
package docs

//go:generate go test -count=1 -tags docimages -run TestDocImages ../apps/...
