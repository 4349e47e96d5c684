// What an elementwise operation gives, through the nest. Twin of `operateNodes`.
import type { AnyArray } from '../../../array/named-array.js';
import type {
  Chosen,
  Combined,
  DimsAfter,
  ModeIn,
  Ordered,
} from '../../../array/types/arithmetic.js';
import type { ArrayOf, DimsOf, Typed, ValueIn, ValueOf } from '../../../array/types/typed.js';
import type { IsAny } from '../../../dims/exact.js';
import type { Dims } from '../../../dims/names.js';
import type { OperationName, OPERATIONS } from '../../../kernels/operations.js';
import type { UnitAfter } from '../../units/types.js';
import type { AnyPhysical } from './any.js';
import type {
  ArrayIn,
  AsArray,
  ComponentOf,
  CountOf,
  DimensionOf,
  FunctionOf,
  HasSamples,
  MemberDims,
  OfFamily,
  OfFunction,
  OfVector,
  OutputsOf,
  PlainLike,
  ScalarOf,
  VectorOf,
} from './nest.js';
import type { Following, Over } from './wholes.js';

/** The result of the operation `Name` on `A` and the operands `B` and `C`, with the options `O`. */
export type Operated<
  Name extends OperationName,
  A,
  B = undefined,
  C = undefined,
  O = undefined,
> = true extends IsAny<B> | IsAny<C>
  ? AnyPhysical | (GivesBooleans<Name> extends true ? AnyArray : never)
  : OnFunctions<Name, A, B, C, O>;

export type OnFunctions<Name extends OperationName, A, B, C, O> = A extends Typed
  ? B extends unknown
    ? C extends unknown
      ? [Extract<A | B | C, OfFamily<'vector' | 'function'>>] extends [never]
        ? OnScalars<Name, A, B, C, O>
        : Assembled<
            InputsAmong<A, B, C>,
            OnVectors<Name, OutputsOf<A>, OutputsOf<B>, OutputsOf<C>, O>,
            DimsAfter<A, Arrays<B, C>, O>
          >
      : never
    : never
  : never;

/** A whole with the dims `D`: a function of the inputs `I`, or for `never` just the values `V`. */
export type Assembled<I, V, D extends Dims> = [I] extends [never]
  ? Over<V, D>
  : FunctionOf<I, Following<V, D>, D>;

export type Arrays<B, C> = [C] extends [undefined] ? [AsArray<B>] : [AsArray<B>, AsArray<C>];

export interface Loose {
  readonly broadcast: 'outer';
}

export type InputsAmong<A, B, C> =
  A extends OfFunction<infer I, unknown>
    ? I
    : B extends OfFunction<infer I, unknown>
      ? I
      : C extends OfFunction<infer I, unknown>
        ? I
        : never;

export type OnVectors<Name extends OperationName, A, B, C, O> = [SizeOf<A | B | C>] extends [never]
  ? OnMembers<Name, A, B, C, O>
  : VectorOf<
      OnAxis<Name, A, B, C, O, 'x'>,
      OnAxis<Name, A, B, C, O, 'y'>,
      Third<SizeOf<A | B | C>, OnAxis<Name, A, B, C, O, 'z'>>,
      Dims
    >;

export type Third<Size, Z> = Size extends 3 ? Z : undefined;

export type OnAxis<
  Name extends OperationName,
  A,
  B,
  C,
  O,
  Axis extends 'x' | 'y' | 'z',
> = OnMembers<Name, ComponentOf<A, Axis>, Present<B, Axis>, Present<C, Axis>, O>;

export type Present<X, Axis extends 'x' | 'y' | 'z'> = X extends undefined
  ? X
  : Exclude<ComponentOf<X, Axis>, undefined>;

/** The dims of the wholes have been checked, but those of their members need not nest. */
export type OnMembers<Name extends OperationName, A, B, C, O> = A extends Typed
  ? OnScalars<
      Name,
      A,
      B,
      C,
      MemberDims<B | C>[number] extends DimsAfter<A, Arrays<B, C>, undefined>[number]
        ? { readonly broadcast: ModeIn<O> }
        : Loose
    >
  : never;

/** How many components a vector has. */
export type SizeOf<X> = X extends OfVector<infer P> ? CountOf<P> : never;

export type OnScalars<Name extends OperationName, A, B, C, O> =
  ArrayIn<A> extends infer Own extends PlainLike
    ? ScalarOf<
        [B | C] extends [number | boolean | null | undefined]
          ? ArrayOf<DimsOf<Own>, ValuesAfter<Name, Own, C>, Own['~types']['coords']>
          : Combined<
              Own,
              Arrays<B, C>,
              { readonly broadcast: ModeIn<O> },
              ValuesAfter<Name, Own, C>
            >,
        EitherSampled<A, B, C>,
        DimensionAfter<Name, A, B, C>
      >
    : never;

/** Whether any operand has samples; `boolean` where that isn't known. */
export type EitherSampled<A, B, C = undefined> = [
  HasSamples<A> | HasSamples<B> | HasSamples<C>,
] extends [false]
  ? false
  : [HasSamples<A>] extends [true]
    ? true
    : [HasSamples<B>] extends [true]
      ? true
      : [HasSamples<C>] extends [true]
        ? true
        : boolean;

export type GivesBooleans<Name extends OperationName> =
  (typeof OPERATIONS)[Name]['result'] extends 'boolean' ? true : false;

export type ValuesAfter<Name extends OperationName, Own extends Typed, C> = Name extends 'where'
  ? Chosen<ValueOf<Own>, ValueIn<ArrayIn<C>>>
  : GivesBooleans<Name> extends true
    ? boolean
    : Name extends 'fillNaN'
      ? Ordered<ValueOf<Own>>
      : number;

export type DimensionAfter<Name extends OperationName, A, B, C> = [DimensionOf<A | B | C>] extends [
  undefined,
]
  ? undefined
  : GivesBooleans<Name> extends true
    ? undefined
    : UnitAfter<
        Name,
        DimensionOf<A>,
        DimensionOf<Name extends 'where' ? C : B>,
        B extends number ? B : number
      >;
