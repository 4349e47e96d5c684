import { type ArrayDict, toDict, toJSON } from '../labeled/dict.js';
import {
  type Attrs,
  type Coords,
  derive,
  type Frame,
  frameOf,
  type Labeled,
  RECORD,
} from '../labeled/labeled.js';
import { type RenamePlan, renameVariable } from '../labeled/rename.js';
import { applySelection, type Selection } from '../labeled/selection.js';
import { transposeCoords, transposeVariable } from '../labeled/transpose.js';
import { sizeOf, type Storage } from '../strided/storage.js';
import type { DType } from '../values/dtype.js';
import { itemOf, toFloat64, toNested } from '../variable/nested.js';
import { INSPECT } from './methods.js';
import { formatLabeled } from './print.js';
import { Selectable } from './selectable.js';
import type { DimsOf, Typed, ValueOf } from './types/typed.js';
import type { Computable, Nested } from './types/values.js';

/** The buffer under an array. An element lies at `offset + sum(position[axis] * strides[axis])`. */
export interface ArrayStorage {
  /** Booleans are stored as 0 and 1, and dates as milliseconds. */
  readonly data: Storage;
  /** In elements. Negative on a reversed dim, and 0 on a broadcast one. */
  readonly strides: readonly number[];
  readonly offset: number;
}

/** The part of `NamedArray` that holds the values, and reads them out. */
export abstract class Stored extends Selectable {
  declare readonly [RECORD]: Labeled;

  protected constructor(record: Labeled) {
    super();
    this[RECORD] = record;
  }

  protected abstract wrap(record: Labeled): unknown;

  /** The user's own `out`, if the options have one, or else an array of `record`. */
  protected result(record: Labeled, options: unknown): unknown {
    return (options as { out?: unknown } | undefined)?.out ?? this.wrap(record);
  }

  protected get frame(): Frame {
    return frameOf(this[RECORD]);
  }

  protected relabelled(coords: Coords): unknown {
    const source = this[RECORD];
    return this.wrap(derive(source, source.variable, coords));
  }

  protected selected(selection: Selection): unknown {
    return this.wrap(applySelection(this[RECORD], selection));
  }

  protected transposed(dims: readonly string[]): unknown {
    const source = this[RECORD];
    return this.wrap(
      derive(
        source,
        transposeVariable(source.variable, dims),
        transposeCoords(source.coords, dims),
      ),
    );
  }

  protected renamed({ frame, names }: RenamePlan): unknown {
    const source = this[RECORD];
    return this.wrap(derive(source, renameVariable(source.variable, names), frame.coords));
  }

  /** The number of values. */
  get size(): number {
    return sizeOf(this[RECORD].variable.shape);
  }

  /** The number of dims. */
  get ndim(): number {
    return this[RECORD].variable.dims.length;
  }

  /** How the values are stored, such as `'float64'`, `'bool'`, `'string'` or `'date'`. */
  get dtype(): DType {
    return this[RECORD].variable.dtype;
  }

  /** What it is printed and saved as, if it has a name. `withName` changes it. */
  get name(): string | undefined {
    return this[RECORD].name;
  }

  /** Free-form metadata, such as `units`. Selection keeps it; operators and reductions drop it. */
  get attrs(): Attrs {
    return this[RECORD].attrs;
  }

  /** The buffer itself, with no copy, for other libraries. Never write to a coordinate's. */
  get storage(): ArrayStorage {
    const { data, strides, offset } = this[RECORD].variable;
    return { data, strides: [...strides], offset };
  }

  /**
   * A copy as nested lists, one level for each dim; the bare value if there are none.
   *
   * @example
   * t.isel({ time: 0, lon: [0, 1] }).toArray(); // [[0, 1], [4, 5], [8, 9]]
   */
  toArray<Self extends Typed>(this: Self): Nested<DimsOf<Self>, ValueOf<Self>>;
  toArray(): unknown {
    return toNested(this[RECORD].variable);
  }

  /** A flat, row-major copy. */
  toFloat64Array<Self extends Typed>(this: Computable<Self, 'string'>): Float64Array;
  toFloat64Array(): Float64Array {
    return toFloat64(this[RECORD].variable);
  }

  /**
   * The one value of an array of size 1. Any other size throws a `ShapeError`.
   *
   * @example
   * t.max().item(); // 23
   */
  item<Self extends Typed>(this: Self): ValueOf<Self>;
  item(): unknown {
    return itemOf(this[RECORD].variable);
  }

  /**
   * A copy as plain data, in the layout of xarray's `to_dict()`. `fromDict` reads it.
   *
   * @example
   * t.toDict().dims; // ['time', 'lat', 'lon']
   */
  toDict(): ArrayDict {
    return toDict(this[RECORD]);
  }

  /** What `JSON.stringify` writes. `fromDict` reads it back, NaN and dates included. */
  toJSON(): ArrayDict {
    return toJSON(this[RECORD]);
  }

  /** A summary: dims and sizes, the values cut down, coordinates and attributes. */
  override toString(): string {
    return formatLabeled(this[RECORD]);
  }

  [INSPECT](): string {
    return this.toString();
  }
}
