package main

import (
	"fmt"
	"testing"

	"github.com/eveui/eveui/apps/internal/brand"
	"github.com/eveui/eveui/apps/internal/soak"
)

func TestSoak(t *testing.T) {
	soak.Run(t, func(t *testing.T) soak.App {
		p, _ := started(t, &product{})
		return soak.App{View: p.view, Theme: brand.Theme(), State: func() string { return fmt.Sprint(p.thermostat.Settings) }}
	})
}
