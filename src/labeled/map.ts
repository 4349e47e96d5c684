import { mustBe, readOptions } from '../errors/options.js';
import { copyInto } from '../strided/copy.js';
import { allocate } from '../strided/storage.js';
import { kindName, type Value } from '../values/dtype.js';
import { decode, dtypeOfValue } from '../values/encode.js';
import { ingest } from '../values/ingest.js';
import { emptyVariable, flatValues, type Variable, variableOf } from '../variable/variable.js';
import { frameOf, type Labeled, NO_ATTRS, recordOf } from './labeled.js';
import { checkOut } from './output.js';

const RESULT = 'Each result of the function of map';

/**
 * Calls `fn` with each value in row-major order. The dtype follows what it returns. The name stays
 * and the attributes go, as with xarray's `apply_ufunc`.
 */
export function mapLabeled(source: Labeled, fn: unknown, options?: unknown): Labeled {
  if (typeof fn !== 'function') throw mustBe('The argument of map', 'a function', fn);
  const { out } = readOptions(options, ['out']);
  // The function may throw at any value, so `out` is written only after the last.
  let variable = source.variable.shape.includes(0)
    ? emptyVariable(recordOf(out)?.variable.dtype ?? 'float64', source.variable)
    : mapValues(source.variable, fn as (value: Value) => unknown);
  if (out !== undefined) {
    const target = checkOut(frameOf(source), variable.dtype, out);
    copyInto(target, variable);
    variable = target;
  }
  return { variable, coords: source.coords, name: source.name, attrs: NO_ATTRS };
}

function mapValues(source: Variable, fn: (value: Value) => unknown): Variable {
  const stored = flatValues(source);
  const first = fn(decode(stored[0], source.dtype));
  const kind = dtypeOfValue(first);
  if (!kind) throw mustBe(RESULT, 'a number, a boolean, a string or a date', first);

  const packed = kind === 'float64' || kind === 'bool';
  const type = kind === 'bool' ? Uint8Array : Float64Array;
  const results = packed ? allocate<Uint8Array | Float64Array>(type, source.shape) : [];
  const slots: Record<number, unknown> = results;
  slots[0] = first;
  for (let at = 1; at < stored.length; at++) {
    const result = fn(decode(stored[at], source.dtype));
    if (typeof result !== typeof first || (!packed && !dtypeOfValue(result))) {
      throw mustBe(RESULT, `a ${kindName(kind)} like the first`, result);
    }
    slots[at] = result;
  }
  if (packed) return variableOf(results, kind, source);
  const { data, dtype } = ingest(results);
  return variableOf(data, dtype, source);
}
