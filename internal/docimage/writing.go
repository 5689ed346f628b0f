//go:build docimages

package docimage

const writing = true
