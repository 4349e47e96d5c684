"""Contraction by name, with batched and free dims."""

import xarray as xr

from calls import js
from draw import SIZES


def cases(draw):
    for _ in range(30):
        shared = draw.dims(1, 2)
        others = draw.sample([dim for dim in SIZES if dim not in shared], 2)
        a, b = (
            draw.array(draw.sample(dims, len(dims)), nan=draw.choice([0, 0, 0.05]))
            for dims in (shared + draw.some([free], 0) for free in others)
        )
        dim = draw.choice([draw.choice(shared), draw.some(shared)])
        yield js(a).dot(b, dim), xr.dot(a, b, dims=dim)

    a, b = draw.array(['lat', 'lon'], dtype='int8'), draw.array(['lon', 'site'], dtype='float32')
    yield js(a).dot(b, 'lon'), xr.dot(a.astype(float), b.astype(float), dims='lon')
    a, b = a.isel(lon=[]), b.isel(lon=[])
    yield js(a).dot(b, 'lon'), xr.dot(a, b, dims='lon')
