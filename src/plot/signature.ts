// The compile-time twin of roles.ts.
import type { OptionsProblem } from '../array/types/options.js';
import type { DimsOf, ValueOf } from '../array/types/typed.js';
import type { Kind } from '../array/types/values.js';
import type { Blame, Checked, Or } from '../dims/checked.js';
import type { Without } from '../dims/drop.js';
import type { At, HasKnownKeys, IsAny, IsExact, IsName } from '../dims/exact.js';
import type { NameProblem } from '../dims/lookup.js';
import type { Dims } from '../dims/names.js';
import type { NotFor, TAKES, TooFewToDraw, TooManyToDraw } from '../errors/plotting.js';
import type { GivenTwice, WrongValueKind } from '../errors/wording.js';
import type { Picture, PlotOptions, Plottable } from './types.js';

export type Role = 'x' | 'y' | 'hue' | 'row' | 'col';

export type ValuesProblem<X extends Plottable> =
  Kind<ValueOf<X>> extends infer Held extends 'string' | 'date'
    ? WrongValueKind<'number', Held>
    : never;

export type UnknownProblem<O, D extends Dims, K = Role> = K extends keyof O
  ? Blame<K, NameProblem<Exclude<O[K], undefined>, D>>
  : never;

/** The dim that the option `K` names for sure. */
export type Named<O, K> = K extends keyof O ? (IsName<O[K]> extends true ? O[K] : never) : never;

export type TwiceProblem<O, Roles, Seen = never> = Roles extends [infer K, ...infer Rest]
  ? [Named<O, K> & Seen] extends [never]
    ? TwiceProblem<O, Rest, Seen | Named<O, K>>
    : Blame<K, GivenTwice<Named<O, K>>>
  : never;

export type KindProblem<O, K = 'x' | 'y' | 'hue'> = K extends keyof O
  ? undefined extends O[K]
    ? never
    : [At<O, 'kind'>] extends [K extends 'hue' ? 'heatmap' : 'histogram']
      ? Blame<K, NotFor<K, K extends 'hue' ? 'heat map' : 'histogram'>>
      : never
  : never;

/** `D` without the dims that the options `Roles` name, or `undefined` if that is not certain. */
export type Left<D extends Dims, O, Roles> = Roles extends [infer K, ...infer Rest]
  ? [At<O, K>] extends [undefined]
    ? Left<D, O, Rest>
    : IsName<At<O, K>> extends true
      ? Without<D, At<O, K> & string> extends infer Fewer extends Dims
        ? Left<Fewer, O, Rest>
        : undefined
      : undefined
  : D;

/** What is drawn, or a union where that is not certain. */
export type Drawn<O> = [At<O, 'kind'>] extends [undefined]
  ? [At<O, 'hue'>] extends [undefined]
    ? 'either'
    : 'line'
  : At<O, 'kind'>;

export interface Counts {
  line: 1;
  heatmap: 2;
  either: 1 | 2;
}

export type CountProblem<L, What> = [L, What] extends [Dims, keyof Counts]
  ? IsName<What> extends true
    ? Miscount<L & Dims, What & keyof Counts, L>
    : never
  : never;

export type Miscount<
  L extends Dims,
  What extends keyof Counts,
  Shown,
> = L['length'] extends Counts[What]
  ? never
  : L['length'] extends 0 | 1
    ? TooFewToDraw<(typeof TAKES)[What], Shown>
    : TooManyToDraw<(typeof TAKES)[What], Shown>;

export type LeftProblem<O, D extends Dims> =
  IsExact<D> extends true
    ? HasKnownKeys<O> extends true
      ? CountProblem<Left<D, O, ['hue', 'row', 'col']>, Drawn<O>>
      : never
    : never;

export type PlotProblem<O, D extends Dims> =
  IsAny<O> extends true
    ? never
    : O extends undefined
      ? LeftProblem<{}, D>
      : Or<
          Or<UnknownProblem<O, D>, OptionsProblem<O, PlotOptions>>,
          Or<
            Or<TwiceProblem<O, ['x', 'y', 'hue', 'row', 'col']>, KindProblem<O>>,
            LeftProblem<O, D>
          >
        >;

export interface PlotFunction {
  /**
   * Draws a line for one dim and a heat map for two. Axes are titled from names, `long_name` and
   * `units`, and NaN is a gap. More dims, or none, throw a `DimError`.
   *
   * @example
   * String(plot(t.mean('time'))); // the text of an SVG file
   */
  <X extends Plottable>(
    x: X & Checked<X, Or<ValuesProblem<X>, LeftProblem<{}, DimsOf<X>>>>,
  ): Picture;
  /**
   * Draws lines, a heat map or a histogram. `hue`, `row` and `col` each take a dim; a line needs one
   * more and a heat map two, and a histogram counts over all the rest. Otherwise it throws a
   * `DimError`.
   *
   * @example
   * plot(t, { x: 'time', hue: 'lat', col: 'lon' });
   */
  <X extends Plottable, const O>(
    x: X & Checked<X, ValuesProblem<X>>,
    options: Checked<O, PlotProblem<O, DimsOf<X>>, PlotOptions<DimsOf<X>>>,
  ): Picture;
}
