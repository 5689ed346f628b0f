package machine

import "github.com/eveui/eveui/eve/reg"

// Kind is what a transaction does.
type Kind uint8

// The kinds, which the top two bits of the first byte tell apart.
const (
	Read Kind = iota
	Host
	Write
	Invalid
)

// AddressSize is the length of an address or a host command on the bus.
const AddressSize = 3

// The fastest bus clocks, in Hz.
const (
	bootBusHz = 11_000_000
	fullBusHz = 30_000_000
)

// Parse returns the kind of a transaction and its first three bytes, less the
// two bits that give a read or a write its kind.
func Parse(mosi []byte) (Kind, uint32) {
	if len(mosi) < AddressSize {
		return Invalid, 0
	}
	kind, head := Kind(mosi[0]>>6), uint32(mosi[0])<<16|uint32(mosi[1])<<8|uint32(mosi[2])
	if kind == Host || kind == Read && head == 0 && len(mosi) == AddressSize {
		return Host, head
	}
	return kind, head % addressSpace
}

// Transfer is one period of chip select at a bus clock of hz, which is 0 if
// unknown. Both slices have the same length, and miso starts as zeros.
func (m *Machine) Transfer(mosi, miso []byte, hz int64) {
	if len(mosi) == 0 || m.power.unplug {
		return
	}
	kind, addr := Parse(mosi)
	if m.power.pinLow {
		if kind != Read {
			m.Reportf("the bus was written while PD_N was low")
		}
		return
	}
	m.checkTiming(hz)
	switch {
	case kind == Invalid:
		m.Reportf("a transaction that starts % x is no read, write or host command", mosi[:min(len(mosi), AddressSize)])
	case kind == Host:
		m.hostCommand(mosi[0], mosi[1])
	case !m.running() && kind == Write:
		m.Reportf("a write to %#06x was lost: the chip is not active, or is still starting", addr)
	case !m.running():
		if addr == 0 { // ACTIVE is a read of address 0
			m.hostCommand(hostActive, 0)
		}
	case kind == Write:
		m.hostWrite(addr, mosi[AddressSize:])
		m.runCoprocessor()
	default:
		const extraDummy = 4
		skip := AddressSize + 1
		if m.get(reg.SPIWidth)&extraDummy != 0 {
			skip++
		}
		m.read(miso[min(skip, len(miso)):], addr)
	}
}

func (m *Machine) checkTiming(hz int64) {
	switch {
	case m.power.pinHold > 0:
		m.Reportf("the bus was used less than %v after PD_N rose", powerDownSettle)
	case hz > fullBusHz:
		m.Reportf("the bus ran at %d Hz; the chip takes at most 30 MHz", hz)
	case hz > bootBusHz && !m.power.booted:
		m.Reportf("the bus ran at %d Hz; until it has booted the chip takes at most 11 MHz", hz)
	}
}

func (m *Machine) hostWrite(addr uint32, p []byte) {
	switch l := &m.layout; {
	case addr < l.GSize:
		m.checkQueuedReads(addr, uint32(len(p)))
	case addr-l.DL < reg.DLSize && m.swapPending():
		m.Reportf("RAM_DL was written while a swap was pending")
	case addr-l.Cmd < reg.CmdSize:
		m.writeRing(addr-l.Cmd, p)
		return
	}
	m.write(addr, p)
}
