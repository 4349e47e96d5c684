import { INSPECT } from '../array/methods.js';
import { coordArraysOf, sizesOf } from '../array/named-array.js';
import { attrLines, coordLines, formatSizes, variableLines } from '../array/print.js';
import type { GivenCoords } from '../array/types/given-coords.js';
import type { Indexers } from '../array/types/indexers.js';
import type { Options } from '../array/types/options.js';
import type { SortKeys, SortOptions } from '../array/types/reindexing.js';
import type { CoordList } from '../array/types/reshaping.js';
import type { FirstOf, SelectOptions } from '../array/types/selecting.js';
import type { IndexedDim, IndexFor } from '../array/types/writing.js';
import type { Checked, Deferred } from '../dims/checked.js';
import type { IsCertain, Listed } from '../dims/drop.js';
import type { HasKnownKeys } from '../dims/exact.js';
import type { NameHints, NameProblem, NamesProblem } from '../dims/lookup.js';
import { assignCoords, dropCoords } from '../labeled/assign-coords.js';
import { planDrop } from '../labeled/drop-points.js';
import { squeezeIndexers } from '../labeled/expand.js';
import { planIsel } from '../labeled/isel.js';
import type { Attrs, Coords, Frame } from '../labeled/labeled.js';
import { readAttrs } from '../labeled/metadata.js';
import type { Renaming } from '../labeled/rename.js';
import { planSel } from '../labeled/sel.js';
import type { Selection } from '../labeled/selection.js';
import { planSort } from '../labeled/sort.js';
import { readBuilder, withIndex } from '../labeled/with-index.js';
import type { Value } from '../values/dtype.js';
import {
  CONTENTS,
  type Contents,
  keepMembers,
  mapVariables,
  type Outline,
  readNames,
  renameContents,
  sharedName,
  take,
  type Taken,
  transposeContents,
} from './contents.js';
import type { SharedOrder, SharedRenaming } from './types/arguments.js';
import type {
  FoundIn,
  Picked,
  RenamedBy,
  SelectedFrom,
  TransposedBy,
  WithCoords,
  WithoutCoords,
} from './types/effects.js';
import type {
  CoordsAmong,
  DimNames,
  Got,
  Holder,
  Holding,
  Names,
  SharedCoordArrays,
  SharedDims,
  SharedSizes,
  VariableList,
  VariableName,
  VariablesOf,
} from './types/variables.js';

/** How a family of datasets handles a variable that is stored as an `S`. */
export interface Keeping<S> {
  /** What the dataset is called in print. */
  readonly title: string;
  /** The selection is planned on the dataset's frame, so it may index dims that `variable` lacks. */
  select(variable: S, selection: Selection): S;
  transpose(variable: S, dims: readonly string[]): S;
  rename(variable: S, names: Renaming): S;
  /** The array that `get` gives. */
  present(taken: Taken<S>): unknown;
}

/** The part of a dataset that needs no values. `V` types its variables, each stored as an `S`. */
export abstract class Collection<out V, S extends Outline> {
  declare readonly [CONTENTS]: Contents<S>;

  protected constructor(contents: Contents<S>) {
    const { frame, members } = contents;
    for (const name of members.keys()) {
      if (frame.dims.includes(name) || frame.coords.has(name)) throw sharedName(name);
    }
    this[CONTENTS] = contents;
  }

  protected abstract get keeping(): Keeping<S>;
  protected abstract wrap(contents: Contents<S>): unknown;

  protected get frame(): Frame {
    return this[CONTENTS].frame;
  }

  protected selected(selection: Selection): unknown {
    const select = (variable: S): S => this.keeping.select(variable, selection);
    return this.wrap(mapVariables(this[CONTENTS], selection.frame, select));
  }

  protected relabelled(coords: Coords): unknown {
    return this.wrap({ ...this[CONTENTS], frame: { ...this.frame, coords } });
  }

  /** The names of the variables. */
  get names(): readonly Deferred<Names<V>, string>[] {
    return [...this[CONTENTS].members.keys()] as never;
  }

  /** The names of the dims that any variable has. Each variable has its own order. */
  get dims(): readonly Deferred<DimNames<V>, string>[] {
    return [...this.frame.dims] as never;
  }

  /** The size of each dim, by name. */
  get sizes(): SharedSizes<V> {
    return sizesOf(this.frame) as never;
  }

  /** Each coordinate as a read-only named array. */
  get coords(): SharedCoordArrays<V> {
    return coordArraysOf(this.frame) as never;
  }

  /** Free-form metadata. Selection keeps it; reductions drop it. */
  get attrs(): Attrs {
    return this[CONTENTS].attrs;
  }

  /** Whether there is a variable of this name. */
  has(name: string): boolean {
    return this[CONTENTS].members.has(name);
  }

  /**
   * A view of one variable, with every coordinate that fits its dims. An unknown name throws a
   * `DimError`.
   *
   * @example
   * dataset({ temp: t }).get('temp'); // ['time', 'lat', 'lon']
   */
  get<Self extends Holder, const K>(
    this: Self,
    name: VariableName<K, VariablesOf<Self>>,
  ): Got<VariablesOf<Self>, K>;
  get(name: unknown): unknown {
    return this.keeping.present(take(this[CONTENTS], name));
  }

  /**
   * Selects by position from each variable that has the dim, as an array's `isel` does.
   *
   * @example
   * dataset({ temp: t }).isel({ time: 0 });
   */
  isel<Self extends Holder, const I>(
    this: Self,
    indexers: Indexers<I, SharedDims<Self>, unknown, 'position'>,
  ): SelectedFrom<Self, I>;
  isel<Self extends Holder, const I, const O>(
    this: Self,
    indexers: Indexers<I, SharedDims<Self>, unknown, 'position'>,
    options: Options<O, SelectOptions>,
  ): SelectedFrom<Self, I, O>;
  isel(indexers: unknown, options?: unknown): unknown {
    return this.selected(planIsel(this.frame, indexers, options));
  }

  /**
   * Selects by label from each variable that has the dim, as an array's `sel` does.
   *
   * @example
   * dataset({ temp: t }).sel({ lat: between(10, 20) });
   */
  sel<Self extends Holder, const I>(
    this: Self,
    labels: Indexers<I, SharedDims<Self>, CoordsAmong<Self>, 'label'>,
  ): FoundIn<Self, I>;
  sel<Self extends Holder, const I, const O>(
    this: Self,
    labels: Indexers<I, SharedDims<Self>, CoordsAmong<Self>, 'label'>,
    options: Options<O, SelectOptions>,
  ): FoundIn<Self, I, O>;
  sel(labels: unknown, options?: unknown): unknown {
    return this.selected(planSel(this.frame, labels, options));
  }

  /** A copy without the points that `sel` finds on each dim. Every dim stays. */
  dropSel<Self extends Holder, const I>(
    this: Self,
    labels: Indexers<I, SharedDims<Self>, CoordsAmong<Self>, 'label'>,
  ): Self;
  dropSel(labels: unknown): unknown {
    return this.selected(planDrop(this.frame, labels, true));
  }

  /** A copy without the points that `isel` finds on each dim. Every dim stays. */
  dropIsel<Self extends Holder, const I>(
    this: Self,
    indexers: Indexers<I, SharedDims<Self>, unknown, 'position'>,
  ): Self;
  dropIsel(indexers: unknown): unknown {
    return this.selected(planDrop(this.frame, indexers, false));
  }

  /** A copy sorted by 1-D coordinates or arrays, as an array's `sortBy` does. */
  sortBy<Self extends Holder, const K>(
    this: Self,
    keys: SortKeys<K, SharedDims<Self>, CoordsAmong<Self>>,
    options?: SortOptions,
  ): Self;
  sortBy(keys: unknown, options?: unknown): unknown {
    return this.selected(planSort(this.frame, keys, options));
  }

  /** A view without one dim, or a list of dims, of size 1. Any other size throws a `ShapeError`. */
  squeeze<Self extends Holder, const K>(
    this: Self,
    dim: Checked<K, NamesProblem<K, SharedDims<Self>>, NameHints<SharedDims<Self>>>,
  ): SelectedFrom<Self, FirstOf<K, SharedDims<Self>>>;
  squeeze<Self extends Holder, const K, const O>(
    this: Self,
    dim: Checked<K, NamesProblem<K, SharedDims<Self>>, NameHints<SharedDims<Self>>>,
    options: Options<O, SelectOptions>,
  ): SelectedFrom<Self, FirstOf<K, SharedDims<Self>>, O>;
  squeeze(dim: unknown, options?: unknown): unknown {
    return this.selected(planIsel(this.frame, squeezeIndexers(this.frame, dim), options));
  }

  /**
   * A view in which each variable has its dims in this order. `'...'` stands for those left out.
   * Without an order, each variable's dims are reversed.
   *
   * @example
   * dataset({ temp: t }).transpose(['lon', '...']);
   */
  transpose<Self extends Holder>(this: Self): TransposedBy<Self, undefined>;
  transpose<Self extends Holder, const Order>(
    this: Self,
    order: SharedOrder<Order, VariablesOf<Self>>,
  ): TransposedBy<Self, Order>;
  transpose(order?: unknown): unknown {
    return this.wrap(transposeContents(this[CONTENTS], order, this.keeping.transpose));
  }

  /**
   * A view with variables, dims or coordinates renamed, all at once. A name that would occur twice
   * throws a `DimError`.
   *
   * @example
   * dataset({ temp: t }).rename({ temp: 'tas', lat: 'y' });
   */
  rename<Self extends Holder, const M>(
    this: Self,
    names: SharedRenaming<M, VariablesOf<Self>>,
  ): RenamedBy<Self, M>;
  rename(names: unknown): unknown {
    return this.wrap(renameContents(this[CONTENTS], names, this.keeping.rename));
  }

  /**
   * A view of one variable or a list of them, with the dims and coordinates that they have.
   *
   * @example
   * ds.pick('climate').dims; // ['lat', 'lon']
   */
  pick<Self extends Holder, const K>(
    this: Self,
    names: VariableList<K, VariablesOf<Self>>,
  ): Holding<Self, Picked<VariablesOf<Self>, Listed<K, []>, IsCertain<K>>>;
  pick(names: unknown): unknown {
    return this.wrap(keepMembers(this[CONTENTS], readNames(this[CONTENTS], names)));
  }

  /**
   * A view without one variable or a list of them. Dims and coordinates that only they had go too.
   *
   * @example
   * ds.drop('temp').names; // ['climate']
   */
  drop<Self extends Holder, const K>(
    this: Self,
    names: VariableList<K, VariablesOf<Self>>,
  ): Holding<
    Self,
    Picked<
      VariablesOf<Self>,
      Exclude<Names<VariablesOf<Self>>, Listed<K, []>>,
      IsCertain<K> | HasKnownKeys<VariablesOf<Self>>
    >
  >;
  drop(names: unknown): unknown {
    const gone = readNames(this[CONTENTS], names);
    return this.wrap(
      keepMembers(
        this[CONTENTS],
        this.names.filter((name) => !gone.includes(name)),
      ),
    );
  }

  /** A view with coordinates added or replaced, given as to an array's `assignCoords`. */
  assignCoords<Self extends Holder, const G>(
    this: Self,
    coords: GivenCoords<G, SharedDims<Self>>,
  ): WithCoords<Self, G>;
  assignCoords(coords: unknown): unknown {
    return this.relabelled(assignCoords(this.frame, coords));
  }

  /** A view without one coordinate, or a list of them. An unknown name throws a `DimError`. */
  dropCoords<Self extends Holder, const K>(
    this: Self,
    names: CoordList<K, CoordsAmong<Self>>,
  ): WithoutCoords<Self, K>;
  dropCoords(names: unknown): unknown {
    return this.relabelled(dropCoords(this.frame.coords, names));
  }

  /**
   * A view in which `index` searches the labels of `dim`, in every variable.
   *
   * @example
   * dataset({ temp: t }).withIndex('lon', periodic(360));
   */
  withIndex<Self extends Holder, const K, L extends Value>(
    this: Self,
    dim: IndexedDim<K, SharedDims<Self>, CoordsAmong<Self>>,
    index: IndexFor<L, K, CoordsAmong<Self>>,
  ): Self;
  withIndex(dim: unknown, index: unknown): unknown {
    return this.relabelled(withIndex(this.frame, dim, readBuilder(index)));
  }

  /** A view in which the built-in index searches the labels of `dim` again. */
  withoutIndex<Self extends Holder, const K>(
    this: Self,
    dim: Checked<K, NameProblem<K, SharedDims<Self>>, SharedDims<Self>[number]>,
  ): Self;
  withoutIndex(dim: unknown): unknown {
    return this.relabelled(withIndex(this.frame, dim));
  }

  /** A view with these attributes in the place of its own. */
  withAttrs<Self extends Holder>(this: Self, attrs: Attrs): Self;
  withAttrs(attrs: unknown): unknown {
    return this.wrap({ ...this[CONTENTS], attrs: readAttrs(attrs) });
  }

  /** A summary: sizes, coordinates, a line for each variable, and attributes. */
  toString(): string {
    const { frame, members, attrs } = this[CONTENTS];
    return [
      `<${this.keeping.title} ${formatSizes(frame)}>`,
      ...coordLines(frame),
      'Data variables:',
      ...variableLines(members),
      ...attrLines(attrs),
    ].join('\n');
  }

  [INSPECT](): string {
    return this.toString();
  }
}
