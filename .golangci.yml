version: "2"

run:
  build-tags: [expected, browser, targets]

linters:
  default: standard
  enable: [errorlint, misspell, nolintlint, revive, unconvert]
  settings:
    errcheck:
      # Messages to a terminal have nowhere to report a failure, and removing scratch files is best effort.
      exclude-functions:
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
        - os.RemoveAll
        - (*unplus/internal/diag.Diagnostic).Notef # returns its receiver
    revive:
      rules:
        - name: context-as-argument
        - name: error-naming
        - name: exported
          arguments: [disableStutteringCheck]
        - name: increment-decrement
        - name: indent-error-flow
        - name: package-comments
        - name: range
        - name: receiver-naming
        - name: superfluous-else
        - name: var-declaration
  exclusions:
    generated: strict
    rules:
      # A deferred Close is for a file that was only read.
      - linters: [errcheck]
        source: '^\s*defer \w+\.Close\(\)$'

formatters:
  enable: [gofmt]
  exclusions:
    generated: strict

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
