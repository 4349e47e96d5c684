"""align, reindex, interp, sortBy and the ways to drop points."""

import numpy as np
import xarray as xr

from calls import js, refused
from draw import LABELS

METHODS = {'nearest': 'nearest', 'atOrBefore': 'ffill', 'atOrAfter': 'bfill'}
HOUR = np.timedelta64(1, 'h')


def labelled(x, among=LABELS):
    return [dim for dim in x.dims if dim in among]


def target(draw, dim, outside=0.25):
    """A label that `dim` lacks, which sometimes lies outside its range."""
    labels = LABELS[dim]
    if dim == 'site':
        return draw.choice(['pune', 'bern'])
    share = draw.choice([-0.2, 1.3]) if draw.random() < outside else draw.randint(1, 96) / 97
    span = labels.max() - labels.min()
    if dim == 'time':
        return labels.min() + int(share * (span / HOUR)) * HOUR + np.timedelta64(1, 'm')
    return round(float(labels.min() + share * span), 2)


def mixed(draw, dim):
    labels = [*draw.some(LABELS[dim]), *(target(draw, dim) for _ in range(draw.randint(0, 2)))]
    draw.shuffle(labels)
    return np.array(labels)


def aligning(draw, pool):
    def part(x, dims):
        return x.isel({dim: draw.some(range(x.sizes[dim])) for dim in dims if dim in x.dims})

    for _ in range(45):
        dims = labelled(draw.choice(pool))
        sharing = [x for x in pool if set(x.dims) & set(dims)]
        arrays = [part(draw.choice(sharing), dims) for _ in range(draw.choice([2, 2, 3]))]
        join = draw.choice(['inner', 'outer', 'left', 'right'])
        fill = draw.choice([{}, {}, {'fill': -1}])
        # xarray fills coordinates too, unless it is told the variable's name.
        named = [x.rename('v') for x in arrays]
        results = xr.align(*named, join=join, fill_value={'v': fill.get('fill', np.nan)})
        for k in draw.some(range(len(arrays)), 2, 2):
            yield js.align(arrays, {'join': join, **fill})[k], results[k]
    for x in pool[:5]:
        yield js.align([x, x], {'join': 'exact'})[1], x
        other = x.isel({labelled(x)[0]: slice(None, None, -1)})
        refusal = refused('AlignmentError', lambda: xr.align(x, other, join='exact'))
        yield js.align([x, other], {'join': 'exact'}), refusal


def reindexing(draw, pool):
    for _ in range(50):
        x = draw.choice(pool)
        labels = {dim: mixed(draw, dim) for dim in draw.some(labelled(x))}
        given = {dim: list(values) for dim, values in labels.items()}
        if draw.random() < 0.7:
            yield js(x).reindex(given), x.reindex(labels)
        else:
            yield js(x).reindex(given, {'fill': 0.5}), x.rename('v').reindex(labels, fill_value={'v': 0.5})
    for _ in range(36):
        dim = draw.choice(['lon', 'time', 'lat', 'level'])
        x = draw.choice([x for x in pool if dim in x.dims])
        name, labels = draw.choice(list(METHODS)), mixed(draw, dim)
        options = {'tolerance': 15} if dim != 'time' and draw.random() < 0.4 else {}
        # dimwise searches by value in any stored order; xarray needs a rising one for that.
        expected = x.sortby(dim).reindex({dim: labels}, method=METHODS[name], **options)
        yield js(x).reindex({dim: getattr(js, name)(list(labels), options)}), expected


def interpolating(draw, pool):
    continuous = ['time', 'lat', 'lon', 'level']
    pool = [x for x in pool if labelled(x, continuous)]
    for _ in range(90):
        x = draw.choice(pool)
        dims = draw.some(labelled(x, continuous), 1, 2)
        if draw.random() < 0.35:
            own = draw.choice([{}, {'p': ['a', 'b', 'c']}])
            targets = {
                dim: xr.DataArray([target(draw, dim, 0.1) for _ in range(3)], dims='p', coords=own)
                for dim in dims
            }
        else:
            targets = {
                dim: draw.choice([target(draw, dim), [target(draw, dim) for _ in range(3)]])
                for dim in dims
            }
        call, expected = js(x).interp(targets), x.interp(targets)
        if 'area' in x.coords:
            # It is computed, so it is compared as values are: within rounding.
            yield call.coords['area'].dropCoords('area'), expected['area'].drop_vars('area')
            call, expected = call.dropCoords('area'), expected.drop_vars('area')
        yield call, expected


def dropping(draw, pool):
    for _ in range(25):
        x = draw.choice(pool)
        labels = {dim: draw.some(LABELS[dim], 1, 2) for dim in draw.some(labelled(x))}
        labels = {dim: draw.choice([some, some[0]]) for dim, some in labels.items()}
        yield js(x).dropSel(labels), x.drop_sel(labels)
        positions = {dim: draw.some(range(-1, x.sizes[dim] - 1), 1, 2) for dim in draw.some(labelled(x))}
        yield js(x).dropIsel(positions), x.drop_isel(positions)
    gappy = [draw.array(nan=share) for share in (0.1, 0.2, 0.5, 0.8) for _ in range(2)]
    for _ in range(35):
        x = draw.choice(gappy)
        dim, least = draw.choice(x.dims), draw.randint(0, 4)
        options, theirs = draw.choice(
            [({}, {}), ({'how': 'all'}, {'how': 'all'}), ({'minCount': least}, {'thresh': least})]
        )
        yield js(x).dropNaN(dim, options), x.dropna(dim, **theirs)


def sorting(draw, pool):
    for _ in range(45):
        x = draw.choice(pool)
        dim = draw.choice(labelled(x))
        ties = draw.array([dim], nan=0.2, low=0, high=1, extras=False).round()
        keys = draw.choice([dim, labelled(x), [ties, dim], ties])
        # xarray reverses ties and NaN when descending, so those are compared only where none occur.
        descending = draw.random() < 0.5 and (isinstance(keys, str) or isinstance(keys[0], str))
        yield js(x).sortBy(keys, {'descending': descending}), x.sortby(keys, ascending=not descending)


def cases(draw):
    shapes = [
        ['time'], ['lat', 'lon'], ['site', 'time'], ['level', 'run'], ['lon', 'site', 'lat'],
        ['lat'], ['run', 'lon'], ['time', 'level'],
    ]
    pool = [draw.array(dims, nan=share) for share in (0, 0.1) for dims in shapes]
    for family in (aligning, reindexing, interpolating, dropping, sorting):
        yield from family(draw, pool)
