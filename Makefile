# Building needs only Go. The tests need gcc and g++; "make generate" needs Node.js.

GO ?= go
LINT_VERSION := v2.12.2
LINT := bin/golangci-lint-$(LINT_VERSION)/golangci-lint

PLATFORMS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64

.PHONY: dist test-dist fuzz build install test test-full test-targets test-targets-quick test-browser check-expected readability snapshots bench generate check-generated c-names vet lint clean

build:
	$(GO) build -o bin/unplus ./cmd/unplus

install:
	$(GO) install ./cmd/unplus

# Every program at -O0, and a fixed quarter of them in all the other ways.
test:
	$(GO) test -timeout 30m ./...

# Every program at -O0, at -O3, under the sanitizers and with the textbook layout.
test-full:
	$(GO) test -timeout 90m ./testsuite -full

# The page and the editor in headless Chromium, which is found on PATH or named by $CHROMIUM.
test-browser:
	$(GO) test -tags browser ./internal/serve -run TestBrowser

# The suite with clang and tcc, as C99, and for other machines. docs/targets.md lists the packages that it needs.
test-targets:
	$(GO) test -timeout 90m -tags targets ./testsuite -run TestTarget

# A tenth of that, without Windows.
test-targets-quick:
	$(GO) test -short -tags targets ./testsuite -run TestTarget -skip LLP64

# Checks the suite's expected outputs and refusals against g++.
check-expected:
	$(GO) test -timeout 60m -tags expected ./testsuite -run TestExpected

# Minimizing each new input would take nearly all of the time.
FUZZTIME ?= 20m
FUZZFLAGS = -run '^$$' -fuzztime $(FUZZTIME) -fuzzminimizetime 0x
fuzz:
	$(GO) test ./internal/preprocess -fuzz FuzzRun $(FUZZFLAGS)
	$(GO) test ./testsuite -fuzz FuzzTranslate $(FUZZFLAGS)

# Release archives, in dist/.
dist:
	GO=$(GO) sh tools/dist.sh dist $(PLATFORMS)

test-dist:
	GO=$(GO) sh tools/test-dist.sh

# The lines of the user's functions in C, over their lines in C++.
readability:
	$(GO) test ./testsuite -run TestReadability -v

snapshots:
	$(GO) test ./testsuite -run TestSnapshots -update

bench: build
	$(GO) run ./testsuite/bench -unplus bin/unplus

# The parser (ANTLR), the trees' boilerplate (jennifer) and the index of the built-in headers.
generate:
	$(GO) generate ./...

check-generated:
	@sums() { find . -name '*_gen.go' -o -name '*_gen.txt' | sort | xargs cksum; }; before=$$(sums) && $(GO) generate ./... && \
	if [ "$$before" != "$$(sums)" ]; then echo "generated code was out of date; commit the result of 'make generate'"; exit 1; fi

# The table of the names that the C library takes. It depends on the system's headers, so it is not part of "generate".
c-names:
	$(GO) run ./runtime_c/internal/gennames runtime_c/names_gen.go

# The pipeline has to build for a browser too.
vet:
	$(GO) vet -tags expected,browser,targets ./...
	GOOS=js GOARCH=wasm $(GO) build ./internal/pipeline

# A cache shared with another checkout would name files that may be gone, and then nothing counts as generated.
lint: $(LINT)
	GOLANGCI_LINT_CACHE=$(abspath bin/lint-cache) $(LINT) run ./...

$(LINT):
	GOBIN=$(abspath $(dir $@)) $(GO) install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

clean:
	rm -rf bin dist
