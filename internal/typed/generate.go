// This file has "go generate" write Inspect from the node declarations.

package typed

//go:generate go run unplus/internal/treegen
