#!/usr/bin/env bash
# Packs from a fresh copy of the sources, and tries it outside the checkout: the installed tool, this
# platform's archive, and the library example against the packages. The Windows archive is unpacked into the folder
# given, if one is, for the tests that run it under Wine.
set -euo pipefail

checkout=$(cd "$(dirname "$0")/.." && pwd)
windows=${1:-}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

mkdir "$scratch/sources"
tar -C "$checkout" --exclude=./artifacts --exclude=./out --exclude=./.git -cf - . | tar -C "$scratch/sources" -xf -
cd "$scratch"
platform=$(dotnet msbuild sources/src/Compute -getProperty:NETCoreSdkPortableRuntimeIdentifier)

# Each platform takes minutes to compile, so only those that can be run here are built.
ShippedPlatforms="$platform;win-x64" bash sources/scripts/pack.sh packages
dotnet tool install keepscore --source "$scratch/packages" --tool-path tool

# Nothing must need anything from the sources.
mkdir example
cp sources/tests/LibraryExample/Program.cs example
version=$(dotnet msbuild sources/src/Compute -getProperty:Version)
rm -rf sources

for built in win-x64 "$platform"; do
  test -s "packages/keepscore.$built.$version.nupkg"
  ls "packages/keepscore-$version-$built".*
done

tar -xzf "packages/keepscore-$version-$platform.tar.gz"
archive="keepscore-$version-$platform"
test -s "$archive/THIRD-PARTY-NOTICES.md"
test -s "$archive/licenses/DuckDB.NET.Bindings.Full/LICENSE-DuckDB.txt"
test -s "$archive/licenses/Microsoft.NETCore.App.Runtime.$platform/THIRD-PARTY-NOTICES.TXT"
find tool -name LICENSE-DuckDB.txt | grep -q .

for program in tool/keepscore "$archive/keepscore"; do
  "$program" --version
  "$program" run "$archive/data-samples/industry" --out out
  "$program" price "$archive/data-samples/papers/robbin.json"
  test -s out/current/report.html
  companies=$("$program" query "select count(distinct entity) from scorecard" --out out --format csv | tail -n 1 | tr -d '\r')
  if [ "$companies" != 30 ]; then
    echo "$program scored $companies companies of the sample's 30." >&2
    exit 1
  fi
done

# The packages are unpacked in the scratch folder, so that no earlier build of the same version is taken for this one.
cat >example/example.csproj <<EOF
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <RestoreAdditionalProjectSources>$scratch/packages</RestoreAdditionalProjectSources>
    <RestorePackagesPath>$scratch/unpacked</RestorePackagesPath>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="Keepscore.Compute" Version="$version" />
  </ItemGroup>
</Project>
EOF
dotnet run --project example | grep '^IEE total profit'
test -s "unpacked/keepscore.compute/$version/lib/net10.0/Keepscore.Compute.xml"

if [ -n "$windows" ]; then
  unzip -q "packages/keepscore-$version-win-x64.zip"
  mv "keepscore-$version-win-x64"/* "$windows"
fi

echo "The installed tool, the archive and the packed libraries work."
