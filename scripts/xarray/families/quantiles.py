"""quantile and percentile."""

import numpy as np

from calls import js, refused
from rules import as_dims, dim_and_options, with_kept_dims, with_min_count

LEVELS = [0, 0.5, 0.37, 1, [0.5], [0.1, 0.5, 0.9], [1, 0.25, 0]]
OPTIONS = [{}, {'keepDims': True}, {'skipNaN': True}, {'skipNaN': True, 'minCount': 3}]


def quantile(x, levels, dim, options):
    result = x.quantile(levels, dim, skipna=options.get('skipNaN', False))
    # xarray's quantile, unlike its other reductions, drops the coordinates that label no dim.
    gone = set(as_dims(x, dim))
    result = result.assign_coords({name: c.variable for name, c in x.coords.items() if not gone & set(c.dims)})
    return with_kept_dims(with_min_count(result, x, dim, options), x, dim, options)


def cases(draw):
    pool = [draw.array(nan=share) for share in (0, 0, 0, 0.1, 0.2, 0.6)] + [draw.array(dtype='int16')]
    for levels in LEVELS:
        for options in OPTIONS:
            for x in draw.sample(pool, 2):
                dim = draw.dim_argument(x)
                yield js(x).quantile(levels, *dim_and_options(dim, options)), quantile(x, levels, dim, options)

        x, options = draw.choice(pool), draw.choice(OPTIONS)
        dim, percent = draw.dim_argument(x), np.multiply(levels, 100.0).tolist()
        expected = quantile(x, levels, dim, options).assign_coords(quantile=percent)
        yield js(x).percentile(percent, *dim_and_options(dim, options)), expected.rename(quantile='percentile')

    yield js(x).quantile(1.5), refused('ValueError', lambda: x.quantile(1.5))
