import type { Checked } from '../dims/checked.js';
import { buildLabeled } from '../labeled/build.js';
import { labeledFromDict } from '../labeled/dict.js';
import { fromFunctionLabeled, fullLabeled, randomLabeled } from '../labeled/generate.js';
import type { Value } from '../values/dtype.js';
import { arrayOf, type NamedArray } from './named-array.js';
import type { Blueprint, DataProblem, DataValue, Made, Plain } from './types/making.js';
import type { AsValue } from './types/values.js';

/**
 * An array of nested lists, or of flat, row-major data. A numeric typed array is wrapped with no
 * copy. Ragged nesting, and a length that doesn't fit, throw a `ShapeError`.
 *
 * @example
 * array([[1, 2, 3], [4, 5, 6]], { dims: ['city', 'day'], coords: { city: ['Oslo', 'Rome'] } });
 */
export function array<Data, const D, const G = undefined, const O = unknown>(
  data: Checked<Data, DataProblem<Data, Plain<D>, O>>,
  options: Blueprint<D, G, O>,
): Made<O, DataValue<Data>>;
export function array(data: unknown, options: unknown): unknown {
  return arrayOf(buildLabeled(data, options));
}

/**
 * An array that holds `value` everywhere. Its sizes come from `shape` and `coords`.
 *
 * @example
 * full(NaN, { dims: ['x', 'y'], shape: [2, 3] });
 */
export function full<T extends Value, const D, const G = undefined, const O = unknown>(
  value: T,
  options: Blueprint<D, G, O>,
): Made<O, AsValue<T>>;
export function full(value: unknown, options: unknown): unknown {
  return arrayOf(fullLabeled(value, options));
}

/**
 * `full` of 0.
 *
 * @example
 * zeros({ dims: ['x', 'y'], shape: [1, 2] }); // [[0, 0]]
 */
export function zeros<const D, const G = undefined, const O = unknown>(
  options: Blueprint<D, G, O>,
): Made<O, number>;
export function zeros(options: unknown): unknown {
  return arrayOf(fullLabeled(0, options));
}

/**
 * `full` of 1.
 *
 * @example
 * ones({ dims: ['city'], coords: { city: ['Oslo', 'Rome'] } }); // [1, 1]
 */
export function ones<const D, const G = undefined, const O = unknown>(
  options: Blueprint<D, G, O>,
): Made<O, number>;
export function ones(options: unknown): unknown {
  return arrayOf(fullLabeled(1, options));
}

/**
 * An array of what `fn` returns for each position.
 *
 * @example
 * fromFunction(({ x, y }) => 10 * x + y, { dims: ['x', 'y'], shape: [2, 3] });
 */
export function fromFunction<T extends Value, const D, const G = undefined, const O = unknown>(
  fn: (position: { readonly [K in Plain<D>[number]]: number }) => T,
  options: Blueprint<D, G, O>,
): Made<O, AsValue<T>>;
export function fromFunction(fn: unknown, options: unknown): unknown {
  return arrayOf(fromFunctionLabeled(fn, options));
}

/** The options of `randomUniform`, beside those of `zeros`. */
export interface RandomUniformOptions {
  /** One seed always gives the same values: those of NumPy's `RandomState`. */
  readonly seed?: number | undefined;
  /** 0 by default. */
  readonly low?: number | undefined;
  /** 1 by default, and never reached. */
  readonly high?: number | undefined;
}

/**
 * Random values, spread evenly from `low` to `high`.
 *
 * @example
 * randomUniform({ dims: ['x'], shape: [100], seed: 1 });
 */
export function randomUniform<const D, const G = undefined, const O = unknown>(
  options: Blueprint<D, G, O, RandomUniformOptions>,
): Made<O, number>;
export function randomUniform(options: unknown): unknown {
  return arrayOf(randomLabeled('uniform', options));
}

/** The options of `randomNormal`, beside those of `zeros`. */
export interface RandomNormalOptions {
  /** One seed always gives the same values: those of NumPy's `RandomState`. */
  readonly seed?: number | undefined;
  /** 0 by default. */
  readonly mean?: number | undefined;
  /** 1 by default. */
  readonly std?: number | undefined;
}

/**
 * Random values from a normal distribution.
 *
 * @example
 * randomNormal({ dims: ['x'], shape: [100], seed: 1, std: 2 });
 */
export function randomNormal<const D, const G = undefined, const O = unknown>(
  options: Blueprint<D, G, O, RandomNormalOptions>,
): Made<O, number>;
export function randomNormal(options: unknown): unknown {
  return arrayOf(randomLabeled('normal', options));
}

/**
 * Reads a result of `toDict`, parsed JSON, or xarray's `to_dict()`. The compiler can't know its
 * dims; `expectDims` narrows them.
 *
 * @example
 * fromDict(JSON.parse(JSON.stringify(t))).expectDims(['time', 'lat', 'lon']);
 */
export function fromDict(dict: unknown): NamedArray<string[], Value>;
export function fromDict(dict: unknown): unknown {
  return arrayOf(labeledFromDict(dict));
}
