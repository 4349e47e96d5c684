import { present } from '../core/classes.js';
import type { Methods } from '../core/holder.js';
import { nominalOf } from '../engine/index.js';
import { NODE } from '../nodes.js';
import { distributionOf, intervalOf, spreadOf } from './summaries.js';
import type { Distribution, Gotten, Nominal, Spread, Statistic } from './summary-types.js';

/** The options of `interval`. */
export interface IntervalOptions {
  /** Ignores samples that are NaN, which otherwise make the result NaN. */
  readonly skipNaN?: boolean | undefined;
}

/** The options of `spread`. */
export interface SpreadOptions extends IntervalOptions {
  /** The divisor is the number of samples less this, which is 0 by default. */
  readonly ddof?: number | undefined;
}

/** The two ends that `interval` gives. */
export interface Interval<out End> {
  readonly lower: End;
  readonly upper: End;
}

/** The methods and getters on samples, which every family has. */
export interface UncertainMethods {
  /** The same values without their samples, with no copy. Units and components stay. */
  readonly nominal: Gotten<this, Nominal<this>>;

  /**
   * A view of the samples, along a last dim `'sample'`. That name gets leading underscores until
   * no other dim has it, and it replaces a coordinate of the same name. Values that have no samples
   * stay as they are, and a function array keeps its nominal inputs.
   *
   * @example
   * normal(t, 0.5).distribution.median('sample');
   */
  readonly distribution: Gotten<this, Distribution<this>>;

  /**
   * The standard deviation of the samples at each point, as a copy with the same dims. It is 0 for
   * values that have no samples. A function array keeps its nominal inputs.
   *
   * @example
   * normal(t, 0.5).mean('time').spread();
   */
  spread<S>(this: S, options?: SpreadOptions): Spread<S>;

  /**
   * The ends of the central interval that holds the share `level` of the samples at each point, as
   * copies with the same dims. Throws unless `level` is above 0 and at most 1.
   *
   * @example
   * const { lower, upper } = normal(t, 0.5).exp().interval(0.95);
   */
  interval<S>(this: S, level: number, options?: IntervalOptions): Interval<Statistic<S>>;
}

export const UNCERTAIN_METHODS: Methods<UncertainMethods> = {
  get nominal(): unknown {
    return present(nominalOf(this[NODE]));
  },
  get distribution(): unknown {
    return present(distributionOf(this[NODE]));
  },
  spread(options: unknown): unknown {
    return present(spreadOf(this[NODE], options));
  },
  interval(level: unknown, options: unknown): unknown {
    const [lower, upper] = intervalOf(this[NODE], level, options);
    return { lower: present(lower), upper: present(upper) };
  },
};
