import { computesAlong, doubtfulName, filled } from '../arguments.js';
import { type Draft, kindOf, literal, object, type Step } from '../draft.js';

const REDUCTIONS = 'sum prod mean min max ptp var std median any all count'.split(' ');
const reduced = (d: Draft, groups) =>
  `${groups}.${d.dice.rotate(REDUCTIONS)}(${d.pick(['', '{ skipNaN: true }'])})`;

/** The dims whose labels are of one of the `kinds`. */
const labelled = (d: Draft, ...kinds) =>
  d.dims.filter((dim) => d.coords.includes(dim) && kinds.includes(kindOf(d.value.coords[dim])));
const groupable = (d: Draft) => labelled(d, 'number', 'string', 'date');
const groups = (d: Draft) => computesAlong(d) && groupable(d).length > 0;
const dated = (d: Draft) => computesAlong(d) && labelled(d, 'date').length > 0;
const as = (d: Draft) => `{ as: ${literal(d.fresh())} }`;

export default [
  {
    name: 'groupBy a coordinate',
    when: groups,
    write: (d) =>
      reduced(d, d.call('groupBy', literal(d.pick(groupable(d))), d.coin() ? as(d) : undefined)),
  },
  {
    name: 'groupBy a date part',
    when: dated,
    write(d) {
      const keys = `${d.pick(labelled(d, 'date'))}.${d.pick(['month', 'season', 'dayOfYear'])}`;
      return reduced(d, d.call('groupBy', literal(keys), as(d)));
    },
  },
  {
    name: 'groupBy an array',
    when: computesAlong,
    write: (d) => reduced(d, d.call('groupBy', d.hold(filled(d, [d.pick(d.dims)])), as(d))),
  },
  {
    name: 'groupBy in doubt',
    when: groups,
    write: (d) =>
      reduced(
        d,
        d.call('groupBy', doubtfulName(d, d.pick(groupable(d)), d.pick(groupable(d))), as(d)),
      ),
  },
  {
    name: 'arithmetic on groups',
    when: groups,
    write(d) {
      const held = d.hold(d.call('groupBy', literal(d.pick(groupable(d))), as(d)));
      return `${held}.${d.pick(['sub', 'div', 'gt'])}(${held}.mean())`;
    },
  },
  {
    name: 'groupByBins',
    when: (d) => computesAlong(d) && labelled(d, 'number').length > 0,
    write: (d) =>
      reduced(
        d,
        d.call('groupByBins', literal(d.pick(labelled(d, 'number'))), '[-9, 1, 99]', as(d)),
      ),
  },
  {
    name: 'resample',
    when: dated,
    write: (d) => reduced(d, d.call('resample', d.name(d.pick(labelled(d, 'date'))), '"year"')),
  },
  {
    name: 'coarsen',
    when: computesAlong,
    write: (d) =>
      reduced(
        d,
        d.call('coarsen', object(d.some().map((dim) => [d.key(dim), 2])), '{ boundary: "pad" }'),
      ),
  },
] satisfies Step[];
