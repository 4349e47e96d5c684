import { planCoarsen } from '../labeled/coarsen.js';
import { type Period, planBins, planGroups, planResample } from '../labeled/groups.js';
import { RECORD } from '../labeled/labeled.js';
import { Coarsened } from './coarsened.js';
import { Grouped } from './grouped.js';
import { Scanning } from './scanning.js';
import type { GroupedBy, Resampled } from './types/grouped.js';
import type {
  AsProblem,
  BinLabel,
  BinOptions,
  Bins,
  CoarsenOptions,
  GroupKeys,
  GroupOptions,
  KeyLabel,
  KeyName,
  ResampleOptions,
  TimeDim,
  Widths,
} from './types/grouping.js';
import type { Options } from './types/options.js';
import type { CoordsOf, DimsOf, Typed, ValueOf } from './types/typed.js';

/** The methods of `NamedArray` that group. */
export abstract class Grouping extends Scanning {
  /**
   * Sorts the points of one dim into groups of equal keys, to reduce or to compute with. The keys
   * are a 1-D coordinate's name, a part of its dates in UTC (`'time.month'` makes the dim `'month'`),
   * or a 1-D array with `{ as }`. Groups ascend, seasons run from DJF, and `dayOfWeek` is 0 on
   * Mondays. A point whose key is NaN is in no group.
   *
   * @example
   * t.groupBy(t.coords.lat.gt(15), { as: 'north' }).mean(); // ['time', 'north', 'lon']
   */
  groupBy<S extends Typed, const K>(
    this: S,
    keys: GroupKeys<K, DimsOf<S>, CoordsOf<S>>,
  ): GroupedBy<S, K, KeyName<K>, KeyLabel<K, CoordsOf<S>>>;
  groupBy<S extends Typed, const K, const O>(
    this: S,
    keys: GroupKeys<K, DimsOf<S>, CoordsOf<S>, O>,
    options: Options<O, GroupOptions, AsProblem<O, K, DimsOf<S>, CoordsOf<S>>>,
  ): GroupedBy<S, K, KeyName<K, O>, KeyLabel<K, CoordsOf<S>>>;
  groupBy(keys: unknown, options?: unknown): unknown {
    return new Grouped(this[RECORD], planGroups(this.frame, keys, options), this.result.bind(this));
  }

  /**
   * Like `groupBy`, with a group for each interval between increasing edges, or for a number of
   * equal intervals. Keys named `'lat'` make the dim `'lat_bins'`, labelled like `'(0, 10]'`. A point
   * outside the edges is in no group.
   *
   * @example
   * t.groupByBins('lat', [0, 25, 50]).mean(); // ['time', 'lat_bins', 'lon']
   */
  groupByBins<S extends Typed, const K>(
    this: S,
    keys: GroupKeys<K, DimsOf<S>, CoordsOf<S>, undefined, '_bins'>,
    bins: Bins,
  ): GroupedBy<S, K, KeyName<K, undefined, '_bins'>, string>;
  groupByBins<S extends Typed, const K, const O>(
    this: S,
    keys: GroupKeys<K, DimsOf<S>, CoordsOf<S>, O, '_bins'>,
    bins: Bins,
    options: Options<O, BinOptions, AsProblem<O, K, DimsOf<S>, CoordsOf<S>>>,
  ): GroupedBy<S, K, KeyName<K, O, '_bins'>, BinLabel<O>>;
  groupByBins(keys: unknown, bins: unknown, options?: unknown): unknown {
    return new Grouped(
      this[RECORD],
      planBins(this.frame, keys, bins, options),
      this.result.bind(this),
    );
  }

  /**
   * Like `groupBy`, with a group for each period in UTC from the first date to the last, empty ones
   * included. The dim keeps its name, and is labelled with the start of each period. A week starts
   * on Monday, and seasons in December, March, June and September. Labels other than dates throw.
   *
   * @example
   * const days = [new Date('2020-01-31'), new Date('2020-02-01')];
   * t.assignCoords({ time: days }).resample('time', 'month').mean(); // ['time', 'lat', 'lon']
   */
  resample<S extends Typed, const K>(
    this: S,
    dim: TimeDim<K, DimsOf<S>, CoordsOf<S>>,
    period: Period,
    options?: ResampleOptions,
  ): Resampled<S, K>;
  resample(dim: unknown, period: unknown, options?: unknown): unknown {
    return new Grouped(
      this[RECORD],
      planResample(this.frame, dim, period, options),
      this.result.bind(this),
    );
  }

  /**
   * Cuts dims into blocks of so many points, to reduce. A block is labelled with the mean of its
   * numbers or dates, or else with its first label. Points left over throw a `ShapeError`, unless
   * `boundary` says what becomes of them.
   *
   * @example
   * t.coarsen({ lat: 3, lon: 2 }).mean().sizes; // { time: 2, lat: 1, lon: 2 }
   */
  coarsen<S extends Typed, const W>(
    this: S,
    widths: Widths<W, DimsOf<S>>,
    options?: CoarsenOptions,
  ): Coarsened<DimsOf<S>, ValueOf<S>, CoordsOf<S>>;
  coarsen(widths: unknown, options?: unknown): unknown {
    return new Coarsened(
      this[RECORD],
      planCoarsen(this.frame, widths, options),
      this.result.bind(this),
    );
  }
}
