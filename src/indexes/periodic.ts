// Built on the public interface alone: each search is the built-in one, a whole number of turns away.
import { ValueError } from '../errors/errors.js';
import { mustBe } from '../errors/options.js';
import { show } from '../errors/show.js';
import { kindName, kindOf } from '../values/dtype.js';
import type { ClosestMatch, Index, IndexAxis, IndexBuilder } from './index.js';
import { rangeOf } from './keys.js';
import { listOf } from './positions.js';

/**
 * An index for numbers that go round a circle, such as longitudes. Labels, lists and `nearest` wrap,
 * and a range runs upward from its first bound, across the seam. A stored label matches itself
 * first. A `period` that is not a positive number throws a `ValueError`.
 *
 * @example
 * t.withIndex('lon', periodic(4)).sel({ lon: between(4, 6) }).coords.lon; // [4, 1, 2]
 */
export function periodic(period: number): IndexBuilder<number> {
  if (!Number.isFinite(period) || period <= 0) {
    throw mustBe('The period', 'a finite number above 0', period);
  }
  return { name: `periodic(${period})`, period, build: (axis) => circle(axis, period) };
}

function circle(axis: IndexAxis<number>, period: number): Index<number> {
  const { dim, dtype, labels } = axis;
  if (labels.length > 0 && kindOf(dtype) !== 'number') {
    const message = `A periodic index needs numbers, but the labels of ${show(dim)} are ${kindName(dtype)}s`;
    throw new ValueError(message, { dim, value: dtype, allowed: 'number' });
  }
  const stored = axis.builtIn();
  const finite = labels.filter(Number.isFinite);
  const [min, max] = rangeOf(Float64Array.from(finite));
  const lapOf = (label: number): number => Math.floor((label - min) / period);
  // The laps that hold labels, and their neighbours: nearly always -1, 0 and 1.
  const laps = [
    ...new Set([...new Set(finite.map(lapOf))].flatMap((lap) => [lap - 1, lap, lap + 1])),
  ];
  // Adding a turn rounds: 359.9 - 360 is not -0.1. So a shifted number gets this much slack.
  const narrow = dtype === 'float32';
  const storedError = Math.max(period, -min, max) * 2 ** (narrow ? -23 : -51);
  const slackAt = (x: number): number => storedError + Math.abs(x) * 2 ** -51;

  function closest(
    ...[target, method]: Parameters<typeof stored.closest>
  ): ClosestMatch | undefined {
    if (!Number.isFinite(target)) return undefined;
    const slack = slackAt(target);
    const lean = method === 'nearest' ? 0 : method === 'atOrBefore' ? 1 : -1;
    let best: ClosestMatch | undefined;
    let [least, bestRank] = [Infinity, Infinity];
    for (const lap of laps) {
      const shift = (lapOf(target) - lap) * period;
      const play = shift ? slack : 0;
      const match = stored.closest(target - shift + lean * play, method);
      if (!match) continue;
      const label = labels[match.positions[0]];
      const distance = shift ? Math.abs(label + shift - target) : match.distance;
      // A tie goes upward, then to the point that is fewer turns away, then to the larger label.
      const below = label + shift < target && distance > play;
      const turns = Math.abs(shift / period + 0.25);
      const rank = +below - 1 / (1 + turns);
      if (distance < least - slack || (distance <= least + slack && rank < bestRank)) {
        best = { positions: match.positions, distance: Math.max(0, distance - play) };
        [least, bestRank] = [distance, rank];
      }
    }
    return best;
  }

  function exact(label: number): ArrayLike<number> {
    const own = stored.exact(label);
    const match = own.length > 0 ? undefined : closest(label, 'nearest');
    return match?.distance === 0 ? match.positions : own;
  }

  return {
    exact,
    closest,
    range(from, to, unwrap) {
      const lo = from === null || from === -Infinity ? min : from;
      const hi = to ?? max;
      if (!(lo <= hi && lo < Infinity)) return { positions: [] };
      const end = Math.min(hi, lo + 1.5 * period);
      const slack = slackAt(Math.abs(lo) + period);
      type Point = { position: number; shift: number; at: number };
      const points: Point[] = [];
      for (const lap of laps) {
        const shift = (lapOf(lo + period / 2) - lap) * period;
        const play = shift ? slack : 0;
        const { positions } = stored.range(lo - shift - play, end - shift + play);
        for (const position of Array.from(listOf(positions))) {
          points.push({ position, shift, at: labels[position] + shift });
        }
      }
      const gap = (a: Point, b: Point): number =>
        a.shift !== b.shift && Math.abs(a.at - b.at) <= slack ? 0 : a.at - b.at;
      // On the way up, 180 comes before -180.
      points.sort((a, b) => gap(a, b) || a.shift - b.shift);

      // Where points coincide with a bound, the walk starts or ends at the one that it names.
      const order = points.map(({ position }) => position);
      const start = Math.max(0, order.indexOf(exact(lo)[0]));
      const last =
        hi - lo < period - slack ? order.lastIndexOf(Array.from(exact(hi)).pop() ?? -1) : -1;
      const seen = new Set<number>();
      let kept = points
        .slice(start, last < 0 ? undefined : last + 1)
        .filter(({ position }) => !seen.has(position) && seen.add(position));
      if (unwrap) kept = kept.filter((point, i, all) => i === 0 || gap(point, all[i - 1]));

      // A new label is the short decimal that it is within rounding of, so that `sel` finds it.
      const scale = 10 ** Math.floor(-Math.log10(slack) - 1);
      const tidy = ({ at, shift }: Point): number => {
        const short = Math.round(at * scale) / scale + 0;
        return shift && Math.abs(short - at) <= slack ? short : at;
      };
      return {
        positions: kept.map(({ position }) => position),
        labels: unwrap ? new (narrow ? Float32Array : Float64Array)(kept.map(tidy)) : undefined,
      };
    },
  };
}
