// The compile-time twins of labeled/groups.ts. They take dims and coordinates, so datasets share them.
import type { Blame, BlameIn, Checked, Or } from '../../dims/checked.js';
import type { Without } from '../../dims/drop.js';
import type { AsDims, IsAny, IsExact, IsName, NamesOf } from '../../dims/exact.js';
import type { Replaced } from '../../dims/insert.js';
import type { NameHints, NameProblem, NamesProblem, TakenProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import type { GroupedDimLeftOut, KeysNotFlat, NoDatePart } from '../../errors/grouping.js';
import type { NoCoord, WrongValueKind } from '../../errors/wording.js';
import type { DatePart } from '../../labeled/group-keys.js';
import type { NumericStorage } from '../../strided/storage.js';
import type { Value } from '../../values/dtype.js';
import type { AnyArray } from '../named-array.js';
import type { Clear, Collect, CoordOn, Except, LabelOf, Spot, Spots } from './coords.js';
import type { Option, OptionsProblem } from './options.js';
import type { CoordNameProblem } from './reshaping.js';
import type { CoordsIn, DimsIn, InMemory, Types, ValueIn } from './typed.js';
import type { ArithmeticProblem, AsLabel, Kind } from './values.js';
import type { NameIn } from './windows.js';

/** Three months, by their initials: the labels of `groupBy('time.season')`. */
export type Season = 'DJF' | 'MAM' | 'JJA' | 'SON';

/** The edges of bins, or their number. */
export type Bins = number | readonly number[] | NumericStorage;

/** The options of `groupBy`. */
export interface GroupOptions {
  /** The name of the new dim; by default that of the coordinate, the date part or the array. */
  readonly as?: string | undefined;
}

/** The options of `groupByBins`. */
export interface BinOptions extends GroupOptions {
  /** One label for each bin; by default text such as `'(0, 10]'`. */
  readonly labels?: readonly Value[] | undefined;
  /** Whether a bin holds its upper edge, as by default, or its lower one. */
  readonly right?: boolean | undefined;
  /** Makes the first bin hold its lower edge too. */
  readonly includeLowest?: boolean | undefined;
}

/** The options of `resample`. */
export interface ResampleOptions {
  /** How many periods make one group; 1 by default. */
  readonly every?: number | undefined;
}

/** The options of `coarsen`. */
export interface CoarsenOptions {
  /** What becomes of points left over: an error (`'exact'`, the default), dropped, or padded with NaN. */
  readonly boundary?: 'exact' | 'trim' | 'pad' | undefined;
  /** The end from which blocks are counted; `'left'` by default. */
  readonly side?: 'left' | 'right' | undefined;
}

/** `'time.month'` as `['time', 'month']`, and any other name with `undefined`. */
export type SplitKey<K, Head extends string = ''> = K extends `${infer Start}.${infer Rest}`
  ? Rest extends DatePart
    ? [`${Head}${Start}`, Rest]
    : SplitKey<Rest, `${Head}${Start}.`>
  : [`${Head}${K & string}`, undefined];

/** The dims of the coordinate `K`, or of any 1-D one where they are not known. */
export type CoordDims<K, D extends Dims, C> = K extends D[number]
  ? IsExact<D> extends true
    ? [K]
    : IsName<K> extends true
      ? [D[number] | K]
      : [D[number]]
  : K extends keyof C
    ? C[K] extends CoordOn<infer Own, unknown>
      ? Own
      : []
    : [D[number]];

/** The dim that the keys `K` group. */
export type KeyDim<K, D extends Dims, C> =
  IsAny<K> extends true
    ? D[number]
    : K extends string
      ? NamesOf<CoordDims<SplitKey<K>[0], D, C>>
      : NamesOf<DimsIn<K>>;

/** The name of the new dim. */
export type KeyName<K, O = undefined, Suffix extends string = ''> = NameIn<O, OwnName<K, Suffix>>;

export type OwnName<K, Suffix extends string> = K extends string
  ? IsName<K> extends true
    ? `${SplitKey<K>[1] extends string ? SplitKey<K>[1] : K}${Suffix}`
    : string
  : string;

/** The labels of the new dim. */
export type KeyLabel<K, C> = K extends string
  ? IsName<K> extends true
    ? SplitKey<K>[1] extends string
      ? SplitKey<K>[1] extends 'season'
        ? Season
        : number
      : LabelOf<C, K>
    : Value
  : ValueIn<K>;

export type BinLabel<O> = LabelsOr<Option<O, 'labels', readonly Value[]>>;
export type LabelsOr<Given> = Given extends readonly (infer L)[] ? AsLabel<L> : string;

export type FlatProblem<Own> =
  IsExact<Own> extends true ? (Own extends readonly [unknown] ? never : KeysNotFlat<Own>) : never;

export type DatesProblem<L> =
  Kind<L> extends 'date' | 'mixed' ? never : WrongValueKind<'date', Kind<L>>;

/** Twin of `coordKeys`. */
export type CoordKeyProblem<K, D extends Dims, C> = unknown extends C
  ? never
  : K extends keyof C
    ? FlatProblem<CoordDims<K, D, C>>
    : K extends `${keyof C & string}.${infer Part}`
      ? NoDatePart<Part, DatePart>
      : NoCoord<K, keyof C>;

/** Twin of `readKeys`. */
export type KeysProblem<K, D extends Dims, C> =
  IsAny<K> extends true
    ? never
    : K extends string
      ? IsName<K> extends true
        ? Or<
            CoordKeyProblem<SplitKey<K>[0], D, C>,
            SplitKey<K>[1] extends string ? DatesProblem<LabelOf<C, SplitKey<K>[0]>> : never
          >
        : never
      : K extends InMemory
        ? Or<FlatProblem<DimsIn<K>>, NameProblem<NamesOf<DimsIn<K>>, D>>
        : string | AnyArray;

/** The new dim may take the name of the grouped one, or of a coordinate along it. */
export type GroupNameProblem<Name, Dim, D extends Dims, C> = Name extends Dim
  ? never
  : Or<
      TakenProblem<Name, D>,
      Name extends keyof C
        ? [NamesOf<CoordDims<Name, D, C>> & Dim] extends [never]
          ? CoordNameProblem<Name, C>
          : never
        : never
    >;

export type KeyHints<
  D extends Dims,
  C,
  Names = unknown extends C ? D[number] : keyof C,
> = Names extends string
  ? Names | (Kind<LabelOf<C, Names>> extends 'date' ? `${Names}.${DatePart}` : never)
  : never;

/** The keys of `groupBy`, or with a `Suffix` those of `groupByBins`. */
export type GroupKeys<K, D extends Dims, C, O = undefined, Suffix extends string = ''> = Checked<
  K,
  Or<
    KeysProblem<K, D, C>,
    Or<
      Suffix extends '' ? never : ArithmeticProblem<KeyLabel<K, C>>,
      [Option<O, 'as', string>] extends [undefined]
        ? GroupNameProblem<OwnName<K, Suffix>, KeyDim<K, D, C>, D, C>
        : never
    >
  >,
  KeyHints<D, C>
>;

export type AsProblem<O, K, D extends Dims, C> = O extends { readonly as: infer Name }
  ? Blame<'as', GroupNameProblem<Name, KeyDim<K, D, C>, D, C>>
  : never;

/** The dim of `resample`. */
export type TimeDim<K, D extends Dims, C> = Checked<
  K,
  Or<
    NameProblem<K, D>,
    IsName<K> extends true ? Or<CoordKeyProblem<K, D, C>, DatesProblem<LabelOf<C, K>>> : never
  >,
  D[number]
>;

/** The widths of `coarsen`, by dim. */
export type Widths<W, D extends Dims> = Checked<
  W,
  OptionsProblem<W, { [K in keyof W]: number }> extends infer Wrong
    ? Or<
        { [K in keyof W]-?: BlameIn<W, K, NameProblem<K, D>> }[keyof W],
        [W] extends [object] ? Wrong : object
      >
    : never,
  { [K in D[number]]?: number }
>;

/** The dims `D` once `Dim` has been grouped into `Name`. */
export type GroupedDims<D extends Dims, Dim, Name extends string> = Name extends unknown
  ? Replaced<D, Dim, [Name]>
  : never;

/** The coordinates `C` once `Dim` has been grouped into `Name`, with labels `L`. */
export type GroupedCoords<
  D extends Dims,
  C,
  Dim,
  Name extends string,
  L,
  Result = GroupedDims<D, Dim, Name>,
> = unknown extends C
  ? unknown
  : Collect<Except<Clear<Spots<D, C>, Dim>, Name> | Spot<Name, [Name], L>, Result>;

/** What a reduction of groups takes first: the grouped dim, a list that has it, or the options. */
export type GroupDims<K, D extends Dims, Dim, Otherwise = NameHints<D>, Hints = never> = Checked<
  K,
  K extends undefined
    ? never
    : K extends string | Dims
      ? Or<NamesProblem<K, D>, LeftOutProblem<K, Dim>>
      : Otherwise,
  NameHints<D> | Hints
>;

export type LeftOutProblem<K, Dim> =
  IsName<Dim> extends true
    ? Dim extends (K extends Dims ? K[number] : K)
      ? never
      : GroupedDimLeftOut<Dim>
    : never;

/** The dims that such a reduction drops besides the grouped one. */
export type AlsoReduced<K, Dim> = K extends Dims ? Without<K, Dim> : [];

/** An operand `B` with a value for each group, as it is once it has one for each point. */
export type Expanded<
  B,
  Dim,
  Name,
  L,
  D = AsDims<DimsIn<B>>,
  Result = Dim extends string ? Replaced<AsDims<D>, Name, [Dim]> : never,
> = {
  readonly '~types': Types<
    Result,
    ValueIn<B>,
    unknown extends CoordsIn<B>
      ? unknown
      : Collect<
          | Clear<Spots<D, CoordsIn<B>>, Name>
          | (Name extends Dim ? never : Spot<Name, [Dim], L | Blank<L>>),
          Result
        >,
    'array'
  >;
};

/** The label of a point in no group is empty, where labels are strings that can miss one. */
export type Blank<L> = [L] extends [string] ? '' : never;

/** Twin of the checks in `expandGroups`. */
export type ExpandProblem<B, Dim, Name> = [B] extends [InMemory]
  ? Or<
      NameProblem<Name, AsDims<DimsIn<B>>>,
      [Name] extends [Dim]
        ? never
        : IsName<Dim> extends true
          ? TakenProblem<Dim, AsDims<DimsIn<B>>>
          : never
    >
  : AnyArray;
