// Public data on weather and airports, from the vega-datasets package.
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
  const rows = readRows('seattle-weather-hourly-normals.csv');
  return {
    hours: rows.map(([date]) => new Date(`${date}Z`)),
    celsius: rows.map(([, , temperature]) => Number(temperature)),
  };
}

function readRows(file: string): string[][] {
  const lines = read(file).trim().split('\n');
  return lines.slice(1).map((line) => line.split(','));
}

/** The highest temperature in °C of each day from 2012 to 2015, in Seattle or New York. */
export function readDailyHighs(city: string): { days: Date[]; celsius: number[] } {
  const rows = readRows('weather.csv').filter(([location]) => location === city);
  return {
    days: rows.map(([, date]) => new Date(date)),
    celsius: rows.map(([, , , high]) => Number(high)),
  };
}

/** Where a US airport lies, by its IATA code. */
export function readAirport(code: string): { lat: number; lon: number } {
  const row = readRows('airports.csv').find(([iata]) => iata === code);
  if (!row) throw new Error(`No airport ${code}`);
  return { lat: Number(row.at(-2)), lon: Number(row.at(-1)) };
}
