"""What xarray, NumPy and pandas find in files, in the form that test/reference/compare.ts takes.

Usage: describe.py OUTPUT.json FILE...
"""

import base64
import datetime
import json
import sys
import warnings
from pathlib import Path

import cftime
import numpy as np
import pandas as pd
import xarray as xr

warnings.simplefilter("ignore")


def text(value):
    return value.decode() if isinstance(value, bytes) else value if isinstance(value, str) else ""


def iso(date):
    """To the nearest millisecond, which is what a JavaScript date holds."""
    if not isinstance(date, cftime.datetime):
        if pd.isnull(date):
            return None
        date = pd.Timestamp(date).round("us").to_pydatetime()
    date += datetime.timedelta(microseconds=500)
    day = f"{date.year:04}-{date.month:02}-{date.day:02}"
    return f"{day}T{date.hour:02}:{date.minute:02}:{date.second:02}.{date.microsecond // 1000:03}Z"


def attribute(value):
    if isinstance(value, (np.ndarray, np.generic)):
        value = value.tolist()
    if isinstance(value, (list, tuple)):
        return [attribute(item) for item in value]
    if isinstance(value, dict):
        return {name: attribute(item) for name, item in value.items()}
    if isinstance(value, float) and not np.isfinite(value):
        return {"$number": json.dumps(value)}
    return text(value) if isinstance(value, bytes) else value


def describe_variable(variable):
    flat = np.ravel(variable.values)
    if flat.dtype.kind == "M":
        dtype, values = "date", [iso(date) for date in flat]
    elif flat.size and isinstance(flat[0], cftime.datetime):
        calendar = flat[0].calendar
        dtype = "date" if calendar == "proleptic_gregorian" else f"date[{calendar}]"
        values = [iso(date) for date in flat]
    elif flat.dtype.kind in "OSUT":
        dtype, values = "string", [text(item) for item in flat]
    else:
        dtype = {"int64": "float64", "uint64": "float64"}.get(flat.dtype.name, flat.dtype.name)
        values = base64.b64encode(flat.astype("<f8").tobytes()).decode()
    return {
        "dims": variable.dims,
        "shape": variable.shape,
        "dtype": dtype,
        "attrs": attribute(dict(variable.attrs)),
        "values": values,
    }


def describe(dataset):
    return {
        "sizes": dict(dataset.sizes),
        "attrs": attribute(dict(dataset.attrs)),
        "coords": {name: describe_variable(one) for name, one in dataset.coords.items()},
        "variables": {name: describe_variable(one) for name, one in dataset.data_vars.items()},
    }


def open_netcdf(path):
    import netCDF4  # Here, because the Python that runs zarr3.py need not have it.

    # There is no dtype for durations: they stay numbers, with their units.
    dataset = xr.open_dataset(path, engine="netcdf4", decode_timedelta=False)
    # NumPy 1 widens a float32 scalar as it is masked, against the dtype that xarray declares.
    for variable in dataset.variables.values():
        if variable.ndim == 0 and variable.dtype == np.float32:
            variable.values = variable.values.astype(np.float32)
    # CF unpacks into the type of the scale, as netCDF4 does. Older versions of xarray don't.
    with netCDF4.Dataset(path) as file:
        for name, variable in list(dataset.variables.items()):
            scale = variable.encoding.get("scale_factor")
            if isinstance(scale, np.floating) and scale.dtype != variable.dtype:
                unpacked = np.ma.filled(file[name][...], np.nan)
                np.testing.assert_allclose(unpacked, variable.values, rtol=1e-6, atol=1e-6)
                dataset[name] = (variable.dims, unpacked, variable.attrs)
    return dataset


def open_zarr(path, chunks=None):
    return xr.open_zarr(str(path), decode_timedelta=False, chunks=chunks)


def open_npz(path):
    """Each member as it is: NumPy has no dims to compare."""
    with np.load(path) as members:
        return {name: describe_variable(xr.DataArray(members[name])) for name in members.files}


def open_table(path):
    """The columns. Only an empty cell is missing, and only a column called date or time has dates."""
    separator = "\t" if path.suffix == ".tsv" else ","
    table = pd.read_csv(
        path, sep=separator, keep_default_na=False, na_values=[""], float_precision="round_trip"
    )
    for name in {"date", "time"} & set(table):
        table[name] = pd.to_datetime(table[name], utc=True).dt.tz_localize(None)
    return {name: describe_variable(xr.DataArray(table[name].values)) for name in table}


READERS = {
    ".nc": lambda path: describe(open_netcdf(path)),
    ".zarr": lambda path: describe(open_zarr(path)),
    ".npy": lambda path: describe(xr.DataArray(np.load(path)).to_dataset(name="data")),
    ".npz": open_npz,
    ".csv": open_table,
    ".tsv": open_table,
}


def answer(find):
    """Writes what `find` gives for each path. A failure is the answer for that path alone."""
    output, *paths = sys.argv[1:]
    found = {}
    for path in paths:
        try:
            found[path] = find(Path(path))
        except Exception as error:
            found[path] = {"$error": repr(error)}
    Path(output).write_text(json.dumps(found))


if __name__ == "__main__":
    answer(lambda path: READERS[path.suffix](path))
