// Package serprog carries SPI over TCP or USB serial, in flashrom's serprog
// protocol, version 1.
//
// [Open] returns a periph SPI port whose far end is a programmer, such as a
// Raspberry Pi Pico with serprog firmware, or a [Server], which shares any SPI
// port. The protocol has no authentication: listen on loopback, and reach
// another machine through an SSH tunnel.
package serprog

const (
	ack = 0x06
	nak = 0x15

	opNop        = 0x00
	opVersion    = 0x01
	opCommands   = 0x02
	opName       = 0x03
	opBufferSize = 0x04
	opBuses      = 0x05
	opMaxWrite   = 0x08
	opSync       = 0x10
	opMaxRead    = 0x11
	opSetBus     = 0x12
	opSPI        = 0x13
	opSetSpeed   = 0x14
	opSetPins    = 0x15

	busSPI = 1 << 3

	// maxTransfer is the default limit of Linux spidev on the bytes written and
	// read in one transaction. The protocol cannot state a limit on their sum.
	maxTransfer = 4096
	// readHeader is what a flash chip or an EVE chip is sent before it answers.
	readHeader = 4
)

func append24(b []byte, n int) []byte { return append(b, byte(n), byte(n>>8), byte(n>>16)) }

func uint24(b []byte) int { return int(b[0]) | int(b[1])<<8 | int(b[2])<<16 }
