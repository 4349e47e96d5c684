import { type OperationName, OPERATIONS } from '../kernels/operations.js';
import { operate, roundLabeled } from '../labeled/arithmetic.js';
import { RECORD } from '../labeled/labeled.js';
import { mapLabeled } from '../labeled/map.js';
import type { Value } from '../values/dtype.js';
import { defineMethods } from './methods.js';
import type { NamedArray } from './named-array.js';
import type { Functions } from './signatures/functions.js';
import type { Operators } from './signatures/operators.js';
import { Stored } from './stored.js';
import type { OrOut, OutOptions } from './types/options.js';
import type { DimsOf, Typed, ValueOf } from './types/typed.js';
import type { AsValue } from './types/values.js';

export interface Elementwise extends Functions, Operators {}

/** The elementwise methods of `NamedArray`. Each gives new values, or writes them to `out`. */
export abstract class Elementwise extends Stored {
  /**
   * The result of `fn` for each value, with the same dims. The built-in methods are much faster.
   *
   * @example
   * t.map((value) => (value > 0 ? 'warm' : 'cold'));
   */
  map<Self extends Typed, Result extends Value>(
    this: Self,
    fn: (value: ValueOf<Self>) => Result,
  ): NamedArray<DimsOf<Self>, AsValue<Result>, Self['~types']['coords']>;
  map<Self extends Typed, Result extends Value, const O>(
    this: Self,
    fn: (value: ValueOf<Self>) => Result,
    options: OutOptions<O, DimsOf<Self>, AsValue<Result>>,
  ): OrOut<O, NamedArray<DimsOf<Self>, AsValue<Result>, Self['~types']['coords']>>;
  map(fn: unknown, options?: unknown): unknown {
    return this.result(mapLabeled(this[RECORD], fn, options), options);
  }

  static {
    defineMethods(this.prototype, Object.keys(OPERATIONS) as OperationName[], (name) => {
      if (name === 'round') {
        return function (decimals, options) {
          return this.result(roundLabeled(this[RECORD], decimals, options), options ?? decimals);
        };
      }
      const { arity } = OPERATIONS[name];
      return function (first, second, third) {
        const options = arity === 1 ? first : arity === 2 ? second : third;
        return this.result(operate(name, [this, first, second], options), options);
      };
    });
  }
}
