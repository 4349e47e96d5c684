import { planDrop, planDropNaN } from '../labeled/drop-points.js';
import { interpLabeled } from '../labeled/interp.js';
import { RECORD } from '../labeled/labeled.js';
import { reindexLabeled } from '../labeled/reindex.js';
import { planSort } from '../labeled/sort.js';
import { Stacking } from './stacking.js';
import type { Indexers } from './types/indexers.js';
import type {
  AfterInterpolating,
  AfterReindexing,
  DropNaNOptions,
  FillOptions,
  ForInterp,
  ForReindex,
  NewLabels,
  SortKeys,
  SortOptions,
} from './types/reindexing.js';
import type { CoordsOf, DimsOf, Same, Typed, ValueOf } from './types/typed.js';
import type { Computable } from './types/values.js';
import type { OneDim } from './types/windows.js';

/** The methods of `NamedArray` that reindex, interpolate, sort and drop points. */
export abstract class Reindexing extends Stacking {
  /**
   * A copy on new labels, with the same dims. Each dim takes a list, or `nearest`, `atOrBefore` or
   * `atOrAfter` of one. A label with no match gets `fill`, NaN by default, so booleans become
   * numbers unless `fill` is a boolean. Other coordinates get NaN, `''` or `false` there. A label
   * with two matches, or a dim without labels, throws a `LabelError`.
   *
   * @example
   * t.reindex({ lat: [10, 15], lon: nearest([0.9, 7], { tolerance: 1 }) }, { fill: 0 });
   */
  reindex<Self extends Typed, const I>(
    this: Self,
    labels: NewLabels<I, DimsOf<Self>, CoordsOf<Self>, ForReindex>,
  ): AfterReindexing<Self, I, undefined>;
  reindex<Self extends Typed, const I, const O>(
    this: Self,
    labels: NewLabels<I, DimsOf<Self>, CoordsOf<Self>, ForReindex>,
    options: FillOptions<O, ValueOf<Self>>,
  ): AfterReindexing<Self, I, O>;
  reindex(labels: unknown, options?: unknown): unknown {
    return this.wrap(reindexLabeled(this[RECORD], labels, options));
  }

  /**
   * Interpolates linearly between labels that are numbers or dates, in any order, into a new array.
   * As in `sel`, a single target drops its dim, a list keeps it, and a named array puts its own dims
   * in its place. Outside the labels, and between a value and NaN, the result is NaN. Coordinates
   * along the dims are interpolated too, or dropped if they hold strings or booleans.
   *
   * A periodic dim is interpolated across its seam. If one gap on the circle is over twice as wide
   * as any other, the axis is regional, and that gap is outside.
   *
   * @example
   * t.interp({ lat: 15, lon: [1.5, 2.5] }); // ['time', 'lon']
   */
  interp<Self extends Typed, const I>(
    this: Computable<Self>,
    targets: NewLabels<I, DimsOf<Self>, CoordsOf<Self>, ForInterp>,
  ): AfterInterpolating<Self, I>;
  interp(targets: unknown): unknown {
    return this.wrap(interpLabeled(this[RECORD], targets));
  }

  /**
   * A copy without the points that `sel` finds on each dim. Every dim stays, and a repeated label
   * goes wherever it occurs. A missing label throws a `LabelError`.
   *
   * @example
   * t.dropSel({ lat: 20, lon: between(3, 4) });
   */
  dropSel<Self extends Typed, const I>(
    this: Self,
    labels: Indexers<I, DimsOf<Self>, CoordsOf<Self>, 'label'>,
  ): Same<Self>;
  dropSel(labels: unknown): unknown {
    return this.selected(planDrop(this.frame, labels, true));
  }

  /**
   * A copy without the points that `isel` finds on each dim. Every dim stays. A position out of
   * range throws a `PositionError`.
   *
   * @example
   * t.dropIsel({ lon: [0, -1] });
   */
  dropIsel<Self extends Typed, const I>(
    this: Self,
    indexers: Indexers<I, DimsOf<Self>, unknown, 'position'>,
  ): Same<Self>;
  dropIsel(indexers: unknown): unknown {
    return this.selected(planDrop(this.frame, indexers, false));
  }

  /**
   * A copy without the points of `dim` that have a NaN or a missing date. Every dim stays.
   *
   * @example
   * t.dropNaN('time', { how: 'all' });
   */
  dropNaN<Self extends Typed, const K>(
    this: Self,
    dim: OneDim<K, DimsOf<Self>>,
    options?: DropNaNOptions,
  ): Same<Self>;
  dropNaN(dim: unknown, options?: unknown): unknown {
    return this.selected(planDropNaN(this.frame, [this[RECORD].variable], dim, options));
  }

  /**
   * A copy sorted by a 1-D coordinate, a 1-D array or a list of them; later keys break ties on their
   * dim. Every dim stays. Ties keep their order, and NaN goes last. An array with other labels
   * throws an `AlignmentError`.
   *
   * @example
   * t.sortBy(['lat', t.mean(['time', 'lat'])], { descending: true });
   */
  sortBy<Self extends Typed, const K>(
    this: Self,
    keys: SortKeys<K, DimsOf<Self>, CoordsOf<Self>>,
    options?: SortOptions,
  ): Same<Self>;
  sortBy(keys: unknown, options?: unknown): unknown {
    return this.selected(planSort(this.frame, keys, options));
  }
}
