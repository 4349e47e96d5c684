import type { Options } from '../array/types/options.js';
import type {
  DropNaNOptions,
  ForInterp,
  ForReindex,
  NewLabels,
  ReindexOptions,
} from '../array/types/reindexing.js';
import type { OneDim } from '../array/types/windows.js';
import { readOption } from '../errors/options.js';
import { planDropNaN } from '../labeled/drop-points.js';
import { interpVariable, planInterp } from '../labeled/interp.js';
import { applyReindex, planReindex } from '../labeled/reindex.js';
import type { Variable } from '../variable/variable.js';
import { Collection } from './collection.js';
import { CONTENTS, mapMembers, mapVariables } from './contents.js';
import type { Interpolated, Reindexed } from './types/effects.js';
import type { CoordsAmong, Holder, SharedDims } from './types/variables.js';

/** The methods of `Dataset` that read values to move them to other labels. */
export abstract class Reindexing<out V> extends Collection<V, Variable> {
  /**
   * A copy on new labels of each variable that has their dims, as an array's `reindex` makes it.
   *
   * @example
   * dataset({ temp: t }).reindex({ lat: [10, 15] }, { fill: 0 });
   */
  reindex<Self extends Holder, const I>(
    this: Self,
    labels: NewLabels<I, SharedDims<Self>, CoordsAmong<Self>, ForReindex>,
  ): Reindexed<Self, I>;
  reindex<Self extends Holder, const I, const O>(
    this: Self,
    labels: NewLabels<I, SharedDims<Self>, CoordsAmong<Self>, ForReindex>,
    options: Options<O, ReindexOptions>,
  ): Reindexed<Self, I, O>;
  reindex(labels: unknown, options?: unknown): unknown {
    const plan = planReindex(this.frame, labels);
    const fill = readOption(options, 'fill');
    return this.wrap(
      mapMembers(this[CONTENTS], plan.frame, (record) =>
        record.variable.dims.some((dim) => plan.sources.has(dim))
          ? applyReindex(record, plan, fill)
          : record,
      ),
    );
  }

  /**
   * Interpolates each variable that has any of the dims, as an array's `interp` does. Strings along
   * them throw.
   *
   * @example
   * dataset({ temp: t }).interp({ lat: 15 });
   */
  interp<Self extends Holder, const I>(
    this: Self,
    targets: NewLabels<I, SharedDims<Self>, CoordsAmong<Self>, ForInterp>,
  ): Interpolated<Self, I>;
  interp(targets: unknown): unknown {
    const plan = planInterp(this.frame, targets);
    return this.wrap(mapVariables(this[CONTENTS], plan.frame, (own) => interpVariable(own, plan)));
  }

  /** A copy without the points of `dim` at which a variable has a NaN or a missing date. */
  dropNaN<Self extends Holder, const K>(
    this: Self,
    dim: OneDim<K, SharedDims<Self>>,
    options?: DropNaNOptions,
  ): Self;
  dropNaN(dim: unknown, options?: unknown): unknown {
    const variables = [...this[CONTENTS].members.values()].map(({ variable }) => variable);
    return this.selected(planDropNaN(this.frame, variables, dim, options));
  }
}
