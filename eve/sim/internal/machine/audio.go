package machine

import (
	"slices"
	"time"

	"github.com/eveui/eveui/eve/reg"
)

// Sound is one use of the synthesiser, or one run of samples.
type Sound struct {
	Effect, Note uint8
	Volume       uint8
	Samples      []byte
	Format       uint8
	Rate         int
}

// The log keeps the newest sounds, and cuts samples off, at these sizes.
const (
	maxSounds      = 1024
	maxSampleBytes = 32 << 20
)

type soundLog struct {
	sounds []*Sound
	bytes  int
}

func (l *soundLog) add(s Sound) *Sound {
	for len(l.sounds) == maxSounds || l.bytes > maxSampleBytes/2 {
		l.bytes -= len(l.sounds[0].Samples)
		l.sounds[0].Rate = 0 // marks it as dropped, in case it still plays
		l.sounds = slices.Delete(l.sounds, 0, 1)
	}
	l.sounds = append(l.sounds, &s)
	return &s
}

// room returns how many more bytes of s the log will take.
func (l *soundLog) room(s *Sound) int {
	if s.Rate == 0 {
		return 0
	}
	return maxSampleBytes - l.bytes
}

func (l *soundLog) extend(s *Sound, p []byte) {
	p = p[:min(len(p), l.room(s))]
	s.Samples = append(s.Samples, p...)
	l.bytes += len(p)
}

type audio struct {
	log        soundLog
	effectEnds time.Duration // 0 if never

	samples       *Sound // nil unless they are playing
	start, length int64
	played        int64         // bytes
	elapsed       time.Duration // without pauses
	upTo          time.Duration
}

// Sounds returns a copy of the log.
func (m *Machine) Sounds() []Sound {
	var all []Sound
	for _, s := range m.audio.log.sounds {
		c := *s
		c.Samples = slices.Clone(c.Samples)
		all = append(all, c)
	}
	return all
}

// effectLength returns a nominal length, and false for an effect that goes on
// until the next. The datasheets give no lengths.
func effectLength(effect uint8) (time.Duration, bool) {
	switch {
	case effect >= 0x01 && effect <= 0x08, effect >= 0x23 && effect <= 0x39: // tones
		return 0, false
	case effect >= 0x10 && effect <= 0x1f: // pips
		return time.Duration(effect-0x0f) * 100 * time.Millisecond, true
	case effect >= 0x40 && effect <= 0x49: // instruments
		return 500 * time.Millisecond, true
	}
	return 10 * time.Millisecond, true
}

func (m *Machine) startEffect(playing uint32) {
	if m.get(reg.Play) == 0 {
		m.set(reg.Play, playing)
		return
	}
	a, sound := &m.audio, m.get(reg.Sound)
	a.log.add(Sound{Effect: uint8(sound), Note: uint8(sound >> 8), Volume: uint8(m.get(reg.VolSound))})
	a.effectEnds = 0
	if d, ends := effectLength(uint8(sound)); ends {
		a.effectEnds = m.now + d
	}
}

// startSamples follows any write to REG_PLAYBACK_PLAY. A length of 0 stops playback.
func (m *Machine) startSamples() {
	a := &m.audio
	a.samples, a.played, a.elapsed, a.upTo = nil, 0, 0, m.now
	a.start, a.length = int64(m.get(reg.PlaybackStart)), int64(m.get(reg.PlaybackLength))
	m.set(reg.PlaybackPlay, 0)
	m.set(reg.PlaybackReadPtr, uint32(a.start))
	switch {
	case a.length == 0:
		return
	case a.start+a.length > int64(m.layout.GSize):
		m.Reportf("playback of %d bytes at %#x runs past RAM_G", a.length, a.start)
		return
	case (a.start|a.length)%8 != 0:
		m.Reportf("playback of %d bytes at %#x: both must be multiples of 8", a.length, a.start)
	}
	m.set(reg.PlaybackPlay, 1)
	a.samples = a.log.add(Sound{
		Volume: uint8(m.get(reg.VolPB)),
		Format: uint8(m.get(reg.PlaybackFormat)),
		Rate:   int(m.get(reg.PlaybackFreq) & 0xffff),
	})
}

// playAudio catches up with the clock. It reads samples from RAM_G as their
// time comes, so a host that streams them late is heard to.
func (m *Machine) playAudio() {
	const adpcm = 2
	a := &m.audio
	if a.effectEnds != 0 && m.now >= a.effectEnds {
		a.effectEnds = 0
		m.set(reg.Play, 0)
		m.raise(intSound)
	}
	if a.samples == nil {
		return
	}
	if m.get(reg.PlaybackPause) == 0 {
		a.elapsed += m.now - a.upTo
	}
	a.upTo = m.now
	due := scale(a.elapsed, int64(m.get(reg.PlaybackFreq)&0xffff))
	if a.samples.Format == adpcm {
		due /= 2
	}
	end := (a.played/a.length + 1) * a.length
	ends := m.get(reg.PlaybackLoop) == 0 && due >= end
	if ends {
		due = end
	}
	for a.played < due && a.log.room(a.samples) > 0 {
		at := a.played % a.length
		n := min(due-a.played, a.length-at)
		a.log.extend(a.samples, m.mem.g[a.start+at:][:n])
		a.played += n
	}
	a.played = max(a.played, due)
	m.set(reg.PlaybackReadPtr, uint32(a.start+a.played%a.length))
	if ends {
		a.samples = nil
		m.set(reg.PlaybackReadPtr, uint32(a.start+a.length))
		m.set(reg.PlaybackPlay, 0)
		m.raise(intPlayback)
	}
}
