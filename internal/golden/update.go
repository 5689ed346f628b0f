package golden

import (
	"flag"
	"os"
	"slices"
	"strconv"
	"strings"
)

// Defining -update here would make a test package that defines its own panic,
// since that comes later. So a flag of another name is put before it among the
// arguments, and defines it, if it is still missing, as the flags are parsed.
func init() {
	at := slices.IndexFunc(os.Args, func(arg string) bool {
		name, _, _ := strings.Cut(arg, "=")
		return name == "-update" || name == "--update"
	})
	if at < 1 {
		return
	}
	flag.BoolFunc("uitest.flags", "define -update if the tests have not", func(string) error {
		if flag.Lookup("update") == nil {
			flag.Bool("update", false, "rewrite golden files")
		}
		return nil
	})
	os.Args = slices.Insert(slices.Clone(os.Args), 1, "-uitest.flags")
}

// Updating reports whether golden files are to be rewritten.
func Updating() bool {
	update, _ := strconv.ParseBool(os.Getenv("EVEUI_UPDATE"))
	if f := flag.Lookup("update"); f != nil && !update {
		update, _ = strconv.ParseBool(f.Value.String())
	}
	return update
}
