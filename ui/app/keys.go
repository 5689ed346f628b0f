package app

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/eveui/eveui/internal/suggest"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/gpiokeys"
)

var keyNames = map[string]ui.Key{
	"next": ui.KeyNext, "previous": ui.KeyPrevious, "select": ui.KeySelect,
	"back": ui.KeyBack, "increase": ui.KeyIncrease, "decrease": ui.KeyDecrease,
}

// parseButtons reads a list such as "select=GPIO13,back=GPIO19".
func (sys system) parseButtons(text string) ([]gpiokeys.Input, error) {
	var buttons []gpiokeys.Input
	for item := range strings.SplitSeq(text, ",") {
		name, pinName, ok := strings.Cut(item, "=")
		if !ok {
			return nil, fmt.Errorf("%q is not KEY=PIN, such as select=GPIO13", item)
		}
		key, ok := keyNames[strings.ToLower(strings.TrimSpace(name))]
		if !ok {
			names := slices.Sorted(maps.Keys(keyNames))
			return nil, fmt.Errorf("unknown key %q: the keys are %s%s", name, strings.Join(names, ", "), suggest.Hint(name, names))
		}
		pin, err := sys.pin(pinName)
		if err != nil {
			return nil, err
		}
		buttons = append(buttons, gpiokeys.Button{Pin: pin, Key: key})
	}
	return buttons, nil
}

// parseEncoder reads "GPIO5,GPIO6", which ",half" may follow.
func (sys system) parseEncoder(text string) ([]gpiokeys.Input, error) {
	pins, half := strings.CutSuffix(text, ",half")
	names := strings.Split(pins, ",")
	if len(names) != 2 {
		return nil, fmt.Errorf("%q is not two pins, such as GPIO5,GPIO6; give its push switch by -keys select=PIN", text)
	}
	a, err := sys.pin(names[0])
	if err != nil {
		return nil, err
	}
	b, err := sys.pin(names[1])
	return []gpiokeys.Input{gpiokeys.Encoder{A: a, B: b, HalfStep: half}}, err
}
