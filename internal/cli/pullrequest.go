package cli

import (
	"cmp"
	"context"
	"errors"
	"os"

	"github.com/spf13/cobra"

	"mapdoc/internal/diffreport"
	"mapdoc/internal/github"
	"mapdoc/internal/load"
	"mapdoc/internal/problem"
	"mapdoc/internal/review"
)

// pullRequest is one run of the command of that name.
type pullRequest struct {
	*app
	job             *github.Job
	failOn, preview string
	comments        bool
}

func pullRequestCommand(a *app) *cobra.Command {
	run := pullRequest{app: a}
	command := &cobra.Command{
		Use:   "pull-request",
		Short: "Report on a pull request, from a GitHub workflow",
		Long: `Pull-request is what mapdoc's GitHub action runs. It checks the project, compares it
with the pull request's base, and writes annotations, the job summary and one
comment, which it keeps up to date. It reads the environment that GitHub gives a
step, and GITHUB_TOKEN. It is the only command that uses the network.`,
		Example: "  mapdoc pull-request --fail-on breaking",
		Args:    takes(),
		RunE: func(command *cobra.Command, _ []string) (err error) {
			if run.preview != "" && !load.IsWebAddress(run.preview) {
				return wrongCallf("--preview-url takes a whole address, starting with https://")
			}
			if run.job, err = github.CurrentJob(os.Getenv); err != nil {
				return err
			}
			return run.report(command.Context())
		},
	}
	failOnFlag(command, &run.failOn)
	command.Flags().BoolVar(&run.comments, "comment", true, "keep a comment on the pull request")
	command.Flags().StringVar(&run.preview, "preview-url", "", "link to the built site at `URL`")
	return command
}

func (p pullRequest) report(ctx context.Context) error {
	project, err := p.project()
	if err != nil {
		return err
	}
	contents := project.Contents()
	problems := inspectInFull(project, contents)
	// Errors that only lint finds, such as an example that breaks its own rule, do not stand in the way of a comparison.
	var r *review.Review
	var reviewErr error
	if !project.Problems().HasErrors() {
		if r, reviewErr = p.reviewProject(contents, p.job.Base); r != nil {
			p.countOwnRecords(r)
			reviewErr = p.printReview(r, "github", gates[p.failOn])
		}
	}
	if err := cmp.Or(p.printProblems(problems, "github"), reviewErr); err != nil {
		return err
	}
	if problems.HasErrors() {
		return cmp.Or(p.publish(ctx, diffreport.MarkdownOfErrors(problems), true), p.verdict(problems, false))
	}
	return cmp.Or(p.publish(ctx, diffreport.Markdown(r, p.preview), !r.IsEmpty()), p.gate(r, p.failOn))
}

// publish writes the summary and the comment. A comment that cannot be written does not fail the check: the summary has it all.
func (p pullRequest) publish(ctx context.Context, markdown string, isNews bool) error {
	if err := p.job.Summarise(markdown); err != nil || !p.comments {
		return err
	}
	if p.job.FromFork {
		p.sayf("This pull request comes from a fork, so the report is in the job summary alone.")
		return nil
	}
	err := p.job.Comment(ctx, p.folderInRepository(), markdown, isNews)
	if err == nil {
		return nil
	}
	level, cause := "warning", err.Error()
	if errors.Is(err, github.ErrReadOnly) {
		level, cause = "notice", cause+`; unless Dependabot opened this pull request, give the workflow the permission "pull-requests: write"`
	}
	return p.output("", []byte(problem.Annotation(level, "", problem.Place{}, "mapdoc", "The report is in the job summary alone, because "+cause)))
}
