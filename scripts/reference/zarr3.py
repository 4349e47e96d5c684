"""What xarray finds in Zarr stores of version 3, folders or zips. It needs zarr-python 3.

Usage: zarr3.py OUTPUT.json STORE...
"""

import xarray as xr
import zarr
from describe import answer, describe, describe_variable


def read(path):
    store = zarr.storage.ZipStore(path, mode="r") if path.suffix == ".zip" else str(path)
    arrays = dict(zarr.open_group(store, mode="r", zarr_format=3, use_consolidated=False).arrays())
    if any(one.ndim and not one.metadata.dimension_names for one in arrays.values()):
        # xarray refuses arrays whose dims have no names.
        return {name: describe_variable(xr.DataArray(one[...])) for name, one in arrays.items()}
    options = {"zarr_format": 3, "decode_timedelta": False, "chunks": None}
    dataset = xr.open_zarr(store, consolidated=True, **options)
    xr.testing.assert_identical(dataset, xr.open_zarr(store, consolidated=False, **options))
    layouts = {
        name: {"chunks": one.chunks, "codecs": [step.to_dict()["name"] for step in one.compressors]}
        for name, one in arrays.items()
    }
    return {**describe(dataset), "layouts": layouts}


answer(read)
