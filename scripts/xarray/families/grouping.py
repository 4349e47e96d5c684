"""Groups, bins, periods and blocks: reduced, and with arithmetic back onto the points."""

import numpy as np
import xarray as xr

from calls import js, refused

REDUCTIONS = 'sum prod mean min max var std median count'.split()
PARTS = 'year season quarter month day dayOfYear dayOfWeek hour minute'.split()
OPERATORS = {'add': '__add__', 'sub': '__sub__', 'mul': '__mul__', 'div': '__truediv__', 'gt': '__gt__'}
# Each period in pandas' spelling, and the hours that a series for it spans.
PERIODS = {
    'year': ('AS', 60000), 'season': ('QS-DEC', 20000), 'quarter': ('QS', 20000), 'month': ('MS', 9000),
    'week': ('W-MON', 2000), 'day': ('D', 300), 'hour': ('H', 12), 'minute': ('min', 0.2),
}


def series(draw, dims, hours=20000, nan=0.0, start='1968-11-17T05:20', ordered=False):
    """Twelve irregular times, with keys of each kind along them."""
    seconds = draw.sample(range(int(hours * 3600)), 12)
    times = np.datetime64(start, 'ns') + np.array(sorted(seconds) if ordered else seconds, 'timedelta64[s]')
    rows = [draw.array([dim for dim in dims if dim != 'time'], nan=nan, extras=False) for _ in times]
    return xr.concat(rows, 'time').transpose(*dims).assign_coords(
        time=times,
        height=2.0,
        depth=('time', [draw.choice([-5.0, 0.0, 2.0, 10.0, 100.0]) for _ in times]),
        kind=('time', [draw.choice(['rain', 'fog', 'Sun']) for _ in times]),
    )


def reduced(draw, ours, theirs, name, *dims):
    """One reduction on both sides, with options drawn at random."""
    if name == 'count':
        return ours.count(*dims), theirs.count(*dims)
    skip = draw.random() < 0.5
    options, keywords = {'skipNaN': True} if skip else {}, {'skipna': skip}
    if name in ['var', 'std']:
        options['ddof'] = keywords['ddof'] = draw.randint(0, 1)
    result = getattr(theirs, name)(*dims, **keywords)
    if skip:
        options['minCount'] = draw.randint(1, 2)
        result = result.where(theirs.count(*dims).variable >= options['minCount'])
    return ours[name](*dims, *([options] if options else [])), result


def placed(case, x, name, dim='time'):
    """The new dim takes the grouped one's place, seasons run from DJF, and bins are text."""
    call, result = case
    new = next(own for own in result.dims if own not in x.dims or own == dim)
    result = result.rename({new: name}) if new != name else result
    if name == 'season':
        result = result.sel(season=[s for s in ['DJF', 'MAM', 'JJA', 'SON'] if s in result.season])
    order = [name if own == dim else own for own in x.dims]
    return call, result.transpose(*[own for own in order if own in result.dims])


def groups(draw, pool):
    for key in [f'time.{part}' for part in PARTS] + ['depth', 'kind']:
        name = key.split('.')[-1]
        for reduction in REDUCTIONS:
            x = draw.choice(pool)
            theirs = x.groupby(key.lower())
            yield placed(reduced(draw, js(x).groupBy(key), theirs, reduction, *draw.choice([[], ['time']])), x, name)
        for operator in draw.sample(sorted(OPERATORS), 3):
            x = draw.choice(pool)
            theirs = x.groupby(key.lower())
            other = theirs.max(skipna=False) + 0.25
            # Only in arithmetic on groups does xarray spread a 0-d coordinate along the grouped dim.
            result = getattr(theirs, OPERATORS[operator])(other).transpose(*x.dims).assign_coords(height=2.0)
            spelt = {name.lower(): name} if name != name.lower() else {}
            yield js(x).groupBy(key)[operator](other.rename(spelt).isel({name: slice(None, None, -1)})), result.rename(spelt)
    for x in pool:
        ours, theirs = js(x).groupBy('time.season'), x.groupby('time.season')
        yield placed(reduced(draw, ours, theirs, draw.choice(REDUCTIONS), draw.sample(x.dims, x.ndim)), x, 'season')
        keys = xr.DataArray([draw.choice([1.5, 7, -2, np.nan]) for _ in x.time], dims='time', name='k')
        yield placed(reduced(draw, js(x).groupBy(keys, {'as': 'zone'}), x.groupby(keys), 'mean'), x, 'zone')
        for name in ['any', 'all']:
            yield placed((js(x > 0).groupBy('kind')[name](), getattr((x > 0).groupby('kind'), name)()), x, 'kind')
        q = draw.choice([0.3, [0.9, 0.25]])
        result = x.groupby('kind').quantile(q, 'time', skipna=False).assign_coords(height=2.0)
        order = ['kind' if dim == 'time' else dim for dim in x.dims]
        yield js(x).groupBy('kind').quantile(q), result.transpose(..., *order)
    x = pool[0]
    yield js(x).groupBy('dept'), refused('DimError', lambda: x.groupby('dept'))


def bins(draw, pool):
    edges = [-5, 0, 1, 10, 20]
    for right, lowest in [(True, False), (True, True), (False, False)]:
        for name in REDUCTIONS:
            x = draw.choice(pool)
            labels = draw.choice([list('dcba'), [4, 3, 2, 1]])
            ours = js(x).groupByBins('depth', edges, {'right': right, 'includeLowest': lowest, 'labels': labels})
            theirs = x.groupby_bins('depth', edges, right=right, include_lowest=lowest)
            call, result = placed(reduced(draw, ours, theirs, name), x, 'depth_bins')
            yield call, result.assign_coords(depth_bins=labels)
    for x in pool:
        result = x.groupby_bins('depth', edges).count()
        yield placed((js(x).groupByBins('depth', edges).count(), result.assign_coords(depth_bins=[str(b) for b in result.depth_bins.values])), x, 'depth_bins')
        right = draw.random() < 0.5
        result = x.groupby_bins('depth', 3, right=right).count().assign_coords(depth_bins=[0, 1, 2])
        yield placed((js(x).groupByBins('depth', 3, {'right': right, 'labels': [0, 1, 2]}).count(), result), x, 'depth_bins')


def periods(draw):
    for period, (rule, hours) in PERIODS.items():
        for dims, start in [(['time'], '1969-12-31T23:55'), (['site', 'time'], '2020-02-27T07:03')]:
            x = series(draw, dims, hours, 0.2, start, ordered=True)
            for name in draw.sample(REDUCTIONS, 5):
                every = draw.choice([1, 1, 2, 5]) if period != 'week' else 1
                theirs = x.resample(time=f'{every}{rule}', closed='left', label='left')
                yield placed(reduced(draw, js(x).resample('time', period, {'every': every}), theirs, name), x, 'time')


def blocks(draw):
    pool = [draw.array(dims, nan=0.15) for dims in [['time'], ['lon', 'lat'], ['lat', 'run', 'lon'], ['level', 'time']]]
    for boundary in ['trim', 'pad']:
        for side in ['left', 'right']:
            for name in REDUCTIONS:
                x = draw.choice(pool)
                widths = {dim: draw.randint(1, min(3, x.sizes[dim])) for dim in draw.some(x.dims)}
                options = {'boundary': boundary, 'side': side}
                # xarray would pass skipna and ddof on to the mean of the labels.
                unlabelled = x.drop_vars(list(x.coords)).coarsen(widths, **options)
                call, result = reduced(draw, js(x).coarsen(widths, options), unlabelled, name)
                yield call, result.assign_coords(x.coarsen(widths, **options).mean().coords)
    x = pool[1]
    yield js(x).coarsen({'lon': 2, 'lat': 3}).mean(), x.coarsen(lon=2, lat=3).mean(skipna=False)
    yield js(x).coarsen({'lon': 3}), refused('ShapeError', lambda: x.coarsen(lon=3).mean())


def cases(draw):
    pool = [series(draw, dims, nan=nan) for dims in [['time'], ['time', 'site'], ['run', 'time', 'site']] for nan in (0, 0.2)]
    yield from groups(draw, pool)
    yield from bins(draw, pool)
    yield from periods(draw)
    yield from blocks(draw)
