// Draws the README's picture. Run `npm run picture`.
import { writeFileSync } from 'node:fs';
import { array, linspace } from 'dimwise';
import { plot } from 'dimwise/plot';
import { readPrecipitation } from './data.js';

const rain = array(readPrecipitation(), {
  dims: ['lat', 'lon'],
  coords: {
    lat: linspace(86.5, -80.5, { dim: 'lat', num: 168 }).withAttrs({ units: '°N' }),
    lon: linspace(-179.5, 179.5, { dim: 'lon', num: 360 }).withAttrs({ units: '°E' }),
  },
  name: 'precipitation',
  attrs: { units: 'mm' },
});

const picture = plot(rain, {
  title: 'Precipitation in 2016',
  scheme: 'YlGnBu',
  width: 720,
  height: 360,
  plot: {
    color: { type: 'threshold', domain: [250, 500, 750, 1000, 1500, 2000, 2500, 3000] },
    // The picture is transparent otherwise, and its black text would be lost on a dark page.
    style: { background: 'white' },
  },
});

writeFileSync(process.argv[2] ?? 'docs/picture.svg', picture.outerHTML);
