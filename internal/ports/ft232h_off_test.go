//go:build !ft232h

package ports

import "testing"

func TestFT232HNamesItsBuildTag(t *testing.T) {
	_, err := Open("ft232h")
	wantError(t, err, "-tags ft232h")
}
