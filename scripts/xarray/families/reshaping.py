"""transpose, rename, expandDims, squeeze, coordinates, and comparing whole arrays."""

import xarray as xr

from calls import js, refused


def cases(draw):
    for _ in range(8):
        x = draw.array(draw.dims(1, 3), nan=0.1)
        order, dim = draw.sample(x.dims, x.ndim), draw.choice(x.dims)
        yield js(x).transpose(order), x.transpose(*order)
        yield js(x).transpose([x.dims.index(name) for name in order]), x.transpose(*order)
        yield js(x).transpose([dim, '...']), x.transpose(dim, ...)
        yield js(x).transpose(['...', dim]), x.transpose(..., dim)

        names = {name: name.upper() for name in draw.some(x.dims)}
        yield js(x).rename(names), x.rename(names)
        yield js(x).expandDims('member'), x.expand_dims('member')
        yield js(x).isel({dim: [1]}).squeeze(dim), x.isel({dim: [1]}).squeeze(dim)
        yield js(x).isel({dim: 1}).expandDims(dim), x.isel({dim: 1}).expand_dims(dim)

        labels = draw.sample(range(100), x.sizes[dim])
        yield js(x).assignCoords({dim: labels}), x.assign_coords({dim: labels})
        extra = draw.array(draw.some(x.dims, 0, 2), extras=False)
        yield js(x).assignCoords({'extra': extra}), x.assign_coords(extra=extra)
        if x.coords:
            gone = draw.some(sorted(x.coords))
            yield js(x).dropCoords(gone), x.drop_vars(gone)
            yield js(x).dropCoords(gone[0]), x.drop_vars(gone[0])

    x = draw.array(['lat', 'site'], extras=False)
    for new in [{'member': 2}, {'member': ['a', 'b']}, {'member': [3, 1], 'step': 1}]:
        yield js(x).expandDims(new), x.expand_dims(new)
    yield js(x).squeeze('lat'), refused('ShapeError', lambda: x.squeeze('lat'))
    yield js(x).expandDims('lat'), refused('DimError', lambda: x.expand_dims('lat'))
    yield js(x).transpose(['lat']), refused('DimError', lambda: x.transpose('lat'))
    yield js(x).rename({'lat': 'site'}), refused('DimError', lambda: x.rename(lat='site'))

    x[0, 0] = float('nan')
    for other in [x.copy(), x + 1e-12, x + 0.1, x.fillna(0), x.assign_coords(lat=[1, 2, 3]), x[:2], x.rename(lat='y')]:
        yield js(x).equals(other), bool(x.equals(other))
    whole = x.fillna(1)
    for other in [whole, whole + 1e-12, whole + 0.1, whole.assign_coords(lat=[1, 2, 3])]:
        yield js(whole).allClose(other), all_close(whole, other)


def all_close(a, b):
    try:
        xr.testing.assert_allclose(a, b)
    except AssertionError:
        return False
    return True
