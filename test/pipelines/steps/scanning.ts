import {
  computesAlong,
  dimOrList,
  doubtfulDims,
  doubtfulObject,
  hasDims,
  labelled,
  oneDim,
  out,
  stranger,
} from '../arguments.js';
import { type Draft, key, list, literal, object, type Step } from '../draft.js';

const keep = (d: Draft) => d.pick([undefined, '{ keepDims: true }']);
const isDistinct = (labels) =>
  labels.count().item() === new Set(labels.toArray().map(literal)).size;
const shifts = (d: Draft) =>
  d.dice.below(4) > 0
    ? object(d.some().map((dim) => [d.key(dim), '1']))
    : doubtfulObject(d, () => d.some().map((dim) => [dim, '-1']));
const lanes = (d: Draft) => (d.dice.below(4) > 0 ? dimOrList(d) : doubtfulDims(d));

export default [
  {
    name: 'a running total',
    when: computesAlong,
    write: (d) =>
      d.call(
        d.dice.rotate(['cumsum', 'cumprod']),
        oneDim(d),
        d.coin() ? out(d, d.dims) : undefined,
      ),
  },
  {
    name: 'diff',
    when: (d) => computesAlong(d) && d.dims.every((dim) => d.size(dim) > 1),
    write: (d) => d.call('diff', oneDim(d)),
  },
  {
    name: 'shift',
    when: hasDims,
    write(d) {
      const fill = { string: '{ fill: "" }', boolean: d.pick(['{ fill: true }', undefined]) };
      return d.call('shift', shifts(d), fill[d.kind]);
    },
  },
  {
    name: 'roll',
    when: hasDims,
    write: (d) => d.call('roll', shifts(d), `{ rollCoords: ${d.coin()} }`),
  },
  {
    name: 'the position of an extreme',
    when: computesAlong,
    write: (d) => d.call(d.dice.rotate(['argmin', 'argmax']), oneDim(d), keep(d)),
  },
  {
    name: 'the label of an extreme',
    when: (d) => d.numeric && labelled(d).length > 0 && !d.value.isNaN().any().item(),
    write: (d) => d.call(d.dice.rotate(['idxmin', 'idxmax']), oneDim(d, labelled(d)), keep(d)),
  },
  {
    name: 'along',
    when: (d) => hasDims(d) && d.roomy,
    write(d) {
      const result = d.pick([
        () => 'lane',
        () => 'lane.size',
        () => literal('a'),
        () => stranger(d),
      ]);
      return d.call('along', lanes(d), `(lane) => ${result()}`);
    },
  },
  {
    name: 'fromRecords',
    source: true,
    write(d) {
      const [a, b, value] = [d.fresh(), d.fresh(), d.fresh()];
      const row = (at) =>
        object([
          [key(a), at],
          [key(b), `new Date(${at})`],
          [key(value), '1'],
        ]);
      const dims = `[${literal(a)}, ${literal(b)}]`;
      return `fromRecords([${row(0)}, ${row(1)}], { dims: ${dims}, value: ${d.name(value, [a, b, value])} })`;
    },
  },
  {
    name: 'to records and back',
    when: (d) =>
      d.known &&
      d.numeric &&
      d.value.size > 0 &&
      labelled(d).every((dim) => isDistinct(d.value.coords[dim])),
    write(d) {
      const value = d.fresh();
      const rows = d.call('toRecords', `{ value: ${literal(value)} }`);
      return `fromRecords(${rows}, { dims: ${list(d.shuffle(d.dims).map(literal))}, value: ${literal(value)} })`;
    },
  },
] satisfies Step[];
