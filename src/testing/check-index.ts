import { ValueError } from '../errors/errors.js';
import { mustBe, readOptions } from '../errors/options.js';
import { show } from '../errors/show.js';
import { indexAfter, indexOf, type LabelledAxis, storeLabels } from '../indexes/axis.js';
import type { IndexBuilder, Query } from '../indexes/index.js';
import { readBuilder } from '../labeled/with-index.js';
import type { Value } from '../values/dtype.js';
import { isList } from '../values/ingest.js';
import { indexVariable } from '../variable/select.js';
import { breachOf } from './index-rules.js';

/** What an index is tried on. */
export interface IndexSample<L extends Value> {
  /** A few labels that the index serves. */
  readonly labels: ArrayLike<L>;
  /** Other things to ask for, found or not: another spelling, a point between two labels. */
  readonly queries?: readonly Query<L>[] | undefined;
}

/**
 * Checks that an index keeps the rules that selection relies on, over `labels` and over what
 * selections leave of them. It throws a `ValueError` that names the first rule broken, and so works
 * in any test framework, or in none.
 *
 * @example
 * checkIndex(periodic(360), { labels: [0, 120, 240], queries: [-120, 350] });
 */
export function checkIndex<L extends Value>(
  builder: IndexBuilder<L>,
  sample: NoInfer<IndexSample<L>>,
): void {
  const index = readBuilder(builder);
  const { labels, queries = [] } = readOptions(sample, ['labels', 'queries']);
  if (!isList(labels) || labels.length < 2) throw mustBe('labels', 'a list of two or more', labels);
  if (!Array.isArray(queries)) throw mustBe('queries', 'a list', queries);
  const all = Array.from(labels as ArrayLike<Value>);
  const whole = { variable: storeLabels(labels as ArrayLike<Value>, 'x', all.length), index };

  const check = (kept: number[], select: () => LabelledAxis): void => {
    const left = kept.map((position) => all[position]);
    let breach: string | undefined;
    let details = {};
    try {
      const axis = select();
      if (axis.index) breach = breachOf(indexOf(axis), left, queries, axis.index.period);
    } catch (cause) {
      [breach, details] = [`it threw ${String(cause)}`, { cause }];
    }
    if (breach === undefined) return;
    const message = `The ${index.name} index fails on the labels ${show(left)}: ${breach}`;
    throw new ValueError(message, { value: left, ...details });
  };

  const every = all.map((_, position) => position);
  check(every, () => whole);
  const selections = [
    [...every].reverse(),
    every.filter((position) => position % 2),
    [...every.slice(1), 0],
    [0, 1, 0],
    [0],
    [],
  ];
  for (const kept of selections) {
    const positions = new Int32Array(kept);
    const indexers = new Map([['x', { kind: 'list', positions, fromRange: false } as const]]);
    check(kept, () => ({
      variable: indexVariable(whole.variable, indexers),
      index: indexAfter(whole, positions),
    }));
  }
  // A builder that keeps state between builds has spoilt its first index by now.
  check(every, () => whole);
}
