import type { Options, OrOut, OutProblem } from '../types/options.js';
import type { Reduce, Settings } from '../types/reducing.js';
import type {
  CumulativeOptions,
  Found,
  Holding,
  IdxSettings,
  LabelledDim,
  LabelledLine,
  Line,
} from '../types/scanning.js';
import type { DimsOf, Typed } from '../types/typed.js';
import type { Computable } from '../types/values.js';
import type { OneDim } from '../types/windows.js';

/** Running totals, and the places of extremes. */
export interface Scans {
  /**
   * The running sum along a dim, which stays; a 1-D array need not name it. From a NaN on, the sums
   * are NaN, unless `skipNaN` counts it as 0.
   *
   * @example
   * t.cumsum('time'); // ['time', 'lat', 'lon']
   */
  cumsum<S extends Typed>(this: Line<S>): Holding<S, number>;
  cumsum<S extends Typed, const K>(
    this: Computable<S>,
    dim: OneDim<K, DimsOf<S>>,
  ): Holding<S, number>;
  cumsum<S extends Typed, const K, const O>(
    this: Computable<S>,
    dim: OneDim<K, DimsOf<S>>,
    options: Options<O, CumulativeOptions, OutProblem<O, DimsOf<S>, number>>,
  ): OrOut<O, Holding<S, number>>;

  /** The running product, as in `cumsum`. `skipNaN` counts NaN as 1. */
  cumprod<S extends Typed>(this: Line<S>): Holding<S, number>;
  cumprod<S extends Typed, const K>(
    this: Computable<S>,
    dim: OneDim<K, DimsOf<S>>,
  ): Holding<S, number>;
  cumprod<S extends Typed, const K, const O>(
    this: Computable<S>,
    dim: OneDim<K, DimsOf<S>>,
    options: Options<O, CumulativeOptions, OutProblem<O, DimsOf<S>, number>>,
  ): OrOut<O, Holding<S, number>>;

  /**
   * The position of the first smallest number or date along a dim, which is dropped; a 1-D array
   * need not name it. Where `min` gives NaN, so does this.
   *
   * @example
   * t.argmin('time'); // ['lat', 'lon']
   */
  argmin<S extends Typed>(this: Line<S, 'string'>): Reduce<S, number>;
  argmin<S extends Typed, const K>(
    this: Computable<S, 'string'>,
    dim: OneDim<K, DimsOf<S>>,
  ): Reduce<S, number, K>;
  argmin<S extends Typed, const K, const O>(
    this: Computable<S, 'string'>,
    dim: OneDim<K, DimsOf<S>>,
    options: Settings<S, number, K, O>,
  ): OrOut<O, Reduce<S, number, K, O>>;

  /** The position of the first largest number or date, as in `argmin`. */
  argmax<S extends Typed>(this: Line<S, 'string'>): Reduce<S, number>;
  argmax<S extends Typed, const K>(
    this: Computable<S, 'string'>,
    dim: OneDim<K, DimsOf<S>>,
  ): Reduce<S, number, K>;
  argmax<S extends Typed, const K, const O>(
    this: Computable<S, 'string'>,
    dim: OneDim<K, DimsOf<S>>,
    options: Settings<S, number, K, O>,
  ): OrOut<O, Reduce<S, number, K, O>>;

  /**
   * The label at `argmin`. Where that is NaN, the result is `fill`, or else NaN or an Invalid Date;
   * strings and booleans then throw a `ValueError`. A dim without labels throws a `LabelError`.
   *
   * @example
   * t.idxmin('time', { skipNaN: true }); // ['lat', 'lon'], holding years
   */
  idxmin<S extends Typed>(this: LabelledLine<S>): Reduce<S, Found<S>>;
  idxmin<S extends Typed, const K>(
    this: Computable<S, 'string'>,
    dim: LabelledDim<K, S>,
  ): Reduce<S, Found<S, K>, K>;
  idxmin<S extends Typed, const K, const O>(
    this: Computable<S, 'string'>,
    dim: LabelledDim<K, S>,
    options: IdxSettings<S, K, O>,
  ): OrOut<O, Reduce<S, Found<S, K>, K, O>>;

  /** The label at `argmax`, as in `idxmin`. */
  idxmax<S extends Typed>(this: LabelledLine<S>): Reduce<S, Found<S>>;
  idxmax<S extends Typed, const K>(
    this: Computable<S, 'string'>,
    dim: LabelledDim<K, S>,
  ): Reduce<S, Found<S, K>, K>;
  idxmax<S extends Typed, const K, const O>(
    this: Computable<S, 'string'>,
    dim: LabelledDim<K, S>,
    options: IdxSettings<S, K, O>,
  ): OrOut<O, Reduce<S, Found<S, K>, K, O>>;
}
