import { dataset, type NamedArray } from 'dimwise';
import type { LazyArray } from 'dimwise/io';
import { normal, quantity, vector } from 'dimwise/physics';
import { type Picture, plot, type PlotOptions, toHTML } from 'dimwise/plot';
import { expectAssignable, expectType } from 'tsd';
import { flag, grid, latOrLon, map, name, series, t, wide } from './support.js';

declare const lazy: LazyArray<['lat', 'lon']>;

expectType<Picture>(plot(series));
expectAssignable<SVGSVGElement>(plot(map));
expectType<string>(plot(map, { hue: 'lat' }).outerHTML);
plot(map.gt(0), { x: 'lat', y: 'lon', scheme: 'magma' });
plot(t, { x: 'time', hue: 'lat', col: 'lon', wrap: 2 });
plot(t, { row: 'time' });
plot(t, { kind: 'histogram', bins: [0, 1, 2] });
plot(quantity(normal(series, 1), 'm'), { x: 'day', level: 0.5 });

// What is not certain is left to the run time.
plot(wide);
plot(wide, { hue: name });
plot(map, { hue: latOrLon });
plot(t, { hue: flag ? 'lat' : undefined, col: 'time' });
const options: PlotOptions<['lat', 'lon']> = { hue: 'lat' };
plot(map, options);
export const titled = (x: NamedArray<['lat', 'lon']>, title: string) => plot(x, { title });

// @ts-expect-error a misspelt dim
plot(map, { x: 'latt' });
// @ts-expect-error a misspelt dim
plot(map, { y: 'latt' });
// @ts-expect-error a misspelt dim
plot(map, { hue: 'latt' });
// @ts-expect-error a misspelt dim
plot(map, { row: 'latt' });
// @ts-expect-error a misspelt dim
plot(quantity(map, 'K'), { col: 'latt' });
// @ts-expect-error a dim that was dropped
plot(t.mean('time'), { hue: 'time' });
// @ts-expect-error a dim in two roles
plot(map, { x: 'lat', hue: 'lat' });
// @ts-expect-error three dims
plot(t);
// @ts-expect-error no dims
plot(series.mean('day'));
// @ts-expect-error two dims for a line
plot(t, { hue: 'lat' });
// @ts-expect-error one dim for a heat map
plot(series, { kind: 'heatmap' });
// @ts-expect-error a histogram has no dim along x
plot(map, { kind: 'histogram', x: 'lat' });
// @ts-expect-error a misspelt option
plot(map, { hue: 'lat', titel: 'a' });
// @ts-expect-error a misspelt kind
plot(map, { kind: 'heat' });
// @ts-expect-error strings
plot(grid.coords.y);
// @ts-expect-error a vector
plot(vector({ x: map, y: map }));
// @ts-expect-error not in memory
plot(lazy);
// @ts-expect-error a dataset
plot(dataset({ map }));

expectType<string>(toHTML(t));
toHTML(lazy);
toHTML(dataset({ t }));
toHTML(vector({ x: map, y: map }));
// @ts-expect-error a plain list
toHTML([1, 2]);
