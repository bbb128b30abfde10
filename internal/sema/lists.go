package sema

// Helpers for slices.

import "slices"

func all[T any](list []T, test func(T) bool) bool {
	for _, x := range list {
		if !test(x) {
			return false
		}
	}
	return true
}

func appendNew[T comparable](list []T, items ...T) []T {
	known := len(list)
	for _, item := range items {
		if !slices.Contains(list[:known], item) {
			list = append(list, item)
		}
	}
	return list
}
