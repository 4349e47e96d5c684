// The third parameter of `NamedArray` maps each coordinate's name to the type of its labels. To
// change it, it is taken apart into a union of `Spot`s and collected again. Mapping it in place
// would nest one lazy type in another at each step, and a long chain would exhaust the compiler.
import type { IsExact, NamesOf } from '../../dims/exact.js';
import type { Dims } from '../../dims/names.js';
import type { Value } from '../../values/dtype.js';

/**
 * A coordinate with labels `L` over the dims `D`. One that labels the dim of its own name, or is
 * 0-d, is written as plain `L`. Where `L` includes `undefined`, the coordinate may be absent.
 */
export interface CoordOn<out D, out L> {
  readonly dims: D;
  readonly label: L;
}

/** A level of the stacked dim in `D`, at the place `N` among its levels. */
export interface LevelOn<out D, out L, out N> extends CoordOn<D, L> {
  readonly rank: N;
}

/** Among the labels of a `Spot`, marks it as a level. `Defined` takes it out. */
export interface Rank<out N = unknown> {
  readonly rank: N;
}

export type RankIn<X> = X extends Rank<infer N> ? N : never;

/** One coordinate: its name, its dims and its labels. */
export interface Spot<out K = string, out D = unknown, out L = unknown> {
  readonly name: K;
  readonly dims: D;
  readonly label: L;
}

export type Spots<D, C, K = keyof C> = K extends keyof C
  ? [C[K]] extends [Value | undefined]
    ? Spot<K, K extends NamesOf<D> ? [K] : [], C[K]>
    : C[K] extends CoordOn<unknown, unknown>
      ? Spot<K, C[K]['dims'], C[K]['label'] | (C[K] extends Rank<infer N> ? Rank<N> : never)>
      : Spot<K, string[], Value | undefined>
  : never;

/** The coordinates `S` of an array with the dims `D`. Only labels along a dim may bear its name. */
export type Collect<S, D> =
  IsExact<D> extends true
    ? {
        [One in Kept<S, NamesOf<D>> as One[0]]: One[1];
      }
    : unknown;

/** The name and the written form of each of `S` that an array with the dims `Names` can have. */
export type Kept<S, Names> = S extends {
  readonly name: infer K extends string;
  readonly dims: infer D;
  readonly label: infer L extends Value | undefined;
}
  ? K extends Names
    ? [K] extends D
      ? [K, [D] extends [[] | [K]] ? L : CoordOn<D, L>]
      : never
    : [K, [D] extends [[] | [K]] ? L : CoordOn<D, L>]
  : KeptLevel<S, Names>;

/** A level stays one while it lies along one dim, of another name. */
export type KeptLevel<S, Names> =
  S extends Spot<infer K extends string, infer D, infer L>
    ? [D, K & Names, Rank<never>] extends [[string], never, Extract<L, Rank>]
      ? [K, LevelOn<D, Exclude<L, Rank>, RankIn<L>>]
      : Kept<
          Spot<K, D, unknown extends L ? Value | undefined : Extract<L, Value | undefined>>,
          Names
        >
    : never;

/** Like `NonNullable`, whose name would show in hovers. */
export type Defined<L> = [L] extends [infer Given]
  ? Given extends Rank
    ? never
    : Given & {}
  : never;

/** Those of `S` that lie along none of the dims `Gone`. */
export type Clear<S, Gone> = S extends Spot
  ? [NamesOf<S['dims']> & Gone] extends [never]
    ? S
    : IsExact<S['dims']> extends true
      ? never
      : Doubted<S>
  : never;

export type Doubted<S> = S extends Spot
  ? Spot<S['name'], S['dims'], S['label'] | undefined>
  : never;

export type Except<S, Names> = S extends Spot<Names> ? never : S;

/** The coordinates of an array with dims `D` and coordinates `C`, once only `Left` remain. */
export type CoordsWithin<D extends Dims, C, Left> = unknown extends C
  ? unknown
  : [C[keyof C], IsExact<Left>] extends [Value | undefined, true]
    ? Only<C, Exclude<keyof C, Exclude<D[number], NamesOf<Left>>>>
    : Collect<Clear<Spots<D, C>, Exclude<D[number], NamesOf<Left>>>, Left>;

/** Like `Pick`, whose name would show in hovers. */
export type Only<C, Kept extends keyof C> = C extends unknown ? { [K in Kept]: C[K] } : never;

/** Twin of `uniteCoords`: a coordinate that both operands have goes if they disagree on it. */
export type MergedCoords<DA, CA, DB, CB, D> = unknown extends CA | CB
  ? unknown
  : [keyof CA, keyof CB, IsExact<D>, CA[keyof CA] | CB[keyof CB]] extends [
        NamesOf<DA>,
        NamesOf<DB>,
        true,
        {},
      ]
    ? CA extends CB
      ? CA
      : CB extends CA
        ? CB
        : Merged<DA, CA, DB, CB, D>
    : Merged<DA, CA, DB, CB, D>;

export type Merged<DA, CA, DB, CB, D> = Collect<
  | Contested<Unbeaten<Spots<DA, CA>, Spots<DB, CB>, false>, Exclude<keyof CB, NamesOf<D>>>
  | Contested<Unbeaten<Spots<DB, CB>, Spots<DA, CA>, true>, Exclude<keyof CA, NamesOf<D>>>,
  D
>;

/** Of two namesakes that agree, the one over more dims stays; the left one on a tie. */
export type Unbeaten<S, Rivals, LosesTies> = S extends Spot
  ? true extends Beats<
      Extract<Rivals, Spot<S['name'], [unknown, unknown, ...unknown[]], {}>>,
      S['dims'],
      LosesTies
    >
    ? never
    : S
  : S;

export type Beats<Rival, Own, OnTie> = Rival extends Spot
  ? [IsExact<Rival['dims']>, IsExact<Own>, NamesOf<Own>] extends [
      true,
      true,
      NamesOf<Rival['dims']>,
    ]
    ? [NamesOf<Rival['dims']>] extends [NamesOf<Own>]
      ? OnTie
      : true
    : false
  : false;

export type Contested<S, Names> =
  S extends Spot<Names> ? ([RankIn<S['label']>] extends [never] ? Doubted<S> : S) : S;

/** The type of the labels of the coordinate `K`; `Value` where that is not known. */
export type LabelOf<C, K> = K extends keyof C
  ? Defined<C[K] extends CoordOn<unknown, infer L> ? L : C[K]>
  : Value;

/** An object from a union of `[key, value]` pairs. */
export type Gather<Pairs> = [Pairs] extends [infer P extends [unknown, unknown]]
  ? { [One in P as One[0] & string]: One[1] }
  : never;
