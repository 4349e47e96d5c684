import type { AsDims, IsExact, IsName, SomeOf } from './exact.js';
import type { Dims } from './names.js';

/** An exact `D` less the names in the union `K`. */
export type Filter<D, K, Kept extends unknown[] = []> = D extends readonly [
  infer First,
  ...infer Rest,
]
  ? Filter<Rest, K, First extends K ? Kept : [...Kept, First]>
  : Kept;

/**
 * The dims that remain of `D` without `K`: one name, a list of names, or `undefined` for all.
 *
 * @example
 * type Map = Without<['time', 'lat', 'lon'], 'time'>; // ['lat', 'lon']
 */
export type Without<D extends Dims, K> = K extends undefined ? [] : AsDims<Remove<D, K>>;

export type Remove<D extends Dims, K> = D extends unknown
  ? IsCertain<K> extends true
    ? IsExact<D> extends true
      ? Filter<D, Listed<K, D>>
      : SomeOf<Exclude<D[number], Listed<K, D>>>
    : SomeOf<D[number]>
  : never;

/** Whether a name, a list or `undefined` has one possible value. */
export type IsCertain<K> = [K] extends [string]
  ? IsName<K>
  : [K] extends [undefined]
    ? true
    : IsExact<K>;

/** The names that one name, a list or `undefined` stands for. */
export type Listed<K, D extends Dims> = K extends Dims
  ? K[number]
  : K extends undefined
    ? D[number]
    : K;
