import type { Blame, Checked, Or } from '../../dims/checked.js';
import type { IsAny } from '../../dims/exact.js';
import type { Replaced } from '../../dims/insert.js';
import type { NameProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import type { Invalid, PAD_NEEDS_LABEL } from '../../errors/wording.js';
import type { Value } from '../../values/dtype.js';
import type { Collect, Spot, Spots } from './coords.js';
import type { Option } from './options.js';
import type { FreeProblem } from './reshaping.js';
import type { CoordsOf, DimsOf, Rebuilt, Typed, ValueOf } from './typed.js';

/** The options of `rolling`. */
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

export type OrDefault<Given, Default> = Given extends string ? Given : Default & string;

/** Refuses a default name that is taken. A name that was given is refused where it stands. */
export type DefaultNameProblem<O, Default, D extends Dims, C> = [Option<O, 'as', string>] extends [
  undefined,
]
  ? FreeProblem<Default, D, C>
  : never;

export type GivenNameProblem<O, D extends Dims, C> = O extends { readonly as: infer Name }
  ? Blame<'as', FreeProblem<Name, D, C>>
  : never;

export type PadProblem<O> = O extends { readonly pad: string }
  ? 'label' extends keyof O
    ? never
    : Blame<'pad', Invalid<typeof PAD_NEEDS_LABEL>> & RollingOptions
  : never;

/** Padding with NaN turns booleans into numbers. */
export type Padded<T extends Value, Pad> = Pad extends 'nan' ? (T extends boolean ? number : T) : T;

export type WithWindow<D extends Dims, K, Name extends string> =
  IsAny<K> extends true ? string[] : K extends string ? Replaced<D, K, [K, Name]> : D;

export type WindowCoords<D, C, Name, Result> = unknown extends C
  ? unknown
  : Collect<Spots<D, C> | Spot<Name, [Name], number>, Result>;

export type AfterRolling<Self extends Typed, D extends Dims, O> = Rebuilt<
  Self,
  D,
  Padded<ValueOf<Self>, Option<O, 'pad', 'nan'>>,
  WindowCoords<DimsOf<Self>, CoordsOf<Self>, NameIn<O, 'window'>, D>
>;
