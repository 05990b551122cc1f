package cli

import (
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"mapdoc"
	"mapdoc/internal/problem"
	"mapdoc/internal/starter"
)

func themeCommand(a *app) *cobra.Command {
	paths, _ := fs.Glob(mapdoc.Theme, "*/*") // the pattern is sound
	names := make([]string, len(paths))
	for i, file := range paths {
		names[i] = path.Base(file)
	}
	return &cobra.Command{
		Use:   "theme [FILE...]",
		Short: "Copy a built-in template or stylesheet into the project, to change it",
		Long: `Theme copies built-in files of the site into the project's templates and assets
folders, where they replace the built-in ones. It overwrites nothing.

With no FILE, it lists the files.`,
		Example: `  mapdoc theme
  mapdoc theme footer.html`,
		ValidArgs: names,
		Args:      cobra.ArbitraryArgs,
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 {
				return a.output("", []byte(strings.Join(paths, "\n")+"\n"))
			}
			var files []starter.File
			for _, arg := range args {
				i := slices.Index(names, filepath.Base(arg))
				if i < 0 {
					return wrongCallf("no built-in file is named %q%s", arg, problem.Suggest(filepath.Base(arg), names))
				}
				data, err := mapdoc.Theme.ReadFile(paths[i])
				if err != nil {
					return err
				}
				files = append(files, starter.File{Path: paths[i], Text: string(data)})
			}
			if _, err := a.project(); err != nil {
				return err
			}
			result, err := starter.Write(filepath.ToSlash(a.dir), files)
			if err == nil {
				a.sayStarted(result)
			}
			return err
		},
	}
}
