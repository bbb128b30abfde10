// Package serve is the web server of the editor. It hands each program to a worker process, so that no input can
// stop the server or outlast the limit on time, and it never runs a program.
package serve

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"mime"
	"net"
	"net/http"
	"net/netip"
	"path"
	"runtime"
	"slices"
	"strings"
	"time"

	"unplus"
	"unplus/internal/explain"
)

// maxRequest is the size in bytes of the largest body.
const maxRequest = 256 << 10

// firstExample is what the editor opens with.
const firstExample = "diamond.cpp"

// Config describes a server.
type Config struct {
	// Worker is a command that calls Work.
	Worker []string
	// Timeout bounds one translation, and also the wait for its turn.
	Timeout time.Duration
	// Address is what the server listens on. Unless that is loopback, Host may be its name or any IP address.
	Address string
}

type server struct {
	Config
	page  []byte
	turns chan struct{} // holds a value for each running worker
}

// Run serves until ctx is done.
func Run(ctx context.Context, listener net.Listener, config Config) error {
	handler, err := newHandler(config)
	if err != nil {
		return err
	}
	const patience = 10 * time.Second
	s := &http.Server{
		Handler: handler, MaxHeaderBytes: 64 << 10, ReadHeaderTimeout: patience, ReadTimeout: patience,
		WriteTimeout: 2*config.Timeout + 2*patience, IdleTimeout: time.Minute,
		BaseContext: func(net.Listener) context.Context { return ctx },
	}
	failed := make(chan error, 1)
	go func() { failed <- s.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done(): // which also ends the workers
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), time.Second)
	defer cancel()
	if s.Shutdown(grace) != nil {
		return s.Close()
	}
	return nil
}

func newHandler(config Config) (http.Handler, error) {
	programs, err := readExamples()
	if err != nil {
		return nil, err
	}
	s := &server{Config: config, turns: make(chan struct{}, min(runtime.NumCPU(), 4))}
	if s.page, err = explain.EditorPage(programs); err != nil {
		return nil, err
	}
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, _ *http.Request) { send(w, "text/html; charset=utf-8", s.page) })
	mux.HandleFunc("POST /translate", s.translate)
	return s.guard(mux), nil
}

func readExamples() ([]explain.Example, error) {
	names, err := fs.Glob(unplus.Examples, "examples/*.cpp")
	if err != nil {
		return nil, err
	}
	var list []explain.Example
	for _, name := range names {
		text, err := unplus.Examples.ReadFile(name)
		if err != nil {
			return nil, err
		}
		at := len(list)
		if name = path.Base(name); name == firstExample {
			at = 0
		}
		list = slices.Insert(list, at, explain.Example{Name: name, Source: string(text)})
	}
	return list, nil
}

// guard turns away what other sites make a browser send, directly or under a name that they point at this machine.
func (s *server) guard(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Content-Security-Policy", "frame-ancestors 'none'")
		w.Header().Set("Cache-Control", "no-store")
		switch origin := r.Header.Get("Origin"); {
		case !s.answersTo(r.Host):
			http.Error(w, "this server does not answer to that host name", http.StatusForbidden)
		case origin != "" && !strings.EqualFold(origin, "http://"+r.Host):
			http.Error(w, "requests from other sites are refused", http.StatusForbidden)
		default:
			next.ServeHTTP(w, r)
		}
	})
}

func (s *server) answersTo(host string) bool {
	name, own := hostName(host), hostName(s.Address)
	if isLoopback(name) || isLoopback(own) {
		return isLoopback(name)
	}
	_, err := netip.ParseAddr(name)
	return err == nil || name != "" && name == own
}

func hostName(address string) string {
	if host, _, err := net.SplitHostPort(address); err == nil {
		address = host
	}
	return strings.ToLower(strings.Trim(address, "[]"))
}

func isLoopback(name string) bool {
	ip, err := netip.ParseAddr(name)
	return name == "localhost" || err == nil && ip.IsLoopback()
}

func (s *server) translate(w http.ResponseWriter, r *http.Request) {
	request, status, err := readRequest(w, r)
	if err != nil {
		http.Error(w, err.Error(), status)
		return
	}
	select {
	case s.turns <- struct{}{}:
	case <-r.Context().Done():
		return
	case <-time.After(s.Timeout):
		http.Error(w, "the server is busy", http.StatusServiceUnavailable)
		return
	}
	answer, err := s.runWorker(r.Context(), request)
	<-s.turns
	if err != nil {
		http.Error(w, err.Error(), http.StatusUnprocessableEntity)
		return
	}
	send(w, "application/json", answer)
}

func readRequest(w http.ResponseWriter, r *http.Request) (request Request, status int, err error) {
	if kind, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type")); kind != "application/json" {
		return request, http.StatusUnsupportedMediaType, errors.New("the request must be application/json")
	}
	err = json.NewDecoder(http.MaxBytesReader(w, r.Body, maxRequest)).Decode(&request)
	var tooLarge *http.MaxBytesError
	switch {
	case errors.As(err, &tooLarge):
		return request, http.StatusRequestEntityTooLarge, fmt.Errorf("the program is larger than the limit of %d KiB", maxRequest>>10)
	case err != nil:
		return request, http.StatusBadRequest, fmt.Errorf("the request is malformed: %w", err)
	case !slices.Contains([]string{"", "itanium", "textbook"}, request.Layout):
		return request, http.StatusBadRequest, errors.New("the layout must be itanium or textbook")
	}
	return request, http.StatusOK, nil
}

func send(w http.ResponseWriter, contentType string, body []byte) {
	w.Header().Set("Content-Type", contentType)
	_, _ = w.Write(body) // a client that has gone needs no report
}
