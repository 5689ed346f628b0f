package delta

import "github.com/eveui/eveui/eve/reg"

// Way is how a frame's list gets to the chip.
type Way uint8

// The ways.
const (
	Nothing Way = iota // the list has not changed
	Patch              // bytes of the page on show are rewritten
	Kept               // another page is shown, perhaps with patches
	Shift              // words are moved down within a page
	Splice             // ranges of pages are joined with what is new, and captured
	Whole              // all of it is sent
)

// String returns the way's name in lower case.
func (w Way) String() string {
	return [...]string{"nothing", "patch", "kept", "shift", "splice", "whole"}[w]
}

// Write is data for RAM_G.
type Write struct {
	Addr uint32
	Data []byte
}

// Plan is what to send for one frame, in the order of its fields.
type Plan struct {
	// Backup holds commands that must have run before Writes begin. They save
	// a page that is about to be overwritten, so most plans have none.
	Backup   []byte
	Writes   []Write
	Commands []byte

	Way   Way
	Words int // the length of the new list; 0 if Way is Nothing
	// Captures says that the chip expands some of its own widgets into the page.
	Captures bool
	// Bytes is what the plan writes on the bus, and FullBytes what it would
	// with the list sent whole. Neither counts the address that an FT80x needs
	// when its ring wraps, which depends on where the ring stands.
	Bytes, FullBytes int
}

// Empty reports whether there is nothing to send.
func (p *Plan) Empty() bool { return len(p.Writes) == 0 && len(p.Commands) == 0 }

func (p *Plan) reset() {
	clear(p.Writes)
	*p = Plan{Writes: p.Writes[:0], Commands: p.Commands[:0]}
}

// Sizes in bytes.
const (
	address    = 3  // starts each write
	pointer    = 5  // a write to REG_CMD_WRITE
	bracket    = 8  // CMD_DLSTART and CMD_SWAP
	appendSize = 12 // CMD_APPEND
	moveSize   = 16 // CMD_MEMCPY
)

// What is charged beyond bytes: enough to settle near ties in favour of fewer
// transactions, and of not waiting for the chip.
const (
	transactionCharge = 1
	waitCharge        = 8
)

// prices knows what bytes cost on one port and generation.
type prices struct {
	ring    bool // commands go to RAM_CMD, followed by the write pointer
	payload int  // the most data in one transaction
}

// write returns the cost of n bytes for memory.
func (p prices) write(n int) (bytes, transactions int) {
	transactions = (n + p.payload - 1) / p.payload
	return n + address*transactions, transactions
}

// fifo returns the cost of n bytes of commands.
func (p prices) fifo(n int) (bytes, transactions int) {
	const room = reg.CmdSize - 4
	for ; n > 0; n -= room {
		b, t := p.write(min(n, room))
		if p.ring {
			b, t = b+pointer, t+1
		}
		bytes, transactions = bytes+b, transactions+t
	}
	return bytes, transactions
}

// swap returns the cost of showing a page as it stands.
func (p prices) swap() int {
	bytes, _ := p.fifo(bracket + appendSize)
	return bytes
}

// sum returns the cost of a plan's three parts.
func (p prices) sum(backup int, writes []Write, commands int) (bytes, transactions int) {
	bytes, transactions = p.fifo(backup)
	for _, w := range writes {
		b, t := p.write(len(w.Data))
		bytes, transactions = bytes+b, transactions+t
	}
	b, t := p.fifo(commands)
	return bytes + b, transactions + t
}

// total prices d.
func (p prices) total(d *draft) {
	bytes, transactions := p.sum(len(d.backup), d.writes, len(d.commands))
	d.bytes, d.price = bytes, bytes+transactionCharge*transactions
	if len(d.backup) > 0 {
		d.price += waitCharge
	}
}

// finish adds d to the plan, after the uploads and trackers.
func (e *Encoder) finish(d *draft) {
	p := &e.plan
	p.FullBytes, _ = e.prices.sum(0, p.Writes, len(p.Commands)+e.next.plainSize()+bracket)
	p.Backup = d.backup
	p.Writes = append(p.Writes, d.writes...)
	p.Commands = append(p.Commands, d.commands...)
	p.Way, p.Words = d.way, len(e.next.cells)
	p.Bytes, _ = e.prices.sum(len(p.Backup), p.Writes, len(p.Commands))
}

func (e *Encoder) finishWithoutList() {
	p := &e.plan
	if !p.Empty() {
		p.Bytes, _ = e.prices.sum(0, p.Writes, len(p.Commands))
		p.FullBytes, _ = e.prices.sum(0, p.Writes, len(p.Commands)+e.next.plainSize()+bracket)
	}
}
