#!/bin/sh
# Installs the PostgreSQL server programs that the tests start in a scratch folder, unless they are here already.
set -eu

# The same places, in the same order, as tests/Support/ScratchPostgres.cs.
for initdb in "$(command -v initdb || true)" /usr/lib/postgresql/*/bin/initdb /opt/homebrew/opt/postgresql*/bin/initdb /usr/local/opt/postgresql*/bin/initdb; do
  if [ -x "$initdb" ]; then
    exit 0
  fi
done

as_root() {
  if [ "$(id -u)" -eq 0 ]; then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    echo "The tests need PostgreSQL, and installing it needs root. Have the postgresql package installed, or put its initdb on PATH." >&2
    exit 1
  fi
}

echo "Installing PostgreSQL for the tests." >&2
if command -v apt-get >/dev/null; then
  as_root apt-get -qq update || echo "Some package lists could not be updated; going on with those at hand." >&2
  as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -y -o DPkg::Lock::Timeout=300 --no-install-recommends install postgresql
elif command -v dnf >/dev/null; then
  as_root dnf -q -y install postgresql-server
elif command -v brew >/dev/null; then
  brew install postgresql@17
else
  echo "The tests need PostgreSQL 13 or later. Install it and put its initdb on PATH." >&2
  exit 1
fi
