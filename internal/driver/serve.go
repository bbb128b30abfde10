// This file holds "unplus serve", and the command of its worker processes.

package driver

import (
	"fmt"
	"net"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"unplus/internal/serve"
)

func (inv *invocation) serveCommand() *cobra.Command {
	var config serve.Config
	var worker bool
	cmd := &cobra.Command{
		Use:   "serve [--addr HOST:PORT]",
		Short: "Serve the page of explain with an editor, which translates as you type",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if worker {
				return serve.Work(inv.In, inv.Out, buildTime())
			}
			return inv.serve(cmd, config)
		},
	}
	cmd.Flags().StringVar(&config.Address, "addr", "127.0.0.1:8080", "listen on `HOST:PORT` (default 127.0.0.1:8080); port 0 is any free one")
	cmd.Flags().DurationVar(&config.Timeout, "timeout", 10*time.Second, "the longest `TIME` for one translation (default 10s)")
	cmd.Flags().BoolVar(&worker, "worker", false, "translate one request from standard input")
	cmd.Flags().Lookup("worker").Hidden = true
	return cmd
}

func (inv *invocation) serve(cmd *cobra.Command, config serve.Config) error {
	if _, _, err := net.SplitHostPort(config.Address); err != nil {
		return usagef("--addr needs HOST:PORT, such as 127.0.0.1:8080")
	}
	if config.Timeout <= 0 {
		return usagef("--timeout needs a positive time")
	}
	self, err := os.Executable()
	if err != nil {
		return err
	}
	config.Worker = []string{self, "serve", "--worker"}
	listener, err := net.Listen("tcp", config.Address)
	if err != nil {
		return fmt.Errorf("%w; --addr chooses another address", err)
	}
	defer listener.Close()
	if at, ok := listener.Addr().(*net.TCPAddr); ok && !at.IP.IsLoopback() {
		fmt.Fprintln(inv.Err, "unplus: warning: whoever can reach this address can use the editor")
	}
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	fmt.Fprintf(inv.Out, "The editor is at http://%s/ (Ctrl-C stops it)\n", listener.Addr())
	return serve.Run(ctx, listener, config)
}
