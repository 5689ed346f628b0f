package eve

import (
	"context"
	"errors"
	"time"
)

var (
	errInterrupted  = errors.New("eve: playback was cut short by a reset of the chip")
	errVideoPlaying = errors.New("eve: a video holds the coprocessor; stop it or let it end first")
)

// Playback is sound or video that is playing. It has no goroutine of its own:
// call [Playback.Wait], or [Playback.Step] from a loop that does other things.
// One plays at a time, so starting another stops it.
type Playback struct {
	d        *Dev
	player   player
	interval time.Duration // between the steps of Wait
	buffer   Region
	paused   bool
	err      error
}

type player interface {
	step() (playing bool, err error)
	pause(bool) error
	stop() error
}

func (d *Dev) begin(p player, buffer Region, interval time.Duration) *Playback {
	d.playback = &Playback{d: d, player: p, buffer: buffer, interval: min(interval, 10*time.Millisecond)}
	return d.playback
}

// forgetMedia notes that a reset has ended playback and undone the media FIFO.
func (d *Dev) forgetMedia() {
	if d.playback != nil {
		d.playback.err = errInterrupted
	}
	d.playback, d.media = nil, nil
}

func (p *Playback) active() bool { return p.d.playback == p }

// Step tops up the chip's buffer without waiting, and reports whether playback
// goes on. Call it at least twice in the time that the buffer lasts. After an
// error playback has stopped.
func (p *Playback) Step() (playing bool, err error) {
	switch {
	case !p.active():
		return false, p.err
	case p.paused:
		return true, nil
	}
	if playing, err = p.player.step(); playing && err == nil {
		return true, nil
	}
	p.err = errors.Join(err, p.Stop())
	return false, p.err
}

// Wait resumes playback if it is paused, and steps it until it ends. If ctx
// ends first, it stops playback and returns the context's error.
func (p *Playback) Wait(ctx context.Context) error {
	if err := p.Resume(); err != nil {
		return err
	}
	for {
		if playing, err := p.Step(); !playing {
			return err
		}
		if err := ctx.Err(); err != nil {
			return errors.Join(err, p.Stop())
		}
		p.d.pause(p.interval)
	}
}

// Pause holds playback until [Playback.Resume]. Before the BT81x, samples
// cannot pause, and a video goes on for the few frames that it has been sent.
func (p *Playback) Pause() error { return p.setPaused(true) }

// Resume undoes [Playback.Pause].
func (p *Playback) Resume() error { return p.setPaused(false) }

func (p *Playback) setPaused(paused bool) error {
	if !p.active() || p.paused == paused {
		return nil
	}
	if err := p.player.pause(paused); err != nil {
		return err
	}
	p.paused = paused
	return nil
}

// Stop ends playback, if it has not ended. An FT81x can leave a video only by
// [Dev.Recover], so there it has the same effects.
func (p *Playback) Stop() error {
	if !p.active() {
		return nil
	}
	p.d.playback = nil
	return p.player.stop()
}

func (d *Dev) stopPlayback() error {
	if d.playback == nil {
		return nil
	}
	return d.playback.Stop()
}

// coprocessorFree waits for the commands sent so far, unless a video would make that endless.
func (d *Dev) coprocessorFree() error {
	if d.playback != nil {
		if _, video := d.playback.player.(*videoPlayer); video {
			return errVideoPlaying
		}
	}
	return d.Wait()
}

// playingFrom reports whether r holds samples that are being played.
func (d *Dev) playingFrom(r Region) bool { return d.playback != nil && d.playback.buffer.overlaps(r) }
