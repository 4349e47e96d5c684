import type { NamesOf } from '../dims/exact.js';
import type { NameProblem } from '../dims/lookup.js';
import { dotLabeled } from '../labeled/dot.js';
import { RECORD } from '../labeled/labeled.js';
import { reduceLabeled } from '../labeled/reduce.js';
import { rollingLabeled } from '../labeled/rolling.js';
import { checkWeights } from '../labeled/weighted.js';
import { Elementwise } from './elementwise.js';
import { defineMethods } from './methods.js';
import type { Reductions } from './signatures/reductions.js';
import type { Statistics } from './signatures/statistics.js';
import { defineStatistics } from './statistics.js';
import type { BroadcastCoords } from './types/arithmetic.js';
import type { NumericArray } from './types/reducing.js';
import type { CoordsOf, DimsIn, DimsOf, Typed } from './types/typed.js';
import type { Computable } from './types/values.js';
import { Weighted } from './weighted.js';

export interface Reducing extends Reductions, Statistics {}

/** The methods of `NamedArray` that reduce dims. */
export abstract class Reducing extends Elementwise {
  /**
   * Reductions with weights, whose dims are among this array's. NaN among the weights throws.
   *
   * @example
   * t.weighted(t.coords.lat.mul(Math.PI / 180).cos()).mean(['lat', 'lon']); // ['time']
   */
  weighted<Self extends Typed, B>(
    this: Computable<Self>,
    weights: NumericArray<B, NameProblem<NamesOf<DimsIn<B>>, DimsOf<Self>>>,
  ): Weighted<DimsOf<Self>, BroadcastCoords<DimsOf<Self>, CoordsOf<Self>, [B], DimsOf<Self>>>;
  weighted(weights: unknown): unknown {
    const source = this[RECORD];
    return new Weighted(source, checkWeights(source, weights), this.result.bind(this));
  }

  static {
    defineStatistics(this.prototype, (self, name, dims, options, levels) =>
      self.result(reduceLabeled(name, self[RECORD], dims, options, { levels }), options),
    );
    defineMethods(this.prototype, ['dot'], () => {
      return function (other, dims, options) {
        return this.result(dotLabeled(this[RECORD], other, dims, options), options);
      };
    });
    defineMethods(this.prototype, ['rolling'], () => {
      return function (dim, window, options) {
        return this.wrap(rollingLabeled(this[RECORD], dim, window, options));
      };
    });
  }
}
