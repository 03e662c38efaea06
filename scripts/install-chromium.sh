#!/bin/sh
# Installs the browser in which the tests open report.html, unless one is here already.
set -eu

# The same names, in the same order, as tests/EndToEnd.Tests/Page/Chromium.cs.
for browser in "${KEEPSCORE_CHROMIUM:-}" chromium chromium-browser google-chrome "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
  if [ -n "$browser" ] && command -v "$browser" >/dev/null; then
    exit 0
  fi
done

needs="Chromium"
advice="Have Chromium or Chrome installed, and put it on PATH or name it in KEEPSCORE_CHROMIUM."
. "$(dirname "$0")/packages.sh"
install_package chromium chromium google-chrome
