#!/usr/bin/env bash
# Builds all that a release hands out, into artifacts/packages or the folder given: the .NET tool for each platform,
# the three libraries, and for each platform an archive that needs no .NET. On Windows, run it in Git Bash.
# To build fewer platforms, name them in the variable ShippedPlatforms, as in ShippedPlatforms='win-x64;linux-x64'.
set -euo pipefail

checkout=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "${1:-$checkout/artifacts/packages}"
output=$(cd "${1:-$checkout/artifacts/packages}" && pwd)
staging=$(mktemp -d)
trap 'rm -rf "$staging"' EXIT
cd "$checkout"

version=$(dotnet msbuild src/Worker -getProperty:Version | tr -d '\r')
platforms=$(dotnet msbuild src/Worker -getProperty:ShippedPlatforms | tr -d '\r' | tr ';' ' ')

dotnet pack src/Worker --output "$output" --verbosity quiet -p:AllPlatforms=true
for library in Domain Transform Compute; do
  dotnet pack "src/$library" --output "$output" --verbosity quiet
done

for platform in $platforms; do
  name="keepscore-$version-$platform"
  folder="$staging/$platform/$name"
  dotnet publish src/Worker --runtime "$platform" --self-contained --output "$folder" --verbosity quiet
  cp -R packaging/README.md docs data-samples "$folder"
  case $platform in
    win-*) dotnet msbuild src/Worker -verbosity:quiet -target:Zip -p:Folder="$staging/$platform" -p:Archive="$output/$name.zip" ;;
    *) tar -C "$staging/$platform" -czf "$output/$name.tar.gz" "$name" ;;
  esac
done

ls -l "$output"
