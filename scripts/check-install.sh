#!/usr/bin/env bash
# Packs the tool and the libraries from a fresh copy of the sources. Outside the checkout, it installs the tool and runs
# the main job with it, and builds the library example against the packages.
set -euo pipefail

checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

mkdir "$scratch/sources"
tar -C "$checkout" --exclude=./artifacts --exclude=./out --exclude=./.git -cf - . | tar -C "$scratch/sources" -xf -
cd "$scratch"
dotnet pack sources/src/Worker --output packages --verbosity quiet --disable-build-servers
dotnet tool install keepscore --source "$scratch/packages" --tool-path tool

for library in Domain Transform Compute; do
  dotnet pack "sources/src/$library" --output packages --verbosity quiet --disable-build-servers
done

# Neither must need anything from the sources.
mkdir example
cp sources/tests/LibraryExample/Program.cs example
version=$(dotnet msbuild sources/src/Compute -getProperty:Version)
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
dotnet run --project example --disable-build-servers | grep '^IEE total profit'
test -s "unpacked/keepscore.compute/$version/lib/net10.0/Keepscore.Compute.xml"

echo "The installed tool and the packed libraries work."
