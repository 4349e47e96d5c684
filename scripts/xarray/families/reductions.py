"""Every reduction, with every option."""

import numpy as np
import xarray as xr

from calls import after, js, refused
from rules import dim_and_options, with_kept_dims, with_min_count

NUMERIC = 'sum prod mean min max ptp var std median'.split()
OPTIONS = [
    {},
    {'keepDims': True},
    {'skipNaN': True},
    {'skipNaN': True, 'minCount': 2},
    {'skipNaN': True, 'minCount': 3, 'keepDims': True},
]


def reduced(x, name, dim, options):
    x = x.astype(float)  # Every accumulator is float64.
    settings = {'skipna': options.get('skipNaN', False)}
    if 'ddof' in options:
        settings['ddof'] = options['ddof']
    if name == 'ptp':
        result = x.max(dim, **settings) - x.min(dim, **settings)
    else:
        result = getattr(x, name)(dim, **settings)
    return with_kept_dims(with_min_count(result, x, dim, options), x, dim, options)


def case(x, name, dim, options):
    return js(x)[name](*dim_and_options(dim, options)), reduced(x, name, dim, options)


def cases(draw):
    whole = [draw.array(draw.dims(2, 3)) for _ in range(4)]
    gappy = [draw.array(draw.dims(2, 3), nan=share) for share in (0.1, 0.2, 0.5, 0.7)]
    narrow = [draw.array(dtype=dtype, low=0) for dtype in ('float32', 'uint8', 'int32')]
    flags = [draw.array(dtype='bool', low=low, high=high) for low, high in [(-9, 9), (-1, 9), (-9, 1)]]
    infinite = xr.DataArray([[1, np.inf, 2], [-np.inf, np.inf, 0], [np.nan, -np.inf, 3]], dims=['i', 'j'])

    for name in NUMERIC:
        spread = [{'ddof': 1}, {'ddof': 1, 'skipNaN': True}] if name in ('var', 'std') else []
        for options in OPTIONS + spread:
            for x in [draw.choice(whole), *draw.sample(gappy, 3)]:
                yield case(x, name, draw.dim_argument(x), options)
        for x in narrow + flags[:1]:
            yield case(x, name, draw.dim_argument(x), {})
        yield case(infinite, name, 'j', {})
        yield case(draw.array([]), name, None, {})

        x = draw.choice(whole)
        expected = reduced(x, name, x.dims[0], {})
        out = xr.zeros_like(expected)
        yield after(js(x)[name](x.dims[0], {'out': out}), js(out)), expected

    for x in gappy:
        for name in ['sum', 'prod']:
            dim = draw.choice(x.dims)
            yield js(x)[name](dim, {'skipNaN': True, 'minCount': 0}), getattr(x, name)(dim, skipna=True)

    for name in ['any', 'all', 'count']:
        for x in flags + gappy:
            for options in OPTIONS[:2]:
                dim = draw.dim_argument(x)
                expected = with_kept_dims(getattr(x, name)(dim), x, dim, options)
                yield js(x)[name](*dim_and_options(dim, options)), expected

    x = draw.array(['time', 'lon'])
    for name in ['sum', 'prod', 'mean', 'var', 'any', 'all', 'count']:
        settings = {'skipna': False} if name in NUMERIC else {}
        for dim in x.dims:
            yield js(x).isel({'lon': []})[name](dim), getattr(x.isel(lon=[]), name)(dim, **settings)
    yield js(x).coords['time'].min(), x.time.min()
    yield js(x).coords['time'].max(), x.time.max()
    yield js(x).mean('lat'), refused('DimError', lambda: x.mean('lat'))
