import type { Checked, Or } from '../../dims/checked.js';
import type { NamesOf } from '../../dims/exact.js';
import type { NameProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import type { WrongValueKind } from '../../errors/wording.js';
import type { Value } from '../../values/dtype.js';
import type { NamedArray } from '../named-array.js';
import type { FillProblem } from './arithmetic.js';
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
