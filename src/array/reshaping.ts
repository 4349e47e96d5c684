import { assignCoords, dropCoords } from '../labeled/assign-coords.js';
import { fillLabeled } from '../labeled/assign.js';
import { copyLabeled } from '../labeled/copy.js';
import { allCloseLabeled, equalsLabeled } from '../labeled/equality.js';
import { expandDimsLabeled } from '../labeled/expand.js';
import { type Attrs, RECORD } from '../labeled/labeled.js';
import { withAttrs, withName } from '../labeled/metadata.js';
import type { AnyArray, NamedArray } from './named-array.js';
import { Reducing } from './reducing.js';
import type { AssignedCoords, GivenCoords } from './types/given-coords.js';
import type { OrOut, OutOptions } from './types/options.js';
import type {
  CoordList,
  CoordsWithout,
  Expanded,
  ExpandedCoords,
  NewDims,
} from './types/reshaping.js';
import type { CoordsOf, DimsOf, Same, Typed, ValueOf } from './types/typed.js';
import type { Writable } from './types/values.js';
import type { Written } from './types/writing.js';

/** The options of `allClose`. */
export interface AllCloseOptions {
  /** The tolerance relative to the other array's value; 1e-5 by default. */
  readonly rtol?: number | undefined;
  /** The absolute tolerance; 1e-8 by default. */
  readonly atol?: number | undefined;
}

/** The methods of `NamedArray` that copy, relabel and compare. */
export abstract class Reshaping extends Reducing {
  /**
   * A contiguous copy, which can be written to.
   *
   * @example
   * t.transpose().copy();
   */
  copy<Self extends Typed>(
    this: Self,
  ): NamedArray<DimsOf<Self>, Writable<ValueOf<Self>>, Self['~types']['coords']>;
  copy<Self extends Typed, const O>(
    this: Self,
    options: OutOptions<O, DimsOf<Self>, ValueOf<Self>>,
  ): OrOut<O, NamedArray<DimsOf<Self>, Writable<ValueOf<Self>>, Self['~types']['coords']>>;
  copy(options?: unknown): unknown {
    return this.result(copyLabeled(this[RECORD], options), options);
  }

  /**
   * Writes a value, or an array whose dims are among these, to every element, and returns this
   * array. Through a view it changes the array behind. A read-only array throws.
   *
   * @example
   * t.isel({ time: 0 }).fill(0);
   */
  fill<Self extends Typed, B>(this: Self, value: Written<B, DimsOf<Self>, ValueOf<Self>>): Self;
  fill(value: unknown): unknown {
    fillLabeled(this[RECORD], value);
    return this;
  }

  /**
   * A view with new dims in front: one of size 1 by name, or each with its size or its labels. A
   * view that repeats values is read-only. A name that is taken throws a `DimError`.
   *
   * @example
   * t.expandDims({ run: ['a', 'b'] }); // ['run', 'time', 'lat', 'lon']
   */
  expandDims<Self extends Typed, const N>(
    this: Self,
    dims: NewDims<N, DimsOf<Self>>,
  ): NamedArray<
    Expanded<DimsOf<Self>, N>,
    ValueOf<Self>,
    ExpandedCoords<DimsOf<Self>, CoordsOf<Self>, N>
  >;
  expandDims(dims: unknown): unknown {
    return this.wrap(expandDimsLabeled(this[RECORD], dims));
  }

  /**
   * A view with coordinates added or replaced. Each is a list for the dim of its name, a single
   * value, or a named array over any of the dims.
   *
   * @example
   * t.assignCoords({ lon: [0, 90, 180, 270], height: 2 });
   */
  assignCoords<Self extends Typed, const G>(
    this: Self,
    coords: GivenCoords<G, DimsOf<Self>>,
  ): NamedArray<DimsOf<Self>, ValueOf<Self>, AssignedCoords<DimsOf<Self>, CoordsOf<Self>, G>>;
  assignCoords(coords: unknown): unknown {
    return this.relabelled(assignCoords(this.frame, coords));
  }

  /**
   * A view without one coordinate, or a list of them. An unknown name throws a `DimError`.
   *
   * @example
   * t.dropCoords('lon');
   */
  dropCoords<Self extends Typed, const K>(
    this: Self,
    names: CoordList<K, CoordsOf<Self>>,
  ): NamedArray<DimsOf<Self>, ValueOf<Self>, CoordsWithout<DimsOf<Self>, CoordsOf<Self>, K>>;
  dropCoords(names: unknown): unknown {
    return this.relabelled(dropCoords(this.frame.coords, names));
  }

  /**
   * A view under another name, or under none.
   *
   * @example
   * t.withName('temp').name; // 'temp'
   */
  withName<Self extends Typed>(this: Self, name: string | undefined): Same<Self>;
  withName(name: unknown): unknown {
    return this.wrap(withName(this[RECORD], name));
  }

  /**
   * A view with these attributes in the place of its own.
   *
   * @example
   * t.withAttrs({ ...t.attrs, units: 'K' }).attrs; // { units: 'K' }
   */
  withAttrs<Self extends Typed>(this: Self, attrs: Attrs): Same<Self>;
  withAttrs(attrs: unknown): unknown {
    return this.wrap(withAttrs(this[RECORD], attrs));
  }

  /**
   * Whether dims, their order, values and coordinates are the same. NaN equals NaN.
   *
   * @example
   * t.equals(t.transpose()); // false
   */
  equals(other: AnyArray): boolean {
    return equalsLabeled(this[RECORD], other);
  }

  /**
   * Like `equals`, with numbers the same within `atol + rtol * abs(other)`.
   *
   * @example
   * t.add(1e-9).allClose(t); // true
   */
  allClose(other: AnyArray, options?: AllCloseOptions): boolean {
    return allCloseLabeled(this[RECORD], other, options);
  }
}
