package ir

// Counts measures a text of one- and two-qubit gates, measurements aside.
type Counts struct {
	TwoQubit int64 `json:"two_qubit"`
	OneQubit int64 `json:"one_qubit"`
	Depth    int64 `json:"depth"`
}

// Gates is the number of gates of either kind.
func (c Counts) Gates() int64 { return c.TwoQubit + c.OneQubit }

// Counter counts a stream of gates. The zero value is ready to use.
type Counter struct {
	Counts
	levels []int64
}

// Put counts one gate. A swap or a three-qubit gate counts as its decomposition.
func (c *Counter) Put(g Gate) {
	arity := g.Arity()
	if arity == 3 || g.Kind == Swap {
		wires := []int{int(g.Q[0]), int(g.Q[1]), int(g.Q[2])}
		for _, part := range table[g.Kind].Decompose(g.Angle) {
			c.Put(part.On(wires))
		}
		return
	}
	var level int64
	for _, q := range g.Q[:arity] {
		for int(q) >= len(c.levels) {
			c.levels = append(c.levels, 0)
		}
		level = max(level, c.levels[q]+1)
	}
	for _, q := range g.Q[:arity] {
		c.levels[q] = level
	}
	c.Depth = max(c.Depth, level)
	switch arity {
	case 1:
		c.OneQubit++
	case 2:
		c.TwoQubit++
	}
}
