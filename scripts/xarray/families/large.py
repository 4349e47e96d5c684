"""Arrays of many tiles, which reach the fast kernels. Both sides build them from short inputs."""

import numpy as np
import xarray as xr

from calls import js

SIZES = {'t': 67, 'y': 3, 'x': 131}
OUTER = {'broadcast': 'outer'}


def cases(draw):
    t, y, x = (xr.DataArray([draw.randint(1, 999) for _ in range(size)], dims=dim) for dim, size in SIZES.items())
    ours, theirs = js(t).add(y, OUTER).mul(x, OUTER).mod(1009).div(8), (t + y) * x % 1009 / 8
    gappy_ours, gappy = ours.where(ours.gt(10)), theirs.where(theirs > 10)

    # One row of each result is enough, and keeps the file small.
    for dim, row in [('t', {'y': 1}), ('x', {'y': 2}), ('y', {'x': -1}), (['t', 'x'], {}), (list(SIZES), {})]:
        for name in ['sum', 'mean', 'min', 'max', 'var', 'median']:
            yield ours[name](dim).isel(row), getattr(theirs, name)(dim).isel(row)
        for name in ['mean', 'std']:
            expected = getattr(gappy, name)(dim).isel(row)
            yield gappy_ours[name](dim, {'skipNaN': True}).isel(row), expected
        yield ours.quantile(0.37, dim).isel(row), theirs.quantile(0.37, dim).isel(row)
        yield ours.weighted(x).mean(dim).isel(row), theirs.weighted(x).mean(dim).isel(row)

    for dim in ['t', 'x']:
        windows = ours.rolling(dim, 30, {'pad': 'nan', 'label': 'end'})
        others = [other for other in SIZES if other != dim]
        for name in ['mean', 'max', 'std']:
            expected = getattr(theirs.rolling({dim: 30}), name)().mean(others, skipna=False)
            yield windows[name]('window').mean(others), expected

    product = xr.dot(theirs, theirs.rename(t='u'), dims='x')
    yield ours.dot(ours.rename({'t': 'u'}), 'x').mean(['y', 'u']), product.mean(['y', 'u'])
    for name in ['exp', 'log', 'sqrt', 'sin', 'cos']:
        yield ours.add(1)[name]().mean(['t', 'x']), getattr(np, name)(theirs + 1).mean(['t', 'x'])
