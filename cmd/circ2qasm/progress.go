package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"
)

const (
	barDelay    = time.Second
	barInterval = 100 * time.Millisecond

	// erasePatience ends the wait for a paused terminal. It is long enough that a busy machine still gets the bar erased.
	erasePatience = 5 * time.Second
)

// progressBar shows a long job on a terminal. A short one pays only for setting a timer.
type progressBar struct {
	screen *os.File

	mutex       sync.Mutex // apart from drawing, so that a paused terminal does not pause the work
	started     time.Time
	stage       string
	done, total int64

	drawing  sync.Mutex
	drawn    int // the columns in use
	finished bool
}

// Progress makes the bar a compiler.Watcher.
func (b *progressBar) Progress(stage string, done, total int64) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.started.IsZero() {
		b.started = time.Now()
		time.AfterFunc(barDelay, func() {
			for term.IsTerminal(int(b.screen.Fd())) && b.draw() {
				time.Sleep(barInterval)
			}
		})
	}
	b.stage, b.done, b.total = stage, done, total
}

// draw reports whether the bar is still wanted. It needs no more of a terminal than a carriage return.
func (b *progressBar) draw() bool {
	b.mutex.Lock()
	line := barLine(b.stage, b.done, b.total, time.Since(b.started))
	b.mutex.Unlock()

	b.drawing.Lock()
	defer b.drawing.Unlock()
	if b.finished {
		return false
	}
	b.drawn = max(b.drawn, len(line)+len("^C")) // which the terminal echoes after the line
	if columns, _, err := term.GetSize(int(b.screen.Fd())); err == nil && columns > 0 {
		b.drawn = min(b.drawn, columns-1)
	}
	width := max(0, b.drawn-len("^C"))
	fmt.Fprintf(b.screen, "\r%-*.*s", width, width, line)
	return true
}

// barLine fills the bar in proportion, or if the total is unknown moves a mark along it.
func barLine(stage string, done, total int64, elapsed time.Duration) string {
	const cells, mark = 30, "==="
	bar, percent := strings.Repeat(" ", int(elapsed/barInterval)%(cells-len(mark)+1))+mark, ""
	if total > 0 {
		share := min(1, max(0, float64(done)/float64(total)))
		bar, percent = strings.Repeat("=", int(share*cells)), fmt.Sprintf("%d%%", int(share*100))
	}
	return fmt.Sprintf("%-10s [%-*s] %4s  %v", stage, cells, bar, percent, elapsed.Truncate(time.Second))
}

// finish erases the bar for good.
func (b *progressBar) finish() {
	b.drawing.Lock()
	defer b.drawing.Unlock()
	if b.drawn > 0 {
		fmt.Fprintf(b.screen, "\r%*s\r", b.drawn, "")
	}
	b.drawn, b.finished = 0, true
}

// afterBar is a stream that may share the bar's terminal.
type afterBar struct {
	bar *progressBar
	to  io.Writer
}

func (w afterBar) Write(text []byte) (int, error) {
	w.bar.finish()
	return w.to.Write(text)
}
