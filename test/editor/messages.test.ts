import { refuses } from './tables.js';

const DIMS = "the dims are ['time', 'lat', 'lon']";
const NO_LATT = `No dim 'latt'; ${DIMS}`;
const NO_TIME = "No dim 'time'; the dims are ['lat', 'lon']";
const TWICE = "The dim 'lat' is given twice";
const taken = (name: string) => `The name '${name}' is taken; ${DIMS}`;

refuses('a misspelt dim', [
  ["t.mean(«'latt'»)", NO_LATT],
  ["t.max(«'latt'», { keepDims: true })", NO_LATT],
  ["t.sum(«['time', 'latt']»)", NO_LATT],
  ["t.quantile(0.5, «'latt'»)", NO_LATT],
  ["t.weighted(map).mean(«'latt'»)", NO_LATT],
  ["t.rolling(«'latt'», 2)", NO_LATT],
  ["t.squeeze(«'latt'»)", NO_LATT],
  ["t.dot(t, «'latt'»)", NO_LATT],
  ["t.transpose(«['latt', '...']»)", NO_LATT],
  ['t.isel({ «latt»: 0 })', NO_LATT],
  ['t.isel({ time: 0, «latt»: 0 })', NO_LATT],
  ['t.isel({ «latt»: 0 }, { drop: true })', NO_LATT],
  ['t.sel({ time: 2020, «latt»: 10 })', NO_LATT],
  ["t.rename({ lon: 'x', «latt»: 'y' })", NO_LATT],
  ['t.assignCoords({ «latt»: [1, 2, 3] })', NO_LATT],
  ["zeros({ dims: ['time', 'lat', 'lon'], shape: [1, 1, 1], coords: { «latt»: [1] } })", NO_LATT],
  ["zeros({ dims: ['time', 'lat', 'lon'], shape: { time: 1, «latt»: 1, lon: 1 } })", NO_LATT],
  ["t.mean(«'latt'»).sum('time').add(1).toArray()", NO_LATT],
  ["t.isel({ «latt»: 0 }).mean('time').toArray()", NO_LATT],
]);

refuses('an object in the place of a dim', [
  ['t.mean({ «skipNaN»: true })', `Expected a dim, not an object; ${DIMS}`],
  ['t.rolling({ «time»: 3 }, 3)', `Expected a dim, not an object; ${DIMS}`],
]);

refuses('a misspelt dim in a variable', [
  ['const at = { latt: 0 }; t.isel(«at»)', NO_LATT],
  ['const at = { time: 0, latt: 0 }; t.isel(«at»)', NO_LATT],
  ['const at = { time: 2020, latt: 10 }; t.sel(«at»)', NO_LATT],
  ["const names = { lon: 'x', latt: 'y' }; t.rename(«names»)", NO_LATT],
  ['const at = { time: 0, latt: 0 }; t.isel(«at», { drop: true })', NO_LATT],
  ['const coords = { time: [1, 2], latt: [1] }; t.assignCoords(«coords»)', NO_LATT],
  [
    "const coords = { time: [1], latt: [1] }; array([[[1]]], { dims: ['time', 'lat', 'lon'], «coords» })",
    NO_LATT,
  ],
  [
    "const shape = { time: 1, latt: 1, lon: 1 }; zeros({ dims: ['time', 'lat', 'lon'], «shape» })",
    NO_LATT,
  ],
  ["const dim = 'latt'; t.mean(«dim»)", NO_LATT],
]);

refuses('a dim that was dropped', [
  ["t.mean('time').mean(«'time'»)", NO_TIME],
  ['t.isel({ time: 0 }).isel({ «time»: 0 })', NO_TIME],
  ['t.at(0).sel({ «time»: 2020 })', NO_TIME],
  ["t.sum().sum(«'time'»)", "No dim 'time'; the dims are []"],
]);

refuses('a name given twice', [
  ["t.mean(«['lat', 'lat']»)", TWICE],
  ["t.transpose(«['lon', 'lat', 'lat']»)", TWICE],
  ["map.expectDims(«['lat', 'lat']»)", TWICE],
  ["zeros({ «dims»: ['lat', 'lat'], shape: [1, 1] })", TWICE],
]);

refuses('a name that the result would repeat', [
  ["t.rename({ «lat»: 'lon' })", taken('lon')],
  ["t.rename({ lat: 'y', «lon»: 'y' })", "The dim 'y' is given twice"],
  ["t.rolling('time', 2, { «as»: 'lat' })", taken('lat')],
  ["t.expandDims(«'lat'»)", taken('lat')],
  ['t.expandDims({ «lat»: 2 })', taken('lat')],
  ["high.expandDims('z').rename({ «z»: 'height' })", "The name 'height' is taken by a coordinate"],
  [
    "p.rolling('p', 1).rolling(«'p'», 1)",
    "The name 'window' is taken; the dims are ['p', 'window']",
  ],
  [
    "map.quantile([0.5], 'lat').quantile(«[0.5]», 'lon')",
    "The name 'quantile' is taken; the dims are ['quantile', 'lon']",
  ],
]);

refuses('an order that is no permutation', [
  ["t.transpose(«['lon', 'lat']»)", `The order leaves out 'time'; ${DIMS}`],
  ['t.transpose(«[0, 1, 3]»)', `No dim at position 3; ${DIMS}`],
  ['t.transpose(«[0, 1, 1]»)', TWICE],
  ["t.transpose(«['lon', 0, 1]»)", 'An order takes names or positions, not both'],
  ["t.transpose(«['...', 'lat', '...']»)", "Only one '...' is allowed"],
]);

refuses('too many positions, or data of another depth', [
  ['t.at(0, 0, 0, «0»)', `Too many indexers; ${DIMS}`],
  ['t.loc(2020, 10, 1, «1»)', `Too many indexers; ${DIMS}`],
  ["t.at('...', 0, «'...'»)", "Only one '...' is allowed"],
  ["array(«[[1]]», { dims: ['time', 'lat', 'lon'] })", `The data is nested 2 deep; ${DIMS}`],
  ["array(«[[1]]», { dims: ['x'] })", "The data is nested 2 deep; the dims are ['x']"],
  [
    "array(«[1]», { dims: ['x', 'y'] })",
    "The data is nested 1 deep; the dims are ['x', 'y']",
    ". The size of 'x' is unknown; give a shape, or labels for it",
  ],
]);

const NO_COORD = "No coordinate 'heigth'; the coordinates are ['time', 'lat', 'lon', 'height']";

refuses('an unknown coordinate', [
  ["high.dropCoords(«'heigth'»)", NO_COORD],
  ["high.dropCoords(«['lat', 'heigth']»)", NO_COORD],
  ["p.dropCoords(«'p'»)", "No coordinate 'p'; the coordinates are []"],
  ['p.sel({ «p»: 0 })', "The dim 'p' has no labels; use isel"],
]);

const APART =
  "Neither ['lat', 'lon'] nor ['p'] contains the other; rename a dim, or pass { broadcast: 'outer' }";
const NOT_MAP = "Expected the dims ['lat', 'lon'], not ['p']";

refuses('operands and outputs with other dims', [
  ['map.add(«p»)', APART],
  ['map.gt(«p»)', APART],
  ['map.clip(«p», 1)', APART],
  ['map.fillNaN(«p»)', APART],
  ['map.where(map.gt(0), «p»)', APART],
  ['map.add(«p», { out: map })', APART],
  ["t.dot(map, «'time'»)", NO_TIME],
  ['map.where(«p.gt(0)»)', APART],
  ['fuse([map, «p»], (a, b) => a.add(b))', APART],
  ["map.add(«p», { broadcast: 'exact' })", NOT_MAP],
  ['map.weighted(«p»)', "No dim 'p'; the dims are ['lat', 'lon']"],
  ['map.add(1, { «out»: p })', NOT_MAP],
  ['map.sqrt({ «out»: p })', NOT_MAP],
  ['map.copy({ «out»: p })', NOT_MAP],
  ["t.mean('time', { «out»: p })", NOT_MAP],
  ['map.gt(1, { «out»: map })', 'Expected booleans, not numbers'],
]);

const NOT_STRINGS = "The labels of 'year' are numbers, not strings";
const NO_OSLU = "No label 'Oslu' on 'city'; the labels are ['Oslo', 'Lima', 'Pune']";

refuses('a wrong label', [
  ["rain.sel({ «year»: '2020' })", NOT_STRINGS, ": '2020'"],
  ["rain.sel({ «year»: ['2020'] })", NOT_STRINGS, ": '2020'"],
  ["rain.sel({ «year»: between('a', 'b') })", NOT_STRINGS, ": 'a'"],
  ["rain.sel({ «year»: nearest('a') })", NOT_STRINGS, ": 'a'"],
  ["rain.loc(«'2020'»)", NOT_STRINGS, ": '2020'"],
  ['rain.sel({ «city»: 1 })', "The labels of 'city' are strings, not numbers", ': 1'],
  ['daily.sel({ «day»: 1 })', "The labels of 'day' are dates, not numbers", ': 1'],
  ["rain.sel({ «city»: 'Oslu' })", NO_OSLU],
  ["rain.sel({ «city»: ['Lima', 'Oslu'] })", NO_OSLU],
  ["rain.loc(':', «'Oslu'»)", NO_OSLU],
]);

refuses('arithmetic on strings or dates', [
  ['«words».add(1)', 'No arithmetic on strings'],
  ['«words».sqrt()', 'No arithmetic on strings'],
  ['«words».mean()', 'No arithmetic on strings'],
  ["«words».sum('p')", 'No arithmetic on strings'],
  ['«days».mul(2)', 'No arithmetic on dates'],
  ['p.add(«words»)', 'No arithmetic on strings'],
  ["p.add(«'a'»)", 'No arithmetic on strings'],
  ['p.sub(«days»)', 'No arithmetic on dates'],
]);

refuses('a misspelt option', [
  ['t.isel({ time: 0 }, { «dorp»: true })', "No option 'dorp'; the options are ['drop']"],
  [
    "t.rolling('time', 2, { label: 'end', «pda»: 'nan' })",
    "No option 'pda'; the options are ['as', 'label', 'pad']",
  ],
]);
