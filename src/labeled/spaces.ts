import { readName } from '../dims/names.js';
import { mustBe, readCount, readFinite, readFlag, readOptions } from '../errors/options.js';
import { allocate } from '../strided/storage.js';
import { deferredVariable, lineOf } from '../variable/variable.js';
import { readSize } from './blueprint.js';
import { type Labeled, NO_COORDS } from './labeled.js';
import { readArrayName, readAttrs } from './metadata.js';

export type SpaceKind = 'linspace' | 'logspace' | 'geomspace';

interface Spacing {
  readonly start: number;
  readonly stop: number;
  readonly num: number;
  readonly endpoint: boolean;
  /**
   * The gap between neighbours: between their exponents for `logspace`, and their base-10
   * logarithms for `geomspace`. NaN where the interval is not divided at all.
   */
  readonly step: number;
}

/** Evenly spaced values, checked but not yet computed. */
export interface SpacePlan {
  readonly spacing: Spacing;
  readonly record: Labeled;
}

const SPACE_OPTIONS = ['dim', 'num', 'endpoint', 'name', 'attrs'] as const;

function planOf(
  options: { readonly dim?: unknown; readonly name?: unknown; readonly attrs?: unknown },
  spacing: Spacing,
  valueAt: (position: number) => number,
): SpacePlan {
  const dim = readName('dim', options.dim);
  const extent = lineOf(dim, readSize(dim, spacing.num));
  const compute = (): Float64Array => {
    const data = allocate(Float64Array, extent.shape);
    for (let i = 0; i < data.length; i++) data[i] = valueAt(i);
    return data;
  };
  const record = {
    variable: deferredVariable(compute, 'float64', extent),
    coords: NO_COORDS,
    name: readArrayName(options.name),
    attrs: readAttrs(options.attrs),
  };
  return { spacing, record };
}

// `10 ** -5` is not the number that `1e-5` spells, and users look labels up by their spelling.
const power = (base: number, exponent: number): number =>
  base === 10 && Number.isSafeInteger(exponent) ? Number(`1e${exponent}`) : base ** exponent;

/** Plans the values of NumPy's function `kind`. `num` is 50 unless given, and `base` 10. */
export function planSpace(
  kind: SpaceKind,
  from: unknown,
  to: unknown,
  options: unknown,
): SpacePlan {
  const given = readOptions(
    options,
    kind === 'logspace' ? [...SPACE_OPTIONS, 'base'] : SPACE_OPTIONS,
  );
  const start = readFinite('start', from);
  const stop = readFinite('stop', to);
  const num = readCount('num', given.num, 0, 50);
  const endpoint = readFlag('endpoint', given.endpoint, true);
  const base = readFinite('base', given.base, 10);
  if (base <= 0) throw mustBe('base', 'above 0', base);
  const geometric = kind === 'geomspace';
  const sign = Math.sign(start);
  if (geometric && (sign === 0 || sign !== Math.sign(stop))) {
    throw mustBe('The ends of a geomspace', 'both above 0 or both below 0', [start, stop]);
  }

  const [first, last] = [start, stop].map((end) => (geometric ? Math.log10(sign * end) : end));
  const span = readFinite('stop - start', last - first);
  const gaps = endpoint ? num - 1 : num;
  const step = gaps > 0 ? span / gaps : NaN;
  const isEnd = (i: number): boolean => i > 0 && i === gaps;
  const linear = (i: number): number => {
    if (isEnd(i)) return last;
    // A step can underflow to 0 where the span doesn't.
    return first + (step ? i * step : (i / Math.max(gaps, 1)) * span);
  };
  const formulas = {
    linspace: linear,
    logspace: (i: number) => power(base, linear(i)),
    geomspace: (i: number) => (i === 0 ? start : isEnd(i) ? stop : sign * power(10, linear(i))),
  };
  return planOf(given, { start, stop, num, endpoint, step }, formulas[kind]);
}

/** Plans the values of NumPy's `arange`: from `start`, `step` apart, short of `stop`. */
export function planRange(from: unknown, to: unknown, options: unknown): SpacePlan {
  const given = readOptions(options, ['dim', 'step', 'name', 'attrs']);
  const start = readFinite('start', from);
  const stop = readFinite('stop', to);
  const step = readFinite('step', given.step, 1);
  if (step === 0) throw mustBe('step', 'a number other than 0', step);
  const ahead = Math.sign(stop - start) === Math.sign(step);
  const num = ahead ? Math.max(Math.ceil((stop - start) / step), 1) : 0;
  // NumPy repeats the gap between the first two values, as rounded.
  const gap = start + step - start;
  const valueAt = (i: number): number => (i === 0 ? start : start + (i === 1 ? step : i * gap));
  return planOf(given, { start, stop, num, endpoint: false, step }, valueAt);
}
