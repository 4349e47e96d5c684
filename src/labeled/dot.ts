import { axesOf } from '../dims/names.js';
import { mustBe, readOption } from '../errors/options.js';
import { contract } from '../kernels/dot.js';
import { broadcastTo } from '../variable/broadcast.js';
import { numeric } from '../variable/numeric.js';
import { type Labeled, readArray } from './labeled.js';
import { matchFrames } from './match.js';
import { planReduction, runReduction } from './reduce.js';

/**
 * The sum of products over `dims`, which both arrays have. Other shared dims are batched. The
 * result has the dims of `a` that remain, then the new ones of `b`, and a name that both share.
 */
export function dotLabeled(a: Labeled, b: unknown, dims: unknown, options: unknown): Labeled {
  const other = readArray('The operand of dot', b);
  if (dims === undefined) throw mustBe('The dims to contract', 'a name or a list of names', dims);
  const out = readOption(options, 'out');
  const operands = [a, other];
  for (const { variable } of operands) axesOf(variable.dims, dims);
  const union = matchFrames(operands, 'outer');
  const [left, right] = operands.map(({ variable }) => numeric(broadcastTo(variable, union)));
  const plan = planReduction(union, dims, false);
  const name = a.name === other.name ? a.name : undefined;
  return runReduction(plan, { name, out }, [left, right], (target) =>
    contract(left, right, plan.axes, target),
  );
}
