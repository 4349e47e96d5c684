# Sourced by .ci/run. Each `ensure_` function installs Debian's packages only if they are missing.

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

apt_install() {
  if [ -z "${apt_is_updated:-}" ]; then
    as_root apt-get update
    apt_is_updated=yes
  fi
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends "$@"
}

ensure_git() {
  command -v git > /dev/null || apt_install git
}

# What test/reference compares with.
ensure_python() {
  local modules='import cftime, dask.array, netCDF4, numpy, pandas, xarray, zarr'
  if ! /usr/bin/python3 -c "$modules" 2> /dev/null; then
    apt_install python3-{cftime,dask,netcdf4,numpy,pandas,xarray,zarr}
    /usr/bin/python3 -c "$modules"
  fi
}

ensure_chromium() {
  command -v chromium > /dev/null || apt_install chromium
  chromium --version
}
