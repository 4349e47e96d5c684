import type { Blame, Checked, Or } from '../../dims/checked.js';
import type { Replaced } from '../../dims/insert.js';
import type { NameProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import type { Invalid, PAD_NEEDS_LABEL } from '../../errors/wording.js';
import type { Value } from '../../values/dtype.js';
import type { Collect, Spot, Spots } from './coords.js';
import type { Option, Options } from './options.js';
import type { FreeProblem } from './reshaping.js';
import type { CoordsOf, DimsOf, Rebuilt, Typed, ValueOf } from './typed.js';

export interface RollingOptions {
  /** The name of the new dim; `'window'` by default. */
  readonly as?: string | undefined;
  /** Which point of a window labels it; `'start'` by default. */
  readonly label?: 'start' | 'center' | 'end' | undefined;
  /** Keeps every point, by padding the ends with NaN or from the other end. It needs a `label`. */
  readonly pad?: 'nan' | 'wrap' | undefined;
}

/** One dim of `D`. */
export type OneDim<K, D extends Dims, Problem = never> = Checked<
  K,
  Or<NameProblem<K, D>, Problem>,
  D[number]
>;

/** The option `as`, or `Default` where it is absent. */
export type NameIn<O, Default> = OrDefault<Option<O, 'as', string>, Default>;

type OrDefault<Given, Default> = Given extends string ? Given : Default & string;

/** Refuses a default name that is taken. A name that was given is refused where it stands. */
export type DefaultNameProblem<O, Default, D extends Dims, C> = [Option<O, 'as', string>] extends [
  undefined,
]
  ? FreeProblem<Default, D, C>
  : never;

export type GivenNameProblem<O, D extends Dims, C> = O extends { readonly as: infer Name }
  ? Blame<'as', FreeProblem<Name, D, C>>
  : never;

type PadProblem<O> = O extends { readonly pad: string }
  ? 'label' extends keyof O
    ? never
    : Blame<'pad', Invalid<typeof PAD_NEEDS_LABEL>>
  : never;

/** Padding with NaN turns booleans into numbers. */
type Padded<T extends Value, Pad> = Pad extends 'nan' ? (T extends boolean ? number : T) : T;

export type WithWindow<D extends Dims, K, Name extends string> = K extends string
  ? Replaced<D, K, [K, Name]>
  : D;

export type WindowCoords<D, C, Name, Result> = unknown extends C
  ? unknown
  : Collect<Spots<D, C> | Spot<Name, [Name], number>, Result>;

export interface Rolling {
  <Self extends Typed, const K>(
    this: Self,
    dim: OneDim<
      K,
      DimsOf<Self>,
      DefaultNameProblem<undefined, 'window', DimsOf<Self>, CoordsOf<Self>>
    >,
    window: number,
  ): AfterRolling<Self, WithWindow<DimsOf<Self>, K, NameIn<undefined, 'window'>>, undefined>;
  <Self extends Typed, const K, const O>(
    this: Self,
    dim: OneDim<K, DimsOf<Self>, DefaultNameProblem<O, 'window', DimsOf<Self>, CoordsOf<Self>>>,
    window: number,
    options: Options<
      O,
      RollingOptions,
      Or<GivenNameProblem<O, DimsOf<Self>, CoordsOf<Self>>, PadProblem<O>>
    >,
  ): AfterRolling<Self, WithWindow<DimsOf<Self>, K, NameIn<O, 'window'>>, O>;
}

type AfterRolling<Self extends Typed, D extends Dims, O> = Rebuilt<
  Self,
  D,
  Padded<ValueOf<Self>, Option<O, 'pad', 'nan'>>,
  WindowCoords<DimsOf<Self>, CoordsOf<Self>, NameIn<O, 'window'>, D>
>;
