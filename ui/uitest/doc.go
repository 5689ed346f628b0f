// Package uitest tests a view as a user would meet it.
//
//	s := uitest.New(t, view)
//	s.Tap("Eco")
//	s.Snapshot("eco")
//
// It runs the real loop and driver on a simulated chip and a fake clock, so a
// test never sleeps and is the same on every run. Input goes through the chip's
// touch engine: a button that is covered or disabled does not fire.
//
// # Queries
//
// Methods that take a query try it as a text on the screen or a widget's
// description, then as a key, then as a type such as "Slider". [ByText],
// [ByKey] and [ByType] make a query that means only one of those.
//
// # Steps
//
// Each call that gives input or lets time pass is a step, and so is the first
// frame. [Screen.Settle] carries on the step before it. The [Bus] layer of a
// snapshot, [Screen.ExpectBytes] and [Screen.ExpectSounds] are about the last step.
//
// # Golden files
//
// "go test -update" writes the files of [Screen.Snapshot]. A test package may
// have a flag of that name of its own, which then serves both. For a run over
// packages that do not all know the flag, set EVEUI_UPDATE=1.
package uitest
