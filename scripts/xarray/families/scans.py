"""Running totals, differences, shifts, the places of extremes, and `along`."""

import numpy as np
import xarray as xr

from calls import after, js, refused


def totals(draw):
    for name in ['cumsum', 'cumprod']:
        for skip in [False, True] * 12:
            x = draw.array(nan=draw.choice([0, 0.2, 0.6]), dtype=draw.choice(['float64', 'float32']))
            dim = draw.choice(x.dims)
            expected = getattr(x.astype(float), name)(dim, skipna=skip)
            yield js(x)[name](dim, {'skipNaN': skip}), expected.assign_coords(x.coords)
        for dtype in ['bool', 'uint8', 'int32']:
            x = draw.array(dtype=dtype, low=0)
            expected = getattr(x.astype(float), name)(x.dims[0]).assign_coords(x.coords)
            yield js(x)[name](x.dims[0]), expected
        x = draw.array(['lat', 'time'])
        expected = getattr(x, name)('lat').assign_coords(x.coords)
        yield after(js(x)[name]('lat', {'out': x}), js(x)), expected


def differences(draw):
    for n in [0, 1, 1, 2, 3] * 5:
        for label in ['upper', 'lower']:
            x = draw.array(nan=0.1)
            dim = draw.choice(x.dims)
            expected = x
            for _ in range(n):  # xarray forgets `label` after the first round.
                expected = expected.diff(dim, label=label)
            yield js(x).diff(dim, {'n': n, 'label': label}), expected


def shifts(draw):
    for _ in range(25):
        x = draw.array(nan=0.1)
        by = {dim: draw.randint(-4, 4) for dim in draw.some(x.dims)}
        yield js(x).shift(by), x.shift(by)
        yield js(x).shift(by, {'fill': -1}), x.shift(by, fill_value=-1)
        yield js(x).roll(by), x.roll(by, roll_coords=False)
        yield js(x).roll(by, {'rollCoords': True}), x.roll(by, roll_coords=True)
    yield js(x).shift({'nope': 1}), refused('DimError', lambda: x.shift(nope=1))
    yield js(x).roll({'nope': 1}), refused('DimError', lambda: x.roll(nope=1))


def extremes(draw):
    for end in ['min', 'max']:
        for _ in range(15):
            x = draw.array(low=0, high=1)  # Few values, so that some tie.
            dim = draw.choice(x.dims)
            yield js(x)['arg' + end](dim), getattr(x, 'arg' + end)(dim).astype(float)
            if dim != 'run':
                # As in any reduction, coordinates along the dim go; xarray indexes them.
                along_dim = [name for name in x.coords if name != dim and dim in x[name].dims]
                expected = getattr(x.drop_vars(along_dim), 'idx' + end)(dim)
                yield js(x)['idx' + end](dim), expected.astype(str) if dim == 'site' else expected
        for dim in ['time', 'lat', 'level'] * 3:
            x = draw.array([dim, 'lon', 'run'], nan=0.6)
            yield js(x)['idx' + end](dim, {'skipNaN': True}), getattr(x, 'idx' + end)(dim)
            # A slice with no extreme gives NaN, where xarray raises or points at a NaN.
            places = getattr(x.fillna(np.inf if end == 'min' else -np.inf), 'arg' + end)(dim)
            yield js(x)['arg' + end](dim, {'skipNaN': True}), places.where(x.notnull().any(dim))
            yield js(x)['arg' + end](dim), places.where(x.notnull().all(dim))


def lifted(draw):
    for _ in range(12):
        x = draw.array(draw.dims(2, 3), extras=False)
        dims = draw.some(x.dims, 1, 2)
        core = {'input_core_dims': [dims], 'vectorize': True}
        yield js(x).along(dims, lambda lane: lane.ptp().item()), xr.apply_ufunc(np.ptp, x, **core)
        centred = xr.apply_ufunc(lambda v: v - v.max(), x, output_core_dims=[dims], **core)
        yield js(x).along(dims, lambda lane: lane.sub(lane.max())), centred


def cases(draw):
    for family in [totals, differences, shifts, extremes, lifted]:
        yield from family(draw)
