import { alongLabeled } from '../labeled/along.js';
import { type Labeled, RECORD } from '../labeled/labeled.js';
import {
  accumulateLabeled,
  argExtremeLabeled,
  diffLabeled,
  idxExtremeLabeled,
} from '../labeled/scan.js';
import { rollLabeled, shiftLabeled } from '../labeled/shift.js';
import { defineMethods } from './methods.js';
import { Reindexing } from './reindexing.js';
import type { Scans } from './signatures/scans.js';
import type { DimList } from './types/reducing.js';
import type {
  DiffOptions,
  Holding,
  Lane,
  LaneResult,
  Lifted,
  RollOptions,
  Shifted,
  Shifts,
  ShiftSettings,
} from './types/scanning.js';
import type { DimsOf, Typed, ValueOf } from './types/typed.js';
import type { Computable, Writable } from './types/values.js';
import type { OneDim } from './types/windows.js';

export interface Scanning extends Scans {}

/** The methods of `NamedArray` that work along one dim. */
export abstract class Scanning extends Reindexing {
  /**
   * Each value less the one before it along a dim, which gets shorter by `n`. NaN propagates.
   *
   * @example
   * t.diff('lon', { label: 'lower' }); // ['time', 'lat', 'lon'], without the last lon
   */
  diff<S extends Typed, const K>(
    this: Computable<S>,
    dim: OneDim<K, DimsOf<S>>,
    options?: DiffOptions,
  ): Holding<S, number>;
  diff(dim: unknown, options?: unknown): unknown {
    return this.wrap(diffLabeled(this[RECORD], dim, options));
  }

  /**
   * A copy with the values moved to later positions, or to earlier ones by a negative number. The
   * labels stay, and the gap holds `fill` or NaN. Booleans become numbers unless `fill` is one.
   *
   * @example
   * t.sub(t.shift({ time: 1 })); // the change since the year before
   */
  shift<S extends Typed, const I>(this: S, shifts: Shifts<I, DimsOf<S>>): Shifted<S>;
  shift<S extends Typed, const I, const O>(
    this: S,
    shifts: Shifts<I, DimsOf<S>>,
    options: ShiftSettings<S, O>,
  ): Shifted<S, O>;
  shift(shifts: unknown, options?: unknown): unknown {
    return this.wrap(shiftLabeled(this[RECORD], shifts, options));
  }

  /**
   * Like `shift`, but what leaves one end comes in at the other. The labels move only with
   * `rollCoords`.
   *
   * @example
   * t.roll({ lon: 2 }, { rollCoords: true }).coords.lon; // [3, 4, 1, 2]
   */
  roll<S extends Typed, const I>(
    this: S,
    shifts: Shifts<I, DimsOf<S>>,
    options?: RollOptions,
  ): Holding<S, Writable<ValueOf<S>>>;
  roll(shifts: unknown, options?: unknown): unknown {
    return this.wrap(rollLabeled(this[RECORD], shifts, options));
  }

  /**
   * Calls a function on each lane: a view with the listed dims, in that order, and their
   * coordinates. The result has the other dims, and then any that the function returns. Results
   * that differ in dims, sizes or labels throw. With no lanes, it is called once on a blank one.
   *
   * @example
   * t.along(['time'], (lane) => lane.max().item() - lane.min().item()); // ['lat', 'lon']
   */
  along<S extends Typed, const K, R>(
    this: S,
    dims: DimList<K, S>,
    lift: (lane: Lane<S, K>) => LaneResult<R, S, K>,
  ): Lifted<S, K, R>;
  along(dims: unknown, lift: unknown): unknown {
    return this.wrap(alongLabeled(this[RECORD], dims, lift, (lane) => this.wrap(lane)));
  }

  static {
    const define = <Name extends string>(
      names: Name[],
      run: (name: Name, source: Labeled, dim: unknown, options: unknown) => Labeled,
    ): void =>
      defineMethods(this.prototype, names, (name) => {
        return function (dim, options) {
          return this.result(run(name, this[RECORD], dim, options), options);
        };
      });
    define(['cumsum', 'cumprod'], accumulateLabeled);
    define(['argmin', 'argmax'], argExtremeLabeled);
    define(['idxmin', 'idxmax'], idxExtremeLabeled);
  }
}
