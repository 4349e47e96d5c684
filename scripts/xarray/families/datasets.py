"""Datasets, whose variables have different dims."""

import xarray as xr

from calls import js, refused
from draw import LABELS, SIZES
from rules import as_dims, dim_and_options

REDUCTIONS = ['sum', 'prod', 'mean', 'min', 'max', 'var', 'std', 'median']


def touched(ds, dims, result):
    """Variables that have none of `dims` stay as they are."""
    kept = {name: x.variable for name, x in ds.items() if not set(dims) & set(x.dims)}
    return result.assign(kept)


def in_place(ds, result, old, new):
    """The new dim stands where the grouped one stood."""
    ordered = {
        name: result[name].variable.transpose(*(new if dim == old else dim for dim in x.dims))
        for name, x in ds.items()
        if old in x.dims
    }
    return touched(ds, [old], result.assign(ordered))


def selections(draw, ds):
    dims = list(ds.dims)
    for _ in range(3):
        chosen = {dim: draw.choice([0, -1, [1, 0], [0]]) for dim in draw.some(dims, 1, 2)}
        drop = draw.random() < 0.3
        yield js(ds).isel(chosen, {'drop': drop}), ds.isel(chosen, drop=drop)
    labelled = [dim for dim in dims if dim in LABELS]
    for _ in range(2):
        chosen = {dim: draw.choice([LABELS[dim][1], LABELS[dim][::-1]]) for dim in draw.some(labelled, 1, 2)}
        yield js(ds).sel(chosen), ds.sel(chosen)
    points = xr.DataArray([1, 0, 1], dims='p', coords={'p': ['u', 'v', 'w']})
    zipped = {dim: points for dim in draw.some(dims, 2, 2)}
    yield js(ds).isel(zipped), ds.isel(zipped)
    dim = draw.choice(dims)
    yield js(ds).isel({dim: [1]}).squeeze(dim), ds.isel({dim: [1]}).squeeze(dim)
    yield js(ds).isel({'depth': 0}), refused('DimError', lambda: ds.isel(depth=0))


def reshapings(draw, ds):
    order = draw.sample(list(ds.dims), len(ds.dims))
    yield js(ds).transpose(), ds.transpose()
    yield js(ds).transpose(order), ds.transpose(*order)
    yield js(ds).transpose(['...', order[0]]), ds.transpose(..., order[0])
    names = {order[0]: 'k', 'a': 'z'}
    yield js(ds).rename(names), ds.rename(names)
    yield js(ds).pick(['c', 'b']), ds[['c', 'b']]
    yield js(ds).drop('a'), ds.drop_vars('a')
    yield js(ds).get('b'), ds['b']
    extra = draw.array(extras=False)
    yield js(ds).assign({'d': extra}), ds.assign(d=extra)
    labels = {order[0]: list(range(SIZES[order[0]])), 'depth': 5}
    yield js(ds).assignCoords(labels), ds.assign_coords(labels)
    yield js(ds).map(lambda x: x.abs()), ds.map(abs)


def reductions(draw, ds):
    for name in draw.sample(REDUCTIONS, 4):
        dim = draw.choice([draw.choice(list(ds.dims)), draw.some(ds.dims, 1, 2), None])
        result = getattr(ds, name)(dim, skipna=False)
        yield js(ds)[name](*dim_and_options(dim, {})), touched(ds, as_dims(ds, dim), result)
    dim = draw.choice(list(ds.dims))
    yield js(ds).count(dim), touched(ds, [dim], ds.count(dim))
    yield js(ds).max(dim, {'skipNaN': True}), ds.max(dim)
    for q in [0.3, [0.1, 0.5]]:
        yield js(ds).quantile(q, 'time'), ds.quantile(q, 'time', skipna=False).assign_coords(
            {name: coord.variable for name, coord in ds.coords.items() if 'time' not in coord.dims}
        )
    weights = draw.array(['time'], low=1, extras=False)
    result = ds.weighted(weights).mean('time', skipna=False)
    yield js(ds).weighted(weights).mean('time'), touched(ds, ['time'], result)


def groupings(draw, ds):
    name = draw.choice(REDUCTIONS)
    result = getattr(ds.groupby('time.month'), name)(skipna=False)
    yield js(ds).groupBy('time.month')[name](), in_place(ds, result, 'time', 'month')
    result = ds.resample(time='AS').mean(skipna=False)
    yield js(ds).resample('time', 'year').mean(), in_place(ds, result, 'time', 'time')
    result = ds.groupby('time.month') - ds.groupby('time.month').mean(skipna=False)
    # xarray joins the groups, which spreads 0-d coordinates along the dim.
    result = result.assign_coords({name: x.variable for name, x in ds.coords.items() if x.ndim == 0})
    months = js(ds).groupBy('time.month')
    yield months.sub(months.mean()), in_place(ds, result, 'time', 'time')


def reindexings(draw, ds):
    dim = draw.choice([dim for dim in ds.dims if dim in ['lat', 'level']])
    labels = [LABELS[dim][2], 7.0, LABELS[dim][0]]
    yield js(ds).reindex({dim: labels}), ds.reindex({dim: labels})
    between = [LABELS[dim][:2].mean(), 5000.0]
    yield js(ds).interp({dim: between}), ds.interp({dim: between})
    yield js(ds).dropSel({dim: [LABELS[dim][1]]}), ds.drop_sel({dim: [LABELS[dim][1]]})
    yield js(ds).dropIsel({'time': [0, 3]}), ds.drop_isel(time=[0, 3])
    yield js(ds).sortBy(dim), ds.sortby(dim)
    yield js(ds).dropNaN('time'), ds.dropna('time')


def cases(draw):
    for dims in [['time', 'lat', 'lon'], ['site', 'time'], ['lon', 'run', 'time'], ['level', 'time', 'site']] * 2:
        rest = [dim for dim in dims if dim != 'time']
        ds = xr.Dataset({
            'a': draw.array(dims, nan=0.05),
            'b': draw.array(draw.some(rest), extras=False),
            'c': draw.array(['time', draw.choice(['lat', 'level'])], extras=False),
        })
        for family in [selections, reshapings, reductions, groupings, reindexings]:
            yield from family(draw, ds)
