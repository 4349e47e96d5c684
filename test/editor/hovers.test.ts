import { documents, shows } from './tables.js';

const ALL = "['time', 'lat', 'lon']";
const MAP = "['lat', 'lon']";
const LABELS = '{ time: number; lat: number; lon: number; }';
const CITY = "'Oslo' | 'Lima' | 'Pune'";
const of = (dims: string, coords = 'unknown', value = 'number') =>
  `NamedArray<${dims}, ${value}, ${coords}>`;

shows('a new array', [
  ['t', of(ALL, LABELS)],
  ['rain', of("['year', 'city']", `{ year: number; city: ${CITY}; }`)],
  ["array([[1]], { dims: ['lat', 'lon'] })", of(MAP, '{}')],
  ["full(true, { dims: ['x'], shape: [1] })", of("['x']", '{}', 'boolean')],
  ['words', of("['p']", '{}', 'string')],
  ['t.coords.lat', of("['lat']", '{ lat: number; }')],
]);

shows('a result', [
  ["t.mean('time')", of(MAP, '{ lat: number; lon: number; }')],
  ["t.max(['lat', 'lon'])", of("['time']", '{ time: number; }')],
  ['t.sum()', of('[]', '{}')],
  ['t.isel({ time: 0 })', of(MAP, LABELS)],
  ['t.sel({ lat: between(10, 20) })', of(ALL, LABELS)],
  ["t.at('...', 0)", of("['time', 'lat']", LABELS)],
  ['t.loc(2020)', of(MAP, LABELS)],
  ['t.add(t)', of(ALL, LABELS)],
  ['t.gt(0)', of(ALL, LABELS, 'boolean')],
  ['t.sqrt()', of(ALL, LABELS)],
  ["t.withName('t')", of(ALL, LABELS)],
  ["t.dropCoords('time')", of(ALL, '{ lat: number; lon: number; }')],
  ["p.assignCoords({ p: ['a', 'b'] })", of("['p']", "{ p: 'a' | 'b'; }")],
  ['map.isel({ lat: p, lon: p })', of("['p']")],
  ["map.add(p, { broadcast: 'outer' })", of("['lat', 'lon', 'p']")],
  ['map.where(map.gt(0))', of(MAP)],
  ['map.clip(0, 1)', of(MAP)],
  ['map.map(String)', of(MAP, 'unknown', 'string')],
  ['map.copy({ out: map })', of(MAP)],
  ['map.transpose()', of("['lon', 'lat']")],
  ["map.rename({ lat: 'y' })", of("['y', 'lon']")],
  ["map.expandDims('z')", of("['z', 'lat', 'lon']")],
  ["map.squeeze('lat')", of("['lon']")],
  ["map.rolling('lat', 2)", of("['lat', 'window', 'lon']")],
  ["map.quantile([0.5], 'lat')", of("['quantile', 'lon']")],
  ["map.weighted(map).mean('lat')", of("['lon']")],
  ["map.dot(map, 'lat')", of("['lon']")],
  ['fuse([map, map], (a, b) => a.mul(b))', of(MAP)],
  ['broadcast(map, p)[0]', of("['lat', 'lon', 'p']")],
  ["wide.expectDims(['lat', 'lon'])", of(MAP)],
]);

shows('an uncertain result', [
  ['map.mean(latOrLon)', of("['lat'] | ['lon']")],
  ['map.mean(someDims)', of("('lat' | 'lon')[]")],
  ['map.mean(someName)', of("('lat' | 'lon')[]")],
  ["map.mean('lat', { keepDims: flag })", of(`${MAP} | ['lon']`)],
  ['map.isel({ lat: flag ? 0 : [0] })', of(`${MAP} | ['lon']`)],
  ['map.isel({ [someName]: 0 })', of("('lat' | 'lon')[]")],
  ['map.transpose(someDims)', of("('lat' | 'lon')[]")],
  ['map.rename({ lat: someName })', of("[string, 'lon']")],
  ['map.add(wide)', of('string[]')],
  ["wide.mean('lat')", of('string[]')],
  ['wide.sqrt()', of('Dims')],
]);

shows('what an array tells', [
  ['t.dims', `readonly ${ALL}`],
  ['map.shape', 'readonly [number, number]'],
  ['map.sizes', '{ readonly lat: number; readonly lon: number; }'],
  ['map.toArray()', 'number[][]'],
  ['t.sum().item()', 'number'],
]);

documents('a method at a call', [
  ["t.‸mean('time')", /mean/i],
  ["t.‸std('time', { ddof: 1 })", /standard deviation/i],
  ['t.‸max()', /largest|greatest|maximum/i],
  ["t.‸quantile(0.5, 'time')", /quantile/i],
  ["t.‸rolling('time', 2)", /window/i],
  ["t.‸dot(t, 'time')", /product/i],
  ['t.‸weighted(map)', /weight/i],
  ['t.weighted(map).‸mean()', /mean/i],
  ['t.‸add(1)', /\w/],
  ['t.‸sqrt()', /root/i],
  ['t.‸where(t.gt(0))', /mask/i],
  ['t.‸isel({ time: 0 })', /position/i],
  ['t.‸isel({ time: 0 }, { drop: true })', /position/i],
  ['t.‸sel({ time: 2020 })', /label/i],
  ['t.‸sel({ time: 2020 }, { drop: true })', /label/i],
  ['t.‸at(0)', /position|isel/i],
  ['t.‸loc(2020)', /label|sel/i],
  ["t.‸squeeze('time', { drop: true })", /size 1/i],
  ['t.‸transpose()', /order|revers/i],
  ["t.‸transpose(['lon', '...'])", /order/i],
  ["t.‸rename({ lat: 'y' })", /name/i],
  ['t.‸copy({ out: t })', /cop/i],
  ['t.‸map(Math.abs, { out: t })', /function|fn/i],
  ['‸fuse([t], (a) => a.neg(), { out: t })', /pass/i],
  ["‸array([1], { dims: ['x'] })", /array/i],
]);

documents('an option at a call', [
  ["t.mean('time', { ‸keepDims: true })", /size 1/i],
  ['t.isel({ time: 0 }, { ‸drop: true })', /label/i],
  ["t.rolling('time', 2, { ‸as: 'w' })", /new dim/i],
  ["array([1], { ‸dims: ['x'] })", /each dim/i],
]);
