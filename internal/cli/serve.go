package cli

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"mapdoc/internal/load"
	"mapdoc/internal/output"
	"mapdoc/internal/problem"
	"mapdoc/internal/serve"
)

const defaultAddress = "127.0.0.1:8000"

func serveCommand(a *app) *cobra.Command {
	var address string
	command := &cobra.Command{
		Use:   "serve",
		Short: "Preview the site in your browser while you edit",
		Long: `Serve builds the site into a temporary folder and shows it on this computer. When
you save a file it rebuilds and reloads the page. Errors appear in the page, over
the last good site.`,
		Example: `  mapdoc serve
  mapdoc serve --addr 127.0.0.1:9000`,
		Args: takes(),
		RunE: func(command *cobra.Command, _ []string) error {
			if _, err := a.project(); err != nil {
				return err
			}
			listener, err := listen(address, command.Flags().Changed("addr"))
			if err != nil {
				return err
			}
			defer listener.Close()
			ctx, stop := signal.NotifyContext(command.Context(), os.Interrupt, syscall.SIGTERM)
			defer stop()
			return a.preview(ctx, listener)
		},
	}
	command.Flags().StringVar(&address, "addr", defaultAddress, "listen on `HOST:PORT`; port 0 picks a free one")
	return command
}

func listen(address string, chosen bool) (net.Listener, error) {
	host, port, err := net.SplitHostPort(address)
	if err != nil {
		return nil, wrongCallf("--addr takes a host and a port, such as %s", defaultAddress)
	}
	if host == "" {
		host = "127.0.0.1"
	}
	listener, err := net.Listen("tcp", net.JoinHostPort(host, port))
	if err != nil && !chosen {
		listener, err = net.Listen("tcp", net.JoinHostPort(host, "0"))
	}
	if failure, ok := errors.AsType[*net.OpError](err); ok {
		return nil, fmt.Errorf("cannot listen on %s (%w); choose another port with --addr, or port 0 for any free one", address, failure.Err)
	}
	return listener, err
}

func (a *app) preview(ctx context.Context, listener net.Listener) error {
	dir, err := os.MkdirTemp("", "mapdoc-preview-")
	if err != nil {
		return problem.Unwritable(os.TempDir(), err)
	}
	defer os.RemoveAll(dir)
	address, _ := listener.Addr().(*net.TCPAddr)
	pages := serve.NewServer(dir, address.IP.IsLoopback())
	server := &http.Server{Handler: pages, ReadHeaderTimeout: time.Minute}
	defer server.Close()
	first := true
	return serve.Watch(ctx, a.dir, func() {
		problems := a.rebuild(dir)
		outcome := serve.Outcome{Failed: problems.HasErrors(), Problems: problems.Shortened(mostPrinted).Text()}
		pages.Announce(outcome)
		if outcome.Failed {
			a.sayf("%sNot rebuilt: %s.", outcome.Problems, tally(problems))
		} else {
			a.sayf("%sBuilt at %s: %s.", outcome.Problems, time.Now().Format(time.TimeOnly), tally(problems))
		}
		if first {
			first = false
			go func() { _ = server.Serve(listener) }() // it ends when the server is closed
			if !address.IP.IsLoopback() {
				a.sayf("Other computers on your network can read this preview.")
			}
			a.sayf("Previewing at http://%s/ (press Ctrl+C to stop)", address)
		}
	})
}

// rebuild reads the project afresh, and builds it into dir if it has no errors.
func (a *app) rebuild(dir string) problem.List {
	project, err := load.Open(a.dir)
	if err != nil {
		return problem.List{problem.Of(err)}
	}
	defer project.Close()
	job, problems := inspect(project, project.Contents(), true)
	if problems.HasErrors() {
		return problems
	}
	folder, err := output.Open(dir, dir)
	if err == nil {
		defer folder.Close()
		_, err = job.Run(folder)
	}
	if err != nil {
		problems = append(problems, problem.Of(err))
	}
	return problems
}
