import type { Ordered } from '../types/arithmetic.js';
import type { OrOut } from '../types/options.js';
import type { DimList, Reduce, Settings, VarianceOptions } from '../types/reducing.js';
import type { Typed, ValueOf } from '../types/typed.js';
import type { Computable } from '../types/values.js';

/** The reductions that take only dims and options. */
export interface Reductions {
  /**
   * The mean over one dim, a list of dims, or all of them. They are dropped, along with the
   * coordinates on them. NaN propagates unless `skipNaN` is set.
   *
   * @example
   * t.mean('time'); // ['lat', 'lon']
   */
  mean<S extends Typed>(this: Computable<S>): Reduce<S, number>;
  mean<S extends Typed, const K>(this: Computable<S>, dim: DimList<K, S>): Reduce<S, number, K>;
  mean<S extends Typed, const K, const O>(
    this: Computable<S>,
    dim: DimList<K, S>,
    options: Settings<S, number, K, O>,
  ): OrOut<O, Reduce<S, number, K, O>>;

  /**
   * The sum, reduced as in `mean`. With `skipNaN`, nothing but NaN gives NaN, not 0.
   *
   * @example
   * t.sum(['lat', 'lon']); // [66, 210]
   */
  sum<S extends Typed>(this: Computable<S>): Reduce<S, number>;
  sum<S extends Typed, const K>(this: Computable<S>, dim: DimList<K, S>): Reduce<S, number, K>;
  sum<S extends Typed, const K, const O>(
    this: Computable<S>,
    dim: DimList<K, S>,
    options: Settings<S, number, K, O>,
  ): OrOut<O, Reduce<S, number, K, O>>;

  /** The product, reduced as in `mean`. */
  prod<S extends Typed>(this: Computable<S>): Reduce<S, number>;
  prod<S extends Typed, const K>(this: Computable<S>, dim: DimList<K, S>): Reduce<S, number, K>;
  prod<S extends Typed, const K, const O>(
    this: Computable<S>,
    dim: DimList<K, S>,
    options: Settings<S, number, K, O>,
  ): OrOut<O, Reduce<S, number, K, O>>;

  /** The smallest number or date, reduced as in `mean`. */
  min<S extends Typed>(this: Computable<S, 'string'>): Reduce<S, Ordered<ValueOf<S>>>;
  min<S extends Typed, const K>(
    this: Computable<S, 'string'>,
    dim: DimList<K, S>,
  ): Reduce<S, Ordered<ValueOf<S>>, K>;
  min<S extends Typed, const K, const O>(
    this: Computable<S, 'string'>,
    dim: DimList<K, S>,
    options: Settings<S, Ordered<ValueOf<S>>, K, O>,
  ): OrOut<O, Reduce<S, Ordered<ValueOf<S>>, K, O>>;

  /** The largest number or date, reduced as in `mean`. */
  max<S extends Typed>(this: Computable<S, 'string'>): Reduce<S, Ordered<ValueOf<S>>>;
  max<S extends Typed, const K>(
    this: Computable<S, 'string'>,
    dim: DimList<K, S>,
  ): Reduce<S, Ordered<ValueOf<S>>, K>;
  max<S extends Typed, const K, const O>(
    this: Computable<S, 'string'>,
    dim: DimList<K, S>,
    options: Settings<S, Ordered<ValueOf<S>>, K, O>,
  ): OrOut<O, Reduce<S, Ordered<ValueOf<S>>, K, O>>;

  /** The largest value less the smallest, reduced as in `mean`. */
  ptp<S extends Typed>(this: Computable<S>): Reduce<S, number>;
  ptp<S extends Typed, const K>(this: Computable<S>, dim: DimList<K, S>): Reduce<S, number, K>;
  ptp<S extends Typed, const K, const O>(
    this: Computable<S>,
    dim: DimList<K, S>,
    options: Settings<S, number, K, O>,
  ): OrOut<O, Reduce<S, number, K, O>>;

  /** The variance, reduced as in `mean`. `ddof: 1` gives that of a sample. */
  var<S extends Typed>(this: Computable<S>): Reduce<S, number>;
  var<S extends Typed, const K>(this: Computable<S>, dim: DimList<K, S>): Reduce<S, number, K>;
  var<S extends Typed, const K, const O>(
    this: Computable<S>,
    dim: DimList<K, S>,
    options: Settings<S, number, K, O, VarianceOptions>,
  ): OrOut<O, Reduce<S, number, K, O>>;

  /**
   * The standard deviation, reduced as in `mean`. `ddof: 1` gives that of a sample.
   *
   * @example
   * t.coords.lat.std('lat', { ddof: 1 }); // 10
   */
  std<S extends Typed>(this: Computable<S>): Reduce<S, number>;
  std<S extends Typed, const K>(this: Computable<S>, dim: DimList<K, S>): Reduce<S, number, K>;
  std<S extends Typed, const K, const O>(
    this: Computable<S>,
    dim: DimList<K, S>,
    options: Settings<S, number, K, O, VarianceOptions>,
  ): OrOut<O, Reduce<S, number, K, O>>;

  /** The median, reduced as in `mean`. */
  median<S extends Typed>(this: Computable<S>): Reduce<S, number>;
  median<S extends Typed, const K>(this: Computable<S>, dim: DimList<K, S>): Reduce<S, number, K>;
  median<S extends Typed, const K, const O>(
    this: Computable<S>,
    dim: DimList<K, S>,
    options: Settings<S, number, K, O>,
  ): OrOut<O, Reduce<S, number, K, O>>;

  /** Whether any value is true, reduced as in `mean`. */
  any<S extends Typed>(this: Computable<S>): Reduce<S, boolean>;
  any<S extends Typed, const K>(this: Computable<S>, dim: DimList<K, S>): Reduce<S, boolean, K>;
  any<S extends Typed, const K, const O>(
    this: Computable<S>,
    dim: DimList<K, S>,
    options: Settings<S, boolean, K, O>,
  ): OrOut<O, Reduce<S, boolean, K, O>>;

  /** Whether every value is true, reduced as in `mean`. */
  all<S extends Typed>(this: Computable<S>): Reduce<S, boolean>;
  all<S extends Typed, const K>(this: Computable<S>, dim: DimList<K, S>): Reduce<S, boolean, K>;
  all<S extends Typed, const K, const O>(
    this: Computable<S>,
    dim: DimList<K, S>,
    options: Settings<S, boolean, K, O>,
  ): OrOut<O, Reduce<S, boolean, K, O>>;

  /** How many values are not NaN, reduced as in `mean`. */
  count<S extends Typed>(this: S): Reduce<S, number>;
  count<S extends Typed, const K>(this: S, dim: DimList<K, S>): Reduce<S, number, K>;
  count<S extends Typed, const K, const O>(
    this: S,
    dim: DimList<K, S>,
    options: Settings<S, number, K, O>,
  ): OrOut<O, Reduce<S, number, K, O>>;
}
