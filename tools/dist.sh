#!/bin/sh
# Writes a release archive for each OS/ARCH, and their checksums. Usage: dist.sh OUTDIR OS/ARCH...
set -eu
mkdir -p "$1"
out=$(cd "$1" && pwd)
shift
cd "$(dirname "$0")/.."
go=${GO:-go}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CGO_ENABLED=0
build() { "$go" build -trimpath -ldflags='-s -w' -o "$1" ./cmd/unplus; }

build "$work/unplus"
version=$("$work/unplus" --version | cut -d' ' -f3)
mkdir "$work/completion"
for pair in bash:unplus.bash zsh:_unplus fish:unplus.fish powershell:unplus.ps1; do
  "$work/unplus" completion "${pair%:*}" >"$work/completion/${pair#*:}"
done

archives=
for platform; do
  os=${platform%/*} arch=${platform#*/}
  name=unplus-$version-$os-$arch
  mkdir "$work/$name"
  (export GOOS="$os" GOARCH="$arch" && build "$work/$name/")
  cp -R docs examples "$work/completion" "$work/$name"
  find . -maxdepth 1 -name '*.md' -exec cp {} "$work/$name" \;
  rm -f "$work/$name"/examples/*.go
  if [ "$os" = windows ]; then
    archive=$name.zip
    rm -f "$out/$archive"
    (cd "$work" && zip -qr "$out/$archive" "$name")
  else
    archive=$name.tar.gz
    tar -czf "$out/$archive" -C "$work" "$name"
  fi
  archives="$archives $archive"
done
cd "$out"
if command -v sha256sum >/dev/null; then sha256sum $archives; else shasum -a 256 $archives; fi >SHA256SUMS
