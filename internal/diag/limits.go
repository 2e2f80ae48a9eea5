package diag

// The limits of docs/commands.md. Past one, the answer is a quick refusal that names it.
const (
	MaxSpecBytes    = 64 << 20
	MaxDataBytes    = 1 << 30
	MaxDeviceBytes  = 16 << 20
	MaxNesting      = 200
	MaxSteps        = 1_000_000_000
	MaxTableEntries = 1 << 24
	MaxHeldEntries  = 100_000_000 // in all the tables of a spec
	MaxIntegerBits  = 1 << 16
	MaxAxisBits     = 1000 // an axis has at most 2^MaxAxisBits indices
	MinAlpha        = 1e-300
	MaxAlpha        = 1e300
	DefaultMaxGates = 50_000_000
	ManyGates       = 1_000_000 // a longer program draws a warning
)
