import type { LogSpaceOptions, SpaceOptions } from '../../array/spaces.js';
import type { ArrayOf } from '../../array/types/typed.js';
import type { Checked, Or } from '../../dims/checked.js';
import type { Outer } from '../../dims/combine.js';
import type { TakenProblem } from '../../dims/lookup.js';
import type { SpaceKind } from '../../labeled/spaces.js';
import { present } from '../core/classes.js';
import type {
  ComponentOf,
  DimensionOf,
  HasSamples,
  ScalarOf,
  ValueLike,
  VectorOf,
} from '../core/types/nest.js';
import type { SizeProblem } from '../core/types/operands.js';
import type { SizeOf } from '../core/types/operating.js';
import { planBetween } from './space-plan.js';
import type { ConvertingProblem, Either, OwnDims } from './types.js';

/** What a space keeps of the call that made it. */
export interface PhysicalSpacing<out A, out B> {
  readonly start: A;
  readonly stop: B;
  /** The number of values. */
  readonly num: number;
  /** Whether `stop` is the last value. */
  readonly endpoint: boolean;
}

export type End = number | ValueLike;

/** A scalar around `Values`, in the unit of `A` unless `Pure`. */
export type ScalarBetween<A, B, Values, Pure> = ScalarOf<
  Values,
  Either<HasSamples<A>, HasSamples<B>>,
  Pure extends true ? undefined : DimensionOf<A>
>;

export type AxisBetween<A, B, Values, Pure, Axis extends 'x' | 'y' | 'z'> = ScalarBetween<
  ComponentOf<A, Axis>,
  ComponentOf<B, Axis>,
  Values,
  Pure
>;

export type ValuesBetween<A, B, Values, Pure> = [SizeOf<A | B>] extends [never]
  ? ScalarBetween<A, B, Values, Pure>
  : VectorOf<
      AxisBetween<A, B, Values, Pure, 'x'>,
      AxisBetween<A, B, Values, Pure, 'y'>,
      3 extends SizeOf<A | B> ? AxisBetween<A, B, Values, Pure, 'z'> : undefined
    >;

/** The values from `A` to `B` along the dim `K`, in the family of the ends. */
export type SpaceBetween<A, B, K extends string, Pure = false> = A extends unknown
  ? B extends unknown
    ? ValuesBetween<
        A,
        B,
        ArrayOf<
          Outer<[K], Outer<OwnDims<A>, OwnDims<B>>>,
          number,
          A | B extends number ? {} : unknown
        >,
        Pure
      > &
        PhysicalSpacing<A, B>
    : never
  : never;

/** The end `B` of a space that starts at `A`. `Problem` is that of its unit. */
export type Stop<B, A, Problem> = Checked<
  B,
  [B] extends [End] ? Or<SizeProblem<A, B>, Problem> : End
>;

/** The name of the new dim, which the ends must not have. */
export type NewDim<K, A, B> = Checked<
  K,
  K extends string ? TakenProblem<K, Outer<OwnDims<A>, OwnDims<B>>> : string
>;

function spaceOf(kind: SpaceKind, start: unknown, stop: unknown, options: unknown): unknown {
  const { node, num, endpoint } = planBetween(kind, start, stop, options);
  const kept = { start, stop, num, endpoint };
  return Object.freeze(Object.assign(present(node), kept));
}

/**
 * `num` evenly spaced values from `start` to `stop`, computed on first use. The ends are numbers,
 * named arrays, quantities, uncertain arrays or vectors, and the result is of their family, in the
 * unit of `start`. It has the new dim, then the dims of the ends. An end that is not finite throws.
 *
 * @example
 * linspace(t.min('time'), t.max('time'), { dim: 'level', num: 5 }); // ['level', 'lat', 'lon']
 */
export function linspace<A extends End, B, const K>(
  start: A,
  stop: Stop<B, A, ConvertingProblem<B, A>>,
  options: SpaceOptions<NewDim<K, A, B>>,
): SpaceBetween<A, B, K & string>;
export function linspace(start: unknown, stop: unknown, options: unknown): unknown {
  return spaceOf('linspace', start, stop, options);
}

/**
 * `base` to the power of evenly spaced exponents. The ends are as in `linspace`, but pure numbers.
 *
 * @example
 * logspace(0, t.coords.lon, { dim: 'z', num: 3 }); // ['z', 'lon']
 */
export function logspace<A, B, const K>(
  start: Stop<A, A, ConvertingProblem<A, number>>,
  stop: Stop<B, A, ConvertingProblem<B, number>>,
  options: LogSpaceOptions<NewDim<K, A, B>>,
): SpaceBetween<A, B, K & string, true>;
export function logspace(start: unknown, stop: unknown, options: unknown): unknown {
  return spaceOf('logspace', start, stop, options);
}

/**
 * Values that are each a constant multiple of the one before. The ends are as in `linspace`, and
 * have one sign.
 *
 * @example
 * geomspace(1, t.coords.lat, { dim: 'z', num: 4 }); // ['z', 'lat']
 */
export function geomspace<A extends End, B, const K>(
  start: A,
  stop: Stop<B, A, ConvertingProblem<B, A>>,
  options: SpaceOptions<NewDim<K, A, B>>,
): SpaceBetween<A, B, K & string>;
export function geomspace(start: unknown, stop: unknown, options: unknown): unknown {
  return spaceOf('geomspace', start, stop, options);
}
