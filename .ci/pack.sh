#!/usr/bin/env bash
# Checks the package as users get it: npm run build && bash .ci/pack.sh
# The tarball holds dist/ as it stands, and the install by git URL builds the last commit.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
source .ci/node.sh

root="$PWD"
tools="$root/node_modules/.bin"
scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT

# Installs the package in the empty folder $1 from $2, and compiles the app there.
install_app() (
  mkdir "$1"
  cd "$1"
  echo '{ "private": true, "type": "module" }' > package.json
  npm install --no-audit --no-fund "$2"
  cp "$root"/.ci/consumer/* .
  "$tools/tsc" --typeRoots "$root/node_modules/@types"
)

run_app() (
  cd "$1"
  node --test-reporter=spec built/app.js
  node --test-reporter=spec built/required.cjs
)

echo '-- The tarball'
npm pack --ignore-scripts --loglevel warn --pack-destination "$scratch"
tarball="$(echo "$scratch"/dimwise-*.tgz)"
echo "It is $(wc -c < "$tarball") bytes."
tar -xzf "$tarball" -C "$scratch"
node .ci/contents.js "$scratch/package"
"$tools/publint" --strict "$tarball"
# Every resolution mode is checked. The one rule left out says that `require` cannot load an ES
# module, which it can on each Node that `engines` allows: consumer/required.cts does so.
"$tools/attw" "$tarball" --profile strict --ignore-rules cjs-resolves-to-esm --no-definitely-typed

echo '-- Installed from the tarball'
install_app "$scratch/from-tarball" "$tarball"
for major in 20 22 24; do (
  [ "$(node_major)" = "$major" ] || use_node "$major"
  echo "-- On Node $(node --version)"
  run_app "$scratch/from-tarball"
  "$tools/vitest" run --config .ci/vitest.built.config.ts
); done

echo '-- Installed by git URL'
install_app "$scratch/from-git" "git+file://$root#$(git rev-parse HEAD)"
run_app "$scratch/from-git"
