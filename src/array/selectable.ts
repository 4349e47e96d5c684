import type { Checked } from '../dims/checked.js';
import type { NameHints, NamesProblem } from '../dims/lookup.js';
import type { OrderProblem } from '../dims/order.js';
import type { ByName } from '../dims/positions.js';
import { squeezeIndexers } from '../labeled/expand.js';
import { planAt, planIsel } from '../labeled/isel.js';
import type { Frame } from '../labeled/labeled.js';
import { planRename, type RenamePlan } from '../labeled/rename.js';
import { planLoc, planSel } from '../labeled/sel.js';
import type { Selection } from '../labeled/selection.js';
import { readExpectedDims, readOrder } from '../labeled/transpose.js';
import type { Indexers, InOrder } from './types/indexers.js';
import type { AfterSel } from './types/levels.js';
import type { ExpectedDims, Plain } from './types/making.js';
import type { Options } from './types/options.js';
import type { AfterRenaming, AfterTransposing, InOrderOf, Renaming } from './types/reshaping.js';
import type { AfterSelecting, FirstOf, SelectOptions } from './types/selecting.js';
import type { CoordsOf, DimsOf, Typed } from './types/typed.js';

/** The methods that need only names and labels, and so serve every family of arrays. */
export abstract class Selectable {
  protected abstract get frame(): Frame;
  protected abstract selected(selection: Selection): unknown;
  protected abstract transposed(dims: readonly string[]): unknown;
  protected abstract renamed(plan: RenamePlan): unknown;

  /**
   * Selects by position. A number drops its dim, and counts from the end if negative. A slice, a
   * list or a mask keeps the dim, and a named array puts its own dims in its place. Numbers and
   * slices give a view; the others copy. A position out of range throws a `PositionError`.
   *
   * @example
   * t.isel({ time: 0, lat: slice(0, 2), lon: [3, 0] }); // ['lat', 'lon']
   */
  isel<Self extends Typed, const I>(
    this: Self,
    indexers: Indexers<I, DimsOf<Self>, unknown, 'position'>,
  ): AfterSelecting<Self, I, undefined>;
  isel<Self extends Typed, const I, const O>(
    this: Self,
    indexers: Indexers<I, DimsOf<Self>, unknown, 'position'>,
    options: Options<O, SelectOptions>,
  ): AfterSelecting<Self, I, O>;
  isel(indexers: unknown, options?: unknown): unknown {
    return this.selected(planIsel(this.frame, indexers, options));
  }

  /**
   * `isel` with the indexers in the order of the dims. `':'` passes over one dim, and `'...'` over
   * as many as are spare.
   *
   * @example
   * t.at('...', 2); // ['time', 'lat']
   */
  at<Self extends Typed, const P extends readonly unknown[]>(
    this: Self,
    ...positions: InOrder<P, DimsOf<Self>, unknown, 'position'>
  ): AfterSelecting<Self, ByName<DimsOf<Self>, P>>;
  at(...positions: unknown[]): unknown {
    return this.selected(planAt(this.frame, positions));
  }

  /**
   * Selects by label. A label drops its dim; a list or `between` keeps it, and a named array puts
   * its own dims in its place. A label, and a range that is one run, give a view. A missing label,
   * or a dim without labels, throws a `LabelError`.
   *
   * A key may be a level of a stacked dim, which takes anything but a named array or a mask. A label
   * drops its level, and a last level gives the dim its name. That copies, unless no level is left.
   *
   * @example
   * t.sel({ time: 2020, lat: between(10, 20), lon: nearest(2.2) }); // ['lat']
   */
  sel<Self extends Typed, const I>(
    this: Self,
    labels: Indexers<I, DimsOf<Self>, CoordsOf<Self>, 'label'>,
  ): AfterSel<Self, I, undefined>;
  sel<Self extends Typed, const I, const O>(
    this: Self,
    labels: Indexers<I, DimsOf<Self>, CoordsOf<Self>, 'label'>,
    options: Options<O, SelectOptions>,
  ): AfterSel<Self, I, O>;
  sel(labels: unknown, options?: unknown): unknown {
    return this.selected(planSel(this.frame, labels, options));
  }

  /**
   * `sel` with the labels in the order of the dims, as in `at`.
   *
   * @example
   * t.loc(':', 20); // ['time', 'lon']
   */
  loc<Self extends Typed, const P extends readonly unknown[]>(
    this: Self,
    ...labels: InOrder<P, DimsOf<Self>, CoordsOf<Self>, 'label'>
  ): AfterSelecting<Self, ByName<DimsOf<Self>, P>>;
  loc(...labels: unknown[]): unknown {
    return this.selected(planLoc(this.frame, labels));
  }

  /**
   * A view without one dim, or a list of dims, of size 1. Any other size throws a `ShapeError`.
   *
   * @example
   * t.isel({ time: [0] }).squeeze('time'); // ['lat', 'lon']
   */
  squeeze<Self extends Typed, const K>(
    this: Self,
    dim: Checked<K, NamesProblem<K, DimsOf<Self>>, NameHints<DimsOf<Self>>>,
  ): AfterSelecting<Self, FirstOf<K, DimsOf<Self>>, undefined>;
  squeeze<Self extends Typed, const K, const O>(
    this: Self,
    dim: Checked<K, NamesProblem<K, DimsOf<Self>>, NameHints<DimsOf<Self>>>,
    options: Options<O, SelectOptions>,
  ): AfterSelecting<Self, FirstOf<K, DimsOf<Self>>, O>;
  squeeze(dim: unknown, options?: unknown): unknown {
    const { frame } = this;
    return this.selected(planIsel(frame, squeezeIndexers(frame, dim), options));
  }

  /**
   * A view with the dims in another order, given by names or by positions. `'...'` stands for those
   * left out. Without an order, they are reversed.
   *
   * @example
   * t.transpose(['lon', '...']); // ['lon', 'time', 'lat']
   */
  transpose<Self extends Typed>(this: Self): AfterTransposing<Self, undefined>;
  transpose<Self extends Typed, const Order>(
    this: Self,
    order: Checked<
      Order,
      OrderProblem<Order, DimsOf<Self>>,
      readonly (DimsOf<Self>[number] | '...')[]
    >,
  ): AfterTransposing<Self, Order>;
  transpose(order?: unknown): unknown {
    return this.transposed(readOrder(this.frame.dims, order));
  }

  /**
   * The door from untyped data: a view with exactly these dims, in this order. Other names throw a
   * `DimError`.
   *
   * @example
   * fromDict(t.toDict()).expectDims(['lat', 'lon', 'time']);
   */
  expectDims<Self extends Typed, const D>(
    this: Self,
    dims: ExpectedDims<D, DimsOf<Self>>,
  ): InOrderOf<Self, Plain<D>>;
  expectDims(dims: unknown): unknown {
    return this.transposed(readExpectedDims(this.frame.dims, dims));
  }

  /**
   * A view with dims or coordinates renamed, all at once, so that two can swap. A name that would
   * occur twice throws a `DimError`.
   *
   * @example
   * t.rename({ lat: 'y', lon: 'x' }); // ['time', 'y', 'x']
   */
  rename<Self extends Typed, const M>(
    this: Self,
    names: Renaming<M, DimsOf<Self>, CoordsOf<Self>>,
  ): AfterRenaming<Self, M>;
  rename(names: unknown): unknown {
    return this.renamed(planRename(this.frame, names));
  }
}
