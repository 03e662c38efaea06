#!/bin/sh
# Installs the PostgreSQL server programs and PgBouncer, which the tests start in scratch folders, unless they are here.
set -eu
. "$(dirname "$0")/packages.sh"

any_exists() {
  for program in "$@"; do
    if [ -x "$program" ]; then
      return 0
    fi
  done
  return 1
}

# The same places as tests/Support/ScratchPostgres.cs.
if ! any_exists "$(command -v initdb || true)" /usr/lib/postgresql/*/bin/initdb /opt/homebrew/opt/postgresql*/bin/initdb /usr/local/opt/postgresql*/bin/initdb; then
  needs="PostgreSQL"
  advice="Have PostgreSQL 13 or later installed, and put its initdb on PATH."
  install_package postgresql postgresql-server postgresql@17
fi

if ! any_exists "$(command -v pgbouncer || true)" /usr/sbin/pgbouncer; then
  needs="PgBouncer"
  advice="Have PgBouncer installed, and put it on PATH."
  install_package pgbouncer pgbouncer pgbouncer
fi
