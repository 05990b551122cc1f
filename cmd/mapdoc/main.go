// Command mapdoc turns metadata application profiles into a site, PDFs and change reports.
package main

import (
	"os"

	"mapdoc/internal/cli"
)

func main() { os.Exit(cli.Run(os.Args[1:], os.Stdout, os.Stderr)) }
