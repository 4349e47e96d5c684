import { show } from './show.js';
import type { List, Say } from './wording.js';

export type WhichDim<D> = Say<`Name one dim; the dims are ${List<D>}`>;
export const whichDim = (dims: readonly string[]): string =>
  `Name one dim; the dims are ${show(dims)}`;
