import { show } from './show.js';
import type { List, Say } from './wording.js';

export type NotOneDim<D> = Say<`A key to sort by has one dim, not ${List<D>}`>;
export const notOneDim = (dims: readonly string[]): string =>
  `A key to sort by has one dim, not ${show(dims)}`;
