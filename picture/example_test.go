package picture_test

import (
	"fmt"

	"github.com/eveui/eveui/picture"
)

func ExampleLoad() {
	photo, err := picture.Load("testdata/progressive.jpg")
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(photo.Bounds().Size())
	// Output: (48,32)
}
