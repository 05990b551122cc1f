package load

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// noProfiles says what to do in a folder that is no project.
func (p *Project) noProfiles() string {
	if dir, err := filepath.Abs(p.Dir); err == nil && p.Dir != "" && filepath.Base(dir) == ProfilesFolder {
		return `this is the profiles folder itself; run mapdoc in the folder above it, or add "-C .."`
	}
	return `this folder has no profiles/<id>.yaml; run mapdoc in your project's folder, name that with -C, or start one with "mapdoc init"`
}

// Named returns the profile that a command line names: an id, id@version, or the path of a YAML file anywhere.
func (p *Project) Named(name string) *profile.Profile {
	file := name
	if !filepath.IsAbs(file) {
		file = filepath.Join(p.Dir, file)
	}
	info, err := os.Stat(file)
	switch isPath := IsYAMLName(name) || strings.ContainsAny(name, `/\`); {
	case !isPath && (err != nil || name == "" || p.isKnown(name)):
		return p.Profile(name)
	case err == nil && info.IsDir():
		p.problems.Errorf(problem.In(name), "unknown-profile", "this is a folder; name one profile, or name none for a whole project, whose folder -C can give")
		return nil
	case errors.Is(err, fs.ErrNotExist) && p.isKnown(stem(filepath.ToSlash(name))):
		p.problems.Errorf(problem.In(name), "unreadable-file", "there is no such file; to name the profile in %s, write just %q", ProfilesFolder+"/", stem(filepath.ToSlash(name)))
		return nil
	}
	dir, dirErr := filepath.Abs(p.Dir)
	file, fileErr := filepath.Abs(file)
	inside, err := filepath.Rel(dir, file)
	if dirErr == nil && fileErr == nil && err == nil && filepath.IsLocal(inside) {
		if inside = filepath.ToSlash(inside); homeOf(inside) == "" {
			return p.File(inside)
		}
	}
	return p.outsideFile(filepath.ToSlash(filepath.Clean(name)), filepath.ToSlash(file))
}

func (p *Project) isKnown(id string) bool {
	return p.folder(ProfilesFolder).paths[profile.FoldID(id)] != ""
}

// homeOf returns the start of a file's path that leads to its own project: the folder above "profiles", or else its folder.
func homeOf(file string) string {
	dir, _ := path.Split(file)
	if before, _, found := strings.Cut("/"+dir, "/"+ReleasesFolder+"/"); found {
		return strings.TrimPrefix(before+"/", "/")
	}
	if path.Base(dir) == ProfilesFolder {
		return strings.TrimSuffix(dir, ProfilesFolder+"/")
	}
	return dir
}

func (p *Project) outsideFile(typed, absolute string) *profile.Profile {
	home := homeOf(absolute)
	inside := absolute[len(home):]
	for _, other := range p.outside {
		if other.Dir == home {
			return other.File(inside)
		}
	}
	root, err := os.OpenRoot(home)
	if err != nil {
		p.problems = append(p.problems, problem.Unreadable(typed, err))
		return nil
	}
	shownAs, found := strings.CutSuffix(typed, inside)
	if !found {
		shownAs = path.Join(path.Dir(typed), strings.Repeat("../", strings.Count(inside, "/"))) + "/"
	}
	other := bare(root.FS(), shownAs)
	other.Dir, other.root, other.fallback = home, root, p
	p.outside = append(p.outside, other)
	return other.File(inside)
}

// lookUp finds an id or id@version, first beside the file that names it. Without a source, advice says why.
func (p *Project) lookUp(ref, beside string) (s *source, advice string) {
	id, version, released := strings.Cut(ref, "@")
	if released {
		s, advice = p.lookUpRelease(id, version)
	} else {
		s, advice = p.lookUpID(id, beside)
	}
	if s == nil && p.fallback != nil {
		if s, _ = p.fallback.lookUp(ref, ProfilesFolder); s != nil {
			return s, ""
		}
	}
	return s, advice
}

func (p *Project) lookUpID(id, beside string) (s *source, advice string) {
	for _, dir := range []string{beside, ProfilesFolder} {
		if file := p.folder(dir).paths[profile.FoldID(id)]; file != "" {
			return p.source(file), ""
		}
	}
	ids := slices.Compact(slices.Sorted(slices.Values(slices.Concat(p.folder(beside).stems, p.IDs()))))
	switch {
	case len(ids) == 0:
		return nil, fmt.Sprintf("there is no profile %s: %s", problem.Quote(id), p.noProfiles())
	case IsYAMLName(id):
		return nil, fmt.Sprintf("name a profile by its id, which is its file's name without the folder and the ending%s", problem.Suggest(stem(id), ids))
	}
	return nil, fmt.Sprintf("there is no profile %s%s", problem.Quote(id), problem.Suggest(id, ids))
}

func (p *Project) lookUpRelease(id, version string) (s *source, advice string) {
	f := p.releaseFolder(id)
	if f == nil || len(f.stems) == 0 {
		if s, advice = p.lookUpID(id, ProfilesFolder); s == nil {
			return nil, advice
		}
		return nil, fmt.Sprintf(`%q has no releases yet; make one with "mapdoc release %s", or leave out "@%s"`, id, id, problem.Short(version))
	}
	if file := f.paths[profile.FoldID(version)]; file != "" {
		return p.source(file), ""
	}
	versions := slices.SortedFunc(slices.Values(f.stems), profile.CompareVersions)
	return nil, fmt.Sprintf("%q has no release %q; its releases are %s", id, problem.Short(version), strings.Join(versions, ", "))
}

// ReleasesOf returns the releases of a profile that Named returned, from the project that it lies in.
// A file outside a profiles folder has none.
func (p *Project) ReleasesOf(named *profile.Profile) []*profile.Profile {
	for _, project := range append([]*Project{p}, p.outside...) {
		for _, s := range project.sources {
			if s.profile == named && (s.released || path.Dir(s.path) == ProfilesFolder) {
				return project.Releases(s.id)
			}
		}
	}
	return nil
}
