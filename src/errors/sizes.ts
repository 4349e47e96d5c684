import { ShapeError } from './errors.js';
import { show } from './show.js';

/** The error for a dim of size `allowed`, perhaps in some `origin`, that has another in `place`. */
export function otherSize(
  dim: string,
  allowed: number,
  value: number,
  place: string,
  origin?: string,
): ShapeError {
  const known = origin ? `${allowed} in ${origin}` : allowed;
  const message = `The dim ${show(dim)} has size ${known}, but ${value} in ${place}`;
  return new ShapeError(message, { dim, value, allowed });
}
