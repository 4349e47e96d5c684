// The sentences of function arrays and histograms.
import { show } from './show.js';
import type { List, Quote, Say } from './wording.js';

export const unevenSizes = (dim: string, inputs: number, outputs: number): string =>
  `The dim ${show(dim)} has size ${inputs} in the inputs and ${outputs} in the outputs; the inputs must be as long, or one longer as bin edges`;

export type NoInputsAlong<Name, D> =
  Say<`The inputs don't vary along ${Quote<Name>}; their dims are ${List<D>}`>;
export const noInputsAlong = (dim: unknown, dims: readonly string[]): string =>
  `The inputs don't vary along ${show(dim)}; their dims are ${show(dims)}`;

export type WhichDim<D> = Say<`The inputs have the dims ${List<D>}; name one as the option dim`>;
export const whichDim = (dims: readonly string[]): string =>
  `The inputs have the dims ${show(dims)}; name one as the option dim`;

export const ONE_VARIABLE = 'Only vector inputs can be integrated over several dims';

export const NOT_RECTILINEAR = 'Each component of a grid must lie along one dim of its own';

export type OtherComponents<
  Wanted extends number,
  Given extends number,
> = Say<`Expected ${Wanted}-D values, not ${Given}-D ones`>;
export const otherComponents = (wanted: number, given: number): string =>
  `Expected ${wanted}-D values, not ${given}-D ones`;
