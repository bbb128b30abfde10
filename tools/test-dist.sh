#!/bin/sh
# Makes the archive for this Linux machine, unpacks it elsewhere and runs an example with it.
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
sh "$(dirname "$0")/dist.sh" "$work" "linux/$("${GO:-go}" env GOARCH)"
cd "$work"
sha256sum -c SHA256SUMS
tar -xzf unplus-*.tar.gz
cd unplus-*/
if readelf -l unplus | grep -q INTERP; then echo "the binary is not static" >&2 && exit 1; fi
bash -n completion/unplus.bash
./unplus run examples/diamond.cpp >got
diff examples/diamond.out got
