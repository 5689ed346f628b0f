package eve

import (
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/reg"
)

// SubmitRepeated is [Dev.Submit] for a stream that is about to be sent again
// and again. For one more command, the coprocessor fills the rest of the ring
// with copies of it, which [Dev.SubmitSparse] then finds in place. It waits for
// the commands to run, and returns the number of copies. That is 0 if too few
// would fit before the ring ends.
func (d *Dev) SubmitRepeated(writes []Write, stream []byte) (copies int, err error) {
	const memCpySize, fewest = 16, 3
	size, first := len(stream), d.fifo.write+memCpySize
	if size > 0 && size&3 == 0 && d.fifo.pending() == 0 {
		copies = (reg.CmdSize-first)/size - 1
	}
	if copies < fewest {
		return 0, d.Submit(writes, stream)
	}
	// CMD_MEMCPY works upward, so a copy that overlaps its source repeats it.
	src := d.mem.Cmd + uint32(first)
	b, err := cmd.Encode(d.fifo.encoded[:0], d.gen, cmd.MemCpy{Dest: src + uint32(size), Src: src, Num: uint32(copies * size)})
	if err != nil {
		return 0, err
	}
	d.fifo.encoded = append(b, stream...)
	if err := d.queueWrites(writes); err != nil {
		return 0, err
	}
	// Through REG_CMDB_WRITE the copying could start before the stream is there.
	d.fifo.mirror.forget(d.fifo.write, reg.CmdSize-d.fifo.write)
	d.putRing(d.fifo.write, d.fifo.encoded)
	d.moveWrite(len(d.fifo.encoded))
	// Later commands must not be written where the copies are still to land.
	if err := d.Wait(); err != nil {
		return 0, err
	}
	for i := range copies {
		d.fifo.mirror.record(d.fifo.write+i*size, stream)
	}
	return copies, nil
}
