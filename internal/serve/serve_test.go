// This file tests "unplus serve" as a process of its own, on a free port of the loopback interface.

package serve_test

import (
	"bufio"
	"encoding/json"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/driver"
	"unplus/internal/serve"
)

// TestMain puts this binary on PATH as "unplus".
func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"unplus": driver.Main}) }

// start runs a server in dir until the test ends, and returns its address without a final slash.
func start(t *testing.T, dir string, args ...string) string {
	t.Helper()
	cmd := exec.Command("unplus", append([]string{"serve", "--addr=127.0.0.1:0", "--timeout=1m"}, args...)...)
	cmd.Dir = dir
	out, err := cmd.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, cmd.Start())
	t.Cleanup(func() {
		assert.NoError(t, cmd.Process.Signal(os.Interrupt))
		assert.NoError(t, cmd.Wait())
	})
	line, err := bufio.NewReader(out).ReadString('\n')
	require.NoError(t, err)
	url := regexp.MustCompile(`http://127\.0\.0\.1:\d+`).FindString(line)
	require.NotEmpty(t, url, line)
	return url
}

// send makes a request. The headers are pairs of a name and a value.
func send(t *testing.T, method, url, body string, headers ...string) (status int, text string) {
	t.Helper()
	request, err := http.NewRequest(method, url, strings.NewReader(body))
	require.NoError(t, err)
	request.Header.Set("Content-Type", "application/json")
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
	}
	request.Host = request.Header.Get("Host")
	response, err := http.DefaultClient.Do(request)
	require.NoError(t, err)
	defer func() { assert.NoError(t, response.Body.Close()) }()
	data, err := io.ReadAll(response.Body)
	require.NoError(t, err)
	return response.StatusCode, string(data)
}

func requestFor(t *testing.T, text string) string {
	t.Helper()
	body, err := json.Marshal(serve.Request{Source: text})
	require.NoError(t, err)
	return string(body)
}

func translate(t *testing.T, url, text string) (answer serve.Answer) {
	t.Helper()
	status, body := send(t, "POST", url+"/translate", requestFor(t, text), "Origin", url)
	require.Equal(t, http.StatusOK, status, body)
	require.NoError(t, json.Unmarshal([]byte(body), &answer))
	return answer
}

func TestListensOnLoopbackByDefault(t *testing.T) {
	help, err := exec.Command("unplus", "serve", "--help").Output()
	require.NoError(t, err)
	assert.Contains(t, string(help), "default 127.0.0.1:8080")
}

func TestBadRequestsDoNotStopTheServer(t *testing.T) {
	url := start(t, t.TempDir())
	good := requestFor(t, "struct A {};")
	for _, c := range []struct {
		status             int
		method, path, body string
		headers            []string
	}{
		{http.StatusForbidden, "GET", "/", "", []string{"Host", "other.invalid"}},
		{http.StatusForbidden, "GET", "/", "", []string{"Host", "localhost.other.invalid"}},
		{http.StatusForbidden, "POST", "/translate", good, []string{"Host", "other.invalid", "Origin", "http://other.invalid"}},
		{http.StatusForbidden, "POST", "/translate", good, []string{"Origin", "http://other.invalid"}},
		{http.StatusForbidden, "POST", "/translate", good, []string{"Origin", "null"}},
		{http.StatusForbidden, "POST", "/translate", good, []string{"Origin", url + "0"}},
		{http.StatusUnsupportedMediaType, "POST", "/translate", good, []string{"Content-Type", "text/plain"}},
		{http.StatusBadRequest, "POST", "/translate", "{", nil},
		{http.StatusBadRequest, "POST", "/translate", `{"layout": "other"}`, nil},
		{http.StatusRequestEntityTooLarge, "POST", "/translate", requestFor(t, strings.Repeat(" ", 257<<10)), nil},
		{http.StatusMethodNotAllowed, "GET", "/translate", "", nil},
		{http.StatusNotFound, "GET", "/input.cpp", "", nil},
		{http.StatusOK, "GET", "/", "", []string{"Host", "localhost:1234"}},
		{http.StatusOK, "POST", "/translate", requestFor(t, strings.Repeat("(", 100000)), nil},
		{http.StatusOK, "POST", "/translate", "{}", nil},
	} {
		status, body := send(t, c.method, url+c.path, c.body, c.headers...)
		assert.Equal(t, c.status, status, "%s %s %v: %.200s", c.method, c.path, c.headers, body)
	}
	assert.Equal(t, "A", translate(t, url, "struct A {};").View.Classes[0].Name)
}

func TestSlowTranslationIsStopped(t *testing.T) {
	url := start(t, t.TempDir(), "--timeout=1ms")
	for range 6 { // more than run at a time
		status, body := send(t, "POST", url+"/translate", requestFor(t, "#include <bits/stdc++.h>\n"))
		assert.Equal(t, http.StatusUnprocessableEntity, status)
		assert.Contains(t, body, "longer than the limit of 1ms")
	}
}

func TestReadsNoFileAndRunsNothing(t *testing.T) {
	dir := t.TempDir()
	header := filepath.Join(dir, "local.h")
	require.NoError(t, os.WriteFile(header, []byte("struct Local {};\n"), 0o600))
	url := start(t, dir)
	for _, name := range []string{`"local.h"`, `<local.h>`, `"` + header + `"`, `"../` + filepath.Base(dir) + `/local.h"`} {
		answer := translate(t, url, "#include "+name+"\n")
		assert.Nil(t, answer.View, name)
		assert.Contains(t, answer.Diagnostics[0].Message, "cannot find the header")
		assert.NotNil(t, translate(t, url, "#if __has_include("+name+")\n#error found\n#endif\n").View, name)
	}
	answer := translate(t, url, "#include <cstdio>\nint main() { std::remove(\"local.h\"); }\n")
	assert.Contains(t, answer.View.C, `remove("local.h");`)
	assert.FileExists(t, header)
}

func TestDiagnosticsHavePlacesInTheEditor(t *testing.T) {
	url := start(t, t.TempDir())
	d := translate(t, url, "#line 70\nint main() {\n  /* é */ missing();\n}\n").Diagnostics[0]
	assert.Equal(t, []any{"error", 3, 11}, []any{d.Severity, d.Line, d.Column})
	d = translate(t, url, "#include <algorithm>\nstruct S {} a, b;\nint main() { std::max(a, b); }\n").Diagnostics[0]
	assert.Equal(t, 3, d.Line, "an error in the library is marked where the program leads to it")
}
