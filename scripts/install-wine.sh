#!/bin/sh
# Installs Wine, under which CI runs the Windows build, and unzip for its archive, unless they are here already.
set -eu

needs="Wine and unzip"
advice="Have Debian's wine, wine64 and unzip installed."
. "$(dirname "$0")/packages.sh"
if ! command -v wine >/dev/null; then
  install_package wine64 wine wine-stable
  install_package wine wine wine-stable
fi
command -v unzip >/dev/null || install_package unzip unzip unzip
