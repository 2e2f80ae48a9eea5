package compiler

// Watcher hears how far a job has come.
type Watcher interface {
	// Progress gives a stage, in words for people, and how much of it is done. The total is 0 where it
	// is not known, and may be an upper bound. Calls are frequent and may be concurrent, so keep them quick.
	Progress(stage string, done, total int64)
}

func (o Options) report(stage string, done, total int64) {
	if o.Watcher != nil {
		o.Watcher.Progress(stage, done, total)
	}
}

// begin reports that a stage has started, and returns the simulator's hook for the rest of it.
func (o Options) begin(stage string) func(done, total int) {
	if o.Watcher == nil {
		return nil
	}
	o.report(stage, 0, 0)
	return func(done, total int) { o.report(stage, int64(done), int64(total)) }
}
