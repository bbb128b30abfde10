// This file unpacks a program of several files that is kept in one, where it can be saved, printed and shrunk like any other.

package difftest

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
)

// fileMark is a line that starts a file. The name has no directory, so the file stays where it is put.
var fileMark = regexp.MustCompile(`(?m)^//--- file: (\w[\w-]*\.(?:cpp|h))\r?$`)

// splitUnits returns the translation units of a program. If its first line is a fileMark, they are written to dir.
func splitUnits(program, dir string) (units []string, err error) {
	text, err := os.ReadFile(program)
	marks := fileMark.FindAllSubmatchIndex(text, -1)
	if err != nil || len(marks) == 0 || marks[0][0] != 0 {
		return []string{program}, nil // the compilers report a file that cannot be read
	}
	if err := os.Mkdir(dir, 0o700); err != nil {
		return nil, err
	}
	for i, mark := range marks {
		end := len(text)
		if i+1 < len(marks) {
			end = marks[i+1][0]
		}
		file := filepath.Join(dir, string(text[mark[2]:mark[3]]))
		if _, err := os.Stat(file); err == nil {
			return nil, fmt.Errorf("'%s' holds two files named '%s'", program, filepath.Base(file))
		}
		if err := os.WriteFile(file, text[mark[0]:end], 0o600); err != nil {
			return nil, err
		}
		if filepath.Ext(file) == ".cpp" {
			units = append(units, file)
		}
	}
	if len(units) == 0 {
		return nil, fmt.Errorf("'%s' holds no .cpp file", program)
	}
	return units, nil
}
