"""Weighted reductions."""

import xarray as xr

from calls import js, refused
from rules import dim_and_options, with_kept_dims, with_min_count

OPTIONS = [{}, {'keepDims': True}, {'skipNaN': True}, {'skipNaN': True, 'minCount': 2}]


def cases(draw):
    pool = [draw.array(draw.dims(2, 3), nan=share) for share in (0, 0, 0.1, 0.3, 0.6)]
    pairs = [(x, draw.array(draw.some(x.dims), low=1, extras=False)) for x in pool for _ in range(2)]
    for name in ['sum', 'mean', 'var', 'std']:
        for options in OPTIONS:
            for x, weights in draw.sample(pairs, 4):
                dim = draw.dim_argument(x)
                result = getattr(x.weighted(weights), name)(dim, skipna=options.get('skipNaN', False))
                expected = with_kept_dims(with_min_count(result, x, dim, options), x, dim, options)
                yield js(x).weighted(weights)[name](*dim_and_options(dim, options)), expected

    x = draw.array(['site', 'lat'])
    for values in [[0, 0, 0], [0, 2, 0], [True, False, True], [2, -1, 3]]:
        weights = xr.DataArray(values, dims='lat')
        yield js(x).weighted(weights).mean('lat'), x.weighted(weights).mean('lat')
        yield js(x).weighted(weights).sum('lat'), x.weighted(weights).sum('lat')
    weights = xr.DataArray([1, float('nan'), 1], dims='lat')
    yield js(x).weighted(weights).mean('lat'), refused('ValueError', lambda: x.weighted(weights))
