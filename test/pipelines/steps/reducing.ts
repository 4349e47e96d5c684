import {
  computes,
  computesAlong,
  dimOrList,
  doubtfulDims,
  doubtfulName,
  filled,
  hasDims,
  operand,
  out,
} from '../arguments.js';
import { type Draft, literal, type Step } from '../draft.js';

const REDUCTIONS = 'sum prod mean min max ptp var std median any all count'.split(' ');
const reduction = (d: Draft) => d.dice.rotate(REDUCTIONS);
const keep = (d: Draft) =>
  d.pick([undefined, undefined, '{ keepDims: true }', '{ keepDims: false }']);

const doubtfulKeep = (d: Draft) =>
  d.pick([
    () => `{ keepDims: ${d.either('true', 'false')} }`,
    () => d.optional('{ keepDims: true }'),
    () => d.either('{ keepDims: true }', 'undefined'),
    () => d.doubt('{ keepDims: true }'),
    () => d.doubt('untyped({ keepDims: true })'),
  ])();

const LEVELS = ['quantile', 'percentile'];
const takesLevels = (d: Draft) =>
  computesAlong(d) && LEVELS.every((name) => !d.dims.includes(name));
const rolls = (d: Draft) => hasDims(d) && d.roomy;

export default [
  {
    name: 'a reduction',
    when: computesAlong,
    write: (d) => d.call(reduction(d), dimOrList(d), keep(d)),
  },
  {
    name: 'a reduction of everything',
    when: computes,
    write: (d) => d.call(reduction(d), d.pick([undefined, '[]', 'undefined, { keepDims: true }'])),
  },
  {
    name: 'a reduction of strings or dates',
    when: (d) => !d.numeric && hasDims(d),
    write: (d) =>
      d.call(d.kind === 'date' ? d.pick(['min', 'max', 'count']) : 'count', dimOrList(d)),
  },
  {
    name: 'a reduction into out',
    when: computesAlong,
    write(d) {
      const [dim, ...left] = d.shuffle(d.dims);
      return d.call('sum', literal(dim), out(d, left));
    },
  },
  {
    name: 'a reduction of dims in doubt',
    when: computesAlong,
    write: (d) => d.call(reduction(d), doubtfulDims(d), keep(d)),
  },
  {
    name: 'a reduction with keepDims in doubt',
    when: computesAlong,
    write: (d) => d.call(reduction(d), dimOrList(d), doubtfulKeep(d)),
  },
  {
    name: 'quantile',
    when: takesLevels,
    write: (d) =>
      d.call(d.dice.rotate(LEVELS), d.pick(['0.5', '[0.1, 0.9]']), dimOrList(d), keep(d)),
  },
  {
    name: 'quantile in doubt',
    when: takesLevels,
    write: (d) =>
      d.pick([
        () => d.call(d.pick(LEVELS), d.either('0.5', '[0.1, 0.9]'), dimOrList(d)),
        () => d.call(d.pick(LEVELS), d.doubt('untyped([0.5])'), dimOrList(d)),
        () => d.call(d.pick(LEVELS), '[0.5]', doubtfulDims(d)),
        () => d.call(d.pick(LEVELS), '0.5', dimOrList(d), doubtfulKeep(d)),
      ])(),
  },
  {
    name: 'weighted',
    when: computesAlong,
    write(d) {
      const method = d.dice.rotate(['sum', 'mean', 'var', 'std']);
      const dims = d.dice.below(4) > 0 ? dimOrList(d) : doubtfulDims(d);
      return `${d.call('weighted', operand(d))}.${method}(${dims}, ${keep(d)})`;
    },
  },
  {
    name: 'dot',
    when: computesAlong,
    write(d) {
      const shared = d.some();
      const other = d.hold(filled(d, d.shuffle([...shared, d.fresh()])));
      return d.call(
        'dot',
        other,
        d.dice.below(4) > 0 ? dimOrList(d, shared) : doubtfulDims(d, shared),
      );
    },
  },
  {
    name: 'rolling',
    when: rolls,
    write(d) {
      const dim = d.pick(d.dims);
      const window = Math.min(2, d.size(dim));
      if (d.isFree('window') && d.coin()) return d.call('rolling', d.name(dim), window);
      const pad = d.pick([
        '',
        'label: "center"',
        `label: "end", pad: "${d.numeric ? 'nan' : 'wrap'}"`,
      ]);
      return d.call('rolling', d.name(dim), window, `{ as: ${d.newName(d.fresh())}, ${pad} }`);
    },
  },
  {
    name: 'rolling in doubt',
    when: rolls,
    write(d) {
      const [dim, name] = [d.pick(d.dims), d.fresh()];
      return d.coin()
        ? d.call('rolling', doubtfulName(d, dim, d.pick(d.dims)), 1, `{ as: ${literal(name)} }`)
        : d.call('rolling', literal(dim), 1, `{ as: ${doubtfulName(d, name, d.fresh())} }`);
    },
  },
] satisfies Step[];
