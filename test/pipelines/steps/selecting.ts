import {
  COLOURS,
  dimOrList,
  doubtfulDims,
  doubtfulObject,
  filled,
  hasDims,
  stranger,
} from '../arguments.js';
import { type Draft, key, list, literal, object, range, type Step } from '../draft.js';

const labelsOf = (d: Draft, dim) => d.value.coords[dim].toArray();

/** The dims whose labels each name one point. */
const labelled = (d: Draft) =>
  d.dims.filter(
    (dim) => d.coords.includes(dim) && new Set(labelsOf(d, dim).map(literal)).size === d.size(dim),
  );
const hasLabels = (d: Draft) => labelled(d).length > 0;
const single = (d: Draft) => d.dims.filter((dim) => d.size(dim) === 1);
const drop = (d: Draft) => d.pick([undefined, undefined, '{ drop: true }', '{ drop: false }']);

const position = (d: Draft, dim) =>
  d.pick([
    '0',
    '-1',
    'slice(0, 2)',
    'slice(null, null, -1)',
    '[0]',
    'new Int32Array(1)',
    list(range(d.size(dim)).map((i) => i !== 1)),
  ]);

function label(d: Draft, dim) {
  const all = labelsOf(d, dim);
  const one = d.pick(all);
  const code = literal(one);
  if (typeof one === 'string') {
    const slot = COLOURS.includes(one) ? d.name(one, all) : code;
    return d.pick([slot, `[${slot}]`]);
  }
  const inexact = () => d.dice.rotate(['nearest', 'atOrBefore', 'atOrAfter']);
  return d.pick([
    () => code,
    () => `[${code}]`,
    () => `between(${code}, ${code})`,
    () => `${inexact()}(${code})`,
    () => `${inexact()}([${code}])`,
  ])();
}

const indexers = (d: Draft, dims, indexer) =>
  object(d.some(dims).map((dim) => [d.key(dim), indexer(d, dim)]));

/** Indexers by position, from the start or after an ellipsis. */
function inOrder(d: Draft, indexer) {
  const count = 1 + d.dice.below(d.dims.length);
  return d.coin()
    ? d.dims.slice(0, count).map(indexer)
    : ['"..."', ...d.dims.slice(-count).map(indexer)];
}

/** Named arrays for some of `dims`: zipped, crossed, 0-d, 2-d, or along the dim that they index. */
function vectorized(d: Draft, dims, valueOf) {
  const shared = d.fresh();
  const entries = d.some(dims).map((dim) => {
    const value = valueOf(dim);
    const over = (names) => d.hold(filled(d, names, literal, value));
    const indexer = d.pick([
      () => over([shared]),
      () => over([d.fresh(), shared]),
      () => over([]),
      () => over([dim]),
      () => stranger(d, `[${value}, ${value}]`),
    ]);
    return [d.key(dim), indexer()];
  });
  return d.maybeHeld(object(entries));
}

export default [
  {
    name: 'isel',
    when: hasDims,
    write: (d) => d.call('isel', d.maybeHeld(indexers(d, d.dims, position)), drop(d)),
  },
  {
    name: 'isel with a variable',
    when: hasDims,
    write: (d) => d.call('isel', d.hold(indexers(d, d.dims, position))),
  },
  {
    name: 'isel with named arrays',
    when: (d) => hasDims(d) && d.roomy,
    write: (d) =>
      d.call(
        'isel',
        vectorized(d, d.dims, () => '0'),
        drop(d),
      ),
  },
  {
    name: 'isel with a named mask',
    when: hasDims,
    write(d) {
      const dim = d.pick(d.dims);
      return d.call('isel', object([[d.key(dim), d.hold(filled(d, [dim], literal, 'true'))]]));
    },
  },
  {
    name: 'isel with indexers in doubt',
    when: hasDims,
    write: (d) =>
      d.call(
        'isel',
        doubtfulObject(d, () => d.some().map((dim) => [dim, position(d, dim)])),
        drop(d),
      ),
  },
  {
    name: 'isel with a position or a list',
    when: hasDims,
    write(d) {
      const other = () => d.pick(['[0]', 'undefined', filled(d, [d.fresh()], literal, '0')]);
      return d.call(
        'isel',
        object(d.some().map((dim) => [key(dim), d.either('0', other())])),
        drop(d),
      );
    },
  },
  {
    name: 'isel with drop in doubt',
    when: hasDims,
    write: (d) =>
      d.call(
        'isel',
        indexers(d, d.dims, () => '0'),
        `{ drop: ${d.either('true', 'false')} }`,
      ),
  },
  {
    name: 'at',
    when: hasDims,
    write: (d) =>
      d.call('at', ...inOrder(d, (dim) => d.pick(['":"', position(d, dim), position(d, dim)]))),
  },
  {
    name: 'at in doubt',
    when: hasDims,
    write: (d) =>
      d.pick([
        () => d.call('at', ...inOrder(d, () => d.either('0', d.pick(['[0]', '":"'])))),
        () => d.call('at', `...${d.doubt('listOf(0)')}`),
        () => d.call('at', d.doubt('untyped(0)')),
        () => d.call('at', d.either('"..."', '0')),
      ])(),
  },
  {
    name: 'sel',
    when: hasLabels,
    write: (d) => d.call('sel', d.maybeHeld(indexers(d, labelled(d), label)), drop(d)),
  },
  {
    name: 'sel with named arrays',
    when: (d) => hasLabels(d) && d.roomy,
    write: (d) =>
      d.call(
        'sel',
        vectorized(d, labelled(d), (dim) => literal(labelsOf(d, dim)[0])),
        drop(d),
      ),
  },
  {
    name: 'sel with labels in doubt',
    when: hasLabels,
    write: (d) =>
      d.call(
        'sel',
        doubtfulObject(d, () => d.some(labelled(d)).map((dim) => [dim, label(d, dim)])),
      ),
  },
  {
    name: 'loc',
    when: hasLabels,
    write(d) {
      const indexer = (dim) => (labelled(d).includes(dim) ? label(d, dim) : '":"');
      return d.call('loc', ...inOrder(d, indexer));
    },
  },
  {
    name: 'squeeze',
    when: (d) => single(d).length > 0,
    write: (d) => d.call('squeeze', dimOrList(d, single(d)), drop(d)),
  },
  {
    name: 'squeeze in doubt',
    when: (d) => single(d).length > 0,
    write: (d) => d.call('squeeze', doubtfulDims(d, single(d)), drop(d)),
  },
  {
    name: 'a coordinate',
    when: (d) => d.known && labelled(d).length > 0,
    write: (d) => `${d.self}.coords[${literal(d.pick(labelled(d)))}]`,
  },
  {
    name: 'a union of receivers',
    when: hasDims,
    write(d) {
      const dim = key(d.pick(d.dims));
      const other = d.pick([
        d.call('isel', `{ ${dim}: 0 }`),
        d.call('transpose'),
        d.call('rename', `{ ${dim}: ${literal(d.fresh())} }`),
      ]);
      return d.either(d.self, d.hold(other));
    },
  },
] satisfies Step[];
