package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"mapdoc/internal/load"
	"mapdoc/internal/release"
)

func releaseCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:   "release ID",
		Short: "Freeze a profile under its version",
		Long: `Release copies a profile, with all that it inherits and the images that it shows,
to profiles/releases/<id>/<version>.yaml. The site publishes each release at a
permanent address, and the change log is computed from one release to the next.
A release is never overwritten.`,
		Example:           "  mapdoc release photographs",
		Args:              takes("ID"),
		ValidArgsFunction: a.completeProfiles,
		RunE: func(_ *cobra.Command, args []string) error {
			if id, _, versioned := strings.Cut(args[0], "@"); versioned {
				return wrongCallf(`the version comes from the profile's "version" line; write it there, and run "mapdoc release %s"`, id)
			}
			project, err := a.project()
			if err != nil {
				return err
			}
			p := project.Named(args[0])
			if p == nil {
				return a.report(project.Problems())
			}
			if p.Released || project.Profile(p.ID) != p {
				return wrongCallf("only a profile in this project's %s folder can be released; name it by its id, or name its project with -C", load.ProfilesFolder)
			}
			problems := release.Check(p, project.Releases(p.ID))
			if err := a.report(append(project.Problems(), problems...)); err != nil {
				return err
			}
			file, err := release.Write(project, p)
			if err == nil {
				a.sayf("Released %s@%s as %s. Commit it with the profile.", p.ID, p.Version, file)
			}
			return err
		},
	}
}
