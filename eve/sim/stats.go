package sim

// Stats is a chip's figures. The totals run from [New], through any reset.
type Stats struct {
	// Frames counts vsyncs, and Swaps the lists that were put on show.
	Frames, Swaps int64
	// Commands counts what the coprocessor ran, other than list words.
	Commands int64
	// Faults counts coprocessor faults, and Boots the times that the chip came
	// out of reset.
	Faults, Boots int64
	// Writes counts the transactions that wrote or gave a host command, and
	// WriteBytes their bytes, addresses included.
	Writes, WriteBytes int64
	// Reads and ReadBytes do the same for the transactions that read.
	Reads, ReadBytes int64
	// Calls counts calls of Tx and TxPackets: system calls, on Linux.
	Calls int64
	// Words is the length of the list on show, of at most 2048.
	Words int
	// Memory is how much of RAM_G has been written since reset, in bytes,
	// counted in blocks of 64.
	Memory int
}

// Stats returns the chip's figures. It is cheap.
func (c *Chip) Stats() Stats {
	defer c.mu.Unlock()
	m := c.lock()
	s := c.bus.totals
	s.Frames, s.Swaps, s.Commands, s.Faults, s.Boots = m.Frames, m.Swaps, m.Commands, m.Faults, m.Boots
	s.Words, s.Memory = len(m.List()), m.MemoryUsed()
	return s
}

// Line is the cost of one scan line. A chip cannot finish a line whose Clocks
// exceed its Budget, and shows it broken.
type Line struct {
	// Y is the line's place in [Chip.Image].
	Y int
	// Clocks is an estimate, by the rules of the BT81x guide, 2.10.7.
	Clocks int
	// Budget is the system clocks in a line, by the programmed timings.
	Budget int
}

// BusiestLine returns the scan line of the list on show that takes longest to draw.
func (c *Chip) BusiestLine() Line {
	defer c.mu.Unlock()
	y, clocks, budget := c.lock().BusiestLine()
	return Line{y, clocks, budget}
}

// Sound is something that the chip played: an effect of its synthesiser or, if
// Rate is not 0, samples.
type Sound struct {
	// Effect and Note are the two bytes of REG_SOUND.
	Effect, Note uint8
	// Volume is REG_VOL_SOUND or REG_VOL_PB as the sound began.
	Volume uint8
	// Samples are the bytes played so far, as they were in memory when their time came.
	Samples []byte
	// Format is REG_PLAYBACK_FORMAT: 0 for signed PCM, 1 for µ-law, 2 for IMA ADPCM.
	Format uint8
	// Rate is the samples in a second.
	Rate int
}

// Sounds returns what the chip has played, oldest first. It keeps the last
// 1024 sounds, and at most 32 MiB of samples.
func (c *Chip) Sounds() []Sound {
	defer c.mu.Unlock()
	var all []Sound
	for _, s := range c.lock().Sounds() {
		all = append(all, Sound(s))
	}
	return all
}
