package docs_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// layers is the table of packages in architecture.md.
var layers = [][]string{
	{"eve/chip", "eve/dl", "eve/reg", "eve/cmd", "eve/panel"},
	{"eve"},
	{"eve/sim", "eve/serprog"},
	{"layout", "font", "icon", "picture", "theme"},
	{"ui/paint"},
	{"ui"},
	{"widgets"},
	{"ui/app", "ui/uitest", "ui/gpiokeys"},
}

func layerOf(pkg string) int {
	return slices.IndexFunc(layers, func(layer []string) bool { return slices.Contains(layer, pkg) })
}

// list returns a field of go list for each public package, without the module's prefix.
func list(t *testing.T, field string) map[string][]string {
	args := []string{"list", "-f", `{{.ImportPath}} {{join .` + field + ` " "}}`}
	for _, pkg := range slices.Concat(layers...) {
		args = append(args, module+pkg)
	}
	out, err := exec.Command("go", args...).Output()
	if err != nil {
		t.Fatal(err)
	}
	packages := map[string][]string{}
	for line := range strings.Lines(strings.ReplaceAll(string(out), module, "./")) {
		var names []string
		for _, name := range strings.Fields(line) {
			if own, ok := strings.CutPrefix(name, "./"); ok {
				names = append(names, own)
			}
		}
		packages[names[0]] = names[1:]
	}
	return packages
}

func TestImportsRunOneWay(t *testing.T) {
	for pkg, deps := range list(t, "Deps") {
		for _, dep := range deps {
			port := dep == "eve/sim" || dep == "eve/serprog"
			if layerOf(dep) > layerOf(pkg) || port && layerOf(pkg) < layerOf("ui/app") {
				t.Errorf("%s depends on %s", pkg, dep)
			}
		}
	}
}

func TestWidgetsUseOnlyThePublicAPI(t *testing.T) {
	for _, dep := range list(t, "Imports")["widgets"] {
		if strings.Contains(dep, "internal/") {
			t.Errorf("widgets imports %s", dep)
		}
	}
}
