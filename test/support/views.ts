// Arbitrary strided views, and a reader so plain that it can serve as the reference.
import fc from 'fast-check';
import type { Layout, Strided } from '../../src/strided/layout.js';
import type { NumericStorage } from '../../src/strided/storage.js';

export const STORAGE_TYPES = [
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
];

type StorageType = new (length: number) => NumericStorage;

export interface ViewOptions {
  /** The storage types to choose from; float64 by default. */
  types?: readonly StorageType[];
  /** Whether an axis may have a stride of 0. Turn it off for a view that is written to. */
  broadcast?: boolean;
  /** Values to scatter among the others, such as NaN. */
  specials?: readonly number[];
}

/** Shapes of rank 0 to 4, now and then empty. */
export const smallShapes = fc.array(
  fc.oneof({ weight: 15, arbitrary: fc.integer({ min: 1, max: 5 }) }, fc.constant(0)),
  { maxLength: 4 },
);

/** Shapes whose size, or one of whose axes, lies at or beside a power of two that tiles use. */
export const tileEdgeShapes = fc
  .tuple(
    fc.constantFrom(8, 64, 128, 1024, 2048, 4096, 8192),
    fc.integer({ min: -1, max: 1 }),
    fc.constantFrom([], [2], [3], [2, 2]),
    fc.nat(2),
  )
  .map(([edge, beside, rest, at]) => [...rest.slice(0, at), edge + beside, ...rest.slice(at)]);

export const shapes = fc.oneof(
  { weight: 4, arbitrary: smallShapes },
  tileEdgeShapes,
  fc.array(fc.integer({ min: 30, max: 100 }), { minLength: 2, maxLength: 2 }),
);

/** Layouts of `shape`: plain, or transposed, reversed, stepped and broadcast in any mix. */
export function layoutsOf(shape: readonly number[], broadcast = true) {
  const axes = shape.map((_, axis) => axis);
  const each = { minLength: shape.length, maxLength: shape.length };
  const scrambled = fc.record({
    order: fc.shuffledSubarray(axes, each),
    steps: fc.array(fc.constantFrom(1, 1, 1, -1, 2, -2, ...(broadcast ? [0] : [])), each),
    margin: fc.nat(3),
  });
  const plain = fc.record({
    order: fc.constant(axes),
    steps: fc.constant(axes.map(() => 1)),
    margin: fc.nat(1),
  });
  return fc.oneof(plain, { weight: 3, arbitrary: scrambled }).map(({ order, steps, margin }) => {
    const strides = shape.map(() => 0);
    let offset = margin;
    let span = 1;
    for (const axis of [...order].reverse()) {
      const size = Math.max(shape[axis], 1);
      strides[axis] = steps[axis] * span;
      if (steps[axis] < 0) offset -= strides[axis] * (size - 1);
      span *= Math.abs(steps[axis]) * size || 1;
    }
    return { shape, strides, offset, length: span + 2 * margin };
  });
}

/** Views of `shape` over multiples of 1/8 from -100 to 100, or what the storage makes of them. */
export function viewsOf(
  shape: readonly number[],
  { types = [Float64Array], broadcast = true, specials = [] }: ViewOptions = {},
): fc.Arbitrary<Strided<NumericStorage>> {
  return fc
    .tuple(
      layoutsOf(shape, broadcast),
      fc.constantFrom(...types),
      fc.integer({ min: 1, max: 2 ** 30 }),
    )
    .map(([{ length, ...layout }, Type, seed]) => {
      const next = () => (seed = (seed * 48271) % 2147483647);
      const data = new Type(length);
      for (let at = 0; at < length; at++) {
        const special = specials.length > 0 && next() % 5 === 0;
        data[at] = special ? specials[next() % specials.length] : ((next() % 1601) - 800) / 8;
      }
      return { data, ...layout };
    });
}

/** Views of any of `shapes`. */
export function views(options?: ViewOptions) {
  return shapes.chain((shape) => viewsOf(shape, options));
}

/** Every position of `shape`, in row-major order. */
export function positionsOf(shape: readonly number[]): number[][] {
  return shape.reduce<number[][]>(
    (heads, size) => heads.flatMap((head) => Array.from({ length: size }, (_, i) => [...head, i])),
    [[]],
  );
}

export function addressOf({ strides, offset }: Layout, position: readonly number[]): number {
  return position.reduce((address, i, axis) => address + i * strides[axis], offset);
}

/** Where each element lies in the buffer, in row-major order. */
export function addressesOf({ shape, strides, offset }: Layout): number[] {
  let addresses = [offset];
  shape.forEach((size, axis) => {
    const starts = addresses;
    addresses = [];
    for (const start of starts) {
      for (let i = 0; i < size; i++) addresses.push(start + i * strides[axis]);
    }
  });
  return addresses;
}

/** The elements in row-major order. */
export function readAll<T>(view: Layout & { data: ArrayLike<T> }): T[] {
  return addressesOf(view).map((address) => view.data[address]);
}
