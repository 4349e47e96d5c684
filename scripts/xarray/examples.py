"""Does the analyses in examples/ with xarray, and writes the results to test/examples/fixtures/.

    python3 scripts/xarray/examples.py

It reads the data from node_modules, so run `npm ci` first.
"""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

from fixture import Fixture

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / 'node_modules' / 'vega-datasets' / 'data'


def read_precipitation():
    grid = json.loads((DATA / 'annual-precip.json').read_text())
    (west, north), (lon_step, lat_step) = grid['translate'], grid['scale']
    coords = {
        'lat': north + lat_step * (np.arange(grid['height']) + 0.5),
        'lon': west + lon_step * (np.arange(grid['width']) + 0.5),
    }
    values = np.reshape(grid['values'], (grid['height'], grid['width'])).astype(float)
    return xr.DataArray(values, dims=['lat', 'lon'], coords=coords)


def read_seattle_normals():
    table = pd.read_csv(DATA / 'seattle-weather-hourly-normals.csv', parse_dates=['date'])
    return xr.DataArray(table['temperature'].values, dims='time', coords={'time': table['date'].values})


def weather():
    """What examples/weather.ts exports."""
    rain, temperature = read_precipitation(), read_seattle_normals()
    smooth = temperature.rolling(time=24, center=True).mean()
    return {
        'seattleRain': rain.sel(lat=47.6, lon=-122.3, method='nearest'),
        'globalMean': rain.weighted(np.cos(np.deg2rad(rain.lat))).mean(),
        'amazonAnomaly': (rain - rain.mean('lon')).sel(lat=slice(0, -4), lon=slice(-72, -66)),
        'spread': rain.sel(lat=[60.5, 30.5, 0.5]).quantile([0.1, 0.5, 0.9], 'lon'),
        'july': smooth.sel(time=slice('2010-07', '2010-07'))[:: 24 * 7],
    }


def climate():
    """What examples/climate.ts exports."""
    table = pd.read_csv(DATA / 'weather.csv', parse_dates=['date'])
    table = table.rename(columns={'location': 'city', 'date': 'time'}).set_index(['city', 'time'])
    highs = table['temp_max'].to_xarray().sel(city=['Seattle', 'New York'])
    climatology = highs.groupby('time.month').mean()
    anomalies = highs.groupby('time.month') - climatology
    airports = pd.read_csv(DATA / 'airports.csv', index_col='iata').loc[['SEA', 'JFK', 'MIA', 'PHX', 'HNL']]
    stations = airports.rename_axis('station').to_xarray()
    rain = read_precipitation()
    fiji = rain.assign_coords(lon=rain.lon % 360).sortby('lon').sel(lat=slice(-14, -20), lon=slice(176, 184))
    return {
        'climatology': climatology,
        'anomalies2015': anomalies.resample(time='MS').mean().sel(time='2015').transpose('city', 'time'),
        'stationRain': rain.sel(lat=stations.latitude, lon=stations.longitude, method='nearest'),
        'fiji': fiji,
        'coarseFiji': fiji.coarsen(lat=2, lon=2).mean(),
    }


if __name__ == '__main__':
    xr.set_options(use_bottleneck=False)
    for example in [weather, climate]:
        fixture = Fixture()
        for name, result in example().items():
            fixture.add(name, result)
        fixture.write(ROOT / 'test' / 'examples' / 'fixtures' / f'{example.__name__}.json')
