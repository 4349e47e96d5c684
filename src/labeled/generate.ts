import { ValueError } from '../errors/errors.js';
import { mustBe, readOptions } from '../errors/options.js';
import { show } from '../errors/show.js';
import { fillNormal, fillUniform, readSeed } from '../kernels/random.js';
import { fillWith } from '../strided/copy.js';
import { allocate, sizeOf } from '../strided/storage.js';
import { isDateDType, kindName } from '../values/dtype.js';
import { dtypeOfValue, encode, isMissing } from '../values/encode.js';
import { emptyVariable, type Extent, type Variable, variableOf } from '../variable/variable.js';
import { BLUEPRINT_OPTIONS, construct, readBlueprint } from './blueprint.js';
import type { Labeled } from './labeled.js';

const ANY_VALUE = 'a number, a boolean, a string or a date';

/** An array that holds `value` everywhere. */
export function fullLabeled(value: unknown, options: unknown): Labeled {
  const dtype = dtypeOfValue(value);
  if (!dtype) throw mustBe('The value', ANY_VALUE, value);
  return construct(readBlueprint(readOptions(options, BLUEPRINT_OPTIONS)), (extent) => {
    const variable = emptyVariable(dtype, extent);
    // New memory is zeroed, and costs nothing until it is touched.
    if (!Object.is(value, 0)) fillWith(variable, encode(value, dtype));
    return variable;
  });
}

type Position = Record<string, number>;

/** An array of what `fn` returns for each position, asked in row-major order. */
export function fromFunctionLabeled(fn: unknown, options: unknown): Labeled {
  if (typeof fn !== 'function') throw mustBe('The first argument', 'a function', fn);
  return construct(readBlueprint(readOptions(options, BLUEPRINT_OPTIONS)), (extent) =>
    tabulate(fn as (position: Position) => unknown, extent),
  );
}

function tabulate(fn: (position: Position) => unknown, extent: Extent): Variable {
  const { dims, shape } = extent;
  if (sizeOf(shape) === 0) return emptyVariable('float64', extent);
  const position: Position = Object.fromEntries(dims.map((dim) => [dim, 0]));
  const refused = (value: unknown, allowed: string): ValueError => {
    const place = dims.map((dim) => `${dim}: ${position[dim]}`).join(', ');
    const message = `The function must return ${allowed}, not ${show(value)}, at (${place})`;
    return new ValueError(message, { value, allowed });
  };
  let value = fn({ ...position });
  let dtype = dtypeOfValue(value);
  if (!dtype) throw refused(value, ANY_VALUE);
  const { data } = emptyVariable(dtype, extent);
  // A missing date has no calendar, so the first real one decides.
  let undecided = dtype === 'date';
  for (let i = 0; ;) {
    const given = dtypeOfValue(value);
    const missing = isDateDType(dtype) && given === 'date' && isMissing(value);
    if (undecided && !missing && given && isDateDType(given)) [dtype, undecided] = [given, false];
    if (given !== dtype && !missing) throw refused(value, `a ${kindName(dtype)} as before`);
    data[i] = typeof value === 'string' ? value : Number(value);
    if (++i === data.length) return variableOf(data, dtype, extent);
    for (let axis = dims.length - 1; ++position[dims[axis]] === shape[axis]; axis--) {
      position[dims[axis]] = 0;
    }
    value = fn({ ...position });
  }
}

/** A finite number. Without a `fallback` it is required. */
export function readFinite(name: string, value: unknown, fallback?: number): number {
  const number = value === undefined ? fallback : value;
  if (typeof number === 'number' && Number.isFinite(number)) return number;
  throw mustBe(name, 'a finite number', value);
}

/** Random values: for one seed, those of NumPy's `RandomState`. Without a seed they differ each time. */
export function randomLabeled(kind: 'uniform' | 'normal', options: unknown): Labeled {
  const uniform = kind === 'uniform';
  const names = uniform ? (['low', 'high'] as const) : (['mean', 'std'] as const);
  const given = readOptions(options, [...BLUEPRINT_OPTIONS, 'seed', ...names]);
  const seed = readSeed(given.seed);
  const first = readFinite(names[0], given[names[0]], 0);
  const second = readFinite(names[1], given[names[1]], 1);
  const least = uniform ? first : 0;
  if (second < least) throw mustBe(names[1], `at least ${least}`, second);
  if (uniform) readFinite('high - low', second - first);
  return construct(readBlueprint(given), (extent) => {
    const data = allocate(Float64Array, extent.shape);
    (uniform ? fillUniform : fillNormal)(data, seed, first, second);
    return variableOf(data, 'float64', extent);
  });
}
