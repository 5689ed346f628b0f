// Package lang holds the kiosk's languages, and how each writes numbers and money.
package lang

import (
	"fmt"
	"strconv"
)

// Language is one that the kiosk speaks.
type Language int

// The languages.
const (
	English Language = iota
	German
	Russian
	Count = 3
)

// Text is one phrase in every language.
type Text [Count]string

// In returns the phrase in l.
func (t Text) In(l Language) string { return t[l] }

// Name returns what l calls itself.
func (l Language) Name() string { return Text{"English", "Deutsch", "Русский"}[l] }

// Code returns the ISO 639-1 code of l.
func (l Language) Code() string { return Text{"en", "de", "ru"}[l] }

// Number writes n, which is not negative, with its thousands set apart.
func (l Language) Number(n int64) string {
	digits := strconv.FormatInt(n, 10)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + Text{",", ".", "\u00a0"}[l] + digits[i:]
	}
	return digits
}

// Cents is an amount of money, in hundredths of a euro.
type Cents int64

// Price writes c, which is not negative, as a menu would.
func (l Language) Price(c Cents) string {
	format := Text{"€%s.%02d", "%s,%02d\u00a0€", "%s,%02d\u00a0€"}[l]
	return fmt.Sprintf(format, l.Number(int64(c/100)), c%100)
}
