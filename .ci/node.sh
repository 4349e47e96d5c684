# Sourced by .ci/run: ensure_node leaves npm and a recent enough Node on the PATH.

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# The floor is `engines` in package.json.
node_is_recent() {
  node -e '
    const parts = (version) => version.match(/\d+/g).map(Number);
    const [major, minor] = parts(process.versions.node);
    const [leastMajor, leastMinor] = parts(require("./package.json").engines.node);
    process.exit(major > leastMajor || (major === leastMajor && minor >= leastMinor) ? 0 : 1);
  '
}

ensure_node() {
  if ! command -v node > /dev/null || ! command -v npm > /dev/null; then
    as_root apt-get update
    as_root env DEBIAN_FRONTEND=noninteractive \
      apt-get install --yes --no-install-recommends ca-certificates nodejs npm
  fi
  if ! node_is_recent; then
    # Debian 12 has Node 18. The `node` package goes outside the project, whose lockfile it would change.
    local folder="${XDG_CACHE_HOME:-$HOME/.cache}/dimwise-node"
    mkdir -p "$folder"
    npm install --prefix "$folder" --no-audit --no-fund node@20
    export PATH="$folder/node_modules/.bin:$PATH"
    hash -r
  fi
  echo "Node $(node --version), npm $(npm --version)"
}
