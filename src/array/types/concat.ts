// What `concat` accepts and gives.
import type { Checked } from '../../dims/checked.js';
import type { AsDims, IsAny, IsExact, IsName, NamesOf, SomeOf } from '../../dims/exact.js';
import type { Dims } from '../../dims/names.js';
import type { OtherDims } from '../../errors/wording.js';
import type { Collect, Doubted, Except, RankIn, Spot } from './coords.js';
import type { AsValueIn, SpotsIn } from './together.js';
import type { ArrayOf, CoordsIn, DimsIn, InMemory, ValueIn } from './typed.js';

export type FirstIn<Arrays extends readonly unknown[]> = Arrays extends readonly [
  infer First,
  ...unknown[],
]
  ? First
  : Arrays[number];

/** The name of the dim that a name, or an array of labels, stands for. */
export type DimNamed<Along> =
  IsAny<Along> extends true ? string : Along extends string ? Along : NamesOf<DimsIn<Along>>;

/** The dim to join along, refused if the arrays differ in any other. */
export type ConcatDim<Along, Arrays extends readonly unknown[]> = Checked<
  Along,
  [Along] extends [string | InMemory]
    ? Arrays extends readonly [infer First, ...infer Rest]
      ? [IsExact<DimsIn<First>>, IsName<DimNamed<Along>>] extends [true, true]
        ? Misfit<DimsIn<Rest[number]>, DimsIn<First>, DimNamed<Along>>
        : never
      : never
    : string,
  NamesOf<DimsIn<Arrays[number]>>
>;

export type Misfit<D, First, K> = D extends unknown
  ? IsExact<D> extends true
    ? [NamesOf<D> | K, NamesOf<First> | K] extends [NamesOf<First> | K, NamesOf<D> | K]
      ? never
      : OtherDims<First, D>
    : never
  : never;

/** The dims `D` of the first part, joined along `K` with parts over the dims `All`. */
export type Lengthened<D, All, K> = D extends Dims
  ? K extends unknown
    ? [IsExact<D>, IsName<K>] extends [true, true]
      ? K extends D[number]
        ? [...D]
        : [K, ...D] | (K extends NamesOf<All> ? [...D, K] : never)
      : SomeOf<D[number] | K>
    : never
  : never;

export type ConcatDims<Arrays extends readonly unknown[], Along> = AsDims<
  Lengthened<DimsIn<FirstIn<Arrays>>, DimsIn<Arrays[number]>, DimNamed<Along>>
>;

/** A coordinate that doesn't lie along `K` gains that dim if the arrays disagree on it. */
export type JoinedSpot<S, All, K, Names> =
  S extends Spot<infer Name, infer Own, infer L>
    ? Name extends K | Names
      ? Spot<Name, [Name], L>
      : Extract<All, Spot<Name>>['dims'] extends Own
        ? [RankIn<L>] extends [never]
          ? Spot<Name, Own | Lengthened<Own, Own, K>, L>
          : S
        : Spot<Name, SomeOf<K | Names>, L>
    : never;

export type InAll<S, Common> = S extends Spot<Common> ? S : Doubted<S>;

export type ConcatCoords<One, Along, D, K = DimNamed<Along>> =
  unknown extends CoordsIn<One>
    ? unknown
    : Collect<
        | JoinedSpot<
            InAll<Except<SpotsIn<One>, Along extends string ? never : K>, keyof CoordsIn<One>>,
            SpotsIn<One>,
            K,
            NamesOf<D>
          >
        | (Along extends string ? never : Spot<K, [K], ValueIn<Along>>),
        D
      >;

export type Concatenated<Arrays extends readonly unknown[], Along> = ArrayOf<
  ConcatDims<Arrays, Along>,
  AsValueIn<Arrays[number]>,
  ConcatCoords<Arrays[number], Along, ConcatDims<Arrays, Along>>
>;
