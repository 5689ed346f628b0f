package widgets

// KeyboardLayout is the letters of a language, as they lie on a [Keyboard].
// Each row is a string with one key for each character. Only the first 6 rows
// are shown, and 20 keys of each.
type KeyboardLayout struct {
	// Name shows on the space bar when there are several layouts.
	Name string
	// Rows run from the top, and from the left in every language. Shift and
	// backspace stand beside the last.
	Rows []string
	// Shifted replaces Rows while shift is on. Nil is their upper case.
	Shifted []string
	// Accented, if set, is a further page of letters, behind a key of its own.
	Accented []string
}

const maxKeyRows, maxRowKeys = 6, 20

// EnglishKeys returns the QWERTY layout.
func EnglishKeys() KeyboardLayout {
	return KeyboardLayout{Name: "English", Rows: []string{"qwertyuiop", "asdfghjkl", "zxcvbnm"}}
}

// GermanKeys returns the QWERTZ layout.
func GermanKeys() KeyboardLayout {
	return KeyboardLayout{Name: "Deutsch", Rows: []string{"qwertzuiopü", "asdfghjklöä", "yxcvbnmß"}}
}

// FrenchKeys returns the AZERTY layout.
func FrenchKeys() KeyboardLayout {
	return KeyboardLayout{
		Name:     "Français",
		Rows:     []string{"azertyuiop", "qsdfghjklm", "wxcvbn'"},
		Accented: []string{"éèêëàâ", "îïôùûü", "çœæÿ"},
	}
}

// GreekKeys returns the Greek layout.
func GreekKeys() KeyboardLayout {
	return KeyboardLayout{
		Name:     "Ελληνικά",
		Rows:     []string{"ςερτυθιοπ", "ασδφγηξκλ", "ζχψωβνμ"},
		Accented: []string{"άέήί", "όύώ", "ϊϋΐΰ"},
	}
}

// RussianKeys returns the ЙЦУКЕН layout.
func RussianKeys() KeyboardLayout {
	return KeyboardLayout{Name: "Русский", Rows: []string{"йцукенгшщзхъ", "фывапролджэё", "ячсмитьбю"}}
}

// symbolRows are the two pages of symbols. With the letters and the bottom row
// they hold all of printable ASCII.
var symbolRows = [2][]string{
	{"1234567890", "-/:;()$&@\"", ",?!'+%#"},
	{"[]{}<>^*=_", "\\|~`€£¥§°µ", "±×÷«»¿¡"},
}
