// The sentences about datasets, each as a type for the compiler and as a function for run time.
import { show } from './show.js';
import type { Offer, Quote, Say } from './wording.js';

export type NoVariable<Name, Names> = Offer<`No variable ${Quote<Name>}; the variables are`, Names>;
export const noVariable = (name: unknown, names: readonly string[]): string =>
  `No variable ${show(name)}; the variables are ${show(names)}`;

export type NoName<Name, Names> = Offer<`Nothing is named ${Quote<Name>}; the names are`, Names>;
export const noName = (name: string, names: readonly string[]): string =>
  `Nothing is named ${show(name)}; the names are ${show(names)}`;

export type NameShared<Name> = Say<`A variable can't share the name ${Quote<Name>}`>;
export const nameShared = (name: string): string => `A variable can't share the name ${show(name)}`;

export type InVariable<
  Sentence extends string,
  Name,
> = Say<`${Sentence} (in the variable ${Quote<Name>})`>;
export const inVariable = (sentence: string, name: string): string =>
  `${sentence} (in the variable ${show(name)})`;
