package validate

import (
	"strings"

	"mapdoc/internal/profile"
	"mapdoc/internal/values"
)

// inBackground passes findings to write in order, on another core: to word and write
// every finding of a poor file takes longer than to find them. wait returns when all are written.
func inBackground(p *profile.Profile, write func(*Finding)) (add func(*Finding), wait func()) {
	const batchFindings, batchBytes = 2048, 1 << 20
	checkers := map[*profile.Element]*values.Checker{} // the writer's own, as a checker serves one goroutine
	for i, checker := range values.Checkers(p) {
		checkers[&p.Elements[i]] = checker
	}
	full, spare := make(chan []Finding), make(chan []Finding, 2)
	spare <- nil
	go func() {
		defer close(spare)
		for batch := range full {
			for i := range batch {
				if batch[i].checker != nil {
					batch[i].checker = checkers[batch[i].Element]
				}
				write(&batch[i])
			}
			spare <- batch[:0]
		}
	}()
	var batch []Finding
	size := 0
	add = func(f *Finding) {
		f.Value = strings.Clone(f.Value) // or it would hold on to the reader's buffer
		if batch, size = append(batch, *f), size+len(f.Value); len(batch) == batchFindings || size > batchBytes {
			full <- batch
			batch, size = <-spare, 0
		}
	}
	wait = func() {
		full <- batch
		close(full)
		for open := true; open; {
			_, open = <-spare
		}
	}
	return add, wait
}
