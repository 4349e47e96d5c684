import { checkFree } from '../dims/names.js';
import { mustBe } from '../errors/options.js';
import { isList } from '../values/ingest.js';
import { lineOf, variableOf } from '../variable/variable.js';
import { makeCoord } from './coords.js';
import type { Frame } from './labeled.js';

export type QuantileKind = 'quantile' | 'percentile';

/** The levels that a user asked for, checked. */
export interface Levels {
  readonly kind: QuantileKind;
  /** Whether they came as a list, and so make a dim. */
  readonly listed: boolean;
  readonly labels: Float64Array;
  /** The same levels, from 0 to 1. */
  readonly fractions: readonly number[];
}

export function readLevels(kind: QuantileKind, q: unknown): Levels {
  const whole = kind === 'quantile' ? 1 : 100;
  const listed = isList(q);
  const levels = Array.from(listed ? q : [q], (level) => {
    if (typeof level === 'number' && level >= 0 && level <= whole) return level;
    throw mustBe(`A ${kind}`, `a number from 0 to ${whole}`, level);
  });
  const fractions = levels.map((level) => level / whole);
  return { kind, listed, labels: Float64Array.from(levels), fractions };
}

/** A reduced frame with the levels as its first dim, or a lone level as a 0-d coordinate. */
export function withLevels(source: Frame, frame: Frame, { kind, listed, labels }: Levels): Frame {
  if (frame.dims.includes(kind)) {
    if (listed) checkFree(kind, source.dims);
    return frame;
  }
  const added = listed ? lineOf(kind, labels.length) : { dims: [], shape: [] };
  return {
    dims: [...added.dims, ...frame.dims],
    shape: [...added.shape, ...frame.shape],
    coords: new Map(frame.coords).set(kind, makeCoord(variableOf(labels, 'float64', added))),
  };
}
