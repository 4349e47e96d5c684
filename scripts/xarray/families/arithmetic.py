"""Elementwise operations, the three modes of broadcasting, and fuse."""

import numpy as np
import xarray as xr

from calls import js, refused
from rules import in_widest_order

BINARY = {
    'add': np.add, 'sub': np.subtract, 'mul': np.multiply, 'div': np.divide, 'pow': np.power,
    'mod': np.mod, 'minimum': np.minimum, 'maximum': np.maximum, 'atan2': np.arctan2,
    'hypot': np.hypot, 'eq': np.equal, 'ne': np.not_equal, 'lt': np.less, 'le': np.less_equal,
    'gt': np.greater, 'ge': np.greater_equal,
}
UNARY = {
    'neg': np.negative, 'isNaN': np.isnan, 'isFinite': np.isfinite,
    **{name: getattr(np, f'arc{name[1:]}') for name in 'asin acos atan asinh acosh atanh'.split()},
    **{name: getattr(np, name) for name in 'abs sign sqrt cbrt exp expm1 log log1p log10 log2'.split()},
    **{name: getattr(np, name) for name in 'sin cos tan sinh cosh tanh floor ceil trunc round'.split()},
}
SPECIAL = [np.nan, np.inf, -np.inf, 0, 1, -1, 0.5, -2.5, 3.5]


def nested_pair(draw, **options):
    """Two arrays, in either order, of which one has all the dims of the other."""
    wide = draw.array(draw.dims(1, 2), **options)
    return draw.sample([wide, draw.array(draw.some(wide.dims, 0), **options)], 2)


def binary_cases(draw):
    pairs = [nested_pair(draw, nan=0.1, low=-2, high=2) for _ in range(8)]
    rows, columns = (xr.DataArray(SPECIAL, dims=dim) for dim in 'ij')
    for name, ufunc in BINARY.items():
        for a, b in draw.sample(pairs, 3):
            yield js(a)[name](b), in_widest_order(ufunc(a, b), a, b)
        yield js(a)[name](-1.5), ufunc(a, -1.5)
        yield js(rows)[name](columns, {'broadcast': 'outer'}), ufunc(rows, columns)

    for dtype in ['float32', 'int8', 'uint16', 'int32', 'bool']:
        a, b = nested_pair(draw, low=-9 if dtype != 'uint16' else 0, dtype=dtype)
        for name in ['sub', 'mul', 'div']:
            # Arithmetic is float64, whatever the storage.
            yield js(a)[name](b), in_widest_order(BINARY[name](a.astype(float), b.astype(float)), a, b)

    for _ in range(4):
        a, b = nested_pair(draw, dtype='bool')
        yield js(a)['and'](b), in_widest_order(a & b, a, b)
        yield js(a)['or'](b), in_widest_order(a | b, a, b)
        yield js(a)['not'](), ~a


def broadcast_cases(draw):
    for _ in range(8):
        a, b = draw.array(draw.dims(1, 2)), draw.array(draw.dims(1, 1))
        yield js(a).sub(b, {'broadcast': 'outer'}), a - b
        same = draw.array(a.dims[::-1])
        yield js(a).sub(same, {'broadcast': 'exact'}), a - same

    a, b = draw.array(['lat', 'site'], extras=False), draw.array(['lon', 'lat'], extras=False)
    for i, wide in enumerate(xr.broadcast(a, b)):
        yield js.broadcast(a, b)[str(i)], wide
    bare = a.drop_vars('lat')
    yield js(bare).add(a), bare + a
    # Labels that were selected away stay if the operands agree on them.
    for i, j in [(0, 0), (0, 1)]:
        yield js(a).isel({'lat': i}).sub(js(a).isel({'lat': j})), a.isel(lat=i) - a.isel(lat=j)
    yield js(a).sub(js(a).isel({'lat': 0})), a - a.isel(lat=0)
    yield js(a).sub(js(a).mean('lat')), a - a.mean('lat')
    short = bare.isel(lat=[0, 1])
    yield js(bare).add(short), refused('ShapeError', lambda: bare + short)
    moved = a.assign_coords(lat=a.lat + 1)
    yield js(a).add(moved), refused('AlignmentError', lambda: xr.align(a, moved, join='exact'))


def masking_cases(draw):
    for _ in range(6):
        x = draw.array(draw.dims(1, 2), nan=0.3)
        mask = draw.array(draw.some(x.dims), dtype='bool')
        other = draw.array(draw.some(x.dims), extras=False)
        yield js(x).where(mask), x.where(mask)
        yield js(x).where(js(x).gt(0), -1), x.where(x > 0, -1)
        yield js(x).where(mask, other), x.where(mask, other)
        yield js(x).fillNaN(0), x.fillna(0)
        yield js(x).fillNaN(other), x.fillna(other)
        yield js(x).clip(-2, 3.5), x.clip(-2, 3.5)
        yield js(x).div(7).round(2), (x / 7).round(2)


def cases(draw):
    yield from binary_cases(draw)
    yield from broadcast_cases(draw)
    yield from masking_cases(draw)

    for x in [draw.array(['lon', 'site'], low=-2, high=2), xr.DataArray(SPECIAL, dims='i')]:
        for name, ufunc in UNARY.items():
            yield js(x)[name](), x.round() if name == 'round' else ufunc(x)

    for _ in range(6):
        a, b = nested_pair(draw, nan=0.1)
        fused = js.fuse([a, b], lambda a, b: a.mul(a).add(b.mul(b)).sqrt().mul(2).add(1))
        yield fused, in_widest_order(np.sqrt(a * a + b * b) * 2 + 1, a, b)
        yield js.fuse([a, b], lambda a, b: a.abs().gt(b)), in_widest_order(abs(a) > b, a, b)
