package chip_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve/chip"
)

func TestEveryModelParsesFromItsName(t *testing.T) {
	for _, want := range chip.Models() {
		got, err := chip.Parse(strings.ToLower(want.String()))
		if got != want || err != nil {
			t.Errorf("Parse(%q) = %v, %v", want, got, err)
		}
	}
}

func TestUnknownNameListsTheChoices(t *testing.T) {
	_, err := chip.Parse("bt820")
	if err == nil || !strings.Contains(err.Error(), `"bt820"`) || !strings.Contains(err.Error(), "bt818") {
		t.Errorf("error = %v, want the bad name and the choices", err)
	}
}

func ExampleParse() {
	m, err := chip.Parse("ft813")
	if err != nil {
		panic(err)
	}
	fmt.Println(m, m.Gen(), m.Capacitive(), m.Gen().Memory())
	// Output: FT813 FT81x true 1048576
}
