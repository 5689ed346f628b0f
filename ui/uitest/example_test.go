package uitest_test

import (
	"testing"
	"time"

	"github.com/eveui/eveui/ui/uitest"
)

// In a real test, t is its parameter and heater is the application's view.
var t *testing.T

func Example() {
	s := uitest.New(t, heater())
	s.Tap("Eco")
	s.Expect("17.0 °C")
	s.Snapshot("eco")
}

func ExampleScreen_Snapshot() {
	s := uitest.New(t, heater())
	s.Snapshot("start", uitest.Tree, uitest.Picture)
	s.Drag(uitest.ByKey("target"), 100, 0)
	s.Snapshot("warmer", uitest.Bus)
}

func ExampleScreen_ExpectBytes() {
	s := uitest.New(t, heater())
	s.Tap("Eco")
	s.ExpectBytes(200)
	s.Advance(time.Second)
	s.ExpectBytes(0)
}

func ExampleMatrix_Run() {
	uitest.Everywhere("320x240", "800x480").Run(t, func(t *testing.T, on uitest.Option) {
		uitest.New(t, heater(), on).Audit()
	})
}
