#!/usr/bin/env bash
# Runs the load benchmark against a scratch PostgreSQL server with default settings. Its arguments go to the benchmark.
set -euo pipefail
cd "$(dirname "$0")/.."

initdb=$(command -v initdb || printf '%s\n' /usr/lib/postgresql/*/bin/initdb | tail -n 1)
bin=$(dirname "$initdb")
folder=$(mktemp -d)

# PostgreSQL refuses to run as root.
as_server() {
  if [ "$(id -u)" -eq 0 ]; then
    (cd "$folder" && runuser -u nobody -- "$@")
  else
    "$@"
  fi
}

if [ "$(id -u)" -eq 0 ]; then
  chown nobody "$folder"
fi

trap 'as_server "$bin/pg_ctl" stop -D "$folder/data" --silent --mode immediate || true; rm -rf "$folder"' EXIT
as_server "$bin/initdb" -D "$folder/data" -U bench --auth trust --encoding UTF8 --no-locale >/dev/null

# The server listens only on a socket in the scratch folder, which no other user can enter.
as_server "$bin/pg_ctl" start -D "$folder/data" --silent --wait --log "$folder/log" -o "-h '' -k '$folder'"
unset KEEPSCORE_POSTGRES
dotnet run --project benchmarks -c Release -- load --postgres "host=$folder dbname=postgres user=bench" "$@"
