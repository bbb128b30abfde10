// Package testsuite holds whole C++ programs, by area, and the tests that translate, build and run them.
// README.md in this directory says how to add one.
package testsuite
