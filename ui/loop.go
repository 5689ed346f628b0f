package ui

import (
	"context"
	"log/slog"
	"sync"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/internal/frame"
	"github.com/eveui/eveui/internal/inspect"
	"github.com/eveui/eveui/internal/record"
	"github.com/eveui/eveui/internal/screen"
	"github.com/eveui/eveui/internal/shape"
	"github.com/eveui/eveui/theme"
)

// Options configure a [Loop]. The zero value is ready to use.
type Options struct {
	// Theme is the theme to start in. The zero value is [theme.Light].
	Theme theme.Theme
	// FullRedraw sends every changed frame whole, for comparison.
	FullRedraw bool
	// Log gets faults, recoveries and what did not fit. Nil is [slog.Default].
	Log *slog.Logger
	// OnPanic, if set, is told of a panic in a view, widget or callback, and the
	// loop goes on with the last good frame. Otherwise the loop ends with the error.
	OnPanic func(*PanicError)
}

// Loop shows a view on a chip and feeds it input. Post, Press, Type, SetTheme
// and Health are safe on any goroutine; the other methods are not.
type Loop struct {
	ctx  context.Context
	stop context.CancelFunc
	opts Options

	display
	theme theme.Theme
	root  *Node
	arrangement
	spare arrangement
	tags  tagTable
	frame frame.Frame
	draw  func() // drawLayers, bound once so that a frame does not allocate it

	now        time.Time
	frames     uint64 // those begun, counting from 1
	shownFrame uint64 // the last whose layout was completed
	layouts    int    // in this frame
	current    *Node  // whose code is running
	building   bool   // a view, Layout or Paint is running
	dirty      bool   // the view must run
	animating  bool   // the last frame asked for another
	awaitsView bool   // input was handled whose effect the widgets do not yet hold
	striking   bool   // a key is being handled
	starved    bool   // a frame is waiting for the chip
	quitting   bool
	sentLast   bool // the frame to quit on has gone
	err        error

	timers []*timer
	tasks  []*task

	touches   [maxFingers]touch
	lastInput time.Time
	focus     focus
	output

	problems
	probe      *inspect.Probe
	drawnTexts []drawnText

	mu      sync.Mutex // guards what follows
	posted  []func()
	strokes []keystroke
	health  Health
}

// display is all that belongs to one chip.
type display struct {
	dev      *eve.Dev
	screen   *screen.Screen
	shaper   *shape.Shaper
	recorder *record.Recorder

	ready       bool // the last frame is on show
	down        bool
	lastDown    time.Time
	lastPoll    time.Time
	interrupted bool
}

// NewLoop returns a loop that shows view on dev until ctx is done. The loop
// has the use of dev until then; the caller halts it afterwards.
func NewLoop(ctx context.Context, dev *eve.Dev, view View, o Options) *Loop {
	if o.Theme == (theme.Theme{}) {
		o.Theme = theme.Light()
	}
	if o.Log == nil {
		o.Log = slog.Default()
	}
	l := &Loop{opts: o, theme: o.Theme, frames: 1, shownFrame: 1, probe: inspect.ProbeFrom(ctx)}
	l.ctx, l.stop = context.WithCancel(ctx)
	l.output = output{brightness: 1, lit: 1}
	l.root = &Node{widget: view, identity: identityOf[View]()}
	if view == nil {
		l.root.widget = nothing{}
	}
	l.root.Context = Context{loop: l, node: l.root, inherited: inherited{theme: &l.theme, zoom: 1}}
	l.draw = l.drawLayers
	l.attach(dev)
	l.lastInput = l.now
	if l.probe != nil {
		l.probe.Tree, l.probe.Attach = l.inspect, l.attach
	}
	return l
}

// attach moves the loop to a chip. The tree and its state stay.
func (l *Loop) attach(dev *eve.Dev) {
	l.cancelTouches()
	gen := dev.Chip().Gen()
	shaper := shape.NewShaper(gen)
	l.display = display{
		dev:      dev,
		screen:   screen.New(dev, screen.Options{FullRedraw: l.opts.FullRedraw, Log: l.opts.Log}),
		shaper:   shaper,
		recorder: record.New(gen, shaper),
	}
	if s, err := dev.Panel().Settings(gen); err == nil && s.PixelClock > 0 {
		l.recorder.LimitClocks(int(int64(s.HCycle) * int64(s.SystemClock) / int64(s.PixelClock)))
	}
	if l.probe != nil {
		l.recorder.Observe(l.noteText)
	}
	l.now, l.dirty = dev.Clock().Now(), true
	l.stale = l.frames > 1
}

// Run steps the loop at the panel's refresh rate. It returns nil when the
// context is done or a view has called [Context.Quit], and a *[PanicError] for
// a panic that [Options.OnPanic] did not take. A chip that fails does not end
// it: the loop brings the chip back, for as long as that takes.
func (l *Loop) Run() error {
	defer l.stop()
	next := l.dev.Clock().Now()
	for l.ctx.Err() == nil {
		if err := l.Step(); err != nil {
			return err
		}
		if l.quitting && (l.down || l.ready && (l.sentLast || !l.dirty)) {
			break
		}
		next = l.pause(next)
	}
	return nil
}

// pause waits for the step after the one that was due at last, and returns
// when that is.
func (l *Loop) pause(last time.Time) time.Time {
	clock, period := l.dev.Clock(), l.screen.Period()
	if l.starved {
		// The swap is only just late: catch it rather than drop a frame.
		period /= 4
	}
	now := clock.Now()
	next := last.Add(period)
	if next.Before(now) || next.Sub(now) > period {
		next = now
	}
	if wait := next.Sub(now); wait > 0 && l.screen.Quiet() {
		l.interrupted = l.screen.WaitInterrupt(wait) || l.interrupted
	} else {
		clock.Sleep(wait)
	}
	return next
}

// Step reads the chip once, runs the callbacks, timers and posted functions
// that are due, and sends a frame if anything changed and the chip is ready
// for it. It waits only while it tries to bring back a chip that has failed. It
// is for tests, and for programs with a loop of their own, which call it once
// for each refresh of the panel.
func (l *Loop) Step() error {
	if l.err != nil {
		return l.err
	}
	l.now = l.dev.Clock().Now()
	l.runPosted()
	l.runTimers()
	if l.needsPoll() {
		l.poll()
	}
	l.runKeystroke()
	l.starved = l.dirty && !l.ready && !l.down
	if l.dirty && (l.ready || l.down) && l.err == nil && !l.sentLast {
		l.render()
	}
	l.driveOutput()
	l.publishHealth()
	if l.probe != nil && l.probe.OnStep != nil && l.err == nil {
		l.probe.OnStep()
	}
	return l.err
}

// Settled reports whether the screen shows the present state, with nothing
// moving and nothing waiting to run.
func (l *Loop) Settled() bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return !l.dirty && l.ready && len(l.posted) == 0 && len(l.strokes) == 0
}

// needsPoll is false only when INT_N will tell of anything that matters.
func (l *Loop) needsPoll() bool {
	return l.dirty || l.interrupted || l.touching() || !l.screen.Quiet() ||
		l.now.Sub(l.lastPoll) >= screen.Watchdog-l.screen.Period() || l.screen.WaitInterrupt(0)
}

// recoveryGrace is how long after a recovery a finger counts as left over from
// before it.
const recoveryGrace = 250 * time.Millisecond

func (l *Loop) justRecovered() bool {
	return !l.lastDown.IsZero() && l.now.Sub(l.lastDown) < recoveryGrace
}

func (l *Loop) poll() {
	status := l.screen.Poll(l.wantsTrackers())
	l.ready, l.down, l.lastPoll, l.interrupted = status.Ready, status.Down, l.now, false
	if status.Down || status.Lost {
		l.now = l.dev.Clock().Now() // a reboot takes a while
		l.lastDown = l.now
		l.cancelTouches()
	}
	if status.Lost {
		l.recorder.Forget()
		l.dirty, l.stale, l.sentLast = true, true, false
	}
	l.followFingers(&status.Fingers)
}

// render runs the view and sends what it paints.
func (l *Loop) render() {
	defer l.guardFrame()
	l.frames++
	l.dirty, l.animating, l.awaitsView = false, false, false
	l.dimAfter, l.problem = 0, nil

	l.building = true
	l.arrange()
	l.building = false
	l.tags.assign(l.inputs, l.frames)
	l.dropLostTouches()
	l.settleFocus()
	if l.down {
		// The view runs even so, since it is what starts and stops timers.
		l.shaper.EndFrame()
		l.endLeases()
		return
	}

	l.building = true
	l.recorder.Record(&l.frame, l.root.size, l.theme.Colors.Background, l.draw)
	l.building = false
	if l.trustsTags() {
		l.frame.Trackers = l.tags.appendTrackers(l.frame.Trackers, l.inputs, l.animating || l.anyDrag())
	}
	l.shaper.EndFrame()
	l.endLeases()
	l.reportMisfits()

	sent := l.screen.Stats().Frames
	l.screen.Send(&l.frame)
	l.ready = l.screen.Stats().Frames == sent
	l.dirty = l.dirty || l.recorder.Pending()
	l.sentLast = l.quitting && !l.recorder.Pending()
	if l.probe != nil && l.probe.OnFrame != nil {
		l.probe.OnFrame(&l.frame, l.screen.Stats())
	}
}
