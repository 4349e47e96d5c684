"""set, setSel and fill, with every kind of indexer and of value."""

import numpy as np
import xarray as xr

from calls import after, js
from families.vectorized import by_label, by_position, mixed, pool_of


def value_for(draw, selection):
    """A single value, or an array over some of the selection's dims, in any order."""
    if not selection.ndim or not selection.size or draw.random() < 0.25:
        return float(draw.randint(100, 999))
    dims = draw.some(selection.dims)
    shape = [selection.sizes[dim] for dim in dims]
    return xr.DataArray(100.0 + np.arange(np.prod(shape)).reshape(shape), dims=dims)


def as_lists(indexers):
    """Single points as lists of one: xarray misplaces a value's axes beside a scalar and a list."""
    return {
        dim: one if isinstance(one, slice) or np.ndim(one) else np.atleast_1d(one)
        for dim, one in indexers.items()
    }


def cases(draw):
    pool = pool_of(draw)
    for _ in range(80):
        x = draw.choice(pool)
        ours, theirs = mixed(draw, x, draw.some(x.dims), by_position, 0.4)
        value, written = value_for(draw, x.isel(theirs)), x.copy()
        written[as_lists(theirs)] = getattr(value, 'variable', value)
        yield js(x).set(ours, value), written
    for _ in range(60):
        x = draw.choice(pool)
        ours, theirs = mixed(draw, x, draw.some(x.dims), by_label, 0.4)
        value, written = value_for(draw, x.sel(theirs)), x.copy()
        written.loc[as_lists(theirs)] = getattr(value, 'variable', value)
        yield js(x).setSel(ours, value), written
    for _ in range(20):
        x = draw.choice(pool)
        first, second = draw.some(x.dims, 2, 2)
        position, step = draw.randrange(x.sizes[first]), draw.choice([-1, 2, -2])
        theirs = {first: position, second: slice(None, None, step)}
        value, written = value_for(draw, x.isel(theirs)), x.copy()
        written[theirs] = getattr(value, 'variable', value)
        view = js(x).isel({first: position}).isel({second: js.slice(None, None, step)})
        yield after(view.fill(value), js(x)), written
