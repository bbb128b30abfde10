// This file declares the flags that say which machine and which C compiler the C is for.

package driver

import (
	"errors"
	"strings"

	"github.com/spf13/pflag"

	"unplus/internal/types"
)

func (o *options) addTargetFlags(flags *pflag.FlagSet) {
	o.preprocess.Target = types.LP64()
	flags.Var(flagValue{"MODEL", o.setTarget}, "target", "the data model: lp64 (default), ilp32, llp64 or ip16")
	flags.Var(flagValue{"cNN", oneOf(&o.cStandard, "c11", "c99")}, "c-std", "the C standard to write: c11 (default) or c99")
}

func (o *options) setTarget(name string) error {
	for _, target := range []*types.Target{types.LP64(), types.ILP32(), types.LLP64(), types.IP16()} {
		if strings.EqualFold(name, target.Name) {
			o.preprocess.Target = target
			return nil
		}
	}
	return errors.New("expected one of lp64, ilp32, llp64, ip16")
}

// modelFlags returns the flags on which all units of a program must agree.
func (o *options) modelFlags() []string {
	return []string{"--layout=" + o.layout, "--target=" + o.preprocess.Target.Name}
}
