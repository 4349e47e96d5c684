// The rules of an index. Each generator yields a sentence for every breach that it finds.
import { show } from '../errors/show.js';
import type { Index } from '../indexes/index.js';
import type { Value } from '../values/dtype.js';
import { isMissing } from '../values/encode.js';

type Breaches = Generator<string, void>;

/** The first rule that `index` breaks over `labels`, if any. */
export function breachOf(
  index: Index,
  labels: readonly Value[],
  queries: readonly Value[],
  period: number | undefined,
): string | undefined {
  const asked = [...labels, ...queries].filter((label) => !isMissing(label));
  for (const rules of [exactRules, rangeRules, closestRules]) {
    for (const breach of rules(index, labels, asked, period)) return breach;
  }
  return undefined;
}

function* positionRules(call: string, positions: number[], size: number): Breaches {
  if (!positions.every((at) => Number.isInteger(at) && at >= 0 && at < size)) {
    yield `${call} gave ${show(positions)}, but positions are whole numbers below ${size}`;
  }
  if (new Set(positions).size < positions.length) yield `${call} gave a position twice`;
}

function* exactRules(
  index: Index,
  labels: readonly Value[],
  asked: Value[],
  period?: number,
): Breaches {
  const exact = (label: Value): number[] => Array.from(index.exact(label));
  for (const label of asked) {
    const [call, found] = [`exact(${show(label)})`, exact(label)];
    yield* positionRules(call, found, labels.length);
    if (found.some((at, i) => at < found[i - 1])) yield `${call} is not in stored order`;
    if (exact(label).join() !== found.join()) yield `${call} gave another answer the second time`;
  }
  for (const [position, label] of labels.entries()) {
    if (isMissing(label)) continue;
    if (!exact(label).includes(position)) {
      yield `exact(${show(label)}) misses position ${position}, where that label is stored`;
    }
    if (period !== undefined && exact(+label + period).length === 0) {
      yield `exact(${+label + period}) finds nothing, though it is one period from a label`;
    }
  }
}

function* rangeRules(index: Index, labels: readonly Value[], asked: Value[]): Breaches {
  if (!index.range) return;
  const bounds = [null, ...asked];
  for (const lo of bounds) {
    for (const hi of bounds) {
      const call = `range(${show(lo)}, ${show(hi)})`;
      const { positions, labels: given } = index.range(lo, hi, false);
      const found =
        'length' in positions
          ? Array.from(positions)
          : Array.from({ length: positions.count }, (_, i) => positions.start + i * positions.step);
      yield* positionRules(call, found, labels.length);
      if (given && given.length !== found.length) {
        yield `${call} gave ${given.length} labels for ${found.length} positions`;
      }
      if (lo !== hi) continue;
      const due =
        lo === null
          ? [...labels.keys()].filter((at) => !isMissing(labels[at]))
          : Array.from(index.exact(lo));
      const missed = due.filter((at) => !found.includes(at));
      if (missed.length > 0) yield `${call} misses the positions ${show(missed)}`;
    }
  }
}

function* closestRules(index: Index, labels: readonly Value[], asked: Value[]): Breaches {
  if (!index.closest) return;
  for (const target of asked) {
    let least = Infinity;
    for (const method of ['atOrBefore', 'atOrAfter', 'nearest'] as const) {
      // Text has an order, but no distance.
      if (method === 'nearest' && typeof (labels[0] ?? target) === 'string') continue;
      const call = `closest(${show(target)}, '${method}')`;
      const match = index.closest(target, method);
      if (labels.includes(target) && match?.distance !== 0) {
        yield `${call} must find that label, at distance 0`;
      }
      if (!match) continue;
      yield* positionRules(call, Array.from(match.positions), labels.length);
      if (match.positions.length === 0) yield `${call} gave no positions; give undefined instead`;
      if (!(match.distance >= 0)) yield `${call} gave the distance ${show(match.distance)}`;
      // Two ways to one distance may round differently.
      if (method === 'nearest' && match.distance > least * (1 + 1e-4) + 1e-9) {
        yield `${call} lies farther away than the label before or after`;
      }
      least = Math.min(least, match.distance);
    }
  }
}
