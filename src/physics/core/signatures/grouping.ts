import type {
  AsProblem,
  BinLabel,
  BinOptions,
  Bins,
  CoarsenOptions,
  GroupKeys,
  GroupOptions,
  KeyDim,
  KeyLabel,
  KeyName,
  ResampleOptions,
  TimeDim,
  Widths,
} from '../../../array/types/grouping.js';
import type { Options } from '../../../array/types/options.js';
import type { CoordsOf, DimsOf, Typed } from '../../../array/types/typed.js';
import type { GroupDim, InGroups, Resampled } from '../../../array/types/grouped.js';
import type { Period } from '../../../labeled/groups.js';
import type { CoarsenedPhysical, GroupedPhysical } from '../grouped.js';

/** `S`, grouped by the keys `K` into the dim `Name`. */
export type InGroupsBy<S extends Typed, K, Name extends string, L> = [
  GroupedPhysical<S, KeyDim<K, DimsOf<S>, CoordsOf<S>> & string, Name, L>,
][0];

/** `S`, in the groups that a named array would have. */
export type InGroupsLike<S extends Typed, G> = G extends InGroups
  ? GroupedPhysical<S, GroupDim<G>, GroupDim<G>, G['~groups']['label']>
  : never;

export interface Grouping {
  /** Sorts the points of one dim into groups, as a named array does. Keys have no unit. */
  groupBy<S extends Typed, const K>(
    this: S,
    keys: GroupKeys<K, DimsOf<S>, CoordsOf<S>>,
  ): InGroupsBy<S, K, KeyName<K>, KeyLabel<K, CoordsOf<S>>>;
  groupBy<S extends Typed, const K, const O>(
    this: S,
    keys: GroupKeys<K, DimsOf<S>, CoordsOf<S>, O>,
    options: Options<O, GroupOptions, AsProblem<O, K, DimsOf<S>, CoordsOf<S>>>,
  ): InGroupsBy<S, K, KeyName<K, O>, KeyLabel<K, CoordsOf<S>>>;

  /** Like `groupBy`, with a group for each interval between edges, or for so many equal ones. */
  groupByBins<S extends Typed, const K>(
    this: S,
    keys: GroupKeys<K, DimsOf<S>, CoordsOf<S>, undefined, '_bins'>,
    bins: Bins,
  ): InGroupsBy<S, K, KeyName<K, undefined, '_bins'>, string>;
  groupByBins<S extends Typed, const K, const O>(
    this: S,
    keys: GroupKeys<K, DimsOf<S>, CoordsOf<S>, O, '_bins'>,
    bins: Bins,
    options: Options<O, BinOptions, AsProblem<O, K, DimsOf<S>, CoordsOf<S>>>,
  ): InGroupsBy<S, K, KeyName<K, O, '_bins'>, BinLabel<O>>;

  /** Like `groupBy`, with a group for each period in UTC. The dim keeps its name. */
  resample<S extends Typed, const K>(
    this: S,
    dim: TimeDim<K, DimsOf<S>, CoordsOf<S>>,
    period: Period,
    options?: ResampleOptions,
  ): InGroupsLike<S, Resampled<S, K>>;

  /** Cuts dims into blocks of so many points, to reduce, as a named array does. */
  coarsen<S extends Typed, const W>(
    this: S,
    widths: Widths<W, DimsOf<S>>,
    options?: CoarsenOptions,
  ): CoarsenedPhysical<S>;
}
