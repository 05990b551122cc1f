package build

import (
	"encoding/binary"
	"io/fs"
	"maps"
	"runtime"
	"slices"
	"strconv"
	"sync"

	"github.com/cespare/xxhash/v2"

	"mapdoc"
	"mapdoc/internal/output"
	"mapdoc/internal/profile"
	"mapdoc/internal/site"
	"mapdoc/internal/tree"
)

// inputs gathers all that a profile's files are made from. Whatever they can show must be added to it.
type inputs struct{ digest xxhash.Digest }

func newInputs() *inputs {
	var in inputs
	in.digest.Reset()
	return &in
}

func (in *inputs) number(n uint64) {
	_, _ = in.digest.Write(binary.LittleEndian.AppendUint64(nil, n)) // a digest never fails
}

func (in *inputs) text(texts ...string) {
	for _, text := range texts {
		in.number(xxhash.Sum64String(text))
	}
}

func (in *inputs) data(name string, data []byte) {
	in.text(name)
	in.number(xxhash.Sum64(data))
}

// file adds the file that a tree was read from, and the images that it shows.
func (in *inputs) file(source *tree.Node, images map[string]profile.Image) {
	if file := source.At().File; file != nil {
		in.text(file.Name, file.Text)
	}
	for _, name := range slices.Sorted(maps.Keys(images)) {
		in.data(name, images[name].Data)
	}
}

var program = sync.OnceValue(func() uint64 {
	in := newInputs()
	in.text(runtime.Version())
	_ = fs.WalkDir(mapdoc.Source, ".", func(name string, _ fs.DirEntry, _ error) error { // embedded files cannot fail
		data, _ := mapdoc.Source.ReadFile(name)
		in.data(name, data)
		return nil
	})
	return in.digest.Sum64()
})

// sharedInputs covers what all profiles depend on.
func (j Job) sharedInputs() uint64 {
	in := newInputs()
	in.number(program())
	in.text(j.Settings.BaseURL, strconv.FormatBool(j.Printer == nil))
	in.file(j.Settings.Source, j.Settings.Images)
	in.data("logo", j.Settings.LogoImage.Data)
	for _, font := range j.Settings.FontFiles {
		in.data(font.Name, font.Data)
	}
	for _, name := range slices.Sorted(maps.Keys(j.Theme.Templates)) {
		in.text(name, j.Theme.Templates[name].Text)
	}
	for _, name := range slices.Sorted(maps.Keys(j.Theme.Assets)) {
		in.data(name, j.Theme.Assets[name])
	}
	return in.digest.Sum64()
}

func profileInputs(shared uint64, p *profile.Profile, pages *site.Site) output.Hash {
	in := newInputs()
	in.number(shared)
	in.text(p.Ref())
	// The version switcher and the change log draw on every version.
	for _, version := range pages.Versions(p.ID) {
		in.text(strconv.FormatBool(len(pages.Children(version)) > 0))
		for source := version; source != nil; source = source.Parent {
			in.file(source.Source, source.Images)
		}
	}
	for _, child := range pages.Children(p) {
		in.text(child.ID, child.FullTitle(), strconv.Itoa(len(child.Elements)))
	}
	return output.Hash(in.digest.Sum64())
}
