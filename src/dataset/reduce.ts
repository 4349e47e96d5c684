import { axesOf } from '../dims/names.js';
import { DimError } from '../errors/errors.js';
import { groupedDimLeftOut } from '../errors/grouping.js';
import { mustBe } from '../errors/options.js';
import { groupedFrame, type Groups } from '../labeled/groups.js';
import { NO_ATTRS } from '../labeled/labeled.js';
import { type Levels, withLevels } from '../labeled/quantile.js';
import { planReduction, readReduceOptions } from '../labeled/reduce.js';
import type { Extent } from '../variable/variable.js';
import { type Contents, mapMembers, type Member, type Taken } from './contents.js';

/** Throws if the options have an `out`, which could hold only one of the results. */
export function refuseOut(options: unknown): void {
  const out = (options as { out?: unknown } | undefined)?.out;
  if (out !== undefined) throw mustBe('out', 'left out for a dataset', out);
}

/** What sets one reduction of a dataset apart from a plain one. */
export interface Extras {
  /** The dims must then include the grouped one, which is the default. */
  readonly groups?: Groups | undefined;
  /** The levels of quantiles. */
  readonly levels?: Levels | undefined;
}

/** Runs `reduce` on each variable that has any of `dims`, with those that it has. */
export function reduceContents<S extends Extent, R>(
  name: string,
  source: Contents<S>,
  dims: unknown,
  options: unknown,
  reduce: (record: Taken<S>, dims: string[]) => Member<R>,
  { groups, levels }: Extras = {},
): Contents<S | R> {
  refuseOut(options);
  const { keepDims } = readReduceOptions(name, options);
  const dim = groups?.dim;
  const asked = dims === undefined ? dim : dims;
  const gone = axesOf(source.frame.dims, asked).map((axis) => source.frame.dims[axis]);
  if (dim !== undefined && !gone.includes(dim)) {
    throw new DimError(groupedDimLeftOut(dim), { dim, value: dims });
  }
  const whole = groups ? groupedFrame(source.frame, groups) : source.frame;
  const { frame } = planReduction(
    whole,
    gone.filter((other) => other !== dim),
    keepDims,
  );
  const reduced = mapMembers<S, S | R>(
    source,
    levels ? withLevels(whole, frame, levels) : frame,
    (record) => {
      const own = gone.filter((one) => record.variable.dims.includes(one));
      return own.length > 0 || asked === undefined ? reduce(record, own) : record;
    },
  );
  return { ...reduced, attrs: NO_ATTRS };
}
