import type { Typed } from '../../array/types/typed.js';
import type { Checked } from '../../dims/checked.js';
import type { NameHints } from '../../dims/lookup.js';
import { present } from '../core/classes.js';
import type { Methods } from '../core/holder.js';
import { type FunctionNode, NODE } from '../nodes.js';
import { integrateFunction } from './integrate.js';
import { interpFunction } from './interp.js';
import type {
  AlongProblem,
  InputsOf,
  IntegralProblem,
  Integrated,
  Interpolated,
  NewInputs,
  OwnDims,
  SoleDimProblem,
} from './types.js';

/** The methods that only a function array has. */
export interface FunctionMethods {
  /**
   * The function at other inputs: linear between its own, which may come in any order, and NaN
   * outside them. The value of a bin counts at its centre. The dims of `inputs` take the place of
   * the dim that is searched, and the result is a copy. Units are converted.
   *
   * Each component of vector inputs lies along one dim of its own. Other inputs with several dims
   * need the option `dim`. Interpolating beside an input that occurs twice throws a `LabelError`.
   *
   * @example
   * functionArray({ inputs: t.coords.lat, outputs: t }).interp(15); // ['time', 'lon']
   */
  interp<S extends Typed, const N>(
    this: S,
    inputs: NewInputs<N, S, SoleDimProblem<InputsOf<S>>>,
  ): Interpolated<S, N>;
  interp<S extends Typed, const N, const K>(
    this: S,
    inputs: NewInputs<N, S>,
    options: {
      readonly dim: Checked<
        K,
        K extends string ? AlongProblem<S, K> : string,
        OwnDims<InputsOf<S>>[number]
      >;
    },
  ): Interpolated<S, N, K>;

  /**
   * The integral over `dim`, by trapezoids, or by the widths of the bins where the inputs are edges.
   * It runs from the first input to the last, so descending inputs turn its sign. Units multiply,
   * and NaN propagates. Vector inputs take a list of dims too.
   *
   * The result is of the outputs' family, over the other dims. A dim that the inputs lack throws a
   * `DimError`.
   *
   * @example
   * functionArray({ inputs: t.coords.lat, outputs: t }).integrate('lat'); // ['time', 'lon']
   */
  integrate<S extends Typed, const K>(
    this: S,
    dim: Checked<K, IntegralProblem<S, K>, NameHints<OwnDims<InputsOf<S>>>>,
  ): Integrated<S, K>;
}

export const FUNCTION_METHODS: Methods<FunctionMethods, FunctionNode> = {
  interp(inputs: unknown, options?: unknown) {
    return present(interpFunction(this[NODE], inputs, options));
  },
  integrate(dim: unknown) {
    return present(integrateFunction(this[NODE], dim));
  },
};
