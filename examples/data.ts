// Two public-domain data sets of NOAA's, from the vega-datasets package.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

function read(file: string): string {
  const entry = createRequire(import.meta.url).resolve('vega-datasets');
  return readFileSync(join(dirname(entry), '..', 'data', file), 'utf8');
}

/** The precipitation of 2016 in mm, on cells of one degree, row by row from 87°N and 180°W. */
export function readPrecipitation(): number[] {
  return JSON.parse(read('annual-precip.json')).values;
}

/** Seattle's normal temperature in °C for each hour of the year, in local standard time. */
export function readSeattleNormals(): { hours: Date[]; celsius: number[] } {
  const lines = read('seattle-weather-hourly-normals.csv').trim().split('\n');
  const rows = lines.slice(1).map((line) => line.split(','));
  return {
    hours: rows.map(([date]) => new Date(`${date}Z`)),
    celsius: rows.map(([, , temperature]) => Number(temperature)),
  };
}
