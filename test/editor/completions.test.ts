import { completes } from './tables.js';

const ALL = ['time', 'lat', 'lon'];
const MAP = ['lat', 'lon'];
const CITIES = ['Oslo', 'Lima', 'Pune'];
const REDUCE = ['keepDims', 'skipNaN', 'minCount', 'out'];

type Row = [string, string[]];

/** Calls that take one dim or a list in the place of `#`. */
const takingDims = [
  ...'sum prod mean min max ptp var std median any all count squeeze'
    .split(' ')
    .map((method) => `${method}(#)`),
  'mean(#, { skipNaN: true })',
  'max(#, { keepDims: true })',
  'squeeze(#, { drop: true })',
  'quantile(0.5, #)',
  'percentile([10, 90], #, { skipNaN: true })',
  'weighted(t.coords.lat).mean(#)',
  'dot(t, #)',
];

completes(
  'a dim, alone or in a list',
  takingDims.flatMap((call): Row[] => [
    [`t.${call.replace('#', "'‸'")}`, ALL],
    [`t.${call.replace('#', "'la‸'")}`, ALL],
    [`t.${call.replace('#', "['‸']")}`, ALL],
    [`t.${call.replace('#', "['time', 'la‸']")}`, ALL],
  ]),
);

completes('a dim in other places', [
  ["t.rolling('‸')", ALL],
  ["t.rolling('‸', 2)", ALL],
  ["t.rolling('ti‸', 2, { as: 'w' })", ALL],
  ["t.quantile(0.5, '‸", ALL],
  ["t.mean('‸", ALL],
  ["t.transpose(['‸'])", [...ALL, '...']],
  ["t.transpose(['lon', 'la‸'])", [...ALL, '...']],
  ["t.transpose(['...', '‸'])", [...ALL, '...']],
  ["t.expectDims(['‸'])", ALL],
  ["t.expectDims(['lon', 'la‸'])", ALL],
  ["t.hasDims(['‸'])", ALL],
  ['t.sizes.‸', ALL],
  ["zeros({ dims: ['lat', 'lon'], shape: { ‸ } })", MAP],
  ["zeros({ dims: ['lat', 'lon'], shape: { lat: 1, lo‸ } })", ['lon']],
  ['t.isel({ la‸: 0 })', ALL],
  ['t.sel({ la‸: 10, time: 2020 })', MAP],
  ["t.rename({ la‸: 'y' })", ALL],
  ['t.assignCoords({ la‸: [1, 2, 3] })', ALL],
  ["fromFunction((at) => at.‸, { dims: ['lat', 'lon'], shape: [1, 1] })", MAP],
]);

/** Calls that take dims as keys, each with a valid entry for `time`. */
const takingKeys = [
  ['t.isel(#)', 'time: 0'],
  ['t.isel(#, { drop: true })', 'time: 0'],
  ['t.sel(#)', 'time: 2020'],
  ['t.sel(#, { drop: true })', 'time: 2020'],
  ['t.rename(#)', "time: 'year'"],
  ['t.assignCoords(#)', 'time: [1, 2]'],
  ["zeros({ dims: ['time', 'lat', 'lon'], coords: # })", 'time: [1, 2]'],
  ["array([[[1]]], { dims: ['time', 'lat', 'lon'], coords: # })", 'time: [1]'],
];

completes(
  'a dim as a key',
  takingKeys.flatMap(([call, entry]): Row[] => [
    [call.replace('#', '{ ‸ }'), ALL],
    [call.replace('#', '{ la‸ }'), ALL],
    [call.replace('#', "{ '‸' }"), ALL],
    [call.replace('#', `{ ${entry}, ‸ }`), MAP],
    [call.replace('#', `{ ${entry}, la‸ }`), MAP],
  ]),
);

completes('only the dims that are still there', [
  ["t.mean('time').sum('‸')", MAP],
  ["t.isel({ time: 0 }).sum(['‸'])", MAP],
  ['t.sel({ time: 2020 }).sel({ ‸ })', MAP],
  ['t.at(0).isel({ ‸ })', MAP],
  ["t.rename({ lat: 'y' }).mean('‸')", ['time', 'y', 'lon']],
  ["t.rolling('time', 2).mean('‸')", [...ALL, 'window']],
  ["t.quantile([0.5], 'time').isel({ ‸ })", [...MAP, 'quantile']],
  ["t.isel({ lat: p, lon: p }).mean('‸')", ['time', 'p']],
  ["t.mean(someDims).mean('time').mean('‸')", MAP],
  ["map.mean('‸')", MAP],
  ['map.sel({ ‸ })', MAP],
  ["t.dot(map, '‸')", MAP],
  ["t.mean(latOrLon).mean('‸')", ALL],
]);

completes('coordinates', [
  ['high.coords.‸', [...ALL, 'height']],
  ["high.mean('time').coords.‸", [...MAP, 'height']],
  ["high.dropCoords('‸')", [...ALL, 'height']],
  ["high.dropCoords('he‸')", [...ALL, 'height']],
  ["high.dropCoords(['lat', '‸'])", [...ALL, 'height']],
  ['high.rename({ ‸ })', [...ALL, 'height']],
]);

completes('labels', [
  ["rain.sel({ city: '‸' })", CITIES],
  ["rain.sel({ city: 'Os‸' })", CITIES],
  ["rain.sel({ year: 2020, city: '‸' })", CITIES],
  ["rain.sel({ city: '‸' }, { drop: true })", CITIES],
  ["rain.sel({ city: ['‸'] })", CITIES],
  ["rain.sel({ city: ['Oslo', 'Li‸'] })", CITIES],
  ["rain.mean('year').sel({ city: '‸' })", CITIES],
  ["rain.rename({ city: 'town' }).sel({ town: '‸' })", CITIES],
  ["rain.loc(2020, '‸')", [...CITIES, ':', '...']],
  ["rain.loc(':', 'Os‸')", [...CITIES, ':', '...']],
  ["rain.loc('...', '‸')", [...CITIES, ':', '...']],
  ["rain.loc(':', ['‸'])", CITIES],
  ["rain.loc(':', ['Oslo', 'Li‸'])", CITIES],
  ["rain.dropCoords('year').loc(':', '‸')", [...CITIES, ':', '...']],
  ["rain.dropCoords('year').sel({ city: '‸' })", CITIES],
  ["rain.sel({ city: ['Oslo', 'Lima'] }).isel({ year: 0 }).loc('‸')", [...CITIES, ':', '...']],
  ["rain.at('‸')", [':', '...']],
]);

completes('options', [
  ["t.mean('time', { ‸ })", REDUCE],
  ["t.mean('time', { ke‸ })", REDUCE],
  ["t.mean('time', { keepDims: true, ‸ })", ['skipNaN', 'minCount', 'out']],
  ["t.mean('time', { keepDims: true, sk‸ })", ['skipNaN', 'minCount', 'out']],
  ["t.std('time', { ‸ })", [...REDUCE, 'ddof']],
  ['t.isel({ time: 0 }, { ‸ })', ['drop']],
  ['t.sel({ time: 2020 }, { dr‸ })', ['drop']],
  ['t.add(map, { ‸ })', ['broadcast', 'out']],
  ["t.add(map, { broadcast: '‸' })", ['nested', 'outer', 'exact']],
  ["t.add(p, { broadcast: 'ou‸' })", ['nested', 'outer', 'exact']],
  ['t.sqrt({ ‸ })', ['out']],
  ['t.add(map, { br‸ })', ['broadcast', 'out']],
  ["t.rolling('time', 2, { as: 'w', la‸ })", ['label', 'pad']],
  ["t.rolling('time', 2, { pad: 'nan', label: '‸' })", ['start', 'center', 'end']],
  ["t.weighted(map).std('lat', { ‸ })", [...REDUCE, 'ddof']],
  ['t.copy({ ‸ })', ['out']],
  ['fuse([t, map], (a, b) => a.add(b), { ‸ })', ['broadcast', 'out']],
  ["t.rolling('time', 2, { ‸ })", ['as', 'label', 'pad']],
  ["t.rolling('time', 2, { label: '‸' })", ['start', 'center', 'end']],
  ["t.rolling('time', 2, { pad: '‸' })", ['nan', 'wrap']],
  ["t.rolling('time', 2, { pad: 'nan', ‸ })", ['as', 'label']],
  ['zeros({ ‸ })', ['dims', 'coords', 'shape', 'name', 'attrs']],
  ["array([1], { dims: ['x'], ‸ })", ['coords', 'shape', 'name', 'attrs']],
  ["array([1], { dims: ['x'], co‸ })", ['coords', 'shape', 'name', 'attrs']],
  ['t.sel({ lat: nearest(1, { ‸ }) })', ['tolerance']],
]);
