// Types for the parameters of users' own functions.
import type { Dims } from './names.js';

/** Every order of the names in the union `K`. */
export type Orders<K extends string, All extends string = K> = [K] extends [never]
  ? []
  : K extends unknown
    ? [K, ...Orders<Exclude<All, K>>]
    : never;

/**
 * These dims, in any order. It is a union of every order, so keep it to six dims or fewer.
 *
 * @example
 * const total = (x: NamedArray<AnyOrder<['lat', 'lon']>>) => x.sum(['lat', 'lon']).item();
 */
export type AnyOrder<D extends Dims> = Orders<D[number]>;

/**
 * Any dims that have `K` among their first twelve. Intersect several to demand several dims.
 *
 * @example
 * const climate = <D extends Including<'time'>>(x: NamedArray<D>) => x.mean('time');
 */
export type Including<K extends string> =
  | (Dims & { readonly 0: K })
  | (Dims & { readonly 1: K })
  | (Dims & { readonly 2: K })
  | (Dims & { readonly 3: K })
  | (Dims & { readonly 4: K })
  | (Dims & { readonly 5: K })
  | (Dims & { readonly 6: K })
  | (Dims & { readonly 7: K })
  | (Dims & { readonly 8: K })
  | (Dims & { readonly 9: K })
  | (Dims & { readonly 10: K })
  | (Dims & { readonly 11: K });
