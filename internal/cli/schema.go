package cli

import "github.com/spf13/cobra"

func schemaCommand(*app) *cobra.Command { return &cobra.Command{Use: "schema", Hidden: true} }
