#!/usr/bin/env bash
# Packs the tool from a fresh copy of the sources, installs it outside the checkout, and runs the main job with it.
set -euo pipefail

checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

mkdir "$scratch/sources"
tar -C "$checkout" --exclude=./artifacts --exclude=./out --exclude=./.git -cf - . | tar -C "$scratch/sources" -xf -
cd "$scratch"
dotnet pack sources/src/Worker --output packages --verbosity quiet --disable-build-servers
dotnet tool install keepscore --source "$scratch/packages" --tool-path tool

# The tool must need nothing from the sources.
mv sources/data-samples samples
rm -rf sources

tool/keepscore --version
tool/keepscore run samples/industry --out out
tool/keepscore price samples/papers/robbin.json
test -s out/current/report.html
companies=$(tool/keepscore query "select count(distinct entity) from scorecard" --out out --format csv | tail -n 1 | tr -d '\r')
if [ "$companies" != 30 ]; then
  echo "The installed tool scored $companies companies of the sample's 30." >&2
  exit 1
fi

echo "The installed tool works."
