import type { Dims } from '../dims/names.js';
import { coordLabeled } from '../labeled/assign-coords.js';
import { mapToObject } from '../labeled/maps.js';
import { expectKind, type KindName, type ValuesByKind } from '../values/expect.js';
import { type Frame, type Labeled, RECORD } from '../labeled/labeled.js';
import { hasDimsLabeled } from '../labeled/transpose.js';
import type { Value } from '../values/dtype.js';
import type { Constructor } from './methods.js';
import { Tabulating } from './tabulating.js';
import type { CoordArrays, Shape, Sizes } from './types/properties.js';
import type { DimsOf, Typed, Types } from './types/typed.js';

/**
 * An array with named dims. `D` is the tuple of their names, `T` the type of the values, and `C`
 * the type of each coordinate's labels. Make one with `array`, `zeros` and their kin.
 *
 * @example
 * const map: NamedArray<['lat', 'lon']> = t.mean('time');
 */
export class NamedArray<
  out D extends Dims = Dims,
  out T extends Value = number,
  out C = unknown,
> extends Tabulating {
  /** Only for the compiler. */
  declare readonly '~types': Types<D, T, C, 'array'>;

  protected wrap(record: Labeled): unknown {
    return new NamedArray(record);
  }

  /** The names of the dims, outermost first. */
  get dims(): Readonly<D> {
    return Object.freeze([...this[RECORD].variable.dims]) as never;
  }

  /** The size of each dim, in the order of `dims`. */
  get shape(): Shape<D> {
    return Object.freeze([...this[RECORD].variable.shape]) as never;
  }

  /** The size of each dim, by name. */
  get sizes(): Sizes<D> {
    return sizesOf(this.frame) as never;
  }

  /** Each coordinate as a read-only named array. A dim without labels has no key here. */
  get coords(): CoordArrays<D, C> {
    return coordArraysOf(this.frame) as never;
  }

  /**
   * Whether the dims are exactly these, in this order. It narrows the type.
   *
   * @example
   * const x = fromDict(t.toDict());
   * if (x.hasDims(['time', 'lat', 'lon'])) x.mean('time');
   */
  hasDims<const E extends Dims>(dims: E | readonly D[number][]): this is NamedArray<[...E], T, C> {
    return hasDimsLabeled(this[RECORD], dims);
  }

  /**
   * This array, typed as holding one kind of value. Another kind throws a `ValueError`.
   *
   * @example
   * const x: NamedArray = fromDict(t.toDict()).expectValues('number');
   */
  expectValues<Self extends Typed, Kind extends KindName>(
    this: Self,
    kind: Kind,
  ): NamedArray<DimsOf<Self>, ValuesByKind[Kind], Self['~types']['coords']>;
  expectValues(kind: unknown): unknown {
    expectKind(this.dtype, kind);
    return this;
  }
}

/** Any named array, whatever its dims and values. */
export type AnyArray = NamedArray<Dims, Value>;

export function arrayOf(record: Labeled): AnyArray {
  return new (NamedArray as unknown as Constructor<[Labeled], AnyArray>)(record);
}

export function sizesOf({ dims, shape }: Frame): Readonly<Record<string, number>> {
  return Object.freeze(Object.fromEntries(dims.map((dim, axis) => [dim, shape[axis]])));
}

export function coordArraysOf(frame: Frame): Readonly<Record<string, AnyArray>> {
  return Object.freeze(mapToObject(frame.coords, (_, name) => arrayOf(coordLabeled(frame, name))));
}
