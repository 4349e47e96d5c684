// Plans of groups. They need no values, so they serve every variable of a frame.
import { axisOf, readName } from '../dims/names.js';
import {
  mustBe,
  readChoice,
  readCount,
  readFlag,
  readOption,
  readOptions,
} from '../errors/options.js';
import { storeLabels } from '../indexes/axis.js';
import { countBelow, rangeOf } from '../indexes/keys.js';
import { allocate } from '../strided/storage.js';
import { DAY, dayNumber, fieldsOf } from '../values/calendar.js';
import { isList } from '../values/ingest.js';
import { numeric } from '../variable/numeric.js';
import {
  copyVariable,
  flatValues,
  type Variable,
  variableOf,
  viewOf,
} from '../variable/variable.js';
import { checkUnused, coordsWithout, makeCoord } from './coords.js';
import { calendarIn, coordKeys, dayOfWeek, readKeys, timesIn } from './group-keys.js';
import type { Attrs, Coord, Frame } from './labeled.js';

export { expandGroups, GROUP_OPERATORS, operateOnGroups } from './group-arithmetic.js';
export { groupedFrame } from './group-fold.js';

/** The points of one dim, sorted into groups. A group may be empty. */
export interface Groups {
  /** The grouped dim. */
  readonly dim: string;
  /** The new dim, which may be named like the grouped one. */
  readonly name: string;
  /** Its labels, one for each group. */
  readonly coord: Coord;
  /** The group of each position; -1 where it is in none. */
  readonly codes: Int32Array;
  /** Group `g` has the positions from `order[starts[g]]` up to `order[starts[g + 1]]`, ascending. */
  readonly order: Int32Array;
  readonly starts: Int32Array;
}

const SEASONS = ['DJF', 'MAM', 'JJA', 'SON'];
// The length of each period: the first four in months, and the others in milliseconds.
const PERIODS = {
  year: 12,
  season: 3,
  quarter: 3,
  month: 1,
  week: 604_800_000,
  day: 86_400_000,
  hour: 3_600_000,
  minute: 60_000,
  second: 1000,
};
const MOST_PERIODS = 2 ** 26;

/** A length of time that `resample` groups by. */
export type Period = keyof typeof PERIODS;

/** One group for each distinct key, in ascending order. A missing key is in no group. */
export function planGroups(frame: Frame, keys: unknown, options?: unknown): Groups {
  const { variable, name, attrs, part } = readKeys(frame, keys);
  const { as = name } = readOptions(options, ['as']);
  // A typed array sorts as numbers, with NaN last.
  const distinct = (copyVariable(variable).data as Float64Array)
    .sort()
    .filter((key, rank, all) => key === key && key !== all[rank - 1]);
  const sorted = Array.isArray(distinct) ? distinct : new Float64Array(distinct);
  const codes = codesOf(flatValues(variable) as Float64Array, (key) => countBelow(sorted, key));
  const extent = { dims: variable.dims, shape: [distinct.length] };
  const labels =
    part === 'season'
      ? variableOf(
          Array.from(distinct, (k) => SEASONS[k]),
          'string',
          extent,
        )
      : variableOf(distinct, variable.dtype, extent);
  return groupsOf(frame, as, labels, codes, attrs);
}

/** One group for each interval between `bins`: a list of edges, or a number of equal intervals. */
export function planBins(frame: Frame, keys: unknown, bins: unknown, options?: unknown): Groups {
  const { variable, name, attrs } = readKeys(frame, keys);
  const given = readOptions(options, ['as', 'labels', 'right', 'includeLowest']);
  const right = readFlag('right', given.right, true);
  const lowest = readFlag('includeLowest', given.includeLowest);
  numeric(variable);
  const values = new Float64Array(flatValues(variable) as Float64Array);
  const list = typeof bins === 'number' ? evenEdges(values, bins, right) : bins;
  const edges = new Float64Array(
    isList(list) ? Array.from(list, (edge) => (typeof edge === 'number' ? edge : NaN)) : [],
  );
  const count = edges.length - 1;
  if (count < 1 || edges.some((edge, k) => k > 0 && !(edge > edges[k - 1]))) {
    throw mustBe('The edges of bins', 'two or more increasing numbers', list);
  }
  const codes = codesOf(values, (value) => {
    const below = countBelow(edges, value);
    const opens = edges[below] === value && (!right || (lowest && below === 0));
    const bin = opens ? below : below - 1;
    return bin < count ? bin : -1;
  });
  const interval = (_: unknown, k: number): string =>
    `${!right || (lowest && k === 0) ? '[' : '('}${edges[k]}, ${edges[k + 1]}${right ? ']' : ')'}`;
  const { as = name && `${name}_bins`, labels = Array.from({ length: count }, interval) } = given;
  if (!isList(labels) || labels.length !== count)
    throw mustBe('labels', `a list of ${count}`, labels);
  return groupsOf(
    frame,
    as,
    storeLabels(labels as string[], variable.dims[0], count),
    codes,
    attrs,
  );
}

/** As in pandas, the open end lies 0.1% of the range beyond the keys. */
function evenEdges(values: Float64Array, bins: number, right: boolean): Float64Array {
  let [low, high] = rangeOf(values);
  const margin = (high - low) * 0.001;
  if (!margin) [low, high] = [low - Math.abs(low || 1) * 0.001, high + Math.abs(high || 1) * 0.001];
  const edges = allocate(Float64Array, [readCount('bins', bins, 1) + 1]).map((_, k) =>
    k < bins ? low + k * ((high - low) / bins) : high,
  );
  edges[right ? 0 : bins] += right ? -margin : margin;
  return edges;
}

/** One group for each period from the first date to the last, labelled with its start. */
export function planResample(
  frame: Frame,
  dim: unknown,
  period: unknown,
  options?: unknown,
): Groups {
  axisOf(frame.dims, dim);
  const { variable, attrs } = coordKeys(frame, dim as string);
  const calendar = calendarIn(variable);
  const unit = PERIODS[readChoice('The period', period ?? null, Object.keys(PERIODS)) as Period];
  const step = unit * readCount('every', readOption(options, 'every'), 1, 1);
  const monthly = unit <= 12;
  const times = timesIn(variable);
  const ticks = monthly
    ? times.map((time) => {
        const { year, month } = fieldsOf(calendar, time);
        return year * 12 + month - 1;
      })
    : times;
  const [low, high] = rangeOf(ticks);
  const floor = (size: number, shift = 0): number =>
    Math.floor((low + shift) / size) * size - shift;
  const first = monthly
    ? floor(unit, +(period === 'season'))
    : period === 'week'
      ? floor(DAY) - dayOfWeek(calendar, low) * DAY
      : floor(DAY) + Math.floor((low - floor(DAY)) / step) * step;
  const count = low <= high ? Math.floor((high - first) / step) + 1 : 0;
  if (count > MOST_PERIODS) throw mustBe('The number of periods', `at most ${MOST_PERIODS}`, count);
  const starts = new Float64Array(count).map((_, k) =>
    monthly ? dayNumber(calendar, 0, first + k * step + 1, 1) * DAY : first + k * step,
  );
  const codes = codesOf(ticks, (tick) => Math.floor((tick - first) / step));
  const labels = variableOf(starts, variable.dtype, { dims: variable.dims, shape: [count] });
  return groupsOf(frame, dim, labels, codes, attrs);
}

/** The group of each key, and -1 for a missing one. */
function codesOf(keys: Float64Array, groupOf: (key: number) => number): Int32Array {
  return new Int32Array(keys.length).map((_, at) =>
    keys[at] === keys[at] ? groupOf(keys[at]) : -1,
  );
}

/** `labels` still lie along the grouped dim. */
function groupsOf(
  frame: Frame,
  as: unknown,
  labels: Variable,
  codes: Int32Array,
  attrs?: Attrs,
): Groups {
  const [dim] = labels.dims;
  const name = readName('as', as);
  checkUnused(name, name === dim ? [] : frame.dims, coordsWithout(frame.coords, [dim]));
  const starts = new Int32Array(labels.shape[0] + 1);
  for (const code of codes) if (code >= 0) starts[code + 1]++;
  for (let group = 1; group < starts.length; group++) starts[group] += starts[group - 1];
  const next = starts.slice();
  const order = new Int32Array(starts[labels.shape[0]]);
  codes.forEach((code, position) => {
    if (code >= 0) order[next[code]++] = position;
  });
  return {
    dim,
    name,
    coord: makeCoord(viewOf(labels, [name], labels), attrs),
    codes,
    order,
    starts,
  };
}
