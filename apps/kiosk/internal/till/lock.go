package till

import (
	"errors"
	"strings"
	"time"
)

const (
	maxTries = 5
	lockout  = time.Minute
)

// Lock guards the staff page. The zero value never opens.
type Lock struct {
	pin   string
	wrong int
	until time.Time
}

// SetPIN sets the PIN, which is 4 to 8 digits.
func (l *Lock) SetPIN(pin string) error {
	if len(pin) < 4 || len(pin) > 8 || strings.Trim(pin, "0123456789") != "" {
		return errors.New("the PIN must be 4 to 8 digits")
	}
	l.pin = pin
	return nil
}

// Digits returns the length of the PIN.
func (l *Lock) Digits() int { return len(l.pin) }

// Try reports whether pin opens the lock. After five wrong ones in a row, none does for a minute.
func (l *Lock) Try(pin string, now time.Time) bool {
	if l.Wait(now) > 0 {
		return false
	}
	if pin != "" && pin == l.pin {
		l.wrong = 0
		return true
	}
	if l.wrong++; l.wrong == maxTries {
		l.wrong, l.until = 0, now.Add(lockout)
	}
	return false
}

// Wait returns how long it is until the lock takes another try.
func (l *Lock) Wait(now time.Time) time.Duration { return max(0, l.until.Sub(now)) }
