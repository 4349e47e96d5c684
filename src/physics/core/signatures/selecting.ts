import type { Indexers, InOrder } from '../../../array/types/indexers.js';
import type { ExpectedDims, Plain } from '../../../array/types/making.js';
import type { Options } from '../../../array/types/options.js';
import type { Renaming } from '../../../array/types/reshaping.js';
import type { FirstOf, SelectOptions } from '../../../array/types/selecting.js';
import type { CoordsOf, DimsOf, Typed } from '../../../array/types/typed.js';
import type { Checked } from '../../../dims/checked.js';
import type { NameHints, NamesProblem } from '../../../dims/lookup.js';
import type { OrderProblem, Transposed } from '../../../dims/order.js';
import type { ByName } from '../../../dims/positions.js';
import type { Found, Ordered, Picked, Retitled } from '../types/selecting.js';

/** The selections of a named array. Each applies to every member that has the dim. */
export interface Selecting {
  /** Selects by position, as a named array does. Numbers and slices give a view. */
  isel<S extends Typed, const I>(
    this: S,
    indexers: Indexers<I, DimsOf<S>, unknown, 'position'>,
  ): Picked<S, I>;
  isel<S extends Typed, const I, const O>(
    this: S,
    indexers: Indexers<I, DimsOf<S>, unknown, 'position'>,
    options: Options<O, SelectOptions>,
  ): Picked<S, I, O>;

  /** `isel` with the indexers in the order of the dims. */
  at<S extends Typed, const P extends readonly unknown[]>(
    this: S,
    ...positions: InOrder<P, DimsOf<S>, unknown, 'position'>
  ): Picked<S, ByName<DimsOf<S>, P>>;

  /** Selects by label, as a named array does. A missing label throws a `LabelError`. */
  sel<S extends Typed, const I>(
    this: S,
    labels: Indexers<I, DimsOf<S>, CoordsOf<S>, 'label'>,
  ): Found<S, I>;
  sel<S extends Typed, const I, const O>(
    this: S,
    labels: Indexers<I, DimsOf<S>, CoordsOf<S>, 'label'>,
    options: Options<O, SelectOptions>,
  ): Found<S, I, O>;

  /** `sel` with the labels in the order of the dims. */
  loc<S extends Typed, const P extends readonly unknown[]>(
    this: S,
    ...labels: InOrder<P, DimsOf<S>, CoordsOf<S>, 'label'>
  ): Picked<S, ByName<DimsOf<S>, P>>;

  /** A view without one dim, or a list of dims, of size 1. Any other size throws a `ShapeError`. */
  squeeze<S extends Typed, const K>(
    this: S,
    dim: Checked<K, NamesProblem<K, DimsOf<S>>, NameHints<DimsOf<S>>>,
  ): Picked<S, FirstOf<K, DimsOf<S>>>;
  squeeze<S extends Typed, const K, const O>(
    this: S,
    dim: Checked<K, NamesProblem<K, DimsOf<S>>, NameHints<DimsOf<S>>>,
    options: Options<O, SelectOptions>,
  ): Picked<S, FirstOf<K, DimsOf<S>>, O>;

  /** A view with the dims in another order, by names or positions; reversed without one. */
  transpose<S extends Typed>(this: S): Ordered<S, Transposed<DimsOf<S>, undefined>>;
  transpose<S extends Typed, const Order>(
    this: S,
    order: Checked<Order, OrderProblem<Order, DimsOf<S>>, readonly (DimsOf<S>[number] | '...')[]>,
  ): Ordered<S, Transposed<DimsOf<S>, Order>>;

  /** A view with exactly these dims, in this order. Other names throw a `DimError`. */
  expectDims<S extends Typed, const D>(
    this: S,
    dims: ExpectedDims<D, DimsOf<S>>,
  ): Ordered<S, Plain<D>>;

  /** A view with dims or coordinates renamed, all at once. */
  rename<S extends Typed, const M>(
    this: S,
    names: Renaming<M, DimsOf<S>, CoordsOf<S>>,
  ): Retitled<S, M>;
}
