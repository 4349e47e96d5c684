import type { Checked, Or } from '../../dims/checked.js';
import type { AsDims } from '../../dims/exact.js';
import type { Dims } from '../../dims/names.js';
import type { Value } from '../../values/dtype.js';
import type { Term } from '../fuse-trace.js';
import type { NamedArray } from '../named-array.js';
import type {
  ArithmeticOptions,
  Broadcast,
  BroadcastCoords,
  FitProblem,
  ModeIn,
} from './arithmetic.js';
import type { Collect, Spot, Spots } from './coords.js';
import type { Options, OrOut, OutProblem } from './options.js';
import type { ArrayOf, CoordsIn, DimsIn, InMemory, ValueIn } from './typed.js';
import type { ArithmeticProblem } from './values.js';

/** The dims of an elementwise result of a list of arrays. */
export type DimsOfAll<Arrays, Mode> = Arrays extends readonly [infer First, ...infer Rest]
  ? Broadcast<AsDims<DimsIn<First>>, Rest, Mode>
  : Arrays extends readonly (infer One)[]
    ? AsDims<DimsIn<One>>[number][]
    : string[];

export type CoordsOfAll<Arrays, D> = Arrays extends readonly [infer First, ...infer Rest]
  ? BroadcastCoords<DimsIn<First>, CoordsIn<First>, Rest, D>
  : unknown;

export type AsValueIn<B> = ValueIn<B> extends infer T extends Value ? T : Value;

export type Broadcasted<Arrays extends readonly unknown[]> = {
  -readonly [I in keyof Arrays]: Spread<Arrays[I], Arrays[number], DimsOfAll<Arrays, 'outer'>>;
};

/** Each array keeps its own coordinates, and gains the labels of the dims that it lacked. */
export type Spread<One, All, D extends Dims> = ArrayOf<
  D,
  AsValueIn<One>,
  unknown extends CoordsIn<All>
    ? unknown
    : Collect<SpotsIn<One> | Extract<SpotsIn<All>, Spot<D[number]>>, D>
>;

export type SpotsIn<B> = B extends unknown ? Spots<DimsIn<B>, CoordsIn<B>> : never;

/** A list of arrays, in which the one at fault takes the blame. */
export type ListProblem<Problems> = Problems extends readonly unknown[]
  ? [Problems[number]] extends [never]
    ? never
    : { readonly [I in keyof Problems]: Or<Problems[I], unknown> }
  : never;

export type Fusable<Arrays, O> = Checked<
  Arrays,
  Arrays extends readonly InMemory[]
    ? ListProblem<FuseProblems<Arrays, DimsOfAll<Arrays, ModeIn<O>>, O>>
    : readonly NamedArray[],
  // This keeps the argument a tuple. As an array, its items would be compared with each other.
  []
>;

export type FuseProblems<Arrays, D, O> = {
  [I in keyof Arrays]: Or<ArithmeticProblem<ValueIn<Arrays[I]>>, FitProblem<Arrays[I], D, O>>;
};

export type Terms<Arrays> = Arrays extends readonly unknown[]
  ? { [I in keyof Arrays]: Term<[ValueIn<Arrays[I]>] extends [boolean] ? boolean : number> }
  : Term[];

export type FuseOptions<O, Arrays, T> = Options<
  O,
  ArithmeticOptions,
  OutProblem<O, DimsOfAll<Arrays, ModeIn<O>>, T>
>;

export type Fused<Arrays, O, T extends Value> = OrOut<
  O,
  ArrayOf<DimsOfAll<Arrays, ModeIn<O>>, T, CoordsOfAll<Arrays, DimsOfAll<Arrays, ModeIn<O>>>>
>;
