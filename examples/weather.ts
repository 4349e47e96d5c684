// Run with `npm start`. Misspell any dim below, and the compiler lists the right ones.
import { type AnyArray, array, between, linspace, nearest } from 'dimwise';
import { readPrecipitation, readSeattleNormals } from './data.js';

const rain = array(readPrecipitation(), {
  dims: ['lat', 'lon'],
  coords: {
    lat: linspace(86.5, -80.5, { dim: 'lat', num: 168 }),
    lon: linspace(-179.5, 179.5, { dim: 'lon', num: 360 }),
  },
  name: 'precipitation',
  attrs: { units: 'mm' },
});

export const seattleRain = rain.sel({ lat: nearest(47.6), lon: nearest(-122.3) });

// Cells shrink towards the poles, so each counts by the cosine of its latitude.
const area = rain.coords.lat.mul(Math.PI / 180).cos();
export const globalMean = rain.weighted(area).mean(['lat', 'lon']);

// Dims match by name: the mean has only 'lat', and is taken from every longitude.
const anomaly = rain.sub(rain.mean('lon'));
export const amazonAnomaly = anomaly.sel({ lat: between(-4, 0), lon: between(-72, -66) });

export const spread = rain.sel({ lat: [60.5, 30.5, 0.5] }).quantile([0.1, 0.5, 0.9], 'lon');

const { hours, celsius } = readSeattleNormals();
const temperature = array(celsius, {
  dims: ['time'],
  coords: { time: hours },
  name: 'temperature',
  attrs: { units: '°C' },
});

// A window of 24 hours smooths the daily cycle away. A partial date covers its whole period.
const smooth = temperature.rolling('time', 24, { label: 'center' }).mean('window');
export const july = smooth.sel({ time: between('2010-07', '2010-07', { step: 24 * 7 }) });

function show(title: string, result: AnyArray): void {
  console.log(`${title}\n${result}\n`);
}

show('Precipitation in 2016 at Seattle, in mm', seattleRain);
show('Its mean over the globe, weighted by area', globalMean);
show('The western Amazon against the mean of its latitude', amazonAnomaly);
show('Dry, middling and wet places on three latitudes', spread);
show("Seattle's normal 24-hour mean in July, week by week, in °C", july);
