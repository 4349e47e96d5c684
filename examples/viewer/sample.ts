// The precipitation of 2016, from NOAA's Climate Forecast System by way of vega-datasets.
import { array, concat, linspace } from 'dimwise';
import { toBytes } from 'dimwise/io';
import grid from '../../node_modules/vega-datasets/data/annual-precip.json' with { type: 'json' };

const WINDOWS = [1, 3, 5, 7, 9, 11, 13, 15];
const SMOOTHING = { long_name: 'side of the square that is averaged', units: 'degrees' };

const rain = array(grid.values, {
  dims: ['lat', 'lon'],
  coords: {
    lat: linspace(86.5, -80.5, { dim: 'lat', num: grid.height }),
    lon: linspace(-179.5, 179.5, { dim: 'lon', num: grid.width }),
  },
});

/** The mean of the square of `cells` by `cells` around each cell. Only longitude wraps. */
const smoothed = (cells: number) =>
  rain
    .rolling('lon', cells, { pad: 'wrap', label: 'center' })
    .mean('window')
    .rolling('lat', cells, { pad: 'nan', label: 'center' })
    .mean('window', { skipNaN: true });

/** The grid has one year, so its third dim is smoothing. As a file, it opens like a dropped one. */
export async function sampleFile(): Promise<File> {
  const cube = concat(WINDOWS.map(smoothed), 'smoothing')
    .assignCoords({ smoothing: array(WINDOWS, { dims: ['smoothing'], attrs: SMOOTHING }) })
    .withName('precipitation')
    .withAttrs({ units: 'mm', source: 'NOAA Climate Forecast System, version 2' });
  return new File([await toBytes(cube, { format: 'zarr' })], 'Precipitation in 2016');
}
