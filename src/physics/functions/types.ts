// What interpolating and integrating take and give. Twins of interp.ts and integrate.ts.
import type { CoordsWithin } from '../../array/types/coords.js';
import type { ArrayOf, CoordsOf, DimsOf, Typed } from '../../array/types/typed.js';
import type { Checked, Or } from '../../dims/checked.js';
import type { Outer } from '../../dims/combine.js';
import type { Without } from '../../dims/drop.js';
import type { IsAny, IsExact, IsName, SomeOf } from '../../dims/exact.js';
import type { NameProblem, NamesProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import type { Selected } from '../../dims/select.js';
import type {
  NoInputsAlong,
  ONE_VARIABLE,
  OtherComponents,
  WhichDim,
} from '../../errors/functions.js';
import type { Say } from '../../errors/wording.js';
import type {
  ComponentOf,
  DimensionOf,
  FunctionOf,
  HasSamples,
  OfFunction,
  OfVector,
  OutputsOf,
  ScalarOf,
  ValueLike,
  VectorOf,
} from '../core/types/nest.js';
import type { Apply, Mapper } from '../core/types/mapping.js';
import type { SizeOf } from '../core/types/operating.js';
import type { ConversionProblem, UnitAfter } from '../units/types.js';

export type InputsOf<S> = S extends OfFunction<infer I, unknown> ? I : never;

/** A number stands for a 0-d array. */
export type AsValue<X> = X extends number ? ArrayOf<[], number, {}> : X;

export type OwnDims<X> = X extends Typed ? DimsOf<X> : [];

export type Either<A, B> = A extends true ? true : B;

/** Whether any component has samples. */
export type AnySamples<X> = Either<
  HasSamples<ComponentOf<X, 'x'>>,
  Either<HasSamples<ComponentOf<X, 'y'>>, HasSamples<ComponentOf<X, 'z'>>>
>;

/** The dimension of a product or a quotient, where `undefined` is no unit at all. */
export type Scaled<Name extends 'mul' | 'div', A, B> = B extends string
  ? A extends string | undefined
    ? UnitAfter<Name, A, B, number>
    : never
  : A;

/** Puts a scalar around the array `A`, and multiplies its dimension by `Factor`. */
export interface Around<A, Sampled, Factor = undefined> extends Mapper {
  readonly output: ScalarOf<
    A,
    Either<Sampled, HasSamples<this['input']>>,
    Scaled<'mul', DimensionOf<this['input']>, Factor>
  >;
}

/** Twin of `mapComponents`: a vector gets its dims anew, from its changed components. */
export type MapComponents<X, F extends Mapper> =
  X extends OfVector<unknown>
    ? VectorOf<
        Apply<F, ComponentOf<X, 'x'>>,
        Apply<F, ComponentOf<X, 'y'>>,
        Apply<F, ComponentOf<X, 'z'>>
      >
    : Apply<F, X>;

/** Twin of `gridDims`. */
export type GridDims<X> = Outer<
  Outer<OwnDims<ComponentOf<X, 'x'>>, OwnDims<ComponentOf<X, 'y'>>>,
  OwnDims<ComponentOf<X, 'z'>>
>;

export type CountOf<X> = X extends OfVector<unknown> ? SizeOf<X> : 1;

/** Twin of `inUnitOf`, for each component. */
export type ConvertingProblem<From, To, Axis = 'x' | 'y' | 'z'> = Axis extends 'x' | 'y' | 'z'
  ? undefined extends ComponentOf<From | To, Axis>
    ? never
    : ConversionProblem<OrPure<ComponentOf<From, Axis>>, OrPure<ComponentOf<To, Axis>>>
  : never;

export type OrPure<X> = DimensionOf<X> extends infer U extends string ? U : '1';

/** Refuses `Given` unless it has the components and the dimensions of `Model`. */
export type LikenessProblem<Model, Given> = [CountOf<Model> & CountOf<Given>] extends [never]
  ? OtherComponents<CountOf<Model>, CountOf<Given>>
  : ConvertingProblem<Given, Model>;

/** Inputs that the function `S` can be interpolated at. */
export type NewInputs<N, S, Problem = never> = Checked<
  N,
  [N] extends [number | ValueLike]
    ? Or<LikenessProblem<InputsOf<S>, N>, Problem>
    : number | ValueLike
>;

/** Refuses scalar inputs that don't say along which dim to search. */
export type SoleDimProblem<I> =
  I extends OfVector<unknown>
    ? never
    : IsExact<OwnDims<I>> extends true
      ? OwnDims<I>['length'] extends 1
        ? never
        : WhichDim<OwnDims<I>>
      : never;

/** Refuses the names `K` that the inputs of `S` lack. */
export type AlongProblem<S, K> = K extends string
  ? [NameProblem<K, OwnDims<InputsOf<S>>>] extends [never]
    ? never
    : NoInputsAlong<K, OwnDims<InputsOf<S>>>
  : K extends Dims
    ? AlongProblem<S, K[number]>
    : string;

export type IntegralProblem<S extends Typed, K> =
  IsAny<K> extends true
    ? never
    : Or<NamesProblem<K, DimsOf<S>>, Or<AlongProblem<S, K>, SeveralProblem<InputsOf<S>, K>>>;

export type SeveralProblem<I, K> = [CountOf<I>, K] extends [
  1,
  readonly [string, string, ...string[]],
]
  ? Say<typeof ONE_VARIABLE>
  : never;

/** The new inputs `N` as indexers of the dims that they search. */
export type Searches<I, N, K> = K extends string
  ? { [Dim in K]: N }
  : {
      [Axis in 'x' | 'y' | 'z' as OwnDims<ComponentOf<I, Axis>>[number]]: ComponentOf<N, Axis>;
    };

export type InterpolatedDims<S extends Typed, N, K> = [
  IsExact<DimsOf<S>>,
  K extends string ? IsName<K> : true,
] extends [true, true]
  ? Selected<DimsOf<S>, Searches<InputsOf<S>, N, K>>
  : SomeOf<DimsOf<S>[number] | OwnDims<N>[number]>;

/** The function `S` at the inputs `N`. `K` is the option `dim`. */
export type Interpolated<S extends Typed, N, K = undefined> = FunctionOf<
  AsValue<N>,
  MapComponents<
    OutputsOf<S>,
    Around<
      ArrayOf<InterpolatedDims<S, N, K>, number, unknown>,
      Either<AnySamples<N>, AnySamples<InputsOf<S>>>
    >
  >
>;

/** The part of the inputs `I` that varies along `K`. */
export type VariableAlong<I, K> =
  I extends OfVector<infer P> ? Varying<Exclude<P[keyof P], undefined>, K> : I;

export type Varying<X, K> = X extends unknown
  ? [K & OwnDims<X>[number]] extends [never]
    ? never
    : X
  : never;

/** Whether the element of integration along `K`, a name or a list, has samples; and its dimension. */
export type Measure<I, K, Sampled = false, U = undefined> = K extends string
  ? Measure<I, [K]>
  : K extends readonly []
    ? [Sampled, U]
    : K extends readonly [infer First, ...infer Rest]
      ? Measure<
          I,
          Rest,
          Either<Sampled, HasSamples<VariableAlong<I, First>>>,
          Scaled<'mul', U, DimensionOf<VariableAlong<I, First>>>
        >
      : [
          Sampled | AnySamples<I>,
          U | (DimensionOf<VariableAlong<I, string>> extends undefined ? never : string),
        ];

/** The integral of the function `S` over `K`. */
export type Integrated<S extends Typed, K> = IntegratedOver<S, IsAny<K> extends true ? Dims : K>;

export type IntegratedOver<S extends Typed, K> = K extends unknown
  ? Measure<InputsOf<S>, K> extends [infer Sampled, infer U]
    ? MapComponents<
        OutputsOf<S>,
        Around<
          ArrayOf<
            Without<DimsOf<S>, K>,
            number,
            CoordsWithin<DimsOf<S>, CoordsOf<S>, Without<DimsOf<S>, K>>
          >,
          Sampled,
          U
        >
      >
    : never
  : never;
