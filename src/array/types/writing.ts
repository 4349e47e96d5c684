import type { Checked, Deferred, Or } from '../../dims/checked.js';
import type { IsName, NamesOf } from '../../dims/exact.js';
import type { NameProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import type { NoLabelsToIndex } from '../../errors/indexing.js';
import type { WrongValueKind } from '../../errors/wording.js';
import type { IndexBuilder } from '../../indexes/index.js';
import type { Value } from '../../values/dtype.js';
import type { NamedArray } from '../named-array.js';
import type { FillProblem } from './arithmetic.js';
import type { LabelOf } from './coords.js';
import type { KindProblem } from './indexers.js';
import type { DimsIn, InMemory, ValueIn } from './typed.js';
import type { Kind } from './values.js';

/** What is written to a selection with the dims `D` and values `T`. */
export type Written<B, D extends Dims, T extends Value> = Checked<
  B,
  [B] extends [Value | InMemory]
    ? Or<StoreProblem<T, ValueIn<B>>, NameProblem<NamesOf<DimsIn<B>>, D>>
    : T | NamedArray<Dims, T>
>;

export type StoreProblem<T, Given> = [Kind<T>, Kind<Given>] extends ['boolean', 'number']
  ? WrongValueKind<'boolean', 'number'>
  : FillProblem<T, Given>;

/** A dim that has labels. */
export type IndexedDim<K, D extends Dims, C> = Checked<
  K,
  Or<NameProblem<K, D>, unknown extends C ? never : UnlabelledProblem<Exclude<K, keyof C>>>,
  D[number]
>;

export type UnlabelledProblem<K> = K extends unknown
  ? IsName<K> extends true
    ? NoLabelsToIndex<K>
    : never
  : never;

/** An index for labels of type `L`, if those of the dim `K` are of that kind. */
export type IndexFor<L extends Value, K, C> = IndexBuilder<L> &
  Deferred<Or<KindProblem<L, K, LabelOf<C, K>>, unknown>>;

/** An index may find text that is not stored, so the labels of the dim `K` widen to `string`. */
export type AnySpelling<C, K> = unknown extends C
  ? C
  : { [N in keyof C]: N extends K ? AnyText<C[N]> : C[N] };

export type AnyText<L> = L extends string ? string : L;
