package route

import "math/bits"

// A frame says how new cx on four sites differ from the old ones so far.
// Bit 4a+b is set where the parity on site a includes what the old gates leave on site b.
type frame uint16

const (
	unchanged   frame = 0x8421
	firstRow    frame = 0x000f
	firstColumn frame = 0x1111
)

// A link is a cx between two of those sites.
type link struct{ control, target uint8 }

// with is the frame after a new cx.
func (f frame) with(l link) frame { return f ^ f>>(4*l.control)&firstRow<<(4*l.target) }

// without is the frame after an old cx is left out.
func (f frame) without(l link) frame { return f ^ f>>l.target&firstColumn<<l.control }

// A need is what any other gate asks of the frame.
type need struct {
	site   uint8 // where the gate was
	z      bool  // it reads the bit, which some site must hold alone
	x      bool  // it changes the bit, which no second site may include
	pinned bool  // it is a cx with a site outside, and so cannot move
}

// siteFor returns the site on which the frame meets the need.
func (f frame) siteFor(n need) (site uint8, ok bool) {
	differs := f ^ firstColumn<<n.site
	sites := ^(differs | differs>>1 | differs>>2 | differs>>3) & firstColumn // that hold the bit alone
	if including := f >> n.site & firstColumn; n.x && !n.z {
		sites = including
	} else if n.x && including != sites {
		return 0, false
	}
	site = uint8(bits.TrailingZeros16(uint16(sites)) / 4)
	return site, sites == 1<<(4*site) && sites != 0 && (!n.pinned || site == n.site)
}

// A shape has bit 4a+b set where sites a and b are coupled.
type shape uint16

// An atlas holds the cx that a shape allows, and the fewest of them that take each frame to unchanged.
type atlas struct {
	links []link
	far   [1 << 16]uint8
}

func newAtlas(s shape) *atlas {
	a := new(atlas)
	for bit := range uint8(16) {
		if s>>bit&1 == 1 {
			a.links = append(a.links, link{bit / 4, bit % 4})
		}
	}
	for queue := []frame{unchanged}; len(queue) > 0; queue = queue[1:] {
		for _, l := range a.links {
			if next := queue[0].with(l); a.far[next] == 0 && next != unchanged {
				a.far[next], queue = a.far[queue[0]]+1, append(queue, next)
			}
		}
	}
	return a
}

// homeward lists the fewest cx that take a frame to unchanged.
func (a *atlas) homeward(f frame) (links []link) {
	for f != unchanged {
		for _, l := range a.links {
			if a.far[f.with(l)] < a.far[f] {
				f, links = f.with(l), append(links, l)
			}
		}
	}
	return links
}
