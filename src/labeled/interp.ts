import { LabelError } from '../errors/errors.js';
import { readEntries } from '../errors/options.js';
import { wrongLabelKind } from '../errors/wording.js';
import { bracketEach, type Brackets } from '../indexes/find.js';
import { evaluate, type Expression } from '../kernels/expression.js';
import type { OperationName } from '../kernels/operations.js';
import type { NumericStrided } from '../strided/layout.js';
import { isDateDType, kindOf } from '../values/dtype.js';
import { broadcastTo } from '../variable/broadcast.js';
import { type Indexer, pointsIndexer } from '../variable/indexer.js';
import { numeric } from '../variable/numeric.js';
import { copyVariable, emptyVariable, type Variable } from '../variable/variable.js';
import { derive, type Frame, frameOf, type Labeled, NO_COORDS, recordOf } from './labeled.js';
import { readTargets } from './reindex.js';
import { carry, emptyRequest, planSelection } from './selection.js';
import { take } from './take.js';

/** A checked interpolation, planned without any values. It serves every variable of its frame. */
export interface InterpPlan {
  readonly frame: Frame;
  readonly brackets: ReadonlyMap<string, Brackets>;
}

const isContinuous = ({ dtype }: Variable): boolean => dtype !== 'string' && dtype !== 'bool';

export function planInterp(frame: Frame, targets: unknown): InterpPlan {
  const entries = readEntries('The labels', targets);
  const request = emptyRequest(false);
  const relabelled = (request.relabelled = new Map<string, Variable>());
  const brackets = new Map<string, Brackets>();
  for (const [dim, target] of entries) {
    const [coord, wanted] = readTargets(frame, dim, target);
    if (!isContinuous(wanted)) {
      const [allowed, value] = ['numbers or date', kindOf(wanted.dtype)];
      throw new LabelError(`${wrongLabelKind(dim, value, allowed)}, so nothing lies between them`, {
        dim,
        value,
      });
    }
    const found = bracketEach(coord, wanted);
    brackets.set(dim, found);
    request.indexers.set(dim, pointsIndexer(found.lower, dim));
    relabelled.set(dim, wanted);
    carry(request, recordOf(target)?.coords ?? NO_COORDS, entries);
  }
  const coords = new Map(frame.coords);
  for (const [name, { variable }] of frame.coords) {
    if (brackets.has(name) || !variable.dims.some((dim) => brackets.has(dim))) continue;
    if (isContinuous(variable)) relabelled.set(name, interpVariable(variable, { brackets }));
    else coords.delete(name);
  }
  return { frame: planSelection({ ...frame, coords }, request).frame, brackets };
}

/** `a` and `b` mixed by the share `w` of `b`. Equal ends give that very value, infinite or not. */
function mixture(): Expression {
  const [a, b, w] = [0, 1, 2].map((input) => ({ input }));
  const of = (operation: OperationName, ...operands: Expression[]): Expression => ({
    operation,
    operands,
  });
  const mixed = of('add', of('mul', a, of('sub', { constant: 1 }, w)), of('mul', b, w));
  return of('where', a, of('and', of('eq', a, b), of('eq', w, w)), mixed);
}

/** Interpolates numbers or dates that have any of the frame's dims. With none, there is no copy. */
export function interpVariable(
  source: Variable,
  { brackets }: Omit<InterpPlan, 'frame'>,
): Variable {
  const dims = source.dims.filter((dim) => brackets.has(dim));
  const indexers = new Map<string, Indexer>();
  const dates = isDateDType(source.dtype);
  if (dims.length && !dates) numeric(source);

  // Each dim mixes two results of the dims after it, down to the corners of the cell.
  function blend(depth: number): Variable {
    if (depth === dims.length) return take(source, indexers);
    const dim = dims[depth];
    const { lower, upper, share } = brackets.get(dim)!;
    const ends = [lower, upper].map((positions) => {
      indexers.set(dim, pointsIndexer(positions, dim));
      return blend(depth + 1);
    });
    const result = emptyVariable(dates ? source.dtype : 'float64', ends[0]);
    const formula: Expression =
      dates && !depth ? { operation: 'round', operands: [mixture()] } : mixture();
    evaluate(
      formula,
      [...ends, broadcastTo(share, result)] as NumericStrided[],
      result as NumericStrided,
    );
    return result;
  }
  return blend(0);
}

export function interpLabeled(source: Labeled, targets: unknown): Labeled {
  const values = numeric(source.variable);
  const plan = planInterp(frameOf(source), targets);
  const result = plan.brackets.size
    ? interpVariable(values, plan)
    : copyVariable(values, 'float64');
  return derive(source, result, plan.frame.coords);
}
