"""Named arrays as indexers, mixed with every other kind, by position and by label."""

import numpy as np
import xarray as xr

from calls import js, refused
from draw import LABELS
from families.labels import METHODS, near
from families.positions import indexer

POINTS = {'p': 3, 'q': 2}


def points(draw, pick):
    """A named array of what `pick` gives. Its dim `p` sometimes has labels."""
    dims = draw.choice([['p'], ['p'], ['q'], ['p', 'q'], ['q', 'p'], []])
    shape = [POINTS[dim] for dim in dims]
    values = np.array([pick() for _ in np.ndindex(*shape)]).reshape(shape)
    labelled = 'p' in dims and draw.random() < 0.4
    return xr.DataArray(values, dims=dims, coords={'p': ['u', 'v', 'w']} if labelled else {})


def by_position(draw, x, dim, named):
    size = x.sizes[dim]
    if not named:
        return indexer(draw, size)
    both = points(draw, lambda: draw.randrange(-size, size))
    if draw.random() < 0.1:
        both = xr.DataArray([True] + [draw.random() < 0.5 for _ in range(size - 1)], dims=[dim])
    return both, both


def by_label(draw, x, dim, named):
    labels = list(LABELS[dim])
    if named:
        both = points(draw, lambda: draw.choice(labels))
    elif dim in ('time', 'lat', 'lon') and draw.random() < 0.4:
        first, last = (labels[i] for i in sorted(draw.choices(range(len(labels)), k=2)))
        return js.between(first, last), slice(first, last)
    else:
        both = draw.choice([draw.choice(labels), draw.choices(labels, k=draw.randint(1, 3))])
    return both, both


def mixed(draw, x, dims, make, share=0.55):
    """Indexers as dimwise and as xarray spell them, of which `share` are named arrays."""
    pairs = {dim: make(draw, x, dim, draw.random() < share) for dim in dims}
    return ({dim: pair[side] for dim, pair in pairs.items()} for side in (0, 1))


def pool_of(draw):
    return [draw.array(draw.some(LABELS, 2, 3)) for _ in range(8)]


def cases(draw):
    pool = pool_of(draw)
    for _ in range(90):
        x = draw.choice(pool)
        ours, theirs = mixed(draw, x, draw.some(x.dims, 2), by_position, 0.7)
        yield js(x).isel(ours), x.isel(theirs)
    for _ in range(60):
        x = draw.choice(pool)
        ours, theirs = mixed(draw, x, draw.some(x.dims, 2), by_label, 0.7)
        yield js(x).sel(ours), x.sel(theirs)
    for _ in range(25):
        x = draw.choice(pool)
        ours, theirs = mixed(draw, x, x.dims[-2:], by_position, 0.7)
        yield js(x).at('...', *ours.values()), x[(..., *theirs.values())]
        ours, theirs = mixed(draw, x, x.dims[:2], by_label, 0.7)
        yield js(x).loc(*ours.values()), x.loc[tuple(theirs.values())]

    for _ in range(15):
        dims = draw.some(['time', 'lat', 'lon', 'level'], 2, 2)
        x = draw.array(draw.some([*dims, 'site'], 3))
        for name, method in METHODS.items():
            targets = {dim: points(draw, lambda: near(draw, dim)) for dim in dims}
            ours = {dim: getattr(js, name)(target) for dim, target in targets.items()}
            yield js(x).sel(ours), x.sortby(dims).sel(targets, method=method)

    x = draw.array(['lat', 'lon'])
    two, three = xr.DataArray([0, 1], dims='p'), xr.DataArray([0, 1, 2], dims='p')
    for error, wrong in [
        ('ShapeError', {'lat': two, 'lon': three}),
        ('PositionError', {'lat': two + 2}),
        ('AlignmentError', {'lat': two.assign_coords(p=[1, 2]), 'lon': two.assign_coords(p=[1, 3])}),
    ]:
        yield js(x).isel(wrong), refused(error, lambda: x.isel(wrong))
    yield js(x).sel({'lon': two}), refused('LabelError', lambda: x.sel(lon=two))
