// Methods read their receiver's types from `this`, through these small interfaces. That keeps the
// classes covariant, lets a method be called on a union, and spares the compiler their members.
import type { IsAny, IsExact } from '../../dims/exact.js';
import type { Dims } from '../../dims/names.js';
import type { Value } from '../../values/dtype.js';
import type { NamedArray } from '../named-array.js';

/** What the compiler knows of an array. It doesn't exist at run time. */
export interface Types<out D, out T, out C, out Family> {
  readonly dims: D;
  readonly value: T;
  readonly coords: C;
  readonly family: Family;
}

/** An array of any family. */
export interface Typed {
  readonly '~types': Types<Dims, Value, unknown, keyof Families<unknown, Dims, Value, unknown>>;
}

/** A `NamedArray`. Its dims have no bound, so that the test is decided while they are generic. */
export interface InMemory<D = unknown, T = unknown, C = unknown> {
  readonly '~types': Types<D, T, C, 'array'>;
}

/** What each family gives when the dims, values or coordinates of `Self` change. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- other entry points add families that read Self
export interface Families<Self, D extends Dims, T extends Value, C> {
  array: NamedArray<D, T, C>;
  /** Something on the way to an array, such as `weighted(w)`. */
  pending: NamedArray<D, T, C>;
}

export type Rebuilt<Self extends Typed, D extends Dims, T extends Value, C> = Families<
  Self,
  D,
  T,
  C
>[Self['~types']['family']];

/** `NamedArray`, for aliases to end in: this way, hovers don't show the alias's name. */
export type ArrayOf<D extends Dims, T extends Value, C> = [NamedArray<D, T, C>][0];

/** The dims of an array type. */
export type DimsOf<Self extends Typed> = Self['~types']['dims'];

/** The type of the values of an array type. */
export type ValueOf<Self extends Typed> = Self['~types']['value'];

/** The coordinates of an array type, or `unknown`. */
export type CoordsOf<Self extends Typed> = Trusted<
  Self['~types']['dims'],
  Self['~types']['coords']
>;

/** Where a coordinate lies is read from the dims, so it is lost with them. */
export type Trusted<D, C> = unknown extends C ? unknown : IsExact<D> extends true ? C : unknown;

/** The dims of an argument that is an array or a single value. */
export type DimsIn<B> = IsAny<B> extends true ? string[] : B extends InMemory<infer D> ? D : [];

export type ValueIn<B> =
  IsAny<B> extends true ? Value : B extends InMemory<unknown, infer T> ? T : B;

export type CoordsIn<B> =
  IsAny<B> extends true
    ? unknown
    : B extends InMemory<unknown, unknown, infer C>
      ? Trusted<DimsIn<B>, C>
      : {};

/** An array with the types of `Self`, but none of its extras, such as the `num` of a space. */
export type Same<Self extends Typed> = Rebuilt<
  Self,
  DimsOf<Self>,
  ValueOf<Self>,
  Self['~types']['coords']
>;
