package load

import (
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

// IsPictureName reports whether a file's name is that of a picture which browsers show.
func IsPictureName(name string) bool {
	return slices.Contains([]string{".png", ".jpg", ".jpeg", ".gif", ".webp", ".svg"}, strings.ToLower(path.Ext(name)))
}

// readMarkdown checks the Markdown values of a resolved tree against the limits, and reads the images that they show.
func (p *Project) readMarkdown(root *tree.Node, format *keys.Type, assets string, parent *profile.Profile, problems *problem.List) map[string]profile.Image {
	images := map[string]profile.Image{}
	for n, t := range format.Walk(root) {
		if t.Is != keys.Markdown || n.Kind != tree.Text {
			continue
		}
		if err := markdown.CheckLimits(n.Text); err != nil {
			problems.Errorf(n.Place, "limit", "%v", err)
			continue
		}
		if !strings.Contains(n.Text, "![") {
			continue
		}
		for span := range markdown.Parse(n.Text).Spans() {
			if span.Image == "" {
				continue
			}
			var image profile.Image
			if n.Place.File == root.Place.File {
				image = p.readImage(span, assets, n.Place.Find(path.Base(span.Image)), problems)
			} else {
				image = parent.Images[span.Image]
			}
			if image.Data != nil {
				images[span.Image] = image
			}
		}
	}
	return images
}

func (p *Project) readImage(span *rich.Span, assets string, at problem.Place, problems *problem.List) profile.Image {
	if !fs.ValidPath(span.Image) {
		problems.Errorf(at, "outside-project", "the image %q is not in the %s folder; put a copy there, and give its name alone", problem.Short(span.Image), AssetsFolder)
		return profile.Image{}
	}
	data, advice := p.readPicture(path.Join(assets, span.Image))
	if advice != "" {
		problems.Warnf(at, "missing-image", "only the description of this image is shown: %s", advice)
	} else if span.Text == "" {
		problems.Warnf(at, "image-without-description", "people who cannot see this image need a description of it; write one between the brackets, as in ![A labelled film can](%s)", span.Image)
	}
	return profile.Image{Name: span.Image, Data: data}
}

func (p *Project) readPicture(file string) (data []byte, advice string) {
	if !IsPictureName(file) {
		return nil, file + " is not a kind of picture that browsers show; save it as PNG or JPEG"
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
		var neighbours []string
		entries, _ := fs.ReadDir(p.Files, path.Dir(file)) // only to suggest a name
		for _, entry := range entries {
			if entry.Name() != path.Base(file) {
				neighbours = append(neighbours, entry.Name())
			}
		}
		return nil, file + ": " + problem.Of(err).Message + nearest(path.Base(file), neighbours...)
	}
	p.assets.Store(file, data)
	return data, ""
}
