import { type Constructor, INSPECT } from '../array/methods.js';
import { arrayOf, coordArraysOf, sizesOf } from '../array/named-array.js';
import type { AssignedCoords, GivenCoords } from '../array/types/given-coords.js';
import type { Blueprint } from '../array/types/making.js';
import type { CoordArrays, Shape, Sizes } from '../array/types/properties.js';
import type { CoordList, CoordsWithout } from '../array/types/reshaping.js';
import type {
  ArrayOf,
  CoordsOf,
  DimsOf,
  Rebuilt,
  Same,
  Typed,
  Types,
  ValueOf,
} from '../array/types/typed.js';
import type { AnySpelling, IndexedDim, IndexFor, Written } from '../array/types/writing.js';
import type { Checked } from '../dims/checked.js';
import type { NameProblem } from '../dims/lookup.js';
import type { Dims } from '../dims/names.js';
import { ValueError } from '../errors/errors.js';
import { attachCoords, dropCoords, readCoords } from '../labeled/assign-coords.js';
import { readAssigned } from '../labeled/assign.js';
import { readDims } from '../labeled/blueprint.js';
import type { Attrs, Frame } from '../labeled/labeled.js';
import { readArrayName, readAttrs } from '../labeled/metadata.js';
import type { RenamePlan } from '../labeled/rename.js';
import type { Selection } from '../labeled/selection.js';
import { transposeCoords } from '../labeled/transpose.js';
import { readBuilder, withIndex } from '../labeled/with-index.js';
import { sizeOf } from '../strided/storage.js';
import type { DType, Value } from '../values/dtype.js';
import { expectKind, type KindName, type ValuesByKind } from '../values/expect.js';
import type { Backend } from './backend.js';
import { buildLazy, LAZY, type LazyLabeled, lazyRecordOf } from './lazy-labeled.js';
import { readLazy, renameLazy, selectLazy, transposeLazy, writeLazy } from './lazy-variable.js';
import { chunkSizesOf, formatLazy } from './print.js';
import type { StreamOptions } from './progress.js';
import { Streaming } from './streaming/streaming.js';
import { readStreamOptions } from './tasks.js';
import type { Chunks, MadeLazy, StorageOf, ValueOfDType } from './types.js';

export { LAZY, type LazyLabeled, lazyRecordOf };

declare module '../array/types/typed.js' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- every declaration has the same parameters
  interface Families<Self, D extends Dims, T extends Value, C> {
    lazy: LazyArray<D, T, C>;
  }
}

/**
 * An array whose values are still in a file or another back end. Its labels are in memory, so
 * selecting, transposing and renaming read nothing; `load` then reads only what is needed.
 *
 * @example
 * const box = await tas.sel({ lat: between(10, 20) }).isel({ lon: [0, 3] }).load();
 */
export class LazyArray<
  out D extends Dims = Dims,
  out T extends Value = number,
  out C = unknown,
> extends Streaming {
  /** Only for the compiler. */
  declare readonly '~types': Types<D, T, C, 'lazy'>;
  declare readonly [LAZY]: LazyLabeled;

  protected constructor(record: LazyLabeled) {
    super();
    this[LAZY] = record;
  }

  private changed(parts: Partial<LazyLabeled>): unknown {
    return lazyArrayOf({ ...this[LAZY], ...parts });
  }

  protected get frame(): Frame {
    const { variable, coords } = this[LAZY];
    return { dims: variable.dims, shape: variable.shape, coords };
  }

  protected selected(selection: Selection): unknown {
    const variable = selectLazy(this[LAZY].variable, selection);
    return this.changed({ variable, coords: selection.frame.coords });
  }

  protected transposed(dims: readonly string[]): unknown {
    const { variable, coords } = this[LAZY];
    return this.changed({
      variable: transposeLazy(variable, dims),
      coords: transposeCoords(coords, dims),
    });
  }

  protected renamed({ frame, names }: RenamePlan): unknown {
    return this.changed({ variable: renameLazy(this[LAZY].variable, names), coords: frame.coords });
  }

  /** The names of the dims, outermost first. */
  get dims(): Readonly<D> {
    return Object.freeze([...this.frame.dims]) as never;
  }

  /** The size of each dim, in the order of `dims`. */
  get shape(): Shape<D> {
    return Object.freeze([...this.frame.shape]) as never;
  }

  /** The size of each dim, by name. */
  get sizes(): Sizes<D> {
    return sizesOf(this.frame) as never;
  }

  /** The number of values. */
  get size(): number {
    return sizeOf(this.frame.shape);
  }

  /** The number of dims. */
  get ndim(): number {
    return this.frame.dims.length;
  }

  /** Each coordinate as a read-only named array, in memory. */
  get coords(): CoordArrays<D, C> {
    return coordArraysOf(this.frame) as never;
  }

  /** How the values will be stored, such as `'float64'`, `'bool'`, `'string'` or `'date'`. */
  get dtype(): DType {
    return this[LAZY].variable.dtype;
  }

  /** What it is printed and saved as, if it has a name. `withName` changes it. */
  get name(): string | undefined {
    return this[LAZY].name;
  }

  /** Free-form metadata, such as `units`. */
  get attrs(): Attrs {
    return this[LAZY].attrs;
  }

  /**
   * How many positions of each dim fall in one stored chunk after another, such as
   * `{ time: [10, 10, 4], lat: [3] }`. It is `undefined` if the source has no chunks.
   */
  get chunks(): Chunks<D> | undefined {
    return chunkSizesOf(this[LAZY].variable) as never;
  }

  /**
   * Reads the selected values into an array of their own; nothing is cached. Only the chunks or
   * ranges that hold them are read. An abort rejects with the signal's reason.
   *
   * @example
   * await tas.isel({ time: 0 }).load({ signal: AbortSignal.timeout(5000) }); // ['lat', 'lon']
   */
  load<Self extends Typed>(
    this: Self,
    options?: StreamOptions,
  ): Promise<ArrayOf<DimsOf<Self>, ValueOf<Self>, Self['~types']['coords']>>;
  async load(options?: unknown): Promise<unknown> {
    const source = this[LAZY];
    const variable = await readLazy(source.variable, readStreamOptions(options));
    return arrayOf({ ...source, variable });
  }

  /**
   * Writes a value, or an array whose dims are among these, to the selected region of the source.
   * The value is checked as in `fill` before anything is written, but a failure of the source or an
   * abort may leave the region partly written. A read-only source gives a `ReadOnlyError`.
   *
   * @example
   * await tas.sel({ time: 2020 }).write(t.sel({ time: 2020 }));
   */
  write<Self extends Typed, B>(
    this: Self,
    value: Written<B, DimsOf<Self>, ValueOf<Self>>,
    options?: StreamOptions,
  ): Promise<void>;
  async write(value: unknown, options?: unknown): Promise<void> {
    if (lazyRecordOf(value)) {
      const allowed = 'a single value or a named array';
      const message = `The value to write must be ${allowed}, not a lazy array; load() it first`;
      throw new ValueError(message, { value, allowed });
    }
    const values = readAssigned(value, this.frame, this.dtype);
    await writeLazy(this[LAZY].variable, values, readStreamOptions(options));
  }

  /** Whether the dims are exactly these, in this order. It narrows the type. */
  hasDims<const E extends Dims>(dims: E | readonly D[number][]): this is LazyArray<[...E], T, C> {
    const [wanted, own] = [readDims(dims), this.frame.dims];
    return wanted.length === own.length && wanted.every((dim, axis) => dim === own[axis]);
  }

  /** This array, typed as holding one kind of value. Another kind throws a `ValueError`. */
  expectValues<Self extends Typed, Kind extends KindName>(
    this: Self,
    kind: Kind,
  ): LazyArray<DimsOf<Self>, ValuesByKind[Kind], Self['~types']['coords']>;
  expectValues(kind: unknown): unknown {
    expectKind(this.dtype, kind);
    return this;
  }

  /**
   * The same values, with `index` to search the labels of `dim`.
   *
   * @example
   * tas.withIndex('lon', periodic(360)).sel({ lon: 361 });
   */
  withIndex<Self extends Typed, const K, L extends Value>(
    this: Self,
    dim: IndexedDim<K, DimsOf<Self>, CoordsOf<Self>>,
    index: IndexFor<L, K, CoordsOf<Self>>,
  ): Rebuilt<Self, DimsOf<Self>, ValueOf<Self>, AnySpelling<Self['~types']['coords'], K>>;
  withIndex(dim: unknown, index: unknown): unknown {
    return this.changed({ coords: withIndex(this.frame, dim, readBuilder(index)) });
  }

  /** The same values, with the built-in index to search the labels of `dim` again. */
  withoutIndex<Self extends Typed, const K>(
    this: Self,
    dim: Checked<K, NameProblem<K, DimsOf<Self>>, DimsOf<Self>[number]>,
  ): Same<Self>;
  withoutIndex(dim: unknown): unknown {
    return this.changed({ coords: withIndex(this.frame, dim) });
  }

  /**
   * The same values, with coordinates added or replaced. The source is not changed.
   *
   * @example
   * tas.assignCoords({ height: 2 });
   */
  assignCoords<Self extends Typed, const G>(
    this: Self,
    coords: GivenCoords<G, DimsOf<Self>>,
  ): LazyArray<DimsOf<Self>, ValueOf<Self>, AssignedCoords<DimsOf<Self>, CoordsOf<Self>, G>>;
  assignCoords(coords: unknown): unknown {
    const { frame } = this;
    return this.changed({ coords: attachCoords(frame, readCoords(frame.dims, coords)) });
  }

  /** The same values without one coordinate, or a list of them. An unknown name throws a `DimError`. */
  dropCoords<Self extends Typed, const K>(
    this: Self,
    names: CoordList<K, CoordsOf<Self>>,
  ): LazyArray<DimsOf<Self>, ValueOf<Self>, CoordsWithout<DimsOf<Self>, CoordsOf<Self>, K>>;
  dropCoords(names: unknown): unknown {
    return this.changed({ coords: dropCoords(this[LAZY].coords, names) });
  }

  /** The same values under another name, or under none. */
  withName<Self extends Typed>(this: Self, name: string | undefined): Same<Self>;
  withName(name: unknown): unknown {
    return this.changed({ name: readArrayName(name) });
  }

  /** The same values with these attributes in the place of their own. */
  withAttrs<Self extends Typed>(this: Self, attrs: Attrs): Same<Self>;
  withAttrs(attrs: unknown): unknown {
    return this.changed({ attrs: readAttrs(attrs) });
  }

  /** A summary: dims and sizes, chunks, coordinates and attributes. It reads nothing. */
  override toString(): string {
    return formatLazy(this[LAZY]);
  }

  [INSPECT](): string {
    return this.toString();
  }
}

/** Any lazy array, whatever its dims and values. */
export type AnyLazyArray = LazyArray<Dims, Value>;

export function lazyArrayOf(record: LazyLabeled): AnyLazyArray {
  return new (LazyArray as unknown as Constructor<[LazyLabeled], AnyLazyArray>)(record);
}

/**
 * A lazy array over a back end of your own. The options are those of `array`. A back end needs only
 * to serve slices: lists and points are then read as slices, and picked out in memory.
 *
 * @example
 * const squares = lazyArray(
 *   {
 *     shape: [1e9],
 *     dtype: 'float64',
 *     readBasic: ([{ start, step, count }]) =>
 *       Float64Array.from({ length: count }, (_, i) => (start + i * step) ** 2),
 *   },
 *   { dims: ['n'] },
 * );
 * await squares.isel({ n: [3, 1000] }).load(); // [9, 1000000]
 */
export function lazyArray<Type extends DType, const D, const G = undefined, const O = unknown>(
  backend: Backend<StorageOf<Type>, Type>,
  options: Blueprint<D, G, O>,
): MadeLazy<O, ValueOfDType<Type>>;
export function lazyArray(backend: unknown, options: unknown): unknown {
  return lazyArrayOf(buildLazy(backend, options));
}
