// Package load reads a project's files into resolved profiles: it parses them, gives their values one
// spelling, applies inheritance and checks references. It collects every problem, and reports each once.
package load

import (
	"io/fs"
	"maps"
	"os"
	"path"
	"runtime"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// The places of a project's files.
const (
	SettingsFile   = "mapdoc.yaml"
	ProfilesFolder = "profiles"
	ReleasesFolder = "profiles/releases"
	AssetsFolder   = "assets"
)

// ReleaseFile returns where a release is kept.
func ReleaseFile(id, version string) string { return path.Join(ReleasesFolder, id, version+".yaml") }

// ReleaseAssetsFolder returns where a release's images are kept.
func ReleaseAssetsFolder(id, version string) string {
	return path.Join(ReleasesFolder, id, version+".assets")
}

// Project reads each file at most once, when it is first needed. It is for one goroutine at a time.
//
// A method returns nil, or leaves a profile out, when the profile or one that it extends has errors; Problems says why.
type Project struct {
	Files    fs.FS
	Dir      string // the folder on disk, as given; "" if Files is not one
	Settings *profile.Settings

	shownAs  string
	root     *os.Root
	folders  map[string]*folder
	sources  map[string]*source
	assets   sync.Map // file name to []byte
	problems problem.List
	outside  []*Project // opened for files that were named by their paths
	fallback *Project   // where such a file's parent is looked for last
}

// New reads a project from any file system. Messages put shownAs before the names of its files.
func New(files fs.FS, shownAs string) *Project {
	p := bare(files, shownAs)
	p.Settings = p.readSettings()
	return p
}

func bare(files fs.FS, shownAs string) *Project {
	return &Project{Files: files, shownAs: shownAs, folders: map[string]*folder{}, sources: map[string]*source{}}
}

// Open reads the project in a folder, and follows no link that leads out of it. Its error is a problem.Problem.
func Open(dir string) (*Project, error) {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil, problem.Errorf(problem.In(dir), "unreadable-file", "cannot open this folder: %s", problem.Cause(err))
	}
	p := New(root.FS(), "")
	p.Dir, p.root = dir, root
	return p, nil
}

// Close lets go of the folder.
func (p *Project) Close() {
	for _, other := range p.outside {
		other.Close()
	}
	if p.root != nil {
		_ = p.root.Close() // nothing was written through it
	}
}

// Problems returns what is wrong with the files read so far, in reading order.
func (p *Project) Problems() problem.List {
	problems := worthTelling(p.problems)
	for _, s := range p.sources {
		problems = append(problems, worthTelling(s.problems)...)
	}
	for _, other := range p.outside {
		problems = append(problems, other.Problems()...)
	}
	return problems.Sorted()
}

// IDs lists the profiles in the profiles folder.
func (p *Project) IDs() []string { return p.folder(ProfilesFolder).stems }

// ReleasedIDs lists the profiles that have releases, whether or not they still have a file of their own.
func (p *Project) ReleasedIDs() []string {
	return slices.DeleteFunc(slices.Clone(p.folder(ReleasesFolder).subfolders), func(id string) bool { return !isUsableID(id) })
}

// Profiles returns all the profiles in the profiles folder, by id.
func (p *Project) Profiles() []*profile.Profile {
	f := p.folder(ProfilesFolder)
	for _, name := range f.subfolders {
		if dir := path.Join(ProfilesFolder, name); dir != ReleasesFolder && len(p.folder(dir).stems) > 0 {
			p.problems.Warnf(problem.In(p.shownAs+dir), "file-not-read", "profiles in a subfolder are not read; move them up into %s/", ProfilesFolder)
		}
	}
	p.checkReleasesFolder()
	return p.all(f)
}

// checkReleasesFolder warns of releases that lie where none is looked for.
func (p *Project) checkReleasesFolder() {
	f := p.folder(ReleasesFolder)
	p.problems = append(p.problems, f.problems...)
	strays := slices.Collect(maps.Values(f.paths))
	for _, name := range f.subfolders {
		if !isUsableID(name) {
			strays = append(strays, path.Join(ReleasesFolder, name))
		}
	}
	for _, name := range strays {
		p.problems.Warnf(problem.In(p.shownAs+name), "file-not-read", "this is not read, because a release's place is %s", ReleaseFile("<id>", "<version>"))
	}
}

// Releases returns a profile's releases, oldest first.
func (p *Project) Releases(id string) []*profile.Profile {
	f := p.releaseFolder(id)
	if f == nil {
		return nil
	}
	releases := p.all(f)
	slices.SortFunc(releases, func(a, b *profile.Profile) int { return profile.CompareVersions(a.Version, b.Version) })
	return releases
}

func (p *Project) releaseFolder(id string) *folder {
	for _, name := range p.folder(ReleasesFolder).subfolders {
		if strings.EqualFold(name, id) {
			return p.folder(path.Join(ReleasesFolder, name))
		}
	}
	return nil
}

func (p *Project) all(f *folder) []*profile.Profile {
	p.problems = append(p.problems, f.problems...)
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	sources := make([]*source, len(f.stems))
	for i, name := range f.stems {
		sources[i] = p.source(f.paths[profile.FoldID(name)])
		group.Go(func() error { sources[i].read(); return nil })
	}
	_ = group.Wait() // faults are kept as problems
	var profiles []*profile.Profile
	for _, s := range sources {
		if loaded := s.load(); loaded != nil {
			profiles = append(profiles, loaded)
		}
	}
	return profiles
}

// Profile returns the profile with an id, or the release named as id@version.
func (p *Project) Profile(ref string) *profile.Profile {
	s, advice := p.lookUp(ref, ProfilesFolder)
	if s == nil {
		p.problems.Errorf(problem.Place{}, "unknown-profile", "%s", advice)
		return nil
	}
	return s.load()
}

// File returns the profile in any file of the project, named by its path with forward slashes.
func (p *Project) File(name string) *profile.Profile { return p.source(path.Clean(name)).load() }
