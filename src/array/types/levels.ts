// What `sel` makes of the levels of a stacked dim. Twin of src/labeled/sel-levels.ts.
import type { IsUnion } from 'type-fest';
import type { HasKnownKeys, IsAny, IsExact, NamesOf } from '../../dims/exact.js';
import type { Dims } from '../../dims/names.js';
import type { Contribution, Dimensioned, Scalar, Selected } from '../../dims/select.js';
import type { Value } from '../../values/dtype.js';
import type { Collect, LevelOn, Spot, Spots } from './coords.js';
import type { Option } from './options.js';
import type { Dropped, SelectedCoords } from './selecting.js';
import type { CoordsOf, DimsOf, Rebuilt, Typed, ValueOf } from './typed.js';

/** The levels of the dim `Dim` among the coordinates `C`. */
export type LevelNames<C, Dim = string> = C extends Unstackable
  ? never
  : LevelsAmong<C, Dim, keyof C>;

/** Coordinates among which there can be no level. */
export type Unstackable = { readonly [name: string]: Value | undefined };

export type LevelsAmong<C, Dim, K extends keyof C> = K extends string
  ? C[K] extends LevelOn<[Dim], unknown, unknown>
    ? K
    : never
  : never;

export type StackOf<C, K> =
  C[K & keyof C] extends LevelOn<infer D, unknown, unknown> ? NamesOf<D> : never;

/** Whether any of the levels `K` may be absent. */
export type MayLack<C, K> = C[K & keyof C] extends LevelOn<unknown, {}, unknown> ? false : true;

/** The selectors `I`, with those of levels turned into an indexer of their dim. */
export type ByLevel<C, I> = unknown extends C
  ? I
  : C extends Unstackable
    ? I
    : [LevelNames<C> & keyof I] extends [never]
      ? I
      : IsAny<I> extends true
        ? I
        : Regrouped<C, I, LevelNames<C>>;

export type Regrouped<C, I, Levels> = I extends unknown
  ? HasKnownKeys<I> extends true
    ? Omit<I, Levels & string> & {
        [Dim in StacksOf<C, Levels & keyof I>]: Dimensioned<LeftOf<C, I, Dim, LevelNames<C, Dim>>>;
      }
    : Record<string, I[keyof I] | Dimensioned<(Levels | StackOf<C, Levels>)[]>>
  : never;

export type StacksOf<C, K> = K extends unknown ? StackOf<C, K> : never;

/** The dims that take the place of the stacked dim. */
export type LeftOf<C, I, Dim, Levels> = true extends
  MayLack<C, Levels> | Unsure<I, Levels & keyof I>
  ? (Dim | Levels)[]
  : Exclude<Levels, Single<I>> extends infer Left
    ? [Left] extends [never]
      ? []
      : IsUnion<Left> extends true
        ? [Dim]
        : [Left]
    : never;

export type Unsure<I, K extends keyof I> = K extends unknown
  ? undefined extends I[K]
    ? true
    : IsExact<Contribution<I[K], K>> extends true
      ? false
      : true
  : never;

/** The keys of `I` that hold a single label. */
export type Single<I, K extends keyof I = keyof I> = K extends unknown
  ? I[K] extends Scalar | { readonly target: Scalar }
    ? K
    : never
  : never;

/** The coordinates `C`, once the levels that have a single label are 0-d. */
export type PinnedCoords<D extends Dims, C, I, Drop> = unknown extends C
  ? unknown
  : [LevelNames<C> & keyof I] extends [never]
    ? C
    : true extends IsUnion<I>
      ? unknown
      : Collect<Pinned<Spots<D, C>, Single<I> & LevelNames<C>, Drop>, D>;

export type Pinned<S, Names, Drop> =
  S extends Spot<Names> ? Dropped<Spot<S['name'], [], S['label']>, Drop> : S;

/** `Self` after `sel` with the selectors `I` and the options `O`. */
export type AfterSel<Self extends Typed, I, O = undefined> = Rebuilt<
  Self,
  Selected<DimsOf<Self>, ByLevel<CoordsOf<Self>, I>>,
  ValueOf<Self>,
  SelCoords<DimsOf<Self>, CoordsOf<Self>, I, Option<O, 'drop', boolean>>
>;

export type SelCoords<D extends Dims, C, I, Drop> = C extends Unstackable
  ? SelectedCoords<D, C, I, Drop>
  : SelectedCoords<D, PinnedCoords<D, C, I, Drop>, ByLevel<C, I>, Drop>;
