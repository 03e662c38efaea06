#!/bin/sh
# Installs the spreadsheet in which the tests recalculate the workbooks of explain, unless it is here already.
set -eu

if command -v soffice >/dev/null; then
  exit 0
fi

needs="LibreOffice Calc"
advice="Have LibreOffice installed, and put soffice on PATH."
. "$(dirname "$0")/packages.sh"
install_package libreoffice-calc-nogui libreoffice-calc libreoffice
