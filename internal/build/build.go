// Package build writes a project's site, and remakes only the profiles whose inputs changed since the last time.
package build

import (
	"context"
	"runtime"

	"golang.org/x/sync/errgroup"

	"mapdoc/internal/document"
	"mapdoc/internal/export"
	"mapdoc/internal/history"
	"mapdoc/internal/load"
	"mapdoc/internal/output"
	"mapdoc/internal/pdf"
	"mapdoc/internal/profile"
	"mapdoc/internal/site"
)

// Job is one build of a project that has no errors.
type Job struct {
	Settings *profile.Settings
	Contents load.Contents
	Theme    *site.Theme
	Printer  *pdf.Printer // nil for the pages alone, with no downloads
	Progress func()       // called, from any goroutine, as each profile or release is done
}

// Run builds into a folder. If it fails before every file is made, the folder stays as it was.
func (j Job) Run(folder *output.Folder) (output.Counts, error) {
	pages := site.New(j.Theme, j.Settings, j.Contents)
	shared := j.sharedInputs()
	group, failed := errgroup.WithContext(context.Background())
	group.SetLimit(runtime.GOMAXPROCS(0))
	group.Go(func() error {
		return pages.WriteShared(func(name string, data []byte) error { return folder.Put(name, data, 0) })
	})
	for _, p := range j.Contents.All() {
		if failed.Err() != nil {
			break
		}
		group.Go(func() error {
			defer j.Progress()
			inputs := profileInputs(shared, p, pages)
			if folder.Reuse(inputs) {
				return nil
			}
			return j.writeProfile(pages, p, func(name string, data []byte) error { return folder.Put(name, data, inputs) })
		})
	}
	if err := group.Wait(); err != nil {
		return output.Counts{}, err
	}
	return folder.Commit()
}

func (j Job) writeProfile(pages *site.Site, p *profile.Profile, put site.Put) error {
	d := document.New(p, j.Settings, history.Of(p, j.Contents.Releases[p.ID], j.Settings))
	if j.Printer == nil {
		return pages.WriteProfile(d, nil, put)
	}
	var downloads []site.Download
	offer := func(kind, file string, write func(*document.Document) ([]byte, error)) error {
		data, err := write(d)
		if err != nil {
			return err
		}
		downloads = append(downloads, site.Download{Kind: kind, File: file})
		return put(document.Folder(p)+file, data)
	}
	if err := offer("pdf", document.PDFName(p), func(d *document.Document) ([]byte, error) { return j.Printer.Print(d, pdf.Options{}) }); err != nil {
		return err
	}
	for _, format := range export.Formats {
		if !format.OnSite {
			continue
		}
		if err := offer(format.Name, p.ID+format.Suffix, format.Write); err != nil {
			return err
		}
	}
	return pages.WriteProfile(d, downloads, put)
}
