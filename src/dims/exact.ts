// What the compiler knows for sure. Every algorithm on names widens where these are not `true`.
import type { Dims } from './names.js';

/** Not type-fest's, which users' declaration files would then have to import. */
export type IsAny<T> = 0 extends 1 & NoInfer<T> ? true : false;

/** Whether `K` is one string literal, as opposed to a union, a pattern, `string` or `any`. */
export type IsName<K, All = K> = K extends string
  ? [All] extends [K]
    ? {} extends Record<K, 1>
      ? false
      : true
    : false
  : false;

/** Whether `D` is one tuple of names, so that it has one possible value. */
export type IsExact<D, All = D> = D extends Dims
  ? [All] extends [D]
    ? AllNames<D>
    : false
  : false;

export type AllNames<D> = D extends readonly [infer First, ...infer Rest]
  ? IsName<First> extends true
    ? AllNames<Rest>
    : false
  : D extends readonly []
    ? true
    : false;

/** The members of `K` that are string literals. */
export type Literals<K> = K extends string ? ({} extends Record<K, 1> ? never : K) : never;

/** Whether the compiler can list the keys of `O`, which it can't for `{ [dim]: 0 }`. */
export type HasKnownKeys<O> = [keyof O] extends [Literals<keyof O>] ? true : false;

/** What `O` may hold under the key `K`, with `undefined` if the key may be absent. */
export type At<O, K> = K extends keyof O
  ? HasKnownKeys<O> extends true
    ? O[K]
    : O[K] | undefined
  : undefined;

/** The names in `D`. */
export type NamesOf<D> = D extends Dims ? D[number] : never;

/** `D`, with a bound that the compiler can see while `D` is generic. */
export type AsDims<D> = D extends infer Bounded extends Dims ? Bounded : never;

/** Some of the names `K`, in some order. */
export type SomeOf<K> = IsAny<K> extends true ? string[] : (K & string)[];
