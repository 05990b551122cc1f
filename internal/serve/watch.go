package serve

import (
	"context"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/fsnotify/fsnotify"

	"mapdoc/internal/load"
	"mapdoc/internal/site"
)

// settle is how long the files must be left alone before a build, since editors save in several steps.
const settle = 80 * time.Millisecond

var sourceFolders = []string{load.ProfilesFolder, load.AssetsFolder, site.TemplatesFolder}

// Watch calls rebuild at once, and again whenever the project's files change, until ctx ends.
// It watches folders, not files, so it also sees an editor that saves by renaming.
func Watch(ctx context.Context, project string, rebuild func()) error {
	watcher, err := fsnotify.NewWatcher()
	if err == nil {
		defer watcher.Close()
		err = watcher.Add(project)
	}
	if err != nil {
		return fmt.Errorf("cannot watch the project for changes: %w", err)
	}
	due := time.NewTimer(0)
	for {
		select {
		case <-ctx.Done():
			return nil
		case event := <-watcher.Events:
			if event.Op != fsnotify.Chmod && matters(project, event.Name) {
				due.Reset(settle)
			}
		case <-watcher.Errors: //nolint:errcheck // whatever the error, events were lost
			due.Reset(settle)
		case <-due.C:
			watchFolders(watcher, project)
			rebuild()
		}
	}
}

// watchFolders adds the folders that have appeared. One that vanishes meanwhile needs no watching.
func watchFolders(watcher *fsnotify.Watcher, project string) {
	for _, folder := range sourceFolders {
		_ = filepath.WalkDir(filepath.Join(project, folder), func(dir string, entry fs.DirEntry, _ error) error {
			if entry != nil && entry.IsDir() {
				_ = watcher.Add(dir)
			}
			return nil
		})
	}
}

func matters(project, file string) bool {
	name := filepath.Base(file)
	switch {
	case strings.HasPrefix(name, ".") || strings.HasSuffix(name, "~"):
		return false
	case filepath.Dir(file) != filepath.Clean(project):
		return true
	}
	// Beside the settings there may be a logo, a stylesheet or a font that they name.
	return slices.Contains(sourceFolders, name) || load.IsYAMLName(name) || load.IsPictureName(name) ||
		slices.Contains([]string{".css", ".ttf"}, strings.ToLower(filepath.Ext(name)))
}
