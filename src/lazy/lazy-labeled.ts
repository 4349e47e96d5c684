import { BLUEPRINT_OPTIONS, frameFrom, readBlueprint } from '../labeled/blueprint.js';
import { ShapeError } from '../errors/errors.js';
import { readOptions } from '../errors/options.js';
import { show } from '../errors/show.js';
import type { Labeled } from '../labeled/labeled.js';
import { readBackend } from './check-backend.js';
import { type LazyVariable, lazyVariable } from './lazy-variable.js';

/** The plain record behind a `LazyArray`. Its coordinates are in memory. */
export interface LazyLabeled extends Omit<Labeled, 'variable'> {
  readonly variable: LazyVariable;
}

/** The key under which a lazy array offers its record. */
export const LAZY: unique symbol = Symbol('lazy');

/** The record behind a lazy array, or `undefined` for any other value. */
export function lazyRecordOf(value: unknown): LazyLabeled | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  return (value as { [LAZY]?: LazyLabeled })[LAZY];
}

/** A record over a user's own back end, with the options of `array`. */
export function buildLazy(backend: unknown, options: unknown): LazyLabeled {
  const checked = readBackend(backend);
  const blueprint = readBlueprint(readOptions(options, BLUEPRINT_OPTIONS));
  const { dims, stated, name, attrs } = blueprint;
  const variable = lazyVariable(checked, dims);
  variable.shape.forEach((value, axis) => {
    const allowed = stated[axis] ?? value;
    if (value === allowed) return;
    const message = `The dim ${show(dims[axis])} has size ${allowed} in the shape, but ${value} in the back end`;
    throw new ShapeError(message, { dim: dims[axis], value, allowed });
  });
  return { variable, coords: frameFrom(blueprint, variable.shape).coords, name, attrs };
}
