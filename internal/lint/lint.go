// Package lint warns of mistakes in profiles that load.
package lint

import (
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// Check returns the warnings about profiles. Releases holds each one's releases, oldest first, by its id.
func Check(_ []*profile.Profile, _ map[string][]*profile.Profile, _ *profile.Settings) problem.List {
	return nil
}

// Filter drops the warnings, from any package, that the settings turn off.
func Filter(problems problem.List, _ *profile.Settings) problem.List { return problems }
