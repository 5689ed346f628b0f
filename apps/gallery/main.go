// Gallery shows every widget, in every theme, either way round and disabled.
package main

import (
	"github.com/eveui/eveui/apps/gallery/internal/gallery"
	"github.com/eveui/eveui/ui/app"
)

func main() { app.Main(gallery.New(), app.Panel("800x480")) }
