import { axesOf, checkFree } from '../dims/names.js';
import { ShapeError, ValueError } from '../errors/errors.js';
import { mustBe } from '../errors/options.js';
import { show } from '../errors/show.js';
import { wrongValueKind } from '../errors/wording.js';
import { otherAxes, pickAxes } from '../kernels/reducing/panels.js';
import { copyInto } from '../strided/copy.js';
import { rowMajor } from '../strided/layout.js';
import { forEachOuter } from '../strided/plan.js';
import { sizeOf } from '../strided/storage.js';
import { isComparable, kindName, kindOf } from '../values/dtype.js';
import { dtypeOfValue } from '../values/encode.js';
import { ingest } from '../values/ingest.js';
import { emptyVariable, type Variable, variableOf, viewOf } from '../variable/variable.js';
import { coordsWithout } from './coords.js';
import { bare, derive, type Frame, frameOf, type Labeled, NO_ATTRS, recordOf } from './labeled.js';
import { uniteFrames } from './match.js';
import { readExpectedDims, transposeVariable } from './transpose.js';

function readResult(result: unknown): Labeled {
  const record = recordOf(result);
  if (record) return record;
  if (!dtypeOfValue(result)) throw mustBe("A lane's result", 'a value or a named array', result);
  const { data, dtype } = ingest(result);
  return bare(variableOf(data, dtype, { dims: [], shape: [] }));
}

/** A result in the order of the first one, once it is known to be like it. */
function likeFirst(own: Variable, { dims, shape, dtype }: Variable): Variable {
  const ordered = transposeVariable(own, readExpectedDims(own.dims, dims));
  ordered.shape.forEach((value, axis) => {
    const [dim, allowed] = [dims[axis], shape[axis]];
    if (value === allowed) return;
    const message = `The dim ${show(dim)} has size ${allowed} in one lane's result and ${value} in another`;
    throw new ShapeError(message, { dim, value, allowed });
  });
  if (isComparable(own.dtype, dtype)) return ordered;
  const [allowed, value] = [dtype, own.dtype].map(kindName);
  throw new ValueError(wrongValueKind(allowed, value), { value, allowed });
}

/** Calls `lift` on each lane over `names`, in row-major order. `wrap` makes the array it gets. */
export function alongLabeled(
  source: Labeled,
  names: unknown,
  lift: unknown,
  wrap: (lane: Labeled) => unknown,
): Labeled {
  const whole = source.variable;
  const axes = axesOf(whole.dims, names);
  if (typeof lift !== 'function') throw mustBe('The second argument', 'a function', lift);
  const others = otherAxes(whole, axes);
  const [laneDims, outerDims] = [axes, others].map((list) => list.map((at) => whole.dims[at]));
  const { shape, strides } = pickAxes(whole, axes);
  const outer = pickAxes(whole, others);
  const laneCoords = coordsWithout(source.coords, outerDims);
  const run = (lane: Variable): unknown => lift(wrap(derive(source, lane, laneCoords)));
  const runAt = (offset: number): unknown =>
    run(viewOf(whole, laneDims, { shape, strides, offset }));

  // With no lanes, a blank one shows the dims of the result.
  const first = readResult(
    outer.shape.includes(0)
      ? run(emptyVariable(whole.dtype, { dims: laneDims, shape }))
      : runAt(whole.offset),
  );
  const inner = first.variable;
  for (const dim of inner.dims) checkFree(dim, outerDims);
  const dtype = kindOf(inner.dtype) === 'number' ? 'float64' : inner.dtype;
  const variable = emptyVariable(dtype, {
    dims: [...outerDims, ...inner.dims],
    shape: [...outer.shape, ...inner.shape],
  });
  const frames: Frame[] = [frameOf(first)];
  const slot = rowMajor(variable.data, inner.shape);
  let count = 0;
  forEachOuter({ ...outer, strides: [outer.strides], offsets: [outer.offset] }, 0, ([at]) => {
    const offset = count * sizeOf(inner.shape);
    const given = count++ ? runAt(at) : first;
    if (typeof given === 'number' && dtype === 'float64' && !inner.dims.length) {
      variable.data[offset] = given;
      return;
    }
    const result = given === first ? first : readResult(given);
    copyInto({ ...slot, offset }, likeFirst(result.variable, inner));
    if (inner.dims.length && result.coords !== first.coords) frames.push(frameOf(result));
  });

  const coords = new Map([
    ...[...uniteFrames(frames, 'exact').coords].filter(
      ([name, coord]) => coord.variable.dims.length && !outerDims.includes(name),
    ),
    ...[...coordsWithout(source.coords, laneDims)].filter(([name]) => !inner.dims.includes(name)),
  ]);
  return { variable, coords, name: source.name, attrs: NO_ATTRS };
}
