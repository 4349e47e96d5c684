import { show } from './show.js';
import type { Quote, Say } from './wording.js';

export type MixedUnits<
  With extends string,
  Without extends string,
> = Say<`${With} has a unit and ${Without} has none; give both a unit, or neither`>;
export const mixedUnits = (withUnit: string, without: string): string =>
  `${withUnit} has a unit and ${without} has none; give both a unit, or neither`;

export type MixedAxes<A extends number, B extends number> = Say<`Can't mix ${A}-D and ${B}-D`>;
export const mixedAxes = (a: number, b: number): string => `Can't mix ${a}-D and ${b}-D`;

export type Unsampled<Name> = Say<`The samples lack the dim ${Quote<Name>} of the nominal value`>;
export const unsampled = (name: string): string =>
  `The samples lack the dim ${show(name)} of the nominal value`;

export type NominalAlong<Name> =
  Say<`The nominal value can't have the samples' dim ${Quote<Name>}`>;
export const nominalAlong = (name: string): string =>
  `The nominal value can't have the samples' dim ${show(name)}`;

export type NoComponent<Name> =
  Say<`No component ${Quote<Name>}; a vector has x and y, and may have z`>;
export const noComponent = (name: string): string =>
  `No component ${show(name)}; a vector has x and y, and may have z`;

export const NOT_SQUARE = 'A matrix must be 2 rows of 2 entries or 3 rows of 3';
export type NotSquare = Say<typeof NOT_SQUARE>;

export type UnlikeParts<
  First extends string,
  A,
  Second extends string,
  B,
> = Say<`${First} has the dimension ${Quote<A>}, but ${Second} has ${Quote<B>}`>;
export const unlikeParts = (first: string, a: string, second: string, b: string): string =>
  `${first} has the dimension '${a}', but ${second} has '${b}'`;
