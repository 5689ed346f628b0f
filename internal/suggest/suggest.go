// Package suggest finds the name that a user probably meant.
package suggest

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// maxName bounds the work: nothing longer is a slip of the finger.
const maxName = 256

// Nearest returns the one of names that is most like name, ignoring letter
// case, or "" if none is close. Ties go to the earlier name.
func Nearest(name string, names []string) string {
	name = strings.ToLower(strings.TrimSpace(name))
	if name == "" || len(name) > maxName {
		return ""
	}
	length := utf8.RuneCountInString(name)
	limit := min(max(2, (length+1)/3), length-1)
	best, least := "", limit+1
	for _, candidate := range names {
		lower := strings.ToLower(candidate)
		distance := levenshtein.ComputeDistance(name, lower)
		if length >= 3 && strings.Contains(lower, name) {
			distance = min(distance, limit)
		}
		if distance < least {
			best, least = candidate, distance
		}
	}
	return best
}

// Hint returns `; did you mean "x"?` for the end of an error message, or "" if
// none of names is close to name.
func Hint(name string, names []string) string {
	if nearest := Nearest(name, names); nearest != "" {
		return fmt.Sprintf("; did you mean %q?", nearest)
	}
	return ""
}
