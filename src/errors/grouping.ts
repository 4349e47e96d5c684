import { show } from './show.js';
import type { List, Offer, Quote, Say } from './wording.js';

export type NoDatePart<Part, Parts> = Offer<`No date part ${Quote<Part>}; the parts are`, Parts>;
export const noDatePart = (part: string, parts: readonly string[]): string =>
  `No date part ${show(part)}; the parts are ${show(parts)}`;

export type KeysNotFlat<D> = Say<`Keys must lie along one dim, not ${List<D>}`>;
export const keysNotFlat = (dims: readonly string[]): string =>
  `Keys must lie along one dim, not ${show(dims)}`;

export type GroupedDimLeftOut<Dim> = Say<`Groups are reduced over ${Quote<Dim>}; list it too`>;
export const groupedDimLeftOut = (dim: string): string =>
  `Groups are reduced over ${show(dim)}; list it too`;
