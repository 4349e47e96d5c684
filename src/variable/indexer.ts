import { isOnly } from '../dims/names.js';
import { PositionError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import { kindName, kindOf } from '../values/dtype.js';
import { isList } from '../values/ingest.js';
import {
  fillPositions,
  isMask,
  maskPositions,
  type Positions,
  readPosition,
  readPositions,
} from './positions.js';
import { type Run, runOf, Slice } from './slice.js';
import { emptyVariable, flatValues, type Variable } from './variable.js';
import { unwrapPositions, Wrap } from './wrap.js';

/** What is taken from one dim. Every position is valid and not negative. */
export type Indexer =
  | { readonly kind: 'one'; readonly position: number }
  | { readonly kind: 'run'; readonly run: Run }
  // `fromRange` marks a list that stands in for a view: the points of a range that are not one run.
  | { readonly kind: 'list'; readonly positions: Int32Array; readonly fromRange: boolean }
  // Positions with dims of their own, which take the place of the indexed dim.
  | { readonly kind: 'points'; readonly positions: Variable<Positions> };

/** By the name of the indexed dim. A dim that is not here is taken whole. */
export type Indexers = ReadonlyMap<string, Indexer>;

const INDEXERS = 'a position, a slice, a list of positions, a mask or a named array';

export function listIndexer(positions: Int32Array): Indexer {
  return { kind: 'list', positions, fromRange: false };
}

/** The simplest indexer of `dim` for row-major positions. */
export function pointsIndexer(positions: Variable<Positions>, dim: string): Indexer {
  const { data, dims } = positions;
  if (dims.length === 0) return { kind: 'one', position: data[0] };
  if (!isOnly(dims, dim)) return { kind: 'points', positions };
  return listIndexer(data instanceof Int32Array ? data : new Int32Array(data));
}

/** Checks what a user gave for a dim of `size`: a position, a slice, a list or a mask. */
export function readIndexer(value: unknown, dim: string, size: number): Indexer {
  if (typeof value === 'number') return { kind: 'one', position: readPosition(value, dim, size) };
  if (value instanceof Slice) return { kind: 'run', run: runOf(value, dim, size) };
  if (isList(value)) {
    return listIndexer((isMask(value) ? maskPositions : readPositions)(value, dim, size));
  }
  if (value instanceof Wrap) return readIndexer(unwrapPositions(value, dim, size), dim, size);
  const message = `An indexer of ${show(dim)} is ${INDEXERS}, not ${show(value)}; for labels use sel`;
  throw new PositionError(message, { dim, value, allowed: INDEXERS });
}

/** Checks the values of a named array as positions in, or as a mask of, a dim of `size`. */
export function readNamedIndexer(values: Variable, dim: string, size: number): Indexer {
  const { dtype, dims } = values;
  if (dtype === 'bool') {
    if (!isOnly(dims, dim)) {
      const message = `A mask of ${show(dim)} must be 1-D along it, not along ${show(dims)}`;
      const hint = dims.length > 1 ? '; to blank out cells use where' : '';
      throw new PositionError(message + hint, { dim, value: dims, allowed: [dim] });
    }
    return listIndexer(maskPositions(flatValues(values), dim, size));
  }
  if (kindOf(dtype) !== 'number') {
    const given = kindName(dtype);
    const message = `Positions on ${show(dim)} are whole numbers, not ${given}s; for labels use sel`;
    throw new PositionError(message, { dim, value: given, allowed: 'whole numbers' });
  }
  // Fresh memory costs more than checking, so the copy is as narrow as the dim allows.
  const stored = size <= 2 ** 8 ? 'uint8' : size <= 2 ** 16 ? 'uint16' : 'int32';
  const positions = emptyVariable(stored, values) as Variable<Positions>;
  fillPositions(positions.data, flatValues(values), dim, size);
  return pointsIndexer(positions, dim);
}
