import { AlignmentError } from '../errors/errors.js';
import { readEntries } from '../errors/options.js';
import { show } from '../errors/show.js';
import { otherSize } from '../errors/sizes.js';
import {
  type Attrs,
  type Frame,
  frameOf,
  type Labeled,
  NO_COORDS,
  readArray,
} from '../labeled/labeled.js';
import { mapValues } from '../labeled/maps.js';
import { uniteFrames } from '../labeled/match.js';
import type { Contents } from './contents.js';

export type Named = Iterable<readonly [string, Labeled]>;

/** A user's arrays by name. */
export function readVariables(variables: unknown): Map<string, Labeled> {
  return mapValues(readEntries('The variables', variables), (value, name) =>
    readArray(`The variable ${show(name)}`, value),
  );
}

/** The frame that arrays share. Unlike in arithmetic, no dim stretches and no coordinate is lost. */
export function shareFrame(records: Named): Frame {
  const sizes = new Map<string, number>();
  for (const [name, { variable }] of records) {
    variable.dims.forEach((dim, axis) => {
      const value = variable.shape[axis];
      const allowed = sizes.get(dim) ?? value;
      if (value !== allowed) throw otherSize(dim, allowed, value, `${show(name)}; use align`);
      sizes.set(dim, value);
    });
  }
  const empty = { dims: [], shape: [], coords: NO_COORDS };
  const frame = uniteFrames([empty, ...[...records].map(([, record]) => frameOf(record))], 'outer');
  for (const [, { coords }] of records) {
    for (const [dim, { variable }] of coords) {
      const shared = frame.coords.get(dim)?.variable;
      if (sizes.has(dim) || shared?.dims.length === variable.dims.length) continue;
      const message = `The variables disagree on the coordinate ${show(dim)}; use dropCoords`;
      throw new AlignmentError(message, { dim });
    }
  }
  return frame;
}

/** Of two arrays with one name, the later takes the place of the earlier. */
export function combine(records: Named, attrs: Attrs): Contents {
  const members = new Map(records);
  return { frame: shareFrame(members), members, attrs };
}
