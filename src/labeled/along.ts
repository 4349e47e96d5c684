import { axesOf, checkFree } from '../dims/names.js';
import { checkFunction, mustBe } from '../errors/options.js';
import { copyInto } from '../strided/copy.js';
import { sizeOf } from '../strided/storage.js';
import { isComparable, kindOf } from '../values/dtype.js';
import { dtypeOfValue } from '../values/encode.js';
import { otherKind } from '../values/expect.js';
import { storedScalar } from '../variable/assign.js';
import { broadcastTo } from '../variable/broadcast.js';
import { offsetAt } from '../variable/nested.js';
import { firstAlong } from '../variable/recut.js';
import { emptyVariable, type Variable, variableOf, viewOf } from '../variable/variable.js';
import { checkSizes } from './assign-coords.js';
import { coordsWithout } from './coords.js';
import { bare, derive, frameOf, type Labeled, recordOf } from './labeled.js';
import { checkSameDims, uniteFrames } from './match.js';
import { transposeVariable } from './transpose.js';

function readResult(result: unknown): Labeled {
  const record = recordOf(result);
  if (record) return record;
  const dtype = dtypeOfValue(result);
  if (!dtype) throw mustBe("A lane's result", 'a value or a named array', result);
  return bare(storedScalar(result, dtype));
}

function checkLikeFirst(first: Variable, own: Variable): void {
  checkSameDims(first, own);
  checkSizes(first, own, "another lane's result");
  if (!isComparable(own.dtype, first.dtype)) throw otherKind(first.dtype, own.dtype);
}

/** Calls `lift` on each lane over `names`, in row-major order. `wrap` makes the array it gets. */
export function alongLabeled(
  source: Labeled,
  names: unknown,
  lift: unknown,
  wrap: (lane: Labeled) => unknown,
): Labeled {
  const whole = source.variable;
  const laneDims = axesOf(whole.dims, names).map((axis) => whole.dims[axis]);
  checkFunction('The second argument', lift);
  const outer = firstAlong(whole, laneDims);
  const lane = transposeVariable(firstAlong(whole, outer.dims), laneDims);
  const { shape, strides } = lane;
  const count = sizeOf(outer.shape);
  const laneCoords = coordsWithout(source.coords, outer.dims);
  const run = (values: Variable): unknown => lift(wrap(derive(source, values, laneCoords)));

  // With no lanes, a blank one shows the dims of the result.
  const first = readResult(run(count ? lane : emptyVariable(whole.dtype, lane)));
  const inner = first.variable;
  for (const dim of inner.dims) checkFree(dim, outer.dims);
  const dtype = kindOf(inner.dtype) === 'number' ? 'float64' : inner.dtype;
  const variable = emptyVariable(dtype, {
    dims: [...outer.dims, ...inner.dims],
    shape: [...outer.shape, ...inner.shape],
  });
  const frames = [frameOf(first)];
  const slot = variableOf(variable.data, dtype, inner);
  for (let k = 0; k < count; k++) {
    const given = k
      ? run(viewOf(lane, laneDims, { shape, strides, offset: offsetAt(outer, k) }))
      : first;
    if (typeof given === 'number' && dtype === 'float64' && !inner.dims.length) {
      variable.data[k] = given;
      continue;
    }
    const result = k ? readResult(given) : first;
    checkLikeFirst(inner, result.variable);
    copyInto({ ...slot, offset: k * sizeOf(inner.shape) }, broadcastTo(result.variable, inner));
    if (inner.dims.length && result.coords !== first.coords) frames.push(frameOf(result));
  }

  const coords = new Map([
    ...[...uniteFrames(frames, 'exact').coords].filter(
      ([name, coord]) => coord.variable.dims.length && !outer.dims.includes(name),
    ),
    ...[...coordsWithout(source.coords, laneDims)].filter(([name]) => !inner.dims.includes(name)),
  ]);
  return bare(variable, coords, source.name);
}
