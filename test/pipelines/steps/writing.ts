import { filled, hasDims } from '../arguments.js';
import { type Draft, kindOf, literal, object, type Step } from '../draft.js';

const numbered = (d: Draft) =>
  d.dims.filter((dim) => d.coords.includes(dim) && kindOf(d.value.coords[dim]) === 'number');
const writable = (d: Draft) => hasDims(d) && d.kind === 'number';

/** A value for a selection in which `dim` may be gone. */
function value(d: Draft, dim) {
  const others = d.dims.filter((other) => other !== dim);
  return d.coin() ? '1' : d.hold(filled(d, d.some(others), literal));
}

export default [
  {
    name: 'set',
    when: writable,
    write(d) {
      const dim = d.pick(d.dims);
      const indexers = object([[d.key(dim), d.pick(['0', '[0]', 'slice(1)', 'wrap(7)'])]]);
      return `${d.call('copy')}.set(${indexers}, ${value(d, dim)})`;
    },
  },
  {
    name: 'setSel',
    when: (d) => writable(d) && numbered(d).length > 0,
    write(d) {
      const dim = d.pick(numbered(d));
      const labels = object([[d.key(dim), d.pick(['nearest([0])', 'between(0, null)'])]]);
      return `${d.call('copy')}.setSel(${labels}, ${value(d, dim)})`;
    },
  },
  {
    name: 'withIndex',
    when: (d) => numbered(d).length > 0,
    write: (d) => d.call('withIndex', d.name(d.pick(numbered(d))), 'periodic(1e6)'),
  },
  {
    name: 'withoutIndex',
    when: hasDims,
    write: (d) => d.call('withoutIndex', d.name(d.pick(d.dims))),
  },
] satisfies Step[];
