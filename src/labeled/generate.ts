import { checkFunction, mustBe, readFinite, readOptions } from '../errors/options.js';
import { showPlace } from '../errors/show.js';
import { fillNormal, fillUniform, readSeed } from '../kernels/random.js';
import { fillWith } from '../strided/copy.js';
import { allocate, sizeOf } from '../strided/storage.js';
import { ANY_VALUE, collector } from '../values/collect.js';
import { dtypeOfValue, encode } from '../values/encode.js';
import { emptyVariable, type Extent, type Variable, variableOf } from '../variable/variable.js';
import { BLUEPRINT_OPTIONS, construct, readBlueprint } from './blueprint.js';
import type { Labeled } from './labeled.js';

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
  checkFunction('The first argument', fn);
  return construct(readBlueprint(readOptions(options, BLUEPRINT_OPTIONS)), (extent) =>
    tabulate(fn as (position: Position) => unknown, extent),
  );
}

function tabulate(fn: (position: Position) => unknown, extent: Extent): Variable {
  const { dims, shape } = extent;
  if (sizeOf(shape) === 0) return emptyVariable('float64', extent);
  const position: Position = Object.fromEntries(dims.map((dim) => [dim, 0]));
  const results = collector(
    () => `The result at ${showPlace(dims, (axis) => position[dims[axis]])}`,
  );
  const first = results.stored(fn({ ...position }), 0);
  const { data } = emptyVariable(results.dtype!, extent);
  data[0] = first;
  for (let at = 1; at < data.length; at++) {
    for (let axis = dims.length - 1; ++position[dims[axis]] === shape[axis]; axis--) {
      position[dims[axis]] = 0;
    }
    data[at] = results.stored(fn({ ...position }), at);
  }
  return variableOf(data, results.dtype!, extent);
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
