"""sel and loc: exact labels, ranges and inexact matches, on every kind of axis."""

import numpy as np

from calls import js, refused
from draw import LABELS

METHODS = {'nearest': 'nearest', 'atOrBefore': 'ffill', 'atOrAfter': 'bfill'}


def near(draw, dim):
    """A label, or a point between two of them."""
    labels = np.sort(LABELS[dim])
    i = draw.randrange(len(labels) - 1)
    return labels[i] + (labels[i + 1] - labels[i]) * draw.choice([0, 0.25, 0.5, 0.75, 1])


def exact(draw, dim):
    labels = list(LABELS[dim])
    return draw.choice([draw.choice(labels), draw.choices(labels, k=draw.randint(1, 4))])


def exact_cases(draw, pool):
    for _ in range(50):
        x = draw.choice(pool)
        labels = {dim: exact(draw, dim) for dim in draw.some(dim for dim in x.dims if dim in LABELS)}
        if draw.random() < 0.25:
            yield js(x).sel(labels, {'drop': True}), x.sel(labels, drop=True)
        else:
            yield js(x).sel(labels), x.sel(labels)


def range_cases(draw):
    for dim in ['time', 'lat', 'lon', 'level']:
        x = draw.array([dim, 'site'])
        for _ in range(12):
            low, high = sorted([near(draw, dim), near(draw, dim)])
            low, high = draw.choice([(low, high), (low, high), (None, high), (low, None)])
            step = draw.choice([1, 1, 2])
            # A slice of xarray's depends on the stored order, and `between` does not.
            inside = x[dim].notnull()
            inside = inside if low is None else inside & (x[dim] >= low)
            inside = inside if high is None else inside & (x[dim] <= high)
            ours = js.between(low, high, {'step': step}) if step > 1 else js.between(low, high)
            yield js(x).sel({dim: ours}), x.isel({dim: np.flatnonzero(inside)[::step]})

    x = draw.array(['time', 'lat', 'lon'])
    for dim, first, second in [
        ('lat', 60, 0),
        ('lon', 0, -120),
        ('lon', 1, 2),
        ('time', '2020-02', '2020-02'),
        ('time', '2020', '2020'),
        ('time', '2020-02-01', '2020-02-29'),
        ('time', '2020-02-01', '2020-02-29T17'),
        ('time', None, '2020-01'),
        ('time', '2020-03', None),
    ]:
        yield js(x).sel({dim: js.between(first, second)}), x.sel({dim: slice(first, second)})


def inexact_cases(draw):
    for dim in ['time', 'lat', 'lon', 'level']:
        x = draw.array(['site', dim])
        # "Before" means smaller in any stored order, which xarray gives on an ascending axis.
        ascending = x.sortby(dim)
        for name, method in METHODS.items():
            for target in [near(draw, dim) for _ in range(3)] + [[near(draw, dim) for _ in range(4)]]:
                yield js(x).sel({dim: getattr(js, name)(target)}), ascending.sel({dim: target}, method=method)

    x = draw.array(['lon', 'run'])
    for target in [-1000, 1000, -5]:
        yield js(x).sel({'lon': js.nearest(target)}), x.sel(lon=target, method='nearest')
    yield js(x).sel({'lon': js.nearest(3, {'tolerance': 3})}), x.sel(lon=3, method='nearest', tolerance=3)
    for ours, theirs in [
        (js.nearest(4, {'tolerance': 3}), dict(lon=4, method='nearest', tolerance=3)),
        (js.atOrBefore(-121), dict(lon=-121, method='ffill')),
        (js.atOrAfter(46), dict(lon=46, method='bfill')),
        (1, dict(lon=1)),
        ([0, 1], dict(lon=[0, 1])),
    ]:
        yield js(x).sel({'lon': ours}), refused('LabelError', lambda: x.sel(**theirs))


def cases(draw):
    yield from exact_cases(draw, [draw.array(draw.dims(2, 3)) for _ in range(8)])
    yield from range_cases(draw)
    yield from inexact_cases(draw)

    x = draw.array(['time', 'lon', 'site'])
    yield js(x).sel({'time': '2020-02-29T18:00'}), x.sel(time='2020-02-29T18:00')
    yield js(x).sel({'time': '2020-02-29T20:00+02:00'}), x.sel(time='2020-02-29T18:00')
    yield js(x).sel({'time': ['2021-01-01', '2020-01-31']}), x.sel(time=['2021-01-01', '2020-01-31'])
    yield js(x).sel({'time': '2020-03'}), x.sel(time='2020-03').squeeze('time')
    yield js(x).loc(':', 0), x.loc[:, 0]
    yield js(x).loc('...', 'lima'), x.loc[..., 'lima']
    yield js(x).loc(js.between('2020-02', '2020-03'), [45.5, -10]), x.loc['2020-02':'2020-03', [45.5, -10]]
    yield js(x).loc(LABELS['time'][1], -10, 'oslo'), x.loc[LABELS['time'][1], -10, 'oslo']
