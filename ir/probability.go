package ir

import "encoding/json"

// Probability is a manifest field with three states: absent (the zero value), null, or a number.
type Probability struct {
	Present bool
	Value   *float64
}

// MarshalJSON writes the number, or null.
func (p Probability) MarshalJSON() ([]byte, error) { return json.Marshal(p.Value) }

// UnmarshalJSON reads a number, or null.
func (p *Probability) UnmarshalJSON(text []byte) error {
	p.Present = true
	return json.Unmarshal(text, &p.Value)
}
