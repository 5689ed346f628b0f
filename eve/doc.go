// Package eve drives Bridgetek's EVE display controllers (FT800/1, FT810-3
// and BT815-8) over any periph.io SPI port.
//
// [New] finds out which chip is there and brings the panel up. [Dev.Draw]
// shows a list of commands from packages cmd and dl, [Dev.Poll] reads touch,
// and [Query] runs a command that has results.
//
// # Wiring
//
// Connect SCK, MOSI, MISO, CS and ground. PD_N and INT_N are optional, but
// only PD_N can revive a chip that has stopped listening. If it is not wired
// to a GPIO, pull it high.
//
// # Failure
//
// Every wait has a deadline. After a [*FaultError], call [Dev.Recover]. After
// [ErrStalled], [ErrReset], [ErrNoChip] or [ErrPort], or if Recover fails, call
// [Dev.Reboot] until it succeeds, and upload again. What a chip lacks is an
// error that matches [errors.ErrUnsupported], and nothing is sent.
package eve
