# Sourced by .ci/run, after node.sh: ensure_python installs what test/reference compares with.

ensure_python() {
  local modules='import cftime, dask.array, netCDF4, numpy, pandas, xarray, zarr'
  if ! /usr/bin/python3 -c "$modules" 2> /dev/null; then
    as_root apt-get update
    as_root env DEBIAN_FRONTEND=noninteractive \
      apt-get install --yes --no-install-recommends \
      python3-{cftime,dask,netcdf4,numpy,pandas,xarray,zarr}
    /usr/bin/python3 -c "$modules"
  fi
}
