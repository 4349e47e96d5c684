// A climatology and its anomalies, values at stations, and a box across the date line.
import { type AnyArray, array, between, linspace, nearest, periodic } from 'dimwise';
import { readAirport, readDailyHighs, readPrecipitation } from './data.js';

const [seattle, newYork] = [readDailyHighs('Seattle'), readDailyHighs('New York')];
const highs = array([seattle.celsius, newYork.celsius], {
  dims: ['city', 'time'],
  coords: { city: ['Seattle', 'New York'], time: seattle.days },
  name: 'high',
});

// The mean puts 'month' in the place of 'time', and subtracting it goes back to the days.
const byMonth = highs.groupBy('time.month');
export const climatology = byMonth.mean();
const anomalies = byMonth.sub(climatology);
export const anomalies2015 = anomalies
  .resample('time', 'month')
  .mean()
  .sel({ time: between('2015', '2015') });

const rain = array(readPrecipitation(), {
  dims: ['lat', 'lon'],
  coords: {
    lat: linspace(86.5, -80.5, { dim: 'lat', num: 168 }),
    lon: linspace(-179.5, 179.5, { dim: 'lon', num: 360 }),
  },
  name: 'precipitation',
  attrs: { units: 'mm' },
}).withIndex('lon', periodic(360));

// Indexers that share a dim are zipped: one value for each station, not a grid of them.
const station = ['SEA', 'JFK', 'MIA', 'PHX', 'HNL'];
const places = station.map(readAirport);
const perStation = (values: number[]) => array(values, { dims: ['station'], coords: { station } });
export const stationRain = rain.sel({
  lat: nearest(perStation(places.map((place) => place.lat))),
  lon: nearest(perStation(places.map((place) => place.lon))),
});

// The stored longitudes end at 180. With `unwrap`, those of the box run on to 184.
export const fiji = rain.sel({ lat: between(-20, -14), lon: between(176, 184, { unwrap: true }) });
export const coarseFiji = fiji.coarsen({ lat: 2, lon: 2 }).mean();

function show(title: string, result: AnyArray): void {
  console.log(`${title}\n${result}\n`);
}

show('The mean daily high of each month, 2012 to 2015, in °C', climatology);
show('The months of 2015 against those means', anomalies2015);
show('Precipitation in 2016 at five airports, in mm', stationRain);
show('Around Fiji, across the date line', fiji);
show('The same on cells of two degrees', coarseFiji);
