// Command unplus translates C++ to readable C.
package main

import "unplus/internal/driver"

func main() { driver.Main() }
