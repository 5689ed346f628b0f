package theme_test

import (
	"fmt"
	"testing/fstest"

	"github.com/eveui/eveui/theme"
)

func ExampleTheme_WithBrand() {
	// Yellow is too pale to read on white, so the light theme darkens it.
	yellow := theme.RGB(0xFFD000)
	light, dark := theme.Light().WithBrand(yellow), theme.Dark().WithBrand(yellow)
	fmt.Println(light.Colors.Primary == yellow, dark.Colors.Primary == yellow)
	// Output: false true
}

func ExampleLoadFS() {
	files := fstest.MapFS{"shop.toml": {Data: []byte(`
version = 1
extends = "dark"

[button]
hight = 48
`)}}
	_, err := theme.LoadFS(files, "shop.toml")
	fmt.Println(err)
	// Output: theme: shop.toml:6: unknown key "button.hight"; did you mean "height"?
}
