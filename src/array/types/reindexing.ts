// What `reindex`, `align`, `interp` and `sortBy` accept and give.
import type { Blame, BlameIn, Checked, Or } from '../../dims/checked.js';
import type { SameProblem } from '../../dims/combine.js';
import type { AsDims, IsAny, IsExact, IsName, NamesOf } from '../../dims/exact.js';
import type { NameProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import type { Selected } from '../../dims/select.js';
import type { NotOneDim } from '../../errors/sorting.js';
import type { NoCoord, WrongLabelKind } from '../../errors/wording.js';
import type { Inexact } from '../../indexes/selectors.js';
import type { Join } from '../../labeled/align.js';
import type { NumericStorage } from '../../strided/storage.js';
import type { Value } from '../../values/dtype.js';
import type { Collect, Doubted, Except, LabelOf, Spot, Spots } from './coords.js';
import type { IndexersProblem, LabelHints, Targets } from './indexers.js';
import type { Option, Options } from './options.js';
import type { SelectedCoords } from './selecting.js';
import type { AsValueIn, SpotsIn } from './together.js';
import type {
  ArrayOf,
  CoordsIn,
  CoordsOf,
  DimsIn,
  DimsOf,
  InMemory,
  Rebuilt,
  Typed,
  ValueIn,
  ValueOf,
} from './typed.js';
import type { AnyDate, Kind, KindProblem } from './values.js';

/** The options of `reindex`. */
export interface ReindexOptions {
  /** The value at a label that the array lacks; NaN by default. Strings need one. */
  readonly fill?: Value | undefined;
}

/** The options of `align`. */
export interface AlignOptions extends ReindexOptions {
  /** Which labels a shared dim keeps; `'inner'` by default. */
  readonly join?: Join | undefined;
}

/** The options of `dropNaN`. */
export interface DropNaNOptions {
  /** Drops a point where any value is NaN, which is the default, or only where all are. */
  readonly how?: 'any' | 'all' | undefined;
  /** Keeps the points that have at least this many values. It overrides `how`. */
  readonly minCount?: number | undefined;
}

/** The options of `sortBy`. */
export interface SortOptions {
  /** Puts the largest key first. Ties still keep their order, and NaN still goes last. */
  readonly descending?: boolean | undefined;
}

export type LabelList = readonly Value[] | NumericStorage | InMemory;

export type AnyString<L> = L extends string ? string : L;

/** Labels that the array need not have, each of the form `Form`. */
export type NewLabels<I, D extends Dims, C, Form> = Checked<
  I,
  Or<
    IndexersProblem<
      I,
      D,
      unknown extends C ? C : { [K in keyof C]: AnyString<LabelOf<C, K>> },
      'label'
    >,
    FormProblem<I, keyof I, C, Form>
  >,
  { readonly [K in D[number]]?: LabelHints<C, K> }
>;

export type ForReindex = LabelList | Inexact<LabelList>;
export type ForInterp = Targets<number | string | AnyDate>;

export type FormProblem<I, K extends keyof I, C, Form> = K extends unknown
  ? BlameIn<
      I,
      K,
      [I[K]] extends [Form | undefined]
        ? number extends Form
          ? Kind<LabelOf<C, K>> extends infer Own extends 'string' | 'boolean'
            ? WrongLabelKind<K, Own, 'numbers or date'>
            : never
          : [I[K], IsName<K>] extends [InMemory, true]
            ? SameProblem<[K], DimsIn<I[K]>>
            : never
        : Form
    >
  : never;

export type FillProblem<O, T> = O extends { readonly fill: infer Fill extends Value }
  ? Blame<'fill', [Kind<T>, Fill] extends ['date', number] ? never : KindProblem<T, Fill>>
  : never;

export type FillOptions<O, T, Known = ReindexOptions> = Options<O, Known, FillProblem<O, T>>;

/** Booleans become numbers unless they are filled with a boolean, and strings stop being literals. */
export type Filled<T extends Value, Fill> = T extends boolean
  ? Fill extends boolean
    ? boolean
    : number
  : T extends string
    ? string
    : T;

/** Coordinates along the dims `Names` may gain any string. */
export type Moved<S, Names> = S extends Spot
  ? [NamesOf<S['dims']> & Names] extends [never]
    ? S
    : Spot<S['name'], S['dims'], AnyString<S['label']>>
  : never;

export type KeysOf<I> = I extends unknown ? keyof I : never;

export type AfterReindexing<Self extends Typed, I, O> = Rebuilt<
  Self,
  DimsOf<Self>,
  Filled<ValueOf<Self>, Option<O, 'fill', Value>>,
  unknown extends CoordsOf<Self>
    ? unknown
    : [CoordsOf<Self>[keyof CoordsOf<Self>]] extends [number | AnyDate]
      ? CoordsOf<Self>
      : Collect<Moved<Spots<DimsOf<Self>, CoordsOf<Self>>, KeysOf<I>>, DimsOf<Self>>
>;

export type Aligned<Arrays extends readonly unknown[], O> = {
  -readonly [I in keyof Arrays]: AlignedOne<Arrays[I], Arrays[number], O>;
};

export type AlignedOne<One, All, O> = One extends unknown
  ? ArrayOf<
      AsDims<DimsIn<One>>,
      JoinedValue<AsValueIn<One>, Option<O, 'join', Join>, Option<O, 'fill', Value>>,
      unknown extends CoordsIn<All>
        ? unknown
        : Collect<
            Moved<
              // A dim without labels takes those of another array.
              | SpotsIn<One>
              | Doubted<
                  Except<Extract<SpotsIn<All>, Spot<NamesOf<DimsIn<One>>>>, keyof CoordsIn<One>>
                >,
              string
            >,
            DimsIn<One>
          >
    >
  : never;

export type JoinedValue<T extends Value, How, Fill> = How extends 'inner' | 'exact' | undefined
  ? T
  : Filled<T, Fill>;

/** Only numbers and dates can be interpolated; other coordinates along the dims `Names` may go. */
export type Blended<S, Names> =
  S extends Spot<string, unknown, number | AnyDate | undefined>
    ? S
    : S extends Spot
      ? [NamesOf<S['dims']> & Names] extends [never]
        ? S
        : Doubted<S>
      : never;

export type InterpCoords<D extends Dims, C, I> = unknown extends C
  ? unknown
  : SelectedCoords<
      D,
      [C[keyof C]] extends [Value | undefined] ? C : Collect<Blended<Spots<D, C>, KeysOf<I>>, D>,
      I,
      undefined
    >;

export type AfterInterpolating<Self extends Typed, I> = Rebuilt<
  Self,
  Selected<DimsOf<Self>, I>,
  number,
  InterpCoords<DimsOf<Self>, CoordsOf<Self>, I>
>;

export type SortHints<D extends Dims, C> = unknown extends C ? D[number] : keyof C;

export type SortKeys<K, D extends Dims, C> = Checked<
  K,
  IsAny<K> extends true ? never : SortProblem<K extends readonly (infer One)[] ? One : K, D, C>,
  SortHints<D, C> | readonly SortHints<D, C>[]
>;

export type SortProblem<K, D extends Dims, C> =
  K extends InMemory<infer Own>
    ? Or<RankProblem<Own>, IsExact<Own> extends true ? NameProblem<NamesOf<Own>, D> : never>
    : K extends string
      ? unknown extends C
        ? never
        : K extends keyof C
          ? RankProblem<Spots<D, C, K>['dims']>
          : IsName<K> extends true
            ? NoCoord<K, keyof C>
            : never
      : string | InMemory;

export type RankProblem<D> = [D] extends [readonly [] | readonly [unknown, unknown, ...unknown[]]]
  ? NotOneDim<D>
  : never;

export type ValuesOfAll<Arrays extends readonly unknown[]> = ValueIn<Arrays[number]>;
