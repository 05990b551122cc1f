package cli

import "github.com/spf13/cobra"

func pdfCommand(*app) *cobra.Command { return &cobra.Command{Use: "pdf", Hidden: true} }
