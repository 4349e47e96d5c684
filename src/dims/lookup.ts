// The compile-time twins of the checks in names.ts.
import type { GivenTwice, NameTaken, NoDim, NotADim } from '../errors/wording.js';
import type { Or } from './checked.js';
import type { IsAny, IsExact, IsName, Literals } from './exact.js';
import type { Dims } from './names.js';

/** Twin of `axisOf`. A wide `string` may be right, so it passes. */
export type NameProblem<K, D extends Dims> = [K] extends [D[number]]
  ? never
  : K extends D[number]
    ? never
    : K extends string
      ? IsName<K> extends true
        ? NoDim<K, D>
        : never
      : K extends object
        ? NotADim<D>
        : NoDim<K, D>;

/** Twin of `axesOf`, for one name or a list. */
export type NamesProblem<K, D extends Dims> =
  IsAny<K> extends true
    ? never
    : K extends readonly unknown[]
      ? Or<NameProblem<K[number], D>, RepeatProblem<K>>
      : NameProblem<K, D>;

export type RepeatProblem<List, Seen = never> = List extends readonly [infer First, ...infer Rest]
  ? IsName<First> extends true
    ? First extends Seen
      ? GivenTwice<First>
      : RepeatProblem<Rest, Seen | First>
    : RepeatProblem<Rest, Seen>
  : never;

/** Twin of `checkFree`. */
export type TakenProblem<K, D extends Dims> =
  IsExact<D> extends true ? Taken<Literals<K> & D[number], D> : never;

export type Taken<K, D> = K extends unknown ? NameTaken<K, D> : never;

/** What the editor offers where one name or a list is taken. */
export type NameHints<D extends Dims> = D[number] | readonly D[number][];
