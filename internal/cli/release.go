package cli

import "github.com/spf13/cobra"

func releaseCommand(*app) *cobra.Command { return &cobra.Command{Use: "release", Hidden: true} }
