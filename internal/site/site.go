// Package site draws a project's profiles as HTML pages. It makes files and writes none: package build does that.
//
// The exported fields of the page types are the data that templates see, and so part of the public interface.
package site

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"path"
	"slices"
	"sync"

	"github.com/cespare/xxhash/v2"

	"mapdoc/internal/load"
	"mapdoc/internal/profile"
	"mapdoc/internal/wording"
)

// assetsAddress is the folder of the site's styles, scripts and images.
const assetsAddress = "_mapdoc/"

// Put receives one file of the site. It must not keep data.
type Put func(name string, data []byte) error

// Download is a file that a profile's overview offers.
type Download struct {
	Kind string // "pdf", or the name of an export
	File string
}

// Site is what all pages share. Its methods are safe for concurrent use.
type Site struct {
	theme    *Theme
	settings *profile.Settings
	contents load.Contents
	words    wording.Words
	current  map[string]*profile.Profile // by id
	children map[*profile.Profile][]*profile.Profile
	logo     string // its address from the root, or ""
}

// New prepares the site of a project's contents.
func New(theme *Theme, settings *profile.Settings, contents load.Contents) *Site {
	s := &Site{
		theme: theme, settings: settings, contents: contents, words: wording.For(settings, nil),
		current: map[string]*profile.Profile{}, children: map[*profile.Profile][]*profile.Profile{},
	}
	for _, p := range contents.Profiles {
		s.current[p.ID] = p
		if p.Parent != nil {
			s.children[p.Parent] = append(s.children[p.Parent], p)
		}
	}
	if settings.LogoImage.Data != nil {
		s.logo = s.imageFile(settings.LogoImage, false)
	}
	return s
}

// Children returns the profiles that extend p directly. P's pages name them.
func (s *Site) Children(p *profile.Profile) []*profile.Profile { return s.children[p] }

// Versions returns a profile's releases, oldest first, and then the profile itself if it still has a file.
func (s *Site) Versions(id string) []*profile.Profile {
	if current := s.current[id]; current != nil {
		return append(slices.Clip(s.contents.Releases[id]), current)
	}
	return s.contents.Releases[id]
}

// WriteShared makes the files that belong to no one profile, or that draw on several.
func (s *Site) WriteShared(put Put) error {
	for _, name := range slices.Sorted(maps.Keys(s.theme.Assets)) {
		if err := put(assetsAddress+name, s.theme.Assets[name]); err != nil {
			return err
		}
	}
	for _, write := range []func(Put) error{s.writeImages, s.writeIndex, s.writeNotFound, s.writeMatrices, s.writeSitemap, s.writeSearchIndex} {
		if err := write(put); err != nil {
			return err
		}
	}
	return nil
}

// imageFile returns where an image is published. One that a release froze has an address that its content decides.
func (s *Site) imageFile(image profile.Image, frozen bool) string {
	if !frozen && bytes.Equal(s.theme.Assets[image.Name], image.Data) {
		return assetsAddress + image.Name
	}
	return fmt.Sprintf("%simages/%016x%s", assetsAddress, xxhash.Sum64(image.Data), path.Ext(image.Name))
}

func (s *Site) writeImages(put Put) error {
	files := map[string][]byte{}
	if s.logo != "" {
		files[s.logo] = s.settings.LogoImage.Data
	}
	for _, image := range s.settings.Images {
		files[s.imageFile(image, false)] = image.Data
	}
	for _, p := range s.contents.All() {
		for _, image := range p.Images {
			files[s.imageFile(image, p.Released)] = image.Data
		}
	}
	for name, data := range files {
		if err := put(name, data); err != nil {
			return err
		}
	}
	return nil
}

func (s *Site) title() string { return cmp.Or(s.settings.Title, s.words.Get(wording.Pages, "index")) }

var buffers = sync.Pool{New: func() any { return &bytes.Buffer{} }}

// write draws a page. Data is a struct that embeds it.
func (s *Site) write(put Put, page *Page, data any) error {
	templates, err := s.theme.pages[page.Kind]()
	if err != nil {
		return s.theme.explain(err)
	}
	buffer, _ := buffers.Get().(*bytes.Buffer)
	defer buffers.Put(buffer)
	buffer.Reset()
	if err := templates.Execute(buffer, data); err != nil {
		return s.theme.explain(err)
	}
	return put(page.file, append(buffer.Bytes(), '\n'))
}
