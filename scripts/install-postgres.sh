#!/bin/sh
# Installs the PostgreSQL server programs that the tests start in a scratch folder, unless they are here already.
set -eu

# The same places, in the same order, as tests/Support/ScratchPostgres.cs.
for initdb in "$(command -v initdb || true)" /usr/lib/postgresql/*/bin/initdb /opt/homebrew/opt/postgresql*/bin/initdb /usr/local/opt/postgresql*/bin/initdb; do
  if [ -x "$initdb" ]; then
    exit 0
  fi
done

needs="PostgreSQL"
advice="Have PostgreSQL 13 or later installed, and put its initdb on PATH."
. "$(dirname "$0")/packages.sh"
install_package postgresql postgresql-server postgresql@17
