package cli

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"mapdoc/internal/git"
	"mapdoc/internal/load"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/review"
)

// review compares the project with a base, or else the two profiles that args name.
func (a *app) review(base string, args []string) (*review.Review, error) {
	project, err := a.project()
	if err != nil {
		return nil, err
	}
	if base != "" {
		contents := project.Contents()
		if err := a.report(project.Problems()); err != nil {
			return nil, err
		}
		return a.reviewProject(contents, base)
	}
	var sides [2]*profile.Profile
	var problems problem.List
	for i, name := range args {
		revision, inside, found := strings.Cut(name, ":")
		if _, err := os.Stat(a.path(name)); err == nil || !found || filepath.VolumeName(name) != "" || filepath.IsAbs(name) {
			sides[i] = project.Named(name)
			continue
		}
		var faults problem.List
		if sides[i], faults, err = a.profileAt(revision, filepath.ToSlash(inside)); err != nil {
			return nil, err
		}
		problems = append(problems, faults...)
	}
	if err := a.report(append(problems, project.Problems()...)); err != nil {
		return nil, err
	}
	// The releases only guide the advice on versions, so their faults are for other commands to report.
	return review.OfPair(sides[0], sides[1], project.ReleasesOf(sides[1])), nil
}

// reviewProject compares contents that have no errors with the commit at which the branch left a revision.
func (a *app) reviewProject(contents load.Contents, revision string) (*review.Review, error) {
	repository, err := git.Open(a.dir)
	if err != nil {
		return nil, err
	}
	commit, err := repository.MergeBase(revision)
	if err != nil {
		return nil, err
	}
	tree, err := repository.Files(commit)
	if err != nil {
		return nil, err
	}
	defer tree.Close()
	files, err := fs.Sub(tree, repository.Folder)
	if err != nil {
		return nil, err
	}
	return review.OfProject(load.New(files, ""), contents), nil
}

// profileAt loads a profile as it was in a revision, with the errors that stop it loading.
func (a *app) profileAt(revision, name string) (*profile.Profile, problem.List, error) {
	repository, err := git.Open(a.dir)
	if err != nil {
		return nil, nil, err
	}
	commit, err := repository.Commit(revision)
	if err != nil {
		return nil, nil, err
	}
	tree, err := repository.Files(commit)
	if err != nil {
		return nil, nil, err
	}
	defer tree.Close()
	isID := !load.IsYAMLName(name) && !strings.Contains(name, "/")
	candidates := []string{path.Join(repository.Folder, name), path.Clean(name)} // as mapdoc reads a path, and as git does
	if isID {
		candidates = []string{path.Join(repository.Folder, load.ProfilesFolder, name)}
	}
	for _, file := range candidates {
		if _, err := fs.Stat(tree, file); err != nil && !isID {
			continue
		}
		project, inside, err := load.Within(tree, file, revision+":")
		if err != nil {
			return nil, nil, err
		}
		read := func() *profile.Profile { return project.File(inside) }
		if isID {
			read = func() *profile.Profile { return project.Profile(name) }
		}
		if p := read(); p != nil {
			return p, nil, nil
		}
		problems := project.Problems()
		for i := range problems {
			if problems[i].Place.File == nil {
				problems[i].Place = problem.In(revision)
			}
		}
		return nil, problems, nil
	}
	return nil, nil, fmt.Errorf("the revision %q has no file %q; give the path that it had then, or the profile's id, as in %s:core", revision, name, revision)
}
