import { show } from './show.js';
import type { Offer, Quote } from './wording.js';

export type NoColumn<Name, Names> = Offer<`No column ${Quote<Name>}; the columns are`, Names>;
export const noColumn = (name: string, names: readonly string[]): string =>
  `No column ${show(name)}; the columns are ${show(names)}`;
