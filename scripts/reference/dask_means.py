"""Reduces the variable `tas` of Zarr stores with Dask, chunk by chunk.

Usage: dask_means.py OUTPUT.json STORE...
"""

from describe import answer, describe_variable, open_zarr


def reduce(path):
    tas = open_zarr(path, chunks={}).tas
    results = {name: getattr(tas, name)("time") for name in ["mean", "sum", "max", "std"]}
    return {
        "blocks": tas.data.npartitions,
        "results": {name: describe_variable(one.compute()) for name, one in results.items()},
    }


answer(reduce)
