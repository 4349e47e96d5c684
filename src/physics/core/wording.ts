import type { Say } from '../../errors/wording.js';

export type MixedVectors<
  Own extends number,
  Other extends number,
> = Say<`A ${Own}-D vector can't be combined with a ${Other}-D vector`>;

export const HAS_UNIT = 'The values have a unit already; use to() to convert them';

export type WrongFamily<
  Wanted extends string,
  Given extends string,
> = Say<`out must be ${Wanted}, like the result, not ${Given}`>;
