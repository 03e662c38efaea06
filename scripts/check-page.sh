#!/bin/sh
# Type-checks the report page's scripts, checks their layout, and compares the embedded Chart.js with its release. Needs Node.js 20 or later.
set -eu
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# In a copy, so that no node_modules stands among the C# sources.
cp -R "$(dirname "$0")/../src/Report/Html/Page/." "$scratch"
cd "$scratch"
npm install --silent --no-audit --no-fund
npm run --silent check
grep -v '^//# sourceMappingURL' node_modules/chart.js/dist/chart.umd.min.js | cmp - vendor/chart.umd.min.js
