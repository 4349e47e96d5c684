// The names of units, for the parser at run time and for the one in the types.
// A row is a size in base units, and a dimension. The constants are those of the SI, CODATA 2022
// and IAU 2015.

const DAY = 86400;
const YEAR = 31557600;
const DEGREE = 0.017453292519943295;
const RANKINE = 0.5555555555555556;

/** The base units, in the order in which a dimension lists them. */
export const BASES = ['kg', 'm', 's', 'A', 'K', 'mol', 'cd', 'rad'] as const;

/** The symbols that take a prefix. */
export const PREFIXABLE = {
  m: [1, 'm'],
  g: [1e-3, 'kg'],
  s: [1, 's'],
  A: [1, 'A'],
  K: [1, 'K'],
  mol: [1, 'mol'],
  cd: [1, 'cd'],
  rad: [1, 'rad'],
  sr: [1, 'rad2'],
  Hz: [1, 's-1'],
  N: [1, 'kg m s-2'],
  Pa: [1, 'kg m-1 s-2'],
  J: [1, 'kg m2 s-2'],
  W: [1, 'kg m2 s-3'],
  C: [1, 's A'],
  V: [1, 'kg m2 s-3 A-1'],
  F: [1, 'kg-1 m-2 s4 A2'],
  Ohm: [1, 'kg m2 s-3 A-2'],
  S: [1, 'kg-1 m-2 s3 A2'],
  Wb: [1, 'kg m2 s-2 A-1'],
  T: [1, 'kg s-2 A-1'],
  H: [1, 'kg m2 s-2 A-2'],
  lm: [1, 'cd rad2'],
  lx: [1, 'm-2 cd rad2'],
  Bq: [1, 's-1'],
  Gy: [1, 'm2 s-2'],
  Sv: [1, 'm2 s-2'],
  kat: [1, 's-1 mol'],
  L: [1e-3, 'm3'],
  l: [1e-3, 'm3'],
  t: [1e3, 'kg'],
  bar: [1e5, 'kg m-1 s-2'],
  Torr: [133.32236842105263, 'kg m-1 s-2'],
  Wh: [3600, 'kg m2 s-2'],
  cal: [4.184, 'kg m2 s-2'],
  eV: [1.602176634e-19, 'kg m2 s-2'],
  erg: [1e-7, 'kg m2 s-2'],
  dyn: [1e-5, 'kg m s-2'],
  G: [1e-4, 'kg s-2 A-1'],
  Gal: [1e-2, 'm s-2'],
  Jy: [1e-26, 'kg s-2'],
  Da: [1.66053906892e-27, 'kg'],
  barn: [1e-28, 'm2'],
  pc: [3.085677581491367e16, 'm'],
  lyr: [9460730472580800, 'm'],
  yr: [YEAR, 's'],
  deg: [DEGREE, 'rad'],
  arcsec: [4.84813681109536e-6, 'rad'],
} as const;

/** The symbols that take none. They win over a prefixed reading: `ft` is no femtotonne. */
export const UNPREFIXED = {
  '%': [1e-2, '1'],
  permille: [1e-3, '1'],
  ppm: [1e-6, '1'],
  ppb: [1e-9, '1'],
  dimensionless: [1, '1'],
  min: [60, 's'],
  h: [3600, 's'],
  d: [DAY, 's'],
  wk: [604800, 's'],
  ka: [3.15576e10, 's'],
  Ma: [3.15576e13, 's'],
  Ga: [3.15576e16, 's'],
  arcmin: [2.908882086657216e-4, 'rad'],
  mas: [4.84813681109536e-9, 'rad'],
  uas: [4.84813681109536e-12, 'rad'],
  hourangle: [0.2617993877991494, 'rad'],
  cycle: [6.283185307179586, 'rad'],
  angstrom: [1e-10, 'm'],
  micron: [1e-6, 'm'],
  au: [149597870700, 'm'],
  solRad: [6.957e8, 'm'],
  earthRad: [6378100, 'm'],
  jupiterRad: [71492000, 'm'],
  solMass: [1.988409870698051e30, 'kg'],
  earthMass: [5.972167867791379e24, 'kg'],
  jupiterMass: [1.8981245973360505e27, 'kg'],
  solLum: [3.828e26, 'kg m2 s-3'],
  inch: [0.0254, 'm'],
  ft: [0.3048, 'm'],
  yd: [0.9144, 'm'],
  mi: [1609.344, 'm'],
  nmi: [1852, 'm'],
  ha: [1e4, 'm2'],
  lb: [0.45359237, 'kg'],
  kn: [0.5144444444444445, 'm s-1'],
  mph: [0.44704, 'm s-1'],
  atm: [101325, 'kg m-1 s-2'],
  mb: [100, 'kg m-1 s-2'],
  mmHg: [133.322387415, 'kg m-1 s-2'],
  psi: [6894.757293168362, 'kg m-1 s-2'],
  sverdrup: [1e6, 'm3 s-1'],
  DU: [4.462e-4, 'm-2 mol'],
  PVU: [1e-6, 'kg-1 m2 s-1 K'],
  degR: [RANKINE, 'K'],
  degC: [1, 'degC'],
  degF: [RANKINE, 'degC'],
  delta_degC: [1, 'delta_degC'],
  delta_degF: [RANKINE, 'delta_degC'],
} as const;

export type UnitSymbol = keyof typeof PREFIXABLE | keyof typeof UNPREFIXED;

/** The power of ten of each prefix. Micro has a Latin spelling, a Greek one and a sign. */
// prettier-ignore
export const PREFIXES = {
  q: -30, r: -27, y: -24, z: -21, a: -18, f: -15, p: -12, n: -9, u: -6, μ: -6, µ: -6, m: -3, c: -2,
  d: -1, da: 1, h: 2, k: 3, M: 6, G: 9, T: 12, P: 15, E: 18, Z: 21, Y: 24, R: 27, Q: 30,
} as const;

// prettier-ignore
export const PREFIX_WORDS = {
  quecto: 'q', ronto: 'r', yocto: 'y', zepto: 'z', atto: 'a', femto: 'f', pico: 'p', nano: 'n',
  micro: 'u', milli: 'm', centi: 'c', deci: 'd', deca: 'da', hecto: 'h', kilo: 'k', mega: 'M',
  giga: 'G', tera: 'T', peta: 'P', exa: 'E', zetta: 'Z', yotta: 'Y', ronna: 'R', quetta: 'Q',
} as const satisfies Record<string, keyof typeof PREFIXES>;

/** Names in full. Each has a plural in `s`, and a prefix in full if its symbol takes one. */
// prettier-ignore
export const WORDS = {
  metre: 'm', meter: 'm', gram: 'g', second: 's', sec: 's', ampere: 'A', kelvin: 'K', mole: 'mol',
  candela: 'cd', radian: 'rad', steradian: 'sr', hertz: 'Hz', newton: 'N', pascal: 'Pa',
  joule: 'J', watt: 'W', coulomb: 'C', volt: 'V', farad: 'F', ohm: 'Ohm', siemens: 'S',
  weber: 'Wb', tesla: 'T', henry: 'H', lumen: 'lm', lux: 'lx', becquerel: 'Bq', gray: 'Gy',
  sievert: 'Sv', katal: 'kat', litre: 'L', liter: 'L', tonne: 't', bar: 'bar', torr: 'Torr',
  calorie: 'cal', electronvolt: 'eV', erg: 'erg', dyne: 'dyn', gauss: 'G', jansky: 'Jy',
  dalton: 'Da', parsec: 'pc', lightyear: 'lyr', year: 'yr', degree: 'deg', arcsecond: 'arcsec',
  arcminute: 'arcmin', minute: 'min', hour: 'h', hr: 'h', day: 'd', week: 'wk', cycle: 'cycle',
  revolution: 'cycle', angstrom: 'angstrom', Angstrom: 'angstrom', micron: 'micron', yard: 'yd',
  mile: 'mi', hectare: 'ha', pound: 'lb', knot: 'kn', atmosphere: 'atm', sverdrup: 'sverdrup',
} as const satisfies Record<string, UnitSymbol>;

/** Other spellings, most of them from the CF conventions and from astropy. */
// prettier-ignore
export const ALIASES = {
  percent: '%', pct: '%', '‰': 'permille', permil: 'permille', ppmv: 'ppm', ppbv: 'ppb',
  unitless: 'dimensionless', fraction: 'dimensionless', count: 'dimensionless', counts: 'dimensionless',
  a: 'yr', AU: 'au', ly: 'lyr', AA: 'angstrom', Å: 'angstrom', Ω: 'Ohm', u: 'Da', Gauss: 'G',
  M_sun: 'solMass', Msun: 'solMass', R_sun: 'solRad', Rsun: 'solRad', L_sun: 'solLum',
  Lsun: 'solLum', M_earth: 'earthMass', R_earth: 'earthRad', M_jup: 'jupiterMass',
  R_jup: 'jupiterRad', in: 'inch', inches: 'inch', foot: 'ft', feet: 'ft', kts: 'kn', gpm: 'm',
  '°': 'deg', Degrees: 'deg', degree_true: 'deg', degrees_true: 'deg',
  degree_north: 'deg', degrees_north: 'deg', degree_N: 'deg', degrees_N: 'deg', degreeN: 'deg',
  degreesN: 'deg', degree_east: 'deg', degrees_east: 'deg', degree_E: 'deg', degrees_E: 'deg',
  degreeE: 'deg', degreesE: 'deg',
  Kelvin: 'K', degK: 'K', deg_K: 'K', degree_K: 'K', degrees_K: 'K', degree_Kelvin: 'K',
  degrees_Kelvin: 'K', deg_R: 'degR', rankine: 'degR',
  '°C': 'degC', '℃': 'degC', deg_C: 'degC', degreeC: 'degC', degreesC: 'degC', degree_C: 'degC',
  degrees_C: 'degC', celsius: 'degC', Celsius: 'degC', degree_Celsius: 'degC',
  degrees_Celsius: 'degC', degree_celsius: 'degC', degrees_celsius: 'degC',
  '°F': 'degF', '℉': 'degF', deg_F: 'degF', degreeF: 'degF', degreesF: 'degF', degree_F: 'degF',
  degrees_F: 'degF', fahrenheit: 'degF', Fahrenheit: 'degF', degree_Fahrenheit: 'degF',
  degrees_Fahrenheit: 'degF',
} as const satisfies Record<string, UnitSymbol>;

/** What a superscript stands for in an exponent. */
// prettier-ignore
export const SUPERSCRIPTS = {
  '⁰': '0', '¹': '1', '²': '2', '³': '3', '⁴': '4', '⁵': '5', '⁶': '6', '⁷': '7', '⁸': '8', '⁹': '9',
  '⁻': '-',
} as const;
