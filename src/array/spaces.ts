import type { IsAny } from '../dims/exact.js';
import type { Attrs } from '../labeled/labeled.js';
import { planRange, planSpace, type SpacePlan } from '../labeled/spaces.js';
import { arrayOf, type NamedArray } from './named-array.js';

/** What a space keeps of the call that made it. */
export interface Spacing {
  /** The first value; for `logspace`, its exponent. */
  readonly start: number;
  readonly stop: number;
  /** The number of values. */
  readonly num: number;
  /** Whether `stop` is the last value. */
  readonly endpoint: boolean;
  /** The gap between neighbours; for `logspace` and `geomspace`, between their logarithms. */
  readonly step: number;
}

/** Evenly spaced values along the dim `K`, computed on first use. It has no labels. */
export type Space<K extends string = string> = NamedArray<
  [IsAny<K> extends true ? string : K],
  number,
  {}
> &
  Spacing;

interface Naming<K> {
  /** The name of the one dim. */
  readonly dim: K;
  readonly name?: string | undefined;
  readonly attrs?: Attrs | undefined;
}

/** The options of `linspace` and `geomspace`. */
export interface SpaceOptions<K> extends Naming<K> {
  /** The number of values; 50 by default. */
  readonly num?: number | undefined;
  /** Whether `stop` is the last value, which it is by default. */
  readonly endpoint?: boolean | undefined;
}

/** The options of `logspace`. */
export interface LogSpaceOptions<K> extends SpaceOptions<K> {
  /** 10 by default. */
  readonly base?: number | undefined;
}

/** The options of `arange`. */
export interface ArangeOptions<K> extends Naming<K> {
  /** 1 by default. */
  readonly step?: number | undefined;
}

function spaceOf({ record, spacing }: SpacePlan): unknown {
  return Object.freeze(Object.assign(arrayOf(record), spacing));
}

/**
 * `num` evenly spaced values from `start` to `stop`.
 *
 * @example
 * linspace(0, 1, { dim: 'z', num: 5 }); // [0, 0.25, 0.5, 0.75, 1]
 */
export function linspace<const K extends string>(
  start: number,
  stop: number,
  options: SpaceOptions<K>,
): Space<K>;
export function linspace(start: unknown, stop: unknown, options: unknown): unknown {
  return spaceOf(planSpace('linspace', start, stop, options));
}

/**
 * `base` to the power of evenly spaced exponents from `start` to `stop`.
 *
 * @example
 * logspace(0, 2, { dim: 'z', num: 3 }); // [1, 10, 100]
 */
export function logspace<const K extends string>(
  start: number,
  stop: number,
  options: LogSpaceOptions<K>,
): Space<K>;
export function logspace(start: unknown, stop: unknown, options: unknown): unknown {
  return spaceOf(planSpace('logspace', start, stop, options));
}

/**
 * Values from `start` to `stop`, each a constant multiple of the one before.
 *
 * @example
 * geomspace(1, 8, { dim: 'z', num: 4 }); // [1, 2, 4, 8]
 */
export function geomspace<const K extends string>(
  start: number,
  stop: number,
  options: SpaceOptions<K>,
): Space<K>;
export function geomspace(start: unknown, stop: unknown, options: unknown): unknown {
  return spaceOf(planSpace('geomspace', start, stop, options));
}

/**
 * Values `step` apart, from `start` up to, but not including, `stop`.
 *
 * @example
 * arange(0, 6, { dim: 'z', step: 2 }); // [0, 2, 4]
 */
export function arange<const K extends string>(
  start: number,
  stop: number,
  options: ArangeOptions<K>,
): Space<K>;
export function arange(start: unknown, stop: unknown, options: unknown): unknown {
  return spaceOf(planRange(start, stop, options));
}
