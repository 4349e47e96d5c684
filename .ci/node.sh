# Sourced by .ci/run, after debian.sh, and by .ci/pack.sh.

node_major() {
  node --print 'process.versions.node.split(".")[0]'
}

# Puts the given major version first on the PATH. It is installed outside the project, where the
# `node` package would replace `node` in every npm script.
use_node() {
  local major="$1" folder="${XDG_CACHE_HOME:-$HOME/.cache}/dimwise/node-$1" bin
  if command -v micromamba > /dev/null; then
    bin="$folder-conda/bin"
    [ -x "$bin/node" ] || micromamba create -y -q -p "$folder-conda" -c conda-forge "nodejs=$major"
  else
    bin="$folder-npm/node_modules/.bin"
    if [ ! -x "$bin/node" ]; then
      mkdir -p "$folder-npm"
      # The package's install script is what fetches the program.
      echo '{ "private": true, "allowScripts": { "node": true } }' > "$folder-npm/package.json"
      # Debian's npm finds its own modules only under Debian's Node.
      (cd "$folder-npm" && npm install --no-audit --no-fund "node@$major" npm@11)
    fi
  fi
  export PATH="$bin:$PATH"
  hash -r
  if [ "$(node_major)" != "$major" ]; then
    echo "Node $major was asked for, but $(command -v node) is $(node --version)" >&2
    return 1
  fi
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

# Leaves npm and a recent enough Node on the PATH. Debian 12 has Node 18.
ensure_node() {
  if ! command -v node > /dev/null || ! command -v npm > /dev/null; then
    apt_install ca-certificates nodejs npm
  fi
  node_is_recent || use_node 20
  echo "Node $(node --version), npm $(npm --version)"
}
