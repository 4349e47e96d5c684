import { doubtfulObject, filled, hasDims } from '../arguments.js';
import { type Draft, kindOf, list, literal, object, type Step } from '../draft.js';

const labelsOf = (d: Draft, dim) => d.value.coords[dim].toArray();
const labelled = (d: Draft) =>
  d.dims.filter(
    (dim) => d.coords.includes(dim) && new Set(labelsOf(d, dim).map(literal)).size === d.size(dim),
  );
const continuous = (d: Draft) =>
  labelled(d).filter((dim) => ['number', 'date'].includes(kindOf(d.value.coords[dim])));
const several = (d: Draft, dims) => dims.filter((dim) => d.size(dim) > 1);
const first = (d: Draft, dim) => literal(labelsOf(d, dim)[0]);
const each = (d: Draft, dims, write) => object(d.some(dims).map((dim) => [d.key(dim), write(dim)]));
const interpolates = (d: Draft) => d.numeric && d.roomy && continuous(d).length > 0;

export default [
  {
    name: 'reindex',
    when: (d) => labelled(d).length > 0,
    write: (d) =>
      d.call(
        'reindex',
        each(d, labelled(d), (dim) => list(labelsOf(d, dim).toReversed().map(literal))),
        d.numeric ? d.pick([undefined, '{ fill: 0 }', '{ fill: false }']) : undefined,
      ),
  },
  {
    name: 'align',
    write(d) {
      const join = literal(d.dice.rotate(['inner', 'outer', 'left', 'right', 'exact']));
      return `align([${d.self}, ${d.self}], { join: ${join} })[${d.pick([0, 1])}]`;
    },
  },
  {
    name: 'interp',
    when: interpolates,
    write(d) {
      const point = d.fresh();
      const target = (dim) =>
        d.pick([
          () => first(d, dim),
          () => `[${first(d, dim)}]`,
          () => d.hold(filled(d, [point], literal, first(d, dim))),
        ])();
      return d.call('interp', each(d, continuous(d), target));
    },
  },
  {
    name: 'interp with targets in doubt',
    when: interpolates,
    write: (d) =>
      d.call(
        'interp',
        doubtfulObject(d, () => d.some(continuous(d)).map((dim) => [dim, first(d, dim)])),
      ),
  },
  {
    name: 'dropSel',
    when: (d) => several(d, labelled(d)).length > 0,
    write: (d) =>
      d.call(
        'dropSel',
        each(d, several(d, labelled(d)), (dim) => first(d, dim)),
      ),
  },
  {
    name: 'dropIsel',
    when: (d) => several(d, d.dims).length > 0,
    write: (d) =>
      d.call(
        'dropIsel',
        each(d, several(d, d.dims), () => d.pick(['0', '[-1]'])),
      ),
  },
  {
    name: 'dropNaN',
    when: hasDims,
    // Later steps need a point on each dim.
    write: (d) => d.call('dropNaN', d.name(d.pick(d.dims)), '{ minCount: 0 }'),
  },
  {
    name: 'sortBy',
    when: hasDims,
    write(d) {
      const keys = [
        d.hold(filled(d, [d.pick(d.dims)], (dim) => d.name(dim))),
        ...labelled(d).map(literal),
      ];
      return d.call('sortBy', list(keys), d.pick([undefined, '{ descending: true }']));
    },
  },
] satisfies Step[];
