// Package browsertest drives the preview in a real Chromium, which the
// environment variable EVEUI_BROWSER names. It is a module of its own, to keep
// the browser's driver out of the library's go.mod.
//
// The programs under test are built as it runs, which Go's test cache cannot
// see, so give -count=1. With EVEUI_PICTURES set to a folder, it saves
// screenshots of the page there.
package browsertest
