// Package docs holds the manual. "go generate ./docs" draws its pictures afresh,
// by running each application's TestDocImages on the simulator. The picture of
// the preview needs EVEUI_BROWSER, the path of Chromium.
package docs

//go:generate go test -count=1 -tags docimages -run TestDocImages ../apps/...
//go:generate go test -C ../ui/app/browsertest -count=1 -tags docimages -run TestDocImages
