import { type AnyArray, array, type NamedArray } from 'dimwise';

/** Invariant, so that `expectType` is as strict under plain `tsc` as it is under tsd. */
export interface Is<in out T> {
  readonly same: (value: T) => T;
}

export declare function typeOf<T>(value: T): Is<T>;

interface Typed {
  readonly '~types': { dims: unknown; value: unknown; coords: unknown };
}

export declare function dims<X extends Typed>(x: X): Is<X['~types']['dims']>;
export declare function values<X extends Typed>(x: X): Is<X['~types']['value']>;
export declare function coords<X extends Typed>(x: X): Is<X['~types']['coords']>;

export const t = array(new Float64Array(24), {
  dims: ['time', 'lat', 'lon'],
  coords: { time: [2020, 2021], lat: [10, 20, 30], lon: [1, 2, 3, 4] },
});
export const grid = array(new Float64Array(6), {
  dims: ['x', 'y'],
  coords: { x: [0, 1, 2], y: ['a', 'b'] },
});
export const series = array([1, 2], { dims: ['day'], coords: { day: [new Date(0), new Date(1)] } });
export const p = array([0, 1], { dims: ['p'] });
export const q = array([0, 1], { dims: ['q'], coords: { q: ['u', 'v'] } });

export declare const map: NamedArray<['lat', 'lon']>;
export declare const wide: NamedArray;
export declare const unknownValues: AnyArray;
export declare const either: NamedArray<['a', 'b']> | NamedArray<['b', 'c']>;
export declare const name: string;
export declare const flag: boolean;
export declare const latOrLon: 'lat' | 'lon';
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export declare const anything: any;

export type All = ['time', 'lat', 'lon'];
export type Some = ('time' | 'lat' | 'lon')[];
