package raster

import (
	"fmt"
	"image"

	"github.com/eveui/eveui/eve/dl"
)

const (
	stackDepth = 4 // of CALL, and of SAVE_CONTEXT

	// maxExecuted is far more instructions than any scan line has time for.
	maxExecuted = 8 * dl.MaxWords
)

// context is the state that SAVE_CONTEXT keeps.
type context struct {
	paint paint

	clearColor             pixel
	clearStencil, clearTag uint8

	scissorAt, scissorSize image.Point
	pointSize, lineWidth   int64
	fraction               int // bits in a VERTEX2F
	translate              vertex

	handle, cell int
	palette      int
	transform    transform
}

func newContext() context {
	return context{
		paint: paint{
			color: allLanes, colorMask: allLanes, src: dl.SrcAlpha, dst: dl.OneMinusSrcAlpha,
			alphaFunc: dl.Always, stencilFunc: dl.Always, stencilTest: 255, stencilMask: 255,
			stencilFail: dl.Keep, stencilPass: dl.Keep, tag: 255, tagMask: true,
		},
		scissorSize: image.Pt(MaxSize, MaxSize),
		pointSize:   unit,
		lineWidth:   unit,
		fraction:    4,
		transform:   transform{a: texel, e: texel},
	}
}

// machine runs a list once, and turns it into objects.
type machine struct {
	*Renderer
	context

	at, next int // the word that is running, and the one to follow
	calls    [stackDepth]int
	called   int
	saves    [stackDepth]context
	saved    int
	lost     int // contexts pushed off the bottom of the stack

	primitive dl.Primitive
	previous  vertex
	joined    bool // whether previous starts a segment

	err  error
	astc bool
}

func (r *Renderer) run() error {
	r.objects, r.bitmaps, r.executed = r.objects[:0], r.bitmaps[:0], 0
	m := machine{Renderer: r, context: newContext()}
	for m.step() {
	}
	if m.err == nil && m.astc {
		return ErrASTC
	}
	return m.err
}

// fail records why the running word would misdraw, unless an earlier one would.
func (m *machine) fail(why string) {
	if m.err == nil {
		m.err = fmt.Errorf("raster: word %d, %s: %s", m.at, m.frame.List[m.at].Disassemble(m.gen), why)
	}
}

// step runs one instruction, and reports whether there is another.
func (m *machine) step() bool {
	switch {
	case len(m.frame.List) == 0:
		return false
	case m.next >= len(m.frame.List), m.next >= dl.MaxWords && !m.frame.Endless:
		m.fail("the list goes past its end without DISPLAY")
		return false
	case m.executed >= maxExecuted && (!m.frame.Endless || m.executed > len(m.frame.List)):
		m.fail("the list loops, or runs for longer than any scan line lasts")
		m.objects = m.objects[:min(len(m.objects), dl.MaxWords)]
		return false
	}
	m.at = m.next
	m.next++
	m.executed++
	w := m.frame.List[m.at]
	if w.Op() == dl.OpMacro {
		w = m.frame.Macro[w&1]
	}
	op := w.Op()
	if !op.In(m.gen) {
		m.fail(fmt.Sprintf("%v has no instruction %v", m.gen, op))
		return true
	}
	args, n := w.Args(m.gen)
	return m.execute(op, args[:n])
}

func (m *machine) execute(op dl.Op, arg []int) bool {
	switch op {
	case dl.OpDisplay:
		return false
	case dl.OpVertex2F:
		scale := int64(unit >> m.fraction)
		m.vertex(int64(arg[0])*scale, int64(arg[1])*scale, m.handle, m.cell)
	case dl.OpVertex2II:
		m.vertex(int64(arg[0])*unit, int64(arg[1])*unit, arg[2], arg[3])
	case dl.OpBegin:
		m.primitive, m.joined = dl.Primitive(arg[0]), false
		if m.primitive > dl.Rects {
			m.fail("there is no such primitive")
		}
	case dl.OpEnd:
		m.primitive = 0
	case dl.OpClear:
		m.clear(arg[0] != 0, arg[1] != 0, arg[2] != 0)
	case dl.OpJump:
		m.next = arg[0]
	case dl.OpCall:
		if m.called == stackDepth {
			m.fail("calls nest more than four deep")
			return false
		}
		m.calls[m.called], m.next = m.next, arg[0]
		m.called++
	case dl.OpReturn:
		if m.called == 0 {
			m.fail("there is no call to return from")
			return false
		}
		m.called--
		m.next = m.calls[m.called]
	case dl.OpMacro:
		m.fail("a macro register holds MACRO")
	case dl.OpSaveContext:
		m.save()
	case dl.OpRestoreContext:
		m.restore()
	case dl.OpVertexFormat:
		if arg[0] > 4 {
			m.fail("a vertex has at most 4 bits of fraction")
		}
		m.fraction = min(arg[0], 4)
	case dl.OpBitmapSource, dl.OpBitmapLayout, dl.OpBitmapLayoutH, dl.OpBitmapSize, dl.OpBitmapSizeH,
		dl.OpBitmapExtFormat, dl.OpBitmapSwizzle:
		m.handles[m.handle].set(m.gen, op, arg)
	default:
		m.set(op, arg)
	}
	return true
}

func (m *machine) save() {
	if m.saved == stackDepth {
		copy(m.saves[:], m.saves[1:])
		m.saved--
		m.lost++
	}
	m.saves[m.saved] = m.context
	m.saved++
}

func (m *machine) restore() {
	if m.saved == 0 {
		if m.lost > 0 {
			m.fail("its context was lost, since only four can be saved")
		}
		m.context = newContext()
		return
	}
	m.saved--
	m.context = m.saves[m.saved]
}

// set runs an instruction that changes only the context.
func (c *context) set(op dl.Op, arg []int) {
	p := &c.paint
	switch op {
	case dl.OpColorRGB:
		p.color = rgba(uint32(arg[0]), uint32(arg[1]), uint32(arg[2]), p.color.alpha())
	case dl.OpColorA:
		p.color = p.color.withAlpha(uint32(arg[0]))
	case dl.OpColorMask:
		p.colorMask = 255 * rgba(uint32(arg[0]), uint32(arg[1]), uint32(arg[2]), uint32(arg[3]))
	case dl.OpBlendFunc:
		p.src, p.dst = dl.Blend(arg[0]), dl.Blend(arg[1])
	case dl.OpAlphaFunc:
		p.alphaFunc, p.alphaRef = dl.Func(arg[0]), uint8(arg[1])
	case dl.OpStencilFunc:
		p.stencilFunc, p.stencilRef, p.stencilTest = dl.Func(arg[0]), uint8(arg[1]), uint8(arg[2])
	case dl.OpStencilOp:
		p.stencilFail, p.stencilPass = dl.Stencil(arg[0]), dl.Stencil(arg[1])
	case dl.OpStencilMask:
		p.stencilMask = uint8(arg[0])
	case dl.OpTag:
		p.tag = uint8(arg[0])
	case dl.OpTagMask:
		p.tagMask = arg[0] != 0
	case dl.OpClearColorRGB:
		c.clearColor = rgba(uint32(arg[0]), uint32(arg[1]), uint32(arg[2]), c.clearColor.alpha())
	case dl.OpClearColorA:
		c.clearColor = c.clearColor.withAlpha(uint32(arg[0]))
	case dl.OpClearStencil:
		c.clearStencil = uint8(arg[0])
	case dl.OpClearTag:
		c.clearTag = uint8(arg[0])
	case dl.OpScissorXY:
		c.scissorAt = image.Pt(arg[0], arg[1])
	case dl.OpScissorSize:
		c.scissorSize = image.Pt(arg[0], arg[1])
	case dl.OpPointSize:
		c.pointSize = int64(arg[0])
	case dl.OpLineWidth:
		c.lineWidth = int64(arg[0])
	case dl.OpVertexTranslateX:
		c.translate.x = int64(arg[0])
	case dl.OpVertexTranslateY:
		c.translate.y = int64(arg[0])
	case dl.OpBitmapHandle:
		c.handle = arg[0]
	case dl.OpCell:
		c.cell = arg[0]
	case dl.OpPaletteSource:
		c.palette = arg[0]
	default:
		c.transform.set(op, arg)
	}
}

func (m *machine) clear(color, stencil, tag bool) {
	o := m.add(object{kind: clearObject, bounds: image.Rectangle{Max: m.frame.Size}})
	if o == nil {
		return
	}
	p := &o.paint
	p.color, p.stencilRef, p.tag = m.clearColor, m.clearStencil, m.clearTag
	if !color {
		p.colorMask = 0
	}
	if !stencil {
		p.stencilMask = 0
	}
	p.tagMask = p.tagMask && tag
}

func (m *machine) vertex(x, y int64, handle, cell int) {
	from, to := m.previous, vertex{x + m.translate.x, y + m.translate.y}
	joined := m.joined
	m.previous, m.joined = to, !joined || m.primitive != dl.Lines && m.primitive != dl.Rects
	switch {
	case m.primitive == dl.Bitmaps:
		m.addBitmap(to, &m.handles[handle], cell)
	case m.primitive == dl.Points:
		m.add(newPoint(to, m.pointSize))
	case !joined:
	case m.primitive == dl.Rects:
		m.add(newRect(from, to, m.lineWidth))
	case m.primitive == dl.Lines, m.primitive == dl.LineStrip:
		if from == to {
			m.add(newPoint(to, m.lineWidth)) // as well as the line
		}
		m.add(newLine(from, to, m.lineWidth))
	case m.primitive == dl.EdgeStripR:
		m.add(newEdge(rightOfEdge, from, to))
	case m.primitive == dl.EdgeStripL:
		m.add(newEdge(leftOfEdge, from, to))
	case m.primitive == dl.EdgeStripA:
		m.add(newEdge(aboveEdge, from, to))
	case m.primitive == dl.EdgeStripB:
		m.add(newEdge(belowEdge, from, to))
	}
}

// add clips o and records it with the current paint. It returns the record, or
// nil if nothing of o is on the screen.
func (m *machine) add(o object) *object {
	scissor := image.Rectangle{Min: m.scissorAt, Max: m.scissorAt.Add(m.scissorSize)}
	o.bounds = o.bounds.Intersect(scissor).Intersect(image.Rectangle{Max: m.frame.Size})
	if o.bounds.Empty() {
		return nil
	}
	o.paint = m.paint
	m.objects = append(m.objects, o)
	return &m.objects[len(m.objects)-1]
}
