package eve

import (
	"encoding/binary"
	"fmt"
	"slices"
	"time"

	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
)

// Do sends commands to the coprocessor, without waiting for them to run. If
// any is one that the chip lacks, or would plainly fault it, none is sent.
func (d *Dev) Do(cmds ...cmd.Command) error {
	d.fifo.encoded = d.fifo.encoded[:0]
	if err := d.encode(cmds...); err != nil {
		return err
	}
	return d.Send(d.fifo.encoded)
}

// Run is [Dev.Do] and then [Dev.Wait].
func (d *Dev) Run(cmds ...cmd.Command) error {
	if err := d.Do(cmds...); err != nil {
		return err
	}
	return d.Wait()
}

// Draw shows a new frame made of cmds, on black unless they clear it to
// another colour. Like [Dev.Do], it does not wait.
func (d *Dev) Draw(cmds ...cmd.Command) error {
	d.fifo.encoded = d.fifo.encoded[:0]
	for _, part := range [...][]cmd.Command{{cmd.DLStart{}, dl.Clear(true, true, true)}, cmds, {dl.Display(), cmd.Swap{}}} {
		if err := d.encode(part...); err != nil {
			return err
		}
	}
	return d.Send(d.fifo.encoded)
}

// Query runs a command, and returns it with its results filled in.
func Query[C cmd.Command](d *Dev, c C) (C, error) {
	if err := d.Run(c); err != nil {
		return c, err
	}
	b := slices.Clone(d.fifo.encoded)
	for back := 4 * cmd.Results(c); back > 0; back -= 4 {
		v, err := d.Result(d.fifo.write - back)
		if err != nil {
			return c, err
		}
		binary.LittleEndian.PutUint32(b[len(b)-back:], v)
	}
	done, _, err := cmd.Decode(d.gen, b)
	if err != nil {
		return c, fmt.Errorf("eve: %w", err)
	}
	return done.(C), nil
}

func (d *Dev) encode(cmds ...cmd.Command) (err error) {
	if d.fifo.encoded, err = cmd.Encode(d.fifo.encoded, d.gen, cmds...); err != nil {
		return fmt.Errorf("eve: %v: %w", d.model, err)
	}
	for _, c := range cmds {
		if name, why := objection(c); why != "" {
			return fmt.Errorf("eve: %s: %s", name, why)
		}
		d.fifo.patience = max(d.fifo.patience, patience(c))
	}
	return nil
}

// objection returns why a command must not be sent, if it is known to fault
// or hang some chips.
func objection(c cmd.Command) (name, why string) {
	switch c := c.(type) {
	case cmd.Text:
		return c.Name(), badWidget(c.Font)
	case cmd.Number:
		return c.Name(), badWidget(c.Font)
	case cmd.Button:
		return c.Name(), badWidget(c.Font, c.W, c.H)
	case cmd.Keys:
		return c.Name(), badWidget(c.Font, c.W, c.H)
	case cmd.Toggle:
		return c.Name(), badWidget(c.Font, c.W)
	case cmd.Slider:
		return c.Name(), badWidget(0, c.W, c.H)
	case cmd.Progress:
		return c.Name(), badWidget(0, c.W, c.H)
	case cmd.Scrollbar:
		return c.Name(), badWidget(0, c.W, c.H)
	case cmd.Gauge:
		return c.Name(), badWidget(0, c.R)
	case cmd.Clock:
		return c.Name(), badWidget(0, c.R)
	case cmd.Dial:
		return c.Name(), badWidget(0, c.R)
	case cmd.SetBase:
		if c.Base < 2 || c.Base > 36 {
			return c.Name(), "the base must be from 2 to 36"
		}
	case cmd.FontCache:
		if c.Font > 31 {
			return c.Name(), "the font must be a handle from 0 to 31; turning the cache off can hang the chip"
		}
	case cmd.Logo:
		return c.Name(), "it moves the FIFO's pointers; use Dev.Logo"
	case cmd.SetRotate:
		return c.Name(), "it would not outlast a reboot; use Dev.SetRotation"
	}
	return "", ""
}

func badWidget(font int16, sizes ...int16) string {
	switch {
	case font < 0 || font > 31:
		return "the font must be a handle from 0 to 31; CMD_ROMFONT gives fonts 32 to 34 one"
	case len(sizes) > 0 && slices.Min(sizes) <= 0:
		return "its size must be above 0"
	}
	return ""
}

// patience returns how long a command may rightly hold the FIFO, if that is long.
func patience(c cmd.Command) time.Duration {
	switch c := c.(type) {
	case cmd.Interrupt:
		return time.Duration(c.Millis)*time.Millisecond + time.Second
	case cmd.Wait:
		return time.Duration(c.Micros)*time.Microsecond + time.Second
	case cmd.LoadImage, cmd.Inflate2, cmd.Snapshot, cmd.Snapshot2, cmd.FlashRead, cmd.FlashWrite:
		return 20 * time.Second
	case cmd.Calibrate, cmd.CalibrateSub, cmd.FlashUpdate, cmd.FlashProgram:
		return 2 * time.Minute
	case cmd.FlashErase, cmd.PlayVideo, cmd.RunAnim:
		return 20 * time.Minute
	}
	return 0
}

// Logo plays the vendor's animated logo, which takes about 2.5 seconds.
func (d *Dev) Logo() error {
	// The logo is over when both pointers are 0, so it must not end at 0 by chance.
	cmds := []cmd.Command{cmd.Stop{}, cmd.Logo{}}
	if (d.fifo.write+8)&ringMask == 0 {
		cmds = cmds[1:]
	}
	b, err := cmd.Encode(nil, d.gen, cmds...)
	if err != nil {
		return err
	}
	if err := d.Send(b); err != nil {
		return err
	}
	var s span
	err = d.until(10*time.Second+d.opts.Timeout, "the logo", func() (bool, error) {
		if err := d.readSpan(&s, reg.CmdRead, reg.CmdWrite); err != nil {
			return false, err
		}
		read := d.at(&s, reg.CmdRead)
		return read|d.at(&s, reg.CmdWrite) == 0 || read&3 != 0, nil
	})
	if err != nil {
		return err
	}
	d.fifo.reset()
	return d.Wait()
}

// ShowList writes a display list straight to RAM_DL, without the coprocessor,
// and shows it from the next frame on. It adds the closing DISPLAY.
func (d *Dev) ShowList(words ...dl.Word) error {
	if len(words) >= dl.MaxWords {
		return fmt.Errorf("eve: a list of %d words and DISPLAY is over the limit of %d", len(words), dl.MaxWords)
	}
	for _, w := range words {
		if err := w.Check(d.gen); err != nil {
			return fmt.Errorf("eve: %v: %w", d.model, err)
		}
	}
	if err := d.WaitFrame(); err != nil {
		return err
	}
	d.fifo.encoded = dl.Append(dl.Append(d.fifo.encoded[:0], words...), dl.Display())
	d.bus.write(d.mem.DL, d.fifo.encoded)
	d.put(reg.DLSwap, swapAtFrame)
	return d.bus.flush()
}
