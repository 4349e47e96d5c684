"""stack, selection by level, unstack, swapDims and concat."""

import xarray as xr

from calls import js, refused


def flat(x):
    """Without xarray's coordinate of tuples: dimwise has only the levels."""
    if 'cell' not in x.coords:
        return x
    coords = {name: (c.dims, c.values) for name, c in x.coords.items() if name != 'cell'}
    return xr.DataArray(x.values, dims=x.dims, coords=coords)


def cases(draw):
    for _ in range(14):
        x = draw.array(draw.dims(2, 3), nan=0.1)
        levels = draw.some(x.dims, 2)
        ours, theirs = js(x).stack({'cell': levels}), x.stack(cell=levels)
        yield ours, flat(theirs)
        yield ours.unstack('cell'), theirs.unstack('cell')
        yield ours.mul(ours).unstack('cell'), (theirs * theirs).unstack('cell')
        yield ours.where(ours.gt(0)).unstack('cell'), theirs.where(theirs > 0).unstack('cell')
        for dim in theirs.dims[:-1]:
            yield ours.sum(dim).unstack('cell'), theirs.sum(dim, skipna=False).unstack('cell')

        # Without two inner points every label is still in use.
        count = theirs.sizes['cell']
        kept = draw.sample([0, *range(3, count)], count - 2)
        yield ours.isel({'cell': kept}), flat(theirs.isel(cell=kept))
        yield ours.isel({'cell': kept}).unstack('cell'), theirs.isel(cell=kept).unstack('cell')

        plain = [level for level in levels if level != 'time']
        for chosen in [plain[:1], draw.some(plain), plain]:
            labels = {level: draw.choice(theirs[level].values.tolist()) for level in chosen}
            yield ours.sel(labels), flat(theirs.sel(labels))

    for _ in range(12):
        x = draw.array(draw.dims(1, 3), nan=0.1)
        dim = draw.choice(x.dims)
        y = x.assign_coords(id=(dim, draw.sample(range(100), x.sizes[dim])))
        yield js(y).swapDims({dim: 'id'}), y.swap_dims({dim: 'id'})
        yield js(y).swapDims({dim: 'id'}).sel({'id': int(y.id[1])}), y.swap_dims({dim: 'id'}).sel(id=int(y.id[1]))

        runs = xr.DataArray(['a', 'b'], dims='member')
        for parts, along in [
            ([x, x + 1], dim),
            ([x.isel({dim: [1]}), x.isel({dim: slice(0, 0)}), x], dim),
            ([x, x * 2, x], 'member'),
            ([x, x * 2], runs),
            ([x.isel({dim: 1}), x.isel({dim: 0})], dim),
            ([x.isel({dim: 1}), x.isel({dim: 0})], 'member'),
            ([x.assign_coords(height=1.0), x.assign_coords(height=3.0)], dim),
        ]:
            yield js.concat(parts, along), xr.concat(parts, along, join='exact')

    x = draw.array(['lat', 'lon'], extras=False)
    for parts, along in [([x, x.T], 'lon'), ([x, x[0]], 'lat'), ([x[0], x], 'lat')]:
        yield js.concat(parts, along), xr.concat(parts, along)
    shifted = [x, x.assign_coords(lon=x.lon + 1)]
    yield js.concat(shifted, 'lat'), refused('AlignmentError', lambda: xr.concat(shifted, 'lat', join='exact'))
    ours, theirs = js(x).stack({'cell': ['lat', 'lon']}), x.stack(cell=['lat', 'lon'])
    yield ours.sel({'lon': js.between(-20, 10)}), flat(theirs.isel(cell=((theirs.lon >= -20) & (theirs.lon <= 10)).values))
    yield ours.sel({'lat': 1}), refused('LabelError', lambda: theirs.sel(lat=1))
    yield js(x).unstack('lat'), refused('DimError', lambda: x.unstack('lat'))
