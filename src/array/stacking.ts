import { RECORD } from '../labeled/labeled.js';
import { stackLabeled, swapDimsLabeled, unstackLabeled } from '../labeled/stack.js';
import type {
  AfterStacking,
  AfterSwapping,
  AfterUnstacking,
  StackedDim,
  Stacks,
  Swaps,
} from './types/stacking.js';
import type { CoordsOf, DimsOf, Typed, ValueOf } from './types/typed.js';
import type { Writable } from './types/values.js';
import { Writing } from './writing.js';

/** The options of `unstack`. */
export interface UnstackOptions<T> {
  /** The value of absent combinations; NaN by default. Strings and booleans have no default. */
  readonly fill?: T | undefined;
}

/** The methods of `NamedArray` that stack, unstack and swap dims. */
export abstract class Stacking extends Writing {
  /**
   * A copy with several dims folded into a new last dim. Their labels, or their positions if they
   * have none, become its levels: coordinates that `sel` searches and `unstack` unfolds. A name
   * that is taken throws a `DimError`.
   *
   * @example
   * t.stack({ cell: ['lat', 'lon'] }).sel({ lat: 20 }); // ['time', 'lon']
   */
  stack<Self extends Typed, const M>(
    this: Self,
    dims: Stacks<M, DimsOf<Self>, CoordsOf<Self>>,
  ): AfterStacking<Self, M>;
  stack(dims: unknown): unknown {
    return this.wrap(stackLabeled(this[RECORD], dims));
  }

  /**
   * A copy with the levels of a stacked dim as its last dims. The labels that are left come in the
   * order that they had before `stack`. An absent combination is NaN, and a repeated one throws a
   * `LabelError`.
   *
   * @example
   * t.stack({ cell: ['lat', 'lon'] }).mean('time').unstack('cell'); // ['lat', 'lon']
   */
  unstack<Self extends Typed, const K>(
    this: Self,
    dim: StackedDim<K, DimsOf<Self>, CoordsOf<Self>>,
  ): AfterUnstacking<Self, K>;
  unstack<Self extends Typed, const K>(
    this: Self,
    dim: StackedDim<K, DimsOf<Self>, CoordsOf<Self>>,
    options: UnstackOptions<Writable<ValueOf<Self>>>,
  ): AfterUnstacking<Self, K>;
  unstack(dim: unknown, options?: unknown): unknown {
    return this.wrap(unstackLabeled(this[RECORD], dim, options));
  }

  /**
   * A view in which a coordinate along a dim becomes that dim, and the old labels stay as a
   * coordinate. Any other name throws a `DimError`; `rename` gives a dim a new one.
   *
   * @example
   * t.assignCoords({ colat: t.coords.lat.neg().add(90) }).swapDims({ lat: 'colat' });
   */
  swapDims<Self extends Typed, const M>(
    this: Self,
    names: Swaps<M, DimsOf<Self>, CoordsOf<Self>>,
  ): AfterSwapping<Self, M>;
  swapDims(names: unknown): unknown {
    return this.wrap(swapDimsLabeled(this[RECORD], names));
  }
}
