package shape

import (
	"image"

	"github.com/eveui/eveui/eve/chip"
	"github.com/go-text/typesetting/bidi"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/segmenter"
	"golang.org/x/image/vector"
)

// Limits. A Request beyond them is brought within them.
const (
	MaxText     = 64 << 10 // bytes; longer text is cut and ends in an ellipsis
	MinSize     = 4        // pixels to the em
	MaxSize     = 400
	DefaultSize = 16 // stands for a size that is zero, negative or NaN
)

// Align places lines within their block.
type Align int

// The alignments. Start is the right side for right-to-left text.
const (
	Start Align = iota
	Center
	End
)

// Request is text and all that decides its shape. It is comparable.
type Request struct {
	Text   string
	Face   *Face
	Weight Weight
	// Size is the em in pixels, taken to the nearest quarter.
	Size float64
	// Width is where lines break; 0 or less is no limit.
	Width int
	// MaxLines is the most lines; 0 or less is any number. What does not fit
	// ends in an ellipsis.
	MaxLines int
	// Align is within the block's own width, that of its longest line.
	Align Align
	// RightToLeft says that the surrounding layout is mirrored. Text without a
	// right-to-left letter, such as "-5 °C", still reads left to right.
	RightToLeft bool
}

// The caches' bounds.
const (
	blockBudget = 256 << 10 // bytes in each of the two generations of blocks
	maxBudget   = 16 << 20  // to which that grows for a frame that needs more
	maxFonts    = 64
	maxBounds   = 8192
)

// Shaper shapes text for one generation of chips and owns the caches, which are
// bounded. It is for one goroutine.
type Shaper struct {
	gen chip.Gen

	// A block that is not asked for while young fills up is dropped.
	young, old map[Request]*Block
	spent      int
	// lately is what this frame has put in young, and busiest the most that one has.
	lately, busiest int

	fonts  map[*font.Font]*typeface
	bounds map[GlyphID]image.Rectangle
	boxes  map[Strike]image.Rectangle

	// The rest is scratch space, reused from call to call.
	chain     chain
	runes     []rune
	chars     []char
	clusters  []cluster
	glyphs    []Glyph
	visual    []cluster
	block     Block
	bidi      bidi.Paragraph
	segmenter segmenter.Segmenter
	outline   outline
	raster    vector.Rasterizer
}

// NewShaper returns a Shaper that measures ROM fonts as gen has them.
func NewShaper(gen chip.Gen) *Shaper {
	return &Shaper{
		gen:    gen,
		young:  map[Request]*Block{},
		old:    map[Request]*Block{},
		fonts:  map[*font.Font]*typeface{},
		bounds: map[GlyphID]image.Rectangle{},
		boxes:  map[Strike]image.Rectangle{},
	}
}

// Shape lays r out. It never fails, and allocates nothing for a request that
// it has seen lately.
func (s *Shaper) Shape(r Request) *Block {
	if !(r.Size > 0) { // NaN would never be found in a map
		r.Size = DefaultSize
	}
	if b := s.young[r]; b != nil {
		return b
	}
	b := s.old[r]
	if b == nil {
		b = s.build(r)
	}
	if s.spent > min(max(blockBudget, 2*s.busiest), maxBudget) {
		s.young, s.old, s.spent = s.old, s.young, 0
		s.busiest -= s.busiest / 4
		clear(s.young)
	}
	s.young[r] = b
	// One long text must not flush the labels around it on every frame.
	size := min(b.footprint(), blockBudget/16)
	s.spent, s.lately = s.spent+size, min(s.lately+size, maxBudget)
	return b
}

// EndFrame lets the cache grow to hold all the text of a frame, which the next is
// likely to ask for again.
func (s *Shaper) EndFrame() { s.busiest, s.lately = max(s.busiest, s.lately), 0 }
