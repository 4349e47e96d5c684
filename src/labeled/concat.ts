import { readName } from '../dims/names.js';
import { AlignmentError, DimError } from '../errors/errors.js';
import { mustBe } from '../errors/options.js';
import { show } from '../errors/show.js';
import { notAlong } from '../errors/stacking.js';
import { isSame } from '../indexes/compare.js';
import { copyInto } from '../strided/copy.js';
import { isComparable, kindOf } from '../values/dtype.js';
import { otherKind } from '../values/expect.js';
import { broadcastTo } from '../variable/broadcast.js';
import { recut } from '../variable/recut.js';
import { emptyVariable, type Variable } from '../variable/variable.js';
import { attachCoords, checkSizes } from './assign-coords.js';
import { makeCoord } from './coords.js';
import { bare, type Coord, derive, type Labeled, recordOf } from './labeled.js';
import { levelOf } from './levels.js';
import { checkSameDims, checkSameLabels } from './match.js';

/** Joins arrays along `along`: a name, or a 1-D array of labels. Other dims must agree. */
export function concatLabeled(records: readonly Labeled[], along: unknown): Labeled {
  const [first] = records;
  if (!first) throw mustBe('The arrays of concat', 'one or more', records);
  const labels = recordOf(along)?.variable;
  if (labels && labels.dims.length !== 1) throw mustBe('The labels of concat', '1-D', labels.dims);
  const dim = readName('The dim of concat', labels ? labels.dims[0] : along);
  const parts = records.map((record) => record.variable);
  const across = recut(first.variable, dim, 0);
  for (const part of parts) {
    const own = recut(part, dim, 0);
    checkSameDims(across, own);
    checkSizes(across, own, 'another array');
  }
  const sizes = parts.map(({ dims, shape }) => shape[dims.indexOf(dim)] ?? 1);

  const coords = new Map<string, Coord>();
  for (const name of new Set(records.flatMap((record) => [...record.coords.keys()]))) {
    if (labels && name === dim) continue;
    const found = records.flatMap((record) => record.coords.get(name) ?? []);
    const all = found.map((coord) => coord.variable);
    const [{ variable, attrs, index }] = found;
    const details = { dim: name, value: name };
    let kept = name !== dim && !variable.dims.includes(dim);
    if (across.dims.includes(name) || (kept && levelOf(found[0]))) {
      for (const own of all) checkSameLabels(name, variable, own);
    } else if (found.length < records.length) {
      throw new AlignmentError(`Only some arrays have the coordinate ${show(name)}`, details);
    } else if (name === dim && all.some((own) => own.dims.some((other) => other !== dim))) {
      throw new DimError(notAlong(name, dim), details);
    } else {
      kept &&= all.every((own) => isSame(own, variable));
    }
    const joined = kept ? variable : joinVariables(all, dim, sizes);
    coords.set(name, makeCoord(joined, attrs, joined.dims.length === 1 ? index : undefined));
  }
  const variable = joinVariables(parts, dim, sizes);
  const given = new Map(labels && [[dim, bare(labels)]]);
  return derive(first, variable, attachCoords({ ...variable, coords }, given));
}

/** Each part is spread over the dims of all, and fills its size along `dim`. */
export function joinVariables(
  parts: readonly Variable[],
  dim: string,
  sizes: readonly number[],
): Variable {
  const extent = new Map(parts.some((part) => part.dims.includes(dim)) ? [] : [[dim, 0]]);
  // An empty list has no kind of its own.
  let { dtype } = parts.find((part) => !part.shape.includes(0)) ?? parts[0];
  for (const part of parts) {
    part.dims.forEach((name, axis) => extent.set(name, part.shape[axis]));
    if (part.dtype === dtype || part.shape.includes(0)) continue;
    if (!isComparable(dtype, part.dtype)) throw otherKind(dtype, part.dtype, dim);
    if (kindOf(dtype) === 'number') dtype = 'float64';
  }
  extent.set(
    dim,
    sizes.reduce((a, b) => a + b),
  );
  const joined = emptyVariable(dtype, { dims: [...extent.keys()], shape: [...extent.values()] });
  let start = 0;
  parts.forEach((part, at) => {
    const target = recut(joined, dim, start, [dim, sizes[at], 1]);
    copyInto(target, broadcastTo(part, target));
    start += sizes[at];
  });
  return joined;
}
