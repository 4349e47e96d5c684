// What a selection gives.
import type { IsUnion } from 'type-fest';
import type { IsCertain, Listed } from '../../dims/drop.js';
import type { AsDims, HasKnownKeys, IsAny, IsExact } from '../../dims/exact.js';
import type { Dims } from '../../dims/names.js';
import type { Selected } from '../../dims/select.js';
import type { Value } from '../../values/dtype.js';
import type { Collect, CoordsWithin, Doubted, Except, Spot, Spots } from './coords.js';
import type { Option } from './options.js';
import type {
  CoordsIn,
  CoordsOf,
  DimsIn,
  DimsOf,
  InMemory,
  Rebuilt,
  Typed,
  ValueOf,
} from './typed.js';

/** The options of `isel`, `sel` and `squeeze`. */
export interface SelectOptions {
  /** Leaves out the label of a dropped dim, which otherwise stays as a 0-d coordinate. */
  readonly drop?: boolean | undefined;
}

/** `Self` after a selection with the indexers `I` and the options `O`. */
export type AfterSelecting<Self extends Typed, I, O = undefined> = Rebuilt<
  Self,
  Selected<DimsOf<Self>, I>,
  ValueOf<Self>,
  SelectedCoords<DimsOf<Self>, CoordsOf<Self>, I, Option<O, 'drop', boolean>>
>;

export type SelectedCoords<D extends Dims, C, I, Drop> = unknown extends C
  ? unknown
  : true extends IsAny<I> | IsUnion<I>
    ? unknown
    : [Arrays<I[keyof I]>] extends [never]
      ? [C[keyof C], Drop, IsExact<Selected<D, I>>] extends [
          Value | undefined,
          false | undefined,
          true,
        ]
        ? C
        : [C[keyof C], Drop] extends [Value | undefined, true]
          ? CoordsWithin<D, C, Selected<D, I>>
          : Collect<Indexed<Spots<D, C>, I, Drop>, Selected<D, I>>
      : WithCarried<Indexed<Spots<D, C>, I, Drop>, Arrays<I[keyof I]>, Selected<D, I>, C, I>;

/** Coordinates are indexed just as the values are. */
export type Indexed<S, I, Drop> =
  S extends Spot<infer K, infer Own extends Dims, infer L>
    ? [Own[number] & keyof I] extends [never]
      ? S
      : Dropped<Spot<K, Selected<Own, Pick<I, Own[number] & keyof I>>, L>, Drop>
    : never;

export type Dropped<S extends Spot<unknown>, Drop> = true extends Drop
  ? [] extends S['dims']
    ? [S['dims'], Drop] extends [[], true]
      ? never
      : Doubted<S>
    : S
  : S;

/** The named arrays among indexers. */
export type Arrays<V> = V extends InMemory
  ? V
  : V extends { readonly target: infer Target }
    ? Arrays<Target>
    : never;

/** Twin of `attachCoords`. */
export type WithCarried<Own, Given, D, C, I> =
  unknown extends CoordsIn<Given>
    ? unknown
    : HasKnownKeys<I> extends true
      ? Collect<Own | Carried<Given, Given, AsDims<D>, C, keyof I>, D>
      : unknown;

export type Carried<One, All, D extends Dims, C, Searched> = One extends unknown
  ? Attach<Spots<DimsIn<One>, CoordsIn<One>>, D[number], keyof C, Searched | Rivals<All, One>>
  : never;

export type Rivals<Other, One> = Other extends unknown
  ? [Other, One] extends [One, Other]
    ? never
    : keyof CoordsIn<Other>
  : never;

export type Attach<S, Names, Own, Contested> =
  S extends Spot<Names> ? S : S extends Spot<Contested> ? Doubted<Except<S, Own>> : Except<S, Own>;

/** The indexers that take the first position of one dim, or of each in a list. */
export type FirstOf<K, D extends Dims> = K extends unknown
  ? IsCertain<K> extends true
    ? { [Name in Listed<K, D> & string]: 0 }
    : { [dim: string]: 0 }
  : never;
