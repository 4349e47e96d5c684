import type { IsUnion } from 'type-fest';
import type {
  GivenTwice,
  Invalid,
  LeftOut,
  MIXED_ORDER,
  NoAxis,
  TWO_ELLIPSES,
} from '../errors/wording.js';
import type { Or } from './checked.js';
import type { Filter } from './drop.js';
import type { AsDims, IsExact, NamesOf, SomeOf } from './exact.js';
import type { NameProblem, RepeatProblem } from './lookup.js';
import type { Dims } from './names.js';

export type Reverse<D> = D extends readonly [infer First, ...infer Rest]
  ? [...Reverse<Rest>, First]
  : [];

/** The name at a position, which counts from the end if negative; `null` if there is none. */
export type NameAt<D, N extends number> = `${N}` extends keyof D
  ? D[`${N}`]
  : `${N}` extends `-${infer Back extends keyof FromEnd<D> & string}`
    ? FromEnd<D>[Back]
    : null;

export type FromEnd<D> = [null, ...Reverse<D>];

/** An order with its positions turned into names, or into `string` where they aren't certain. */
export type Spelt<D, Order> = { -readonly [I in keyof Order]: Spell<D, Order[I]> };

export type Spell<D, Item> = [Item] extends [number]
  ? number extends Item
    ? string
    : IsExact<D> extends true
      ? IsUnion<Item> extends true
        ? string
        : NameAt<D, Item>
      : string
  : Item;

/** The dims of `D` after `transpose(Order)`. */
export type Transposed<D extends Dims, Order> = AsDims<
  D extends unknown
    ? Order extends readonly unknown[]
      ? Arrange<D, Spelt<D, Order>>
      : IsExact<D> extends true
        ? Reverse<D>
        : SomeOf<D[number]>
    : never
>;

export type Arrange<D extends Dims, Order> =
  IsExact<Order> extends true
    ? '...' extends NamesOf<Order>
      ? IsExact<D> extends true
        ? Expand<Order, Filter<D, NamesOf<Order>>>
        : SomeOf<D[number]>
      : Order
    : SomeOf<D[number]>;

export type Expand<Order, Others extends unknown[]> = Order extends readonly [
  infer First,
  ...infer Rest,
]
  ? First extends '...'
    ? [...Others, ...Rest]
    : [First, ...Expand<Rest, Others>]
  : [];

export type OrderProblem<Order, D extends Dims> = Order extends undefined
  ? never
  : Order extends readonly (string | number)[]
    ? Exclude<Order[number], '...'> extends infer Items
      ? [Items] extends [string]
        ? Or<NameProblem<Items, D>, CoverProblem<Order, D>>
        : [Items] extends [number]
          ? Or<AxisProblem<Items, D>, CoverProblem<Spelt<D, Order>, D>>
          : Invalid<typeof MIXED_ORDER>
      : never
    : readonly (D[number] | '...')[];

export type AxisProblem<N, D> = N extends number
  ? Spell<D, N> extends null
    ? NoAxis<N, D>
    : never
  : never;

/** Refuses an order that names a dim twice, or leaves one out. */
export type CoverProblem<Order, D extends Dims> =
  RepeatProblem<Order> extends infer Repeat
    ? [Repeat] extends [never]
      ? MissingProblem<Order, D>
      : Repeat extends GivenTwice<'...'>
        ? Invalid<typeof TWO_ELLIPSES>
        : Repeat
    : never;

export type MissingProblem<Order, D extends Dims> = [IsExact<Order>, IsExact<D>] extends [
  true,
  true,
]
  ? '...' extends NamesOf<Order>
    ? never
    : Filter<D, NamesOf<Order>> extends [infer Missing, ...unknown[]]
      ? LeftOut<Missing, D>
      : never
  : never;
