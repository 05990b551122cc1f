package cli

import (
	"fmt"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"

	"mapdoc/internal/profile"
)

// stampedVersion is set by the linker when scripts/package builds a release.
var stampedVersion string

// version returns the release's number, or else what Go recorded of the source that was built.
func version() string {
	if stampedVersion != "" {
		return stampedVersion
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "development build"
}

func versionCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:     "version",
		Short:   "Print mapdoc's version",
		Example: "  mapdoc version",
		Args:    takes(),
		RunE: func(*cobra.Command, []string) error {
			return a.output("", fmt.Appendf(nil, "mapdoc %s (profile format %d, %s, %s/%s)\n",
				version(), profile.FormatVersion, runtime.Version(), runtime.GOOS, runtime.GOARCH))
		},
	}
}
