import { axisOf } from '../dims/names.js';
import { LabelError } from '../errors/errors.js';
import { mustBe } from '../errors/options.js';
import { noLabelsToIndex } from '../errors/indexing.js';
import { indexOf } from '../indexes/axis.js';
import type { IndexBuilder } from '../indexes/index.js';
import type { Coords, Frame } from './labeled.js';

export function readBuilder(value: unknown): IndexBuilder {
  const builder = value as IndexBuilder | undefined;
  if (typeof builder?.build === 'function' && typeof builder.name === 'string') return builder;
  throw mustBe('An index', 'an object with a name and a build method', value);
}

/** The coordinates of `frame`, with `index` on one dim, or else the built-in one. */
export function withIndex({ dims, coords }: Frame, name: unknown, index?: IndexBuilder): Coords {
  const dim = dims[axisOf(dims, name)];
  const coord = coords.get(dim);
  if (!coord) {
    if (index) throw new LabelError(noLabelsToIndex(dim), { dim, value: dim });
    return coords;
  }
  const indexed = { ...coord, index };
  // An index that refuses the labels says so now, not at the first selection.
  if (index) indexOf(indexed);
  return new Map(coords).set(dim, indexed);
}
