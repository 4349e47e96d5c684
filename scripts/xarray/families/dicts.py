"""toDict and fromDict, against xarray's to_dict."""

from calls import js


def cases(draw):
    pool = [draw.array(draw.dims(0, 3), nan=0.1) for _ in range(10)]
    pool += [draw.array(['time'], dtype='bool'), draw.array(['lon', 'run']).astype(str)]
    pool += [draw.array(['time', 'lat']).isel(time=2)]
    pool += [draw.array(['site']).rename('rain').assign_attrs(units='mm', range=[0, 9.5])]
    for x in pool:
        yield js(x).toDict(), x.to_dict()
        yield js.fromDict(x.to_dict()), x
        yield js.fromDict(x.to_dict()).toDict(), x.to_dict()
