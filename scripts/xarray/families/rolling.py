"""Rolling windows, as views and reduced."""

import numpy as np

from calls import js

REDUCTIONS = 'sum prod mean min max var std median'.split()


def windows(x, dim, width, label='start', pad=None, name='window'):
    """xarray's windows, cut and labelled as dimwise does."""
    size = x.sizes[dim]
    before = {'start': 0, 'center': width // 2, 'end': width - 1}[label]
    padded = x.pad({dim: (before, width - 1 - before)}, mode='wrap' if pad == 'wrap' else 'constant')
    view = padded.rolling({dim: width}).construct(name).isel({dim: slice(width - 1, None)})
    view = view.drop_vars(list(view.coords)).assign_coords({**x.coords, name: np.arange(width)})
    view = view if pad else view.isel({dim: slice(before, before + size - width + 1)})
    at = x.dims.index(dim) + 1
    return view.transpose(*x.dims[:at], name, *x.dims[at:])


def cases(draw):
    shapes = [['time'], ['time', 'site'], ['run', 'time'], ['lat', 'lon'], ['site', 'lon', 'run']]
    pool = [draw.array(dims, nan=share) for dims in shapes for share in (0, 0.25)]

    def pick():
        x = draw.choice(pool)
        dim = max(x.dims, key=x.sizes.get)
        return x, dim, draw.randint(1, x.sizes[dim])

    for label in ['start', 'center', 'end']:
        for pad in [None, 'nan', 'wrap']:
            options = {'label': label, **({'pad': pad} if pad else {})}
            for name in [None, None, *draw.sample(REDUCTIONS, 4)]:
                x, dim, width = pick()
                ours, theirs = js(x).rolling(dim, width, options), windows(x, dim, width, label, pad)
                yield (ours[name]('window'), getattr(theirs, name)('window', skipna=False)) if name else (ours, theirs)

    # xarray's own rolling reductions, in the spelling that gives the same.
    for name in REDUCTIONS:
        for center in [False, True]:
            x, dim, width = pick()
            ours = js(x).rolling(dim, width, {'pad': 'nan', 'label': 'center' if center else 'end'})
            yield ours[name]('window'), getattr(x.rolling({dim: width}, center=center), name)()
            least = draw.randint(1, width)
            theirs = x.rolling({dim: width}, center=center, min_periods=least)
            yield ours[name]('window', {'skipNaN': True, 'minCount': least}), getattr(theirs, name)()

    x = draw.array(['lat', 'lon'])
    yield js(x).rolling('lon', 2), windows(x, 'lon', 2)
    both = js(x).rolling('lon', 3, {'as': 'i'}).rolling('lat', 2, {'as': 'j'})
    yield both.mean(['i', 'j']), windows(windows(x, 'lon', 3, name='i'), 'lat', 2, name='j').mean(['i', 'j'])
