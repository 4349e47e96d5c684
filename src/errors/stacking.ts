// The sentences of stacking and joining, as types and as functions.
import { show } from './show.js';
import type { Quote, Say } from './wording.js';

export type NotStacked<Dim> = Say<`The dim ${Quote<Dim>} is not stacked`>;
export const notStacked = (dim: unknown): string => `The dim ${show(dim)} is not stacked`;

export type NotAlong<Name, Dim> =
  Say<`No coordinate ${Quote<Name>} lies along ${Quote<Dim>} alone`>;
export const notAlong = (name: unknown, dim: string): string =>
  `No coordinate ${show(name)} lies along ${show(dim)} alone`;
