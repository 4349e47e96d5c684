// The sentences of `plot`. As in wording.ts, a type stands beside its run-time twin.
import { show } from './show.js';
import type { List, Quote, Say } from './wording.js';

export type TooManyToDraw<
  What extends string,
  Left,
> = Say<`${What}, but ${List<Left>} are left; select, reduce, or name a dim as hue, row or col`>;
export const tooManyToDraw = (what: string, left: readonly string[]): string =>
  `${what}, but ${show(left)} are left; select, reduce, or name a dim as hue, row or col`;

export type TooFewToDraw<What extends string, Left> = Say<`${What}, but ${List<Left>} is left`>;
export const tooFewToDraw = (what: string, left: readonly string[]): string =>
  `${what}, but ${show(left)} is left`;

export const TAKES = {
  line: 'A line takes one dim',
  heatmap: 'A heat map takes two dims',
  either: 'A picture takes one or two dims',
} as const;

export type NotFor<Option, Kind> = Say<`The option ${Quote<Option>} is not for a ${Kind & string}`>;
export const notFor = (option: string, kind: string): string =>
  `The option ${show(option)} is not for a ${kind}`;
