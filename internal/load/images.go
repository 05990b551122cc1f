package load

import (
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"

	"mapdoc/internal/keys"
	"mapdoc/internal/markdown"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/tree"
)

// mostImageFaults bounds the searches of a file, and of its assets, that each fault costs.
const mostImageFaults = 1000

// IsPictureName reports whether a file's name is that of a picture which browsers show.
func IsPictureName(name string) bool {
	return slices.Contains([]string{".png", ".jpg", ".jpeg", ".gif", ".webp", ".svg"}, strings.ToLower(path.Ext(name)))
}

// readMarkdown checks the Markdown values of a resolved tree against the limits, and reads the images that they show.
func (p *Project) readMarkdown(root *tree.Node, format *keys.Type, assets string, parent *profile.Profile, problems *problem.List) map[string]profile.Image {
	images, faults := map[string]profile.Image{}, 0
	for n, t := range format.Walk(root) {
		own := n.Place.File == root.Place.File
		if t.Is != keys.Markdown || n.Kind != tree.Text || (!own && len(parent.Images) == 0) {
			continue
		}
		if err := markdown.CheckLimits(n.Text); err != nil {
			problems.Errorf(n.Place, "limit", "%v", err)
			continue
		}
		if own {
			warnOfMisreadMarkdown(n, problems)
		}
		if !strings.Contains(n.Text, "![") {
			continue
		}
		for span := range markdown.Parse(n.Text).Spans() {
			var image profile.Image
			switch {
			case span.Image == "":
			case !own:
				image = parent.Images[span.Image]
			case faults < mostImageFaults:
				before := len(*problems)
				image = p.readImage(span, assets, n.Place, problems)
				if faults += len(*problems) - before; faults == mostImageFaults {
					problems.Errorf(n.Place, "limit", "%s images up to here have faults, which is the limit; mend them, and check again", problem.Grouped(mostImageFaults))
				}
			}
			if image.Data != nil {
				images[span.Image] = image
			}
		}
	}
	return images
}

// readImage reads a picture that the text at a place shows.
func (p *Project) readImage(span *rich.Span, assets string, text problem.Place, problems *problem.List) profile.Image {
	at := func() problem.Place {
		if exact := text.Find("](" + span.Image); exact != text {
			return exact.After("](")
		}
		return text.Find(path.Base(span.Image))
	}
	if !fs.ValidPath(span.Image) {
		problems.Errorf(at(), "outside-project", "the image %s is not in the %s folder; put a copy there, and give its name alone", problem.Quote(span.Image), AssetsFolder)
		return profile.Image{}
	}
	data, advice := p.readPicture(path.Join(assets, span.Image))
	if advice != "" {
		problems.Warnf(at(), "missing-image", "only the description of this image is shown: %s", advice)
	} else if span.Text == "" {
		problems.Warnf(at(), "image-without-description", "people who cannot see this image need a description of it; write one between the brackets, as in ![A labelled film can](%s)", span.Image)
	}
	return profile.Image{Name: span.Image, Data: data}
}

func (p *Project) readPicture(file string) (data []byte, advice string) {
	if !IsPictureName(file) {
		return nil, problem.Short(file) + " is not a kind of picture that browsers show; save it as PNG or JPEG"
	}
	return p.readAsset(file)
}

// readAsset shares one copy of a file among all the profiles that use it.
func (p *Project) readAsset(file string) (data []byte, advice string) {
	if known, _ := p.assets.Load(file); known != nil {
		data, _ = known.([]byte)
		return data, ""
	}
	data, err := p.ReadFile(file)
	if err != nil {
		if _, missing := fs.Stat(p.Files, file); !errors.Is(missing, fs.ErrNotExist) {
			return nil, problem.Short(file) + ": " + problem.Of(err).Message
		}
		var neighbours []string
		entries, _ := fs.ReadDir(p.Files, path.Dir(file)) // only to suggest a name
		for _, entry := range entries {
			if entry.Name() != path.Base(file) {
				neighbours = append(neighbours, entry.Name())
			}
		}
		return nil, "there is no file " + problem.Short(file) + nearest(path.Base(file), neighbours...)
	}
	p.assets.Store(file, data)
	return data, ""
}
