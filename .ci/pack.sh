#!/usr/bin/env bash
# Installs the packed tarball in an empty folder, and uses it there as a user would.
set -euo pipefail
root="$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)"
scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT

cd "$root"
npm pack --pack-destination "$scratch"

mkdir "$scratch/app"
cd "$scratch/app"
echo '{ "private": true }' > package.json
npm install --no-audit --no-fund "$scratch"/dimwise-*.tgz

cp "$root"/.ci/consumer/* .
node import.mjs
node require.cjs
"$root/node_modules/.bin/tsc" --strict --noEmit --module nodenext --target es2022 types.mts
echo 'The tarball works by import and by require, and its types compile.'
