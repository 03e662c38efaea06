#!/usr/bin/env bash
# Builds everything and runs all the tests. It first installs PostgreSQL, PgBouncer, Chromium and LibreOffice if they are missing; the tests start them.
# With --fast as its first argument, it installs nothing and runs only the fast tier.
set -euo pipefail
cd "$(dirname "$0")/.."

if [ "${1:-}" = --fast ]; then
  shift
  tier=(--settings tests/fast.runsettings)
else
  tier=(-maxcpucount:1)
  sh scripts/install-postgres.sh
  sh scripts/install-chromium.sh
  sh scripts/install-libreoffice.sh
fi

dotnet build pipeline.sln --configuration Release --disable-build-servers

log=$(mktemp)
trap 'rm -f "$log"' EXIT
status=0
DOTNET_CLI_UI_LANGUAGE=en dotnet test pipeline.sln --configuration Release --no-build --disable-build-servers "${tier[@]}" "$@" | tee "$log" || status=$?
awk '/^(Passed|Failed|Skipped)! +- Failed:/ { failed += $4; passed += $6; skipped += $8 } END { if (passed + failed > 0) printf "%d passed, %d failed, %d skipped\n", passed, failed, skipped }' "$log"
exit "$status"
