package icon_test

import (
	"fmt"

	"github.com/eveui/eveui/icon"
	"golang.org/x/exp/shiny/materialdesign/icons"
)

func ExampleIcon_Validate() {
	var home icon.Icon = icons.ActionHome
	fmt.Println(home.Validate())
	fmt.Println(icon.Icon("<svg/>").Validate())
	// Output:
	// <nil>
	// icon: iconvg: invalid magic identifier
}
