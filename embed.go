// Package mapdoc holds the files that the program carries with it.
package mapdoc

import "embed"

// Theme holds the built-in templates/ and assets/ of the site.
//
//go:embed templates assets
var Theme embed.FS

// Source tells one mapdoc from another, so that a build never reuses what different code made. Unlike a hash
// of the executable it is the same on every machine, and unlike a version number it changes with every edit.
//
//go:embed go.sum internal/*/*.go internal/*/*/*.go
var Source embed.FS
