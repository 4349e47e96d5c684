"""isel and at: integers, slices, lists and masks, alone and together."""

from calls import js, refused


def indexer(draw, size):
    """One indexer, as dimwise and as xarray spell it."""
    kind = draw.choice(['integer', 'slice', 'slice', 'list', 'mask'])
    if kind == 'slice':
        start, stop = (draw.choice([None, draw.randint(-size - 2, size + 2)]) for _ in range(2))
        step = draw.choice([None, 1, 2, 3, -1, -2])
        return js.slice(start, stop, step), slice(start, stop, step)
    if kind == 'integer':
        both = draw.randrange(-size, size)
    elif kind == 'list':
        both = [draw.randrange(-size, size) for _ in range(draw.randint(1, 4))]
    else:
        both = [draw.random() < 0.6 for _ in range(size)]
    return both, both


def indexers(draw, array, dims):
    pairs = {dim: indexer(draw, array.sizes[dim]) for dim in dims}
    return ({dim: pair[side] for dim, pair in pairs.items()} for side in (0, 1))


def cases(draw):
    pool = [draw.array() for _ in range(8)] + [draw.array(['time', 'lat', 'lon'])]
    pool += [draw.array(dtype='bool'), draw.array(dtype='int16'), draw.array(['lon', 'run']).astype(str)]
    for _ in range(120):
        x = draw.choice(pool)
        ours, theirs = indexers(draw, x, draw.some(x.dims))
        first = x.isel(theirs)
        if draw.random() < 0.2:
            yield js(x).isel(ours, {'drop': True}), x.isel(theirs, drop=True)
        elif first.ndim and first.size and draw.random() < 0.4:
            ours_next, theirs_next = indexers(draw, first, draw.some(first.dims))
            yield js(x).isel(ours).isel(ours_next), first.isel(theirs_next)
        else:
            yield js(x).isel(ours), first

    for _ in range(40):
        x = draw.choice(pool)
        count = draw.randint(1, x.ndim)
        ours, theirs = indexers(draw, x, x.dims[:count])
        yield js(x).at(*ours.values()), x[tuple(theirs.values())]
        ours, theirs = indexers(draw, x, x.dims[-count:])
        yield js(x).at('...', *ours.values()), x[(..., *theirs.values())]

    x = draw.array(['time', 'lat', 'lon'])
    yield js(x).at(':', 1), x[:, 1]
    yield js(x).at(0, '...', -1), x[0, ..., -1]
    yield js(x).isel({'lat': []}), x.isel(lat=[])
    yield js(x).isel({}), x.isel({})
    for position in [3, -4, [0, 3]]:
        yield js(x).isel({'lat': position}), refused('PositionError', lambda: x.isel(lat=position))
    yield js(x).isel({'latt': 0}), refused('DimError', lambda: x.isel(latt=0))
