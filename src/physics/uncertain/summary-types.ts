// Twin of summaries.ts.
import type { Collect, Except, Spots } from '../../array/types/coords.js';
import type { ArrayOf, CoordsOf, DimsOf, Typed, ValueOf } from '../../array/types/typed.js';
import type { Deferred } from '../../dims/checked.js';
import type { AsDims, IsExact, IsName, NamesOf, SomeOf } from '../../dims/exact.js';
import type { Mapper, MapScalars } from '../core/types/mapping.js';
import type {
  ArrayIn,
  ComponentOf,
  DimensionOf,
  FunctionOf,
  HasSamples,
  Member,
  MemberDims,
  OfFunction,
  ScalarOf,
} from '../core/types/nest.js';
import type { ArrayFor } from './types.js';

export type Either<A, B> = A extends true ? true : B;

/** Whether a scalar, or any component of a vector, has samples. */
export type AnySampled<V> = Either<
  HasSamples<ComponentOf<V, 'x'>>,
  Either<HasSamples<ComponentOf<V, 'y'>>, HasSamples<ComponentOf<V, 'z'>>>
>;

/** The first of `'sample'`, `'_sample'`, ... that is not among the dims `D`. */
export type SampleDim<D, Name extends string = 'sample'> =
  string extends NamesOf<D>
    ? string
    : IsExact<D> extends true
      ? Name extends NamesOf<D>
        ? SampleDim<D, `_${Name}`>
        : Name
      : 'sample' extends NamesOf<D>
        ? string
        : Name;

/** The dims `D`, then the dim `Name`. */
export type EndingIn<D, Name> = AsDims<
  D extends readonly string[]
    ? [IsExact<D>, IsName<Name>] extends [true, true]
      ? [...D, Name]
      : SomeOf<D[number] | Name>
    : never
>;

/** The named array `A` over the dims `D`, without a coordinate `Name`. */
export type Opened<A extends Typed, D extends readonly string[], Name> = ArrayOf<
  D,
  ValueOf<A>,
  unknown extends CoordsOf<A>
    ? unknown
    : IsName<Name> extends true
      ? Collect<Except<Spots<DimsOf<A>, CoordsOf<A>>, Name>, D>
      : unknown
>;

export type DimsOpened<D, Sampled, Name> = AsDims<Sampled extends true ? EndingIn<D, Name> : D>;

export type SamplesOf<X, Name> = X extends unknown
  ? ScalarOf<
      Opened<ArrayFor<X>, DimsOpened<DimsOf<ArrayFor<X>>, HasSamples<X>, Name>, Name>,
      false,
      DimensionOf<X>
    >
  : never;

export type NominalOf<X> = X extends unknown ? ScalarOf<ArrayIn<X>, false, DimensionOf<X>> : never;

/** `Offset` is the dimension that a temperature with an offset gets. */
export type StatisticOf<X, Offset> = X extends unknown
  ? ScalarOf<
      ArrayOf<DimsOf<ArrayFor<X>>, number, ArrayFor<X>['~types']['coords']>,
      false,
      OffsetAs<DimensionOf<X>, Offset>
    >
  : never;

export type OffsetAs<U, Offset> = U extends 'degC' ? Offset : U;

export interface ToSamples<Name> extends Mapper {
  readonly output: SamplesOf<this['input'], Name>;
}

export interface ToOpened<Sampled, Name> extends Mapper {
  readonly output: ArrayOf<DimsOpened<MemberDims<this['input']>, Sampled, Name>, number, unknown>;
}

export interface ToNominal extends Mapper {
  readonly output: NominalOf<this['input']>;
}

export interface ToStatistic<Offset> extends Mapper {
  readonly output: StatisticOf<this['input'], Offset>;
}

export type Nominal<S> = MapScalars<S, ToNominal>;
export type Statistic<S> = MapScalars<S, ToStatistic<'degC'>, ToNominal>;
export type Spread<S> = MapScalars<S, ToStatistic<'delta_degC'>, ToNominal>;
export type Distribution<S> = S extends Typed ? DistributionAlong<S, SampleDim<DimsOf<S>>> : never;

export type DistributionAlong<S, Name> =
  S extends OfFunction<infer I, infer O>
    ? FunctionOf<
        Nominal<I>,
        DistributionAlong<O, Name>,
        DimsOpened<MemberDims<S>, AnySampled<O>, Name>
      >
    : MapScalars<S, ToSamples<Name>, ToNominal, ToOpened<AnySampled<S>, Name>>;

/** The type `X` of a getter of `S`. It is deferred, which keeps the classes covariant. */
export type Gotten<S, X> = Deferred<S extends { readonly '~nest': unknown } ? X : Member, Member>;
