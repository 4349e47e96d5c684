"""Seeded inputs. Each dim has labels of another kind, so that most cases meet several."""

import random

import numpy as np
import xarray as xr

LABELS = {
    'time': np.array(
        ['2020-01-31', '2020-02-01', '2020-02-29T18:00', '2020-03-01', '2021-01-01'], 'datetime64[ns]'
    ),
    'lat': np.array([60.0, 22.5, -30.0]),  # descending
    'lon': np.array([-120.0, -10.0, 0.0, 45.5]),  # ascending
    'site': np.array(['oslo', 'lima']),
    'level': np.array([500.0, 1000.0, 850.0]),  # unsorted
}
SIZES = {**{dim: len(labels) for dim, labels in LABELS.items()}, 'run': 2}  # 'run' has no labels


class Draw(random.Random):
    def some(self, items, least=1, most=None):
        """A sample, in random order."""
        items = list(items)
        return self.sample(items, self.randint(least, min(most or len(items), len(items))))

    def dims(self, least=1, most=3):
        return self.some(SIZES, least, most)

    def dim_argument(self, array):
        """What a reduction takes: one dim, a list, or None for all."""
        return self.choice([self.choice(array.dims)] * 2 + [self.some(array.dims), None])

    def array(self, dims=None, nan=0.0, low=-9, high=9, dtype='float64', extras=True):
        """Values with one decimal, of which the share `nan` is missing."""
        dims = self.dims() if dims is None else list(dims)
        shape = [SIZES[dim] for dim in dims]
        values = np.empty(shape)
        for position in np.ndindex(*shape):
            missing = self.random() < nan
            values[position] = np.nan if missing else self.randint(low * 10, high * 10) / 10
        values = values > 0 if dtype == 'bool' else values.astype(dtype)
        coords = {dim: LABELS[dim] for dim in dims if dim in LABELS}
        array = xr.DataArray(values, dims=dims, coords=coords)
        return self.with_extra_coords(array) if extras else array

    def with_extra_coords(self, array):
        """Sometimes adds coordinates that label no dim. Every array gets the same values for them."""
        if self.random() < 0.25:
            array = array.assign_coords(height=2.0)
        if 'site' in array.dims and self.random() < 0.5:
            array = array.assign_coords(altitude=('site', [23.0, 154.0]))
        if {'lat', 'lon'} <= set(array.dims) and self.random() < 0.5:
            array = array.assign_coords(area=(('lat', 'lon'), np.arange(12.0).reshape(3, 4)))
        return array
