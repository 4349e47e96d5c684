import { checkFunction, readOption } from '../errors/options.js';
import { copyInto } from '../strided/copy.js';
import { collector } from '../values/collect.js';
import type { Value } from '../values/dtype.js';
import { decode } from '../values/encode.js';
import { emptyVariable, flatValues, type Variable, variableOf } from '../variable/variable.js';
import { bare, frameOf, type Labeled, recordOf } from './labeled.js';
import { checkOut } from './output.js';

/**
 * Calls `fn` with each value in row-major order. The dtype follows what it returns. The name stays
 * and the attributes go, as with xarray's `apply_ufunc`.
 */
export function mapLabeled(source: Labeled, fn: unknown, options?: unknown): Labeled {
  checkFunction('The argument of map', fn);
  const out = readOption(options, 'out');
  // The function may throw at any value, so `out` is written only after the last.
  let variable = source.variable.shape.includes(0)
    ? emptyVariable(recordOf(out)?.variable.dtype ?? 'float64', source.variable)
    : mapValues(source.variable, fn as (value: Value) => unknown);
  if (out !== undefined) {
    const target = checkOut(frameOf(source), variable.dtype, out);
    copyInto(target, variable);
    variable = target;
  }
  return bare(variable, source.coords, source.name);
}

function mapValues(source: Variable, fn: (value: Value) => unknown): Variable {
  const stored = flatValues(source);
  const results = collector(() => 'Each result of the function of map');
  const first = results.stored(fn(decode(stored[0], source.dtype)), 0);
  const { data } = emptyVariable(results.dtype!, source);
  data[0] = first;
  for (let at = 1; at < data.length; at++) {
    data[at] = results.stored(fn(decode(stored[at], source.dtype)), at);
  }
  return variableOf(data, results.dtype!, source);
}
