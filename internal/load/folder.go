package load

import (
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// reservedIDs are the files at the site's root, whose names a profile's folder cannot take.
var reservedIDs = []string{"index.html", "404.html", "sitemap.xml", "cname"}

// folder is the YAML files of one folder, known by their stems.
type folder struct {
	stems      []string
	paths      map[string]string // by profile.FoldID of the stem
	subfolders []string
	problems   problem.List // reported only by commands that take in the whole folder
}

// IsYAMLName reports whether a file's name ends in .yaml or .yml.
func IsYAMLName(name string) bool {
	extension := strings.ToLower(path.Ext(name))
	return extension == ".yaml" || extension == ".yml"
}

func stem(name string) string { return strings.TrimSuffix(path.Base(name), path.Ext(name)) }

func (p *Project) folder(dir string) *folder {
	if known := p.folders[dir]; known != nil {
		return known
	}
	f := &folder{paths: map[string]string{}}
	p.folders[dir] = f
	entries, err := fs.ReadDir(p.Files, dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		f.problems = append(f.problems, problem.Unreadable(p.shownAs+dir, err))
	}
	for _, entry := range entries {
		name := entry.Name()
		switch file := path.Join(dir, name); {
		case strings.ContainsAny(name[:1], ".~#"): // editors' and systems' own files
		case entry.IsDir() || entry.Type() == fs.ModeSymlink && p.mayBeFolder(file):
			f.subfolders = append(f.subfolders, name)
		case IsYAMLName(name):
			f.add(file, problem.In(p.shownAs+file))
		case IsYAMLName(stem(name)) && strings.EqualFold(path.Ext(name), ".txt"):
			f.problems.Warnf(problem.In(p.shownAs+file), "file-not-read", "this file is not read, because its name ends in .txt; rename it to %s", stem(name))
		case slices.Contains([]string{".ymal", ".yam", ".yalm", ".yaml"}, strings.ToLower(strings.TrimSpace(path.Ext(name)))):
			f.problems.Warnf(problem.In(p.shownAs+file), "file-not-read", "this file is not read, because its name does not end in .yaml; rename it to %s.yaml", stem(name))
		}
	}
	slices.Sort(f.stems)
	return f
}

// mayBeFolder follows a link. Among the releases, one that cannot be followed counts too, so that reading it says why.
func (p *Project) mayBeFolder(link string) bool {
	info, err := fs.Stat(p.Files, link)
	if err != nil {
		return path.Dir(link) == ReleasesFolder
	}
	return info.IsDir()
}

func (f *folder) add(file string, at problem.Place) {
	name := stem(file)
	switch other := f.paths[profile.FoldID(name)]; {
	case other != "":
		f.problems.Errorf(at, "duplicate-id", "this file and %s would be published at one address; rename or remove one of them", path.Base(other))
	case !profile.IsName(name):
		f.problems.Errorf(at, "invalid-value", `this file's name becomes part of a web address, so it starts with a letter or digit, holds only those and ".", "_" and "-", and is not very long; rename it to something like %s.yaml`,
			usableID(name))
	case !isUsableID(name):
		f.problems.Errorf(at, "invalid-value", "the site needs the name %q for a file of its own; rename this file to something like %s.yaml", name, usableID(name))
	default:
		f.paths[profile.FoldID(name)] = file
		f.stems = append(f.stems, name)
	}
}

func isUsableID(name string) bool {
	return profile.IsName(name) && !slices.Contains(reservedIDs, profile.FoldID(name))
}

// usableID makes an id from any name.
func usableID(name string) string {
	if slug := profile.Slug(name); isUsableID(slug) {
		return slug
	}
	return "profile"
}
