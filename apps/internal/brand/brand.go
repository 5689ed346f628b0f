// Package brand holds the theme file that the example products share.
package brand

import (
	"embed"

	"github.com/eveui/eveui/theme"
)

//go:embed brand.toml
var files embed.FS

// Theme returns the theme in brand.toml.
func Theme() theme.Theme {
	t, err := theme.LoadFS(files, "brand.toml")
	if err != nil {
		panic(err) // the file is part of the program, and its tests load it
	}
	return t
}
