import { show } from './show.js';
import type { Quote, Say } from './wording.js';

export type NoLabelsToIndex<Dim> = Say<`The dim ${Quote<Dim>} has no labels to index`>;
export const noLabelsToIndex = (dim: string): string =>
  `The dim ${show(dim)} has no labels to index`;
