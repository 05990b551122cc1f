package cli

import (
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"
)

// progress is a bar on standard error. It shows only on a terminal, and only once the work has taken a while.
type progress struct {
	bar   *progressbar.ProgressBar
	shows time.Time
	done  atomic.Int64
}

func (a *app) progress(description string, total int64) *progress {
	if !isTerminal(a.stderr) || total <= 0 {
		return &progress{}
	}
	return &progress{shows: time.Now().Add(300 * time.Millisecond), bar: progressbar.NewOptions64(total,
		progressbar.OptionSetWriter(a.stderr), progressbar.OptionSetDescription(description),
		progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish())}
}

// add is safe for concurrent use.
func (p *progress) add(steps int) {
	if done := p.done.Add(int64(steps)); p.bar != nil && time.Now().After(p.shows) {
		_ = p.bar.Set64(done) // a bar that cannot be drawn stops nothing
	}
}

func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}
