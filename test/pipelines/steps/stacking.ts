import { doubtfulName, hasDims } from '../arguments.js';
import { type Draft, key, list, literal, object, range, type Step } from '../draft.js';

/** Whether every dim is unstacked, and has labels that can be told apart, or none. */
const isGrid = (d: Draft) =>
  d.dims.length > 1 &&
  d.value.size > 0 &&
  d.coords.every((name) => {
    const coord = d.value.coords[name];
    if (!d.dims.includes(name)) return coord.ndim !== 1;
    return new Set(coord.toArray().map(literal)).size === coord.size;
  });

/** A stacked array that ends within the step, with its dim and its levels. */
function stacked(d: Draft, count = 2) {
  const [dim, levels] = [d.fresh(), d.shuffle(d.dims).slice(0, count)];
  const names = list(levels.map(literal));
  return { dim, levels, code: d.hold(d.call('stack', object([[key(dim), names]]))) };
}

const knowsLevels = (d: Draft) => d.known && isGrid(d);

/** Only the run can tell whether a coordinate that labels no dim gains the joined one. */
function doubtCoords(d: Draft) {
  if (d.coords.some((name) => !d.dims.includes(name))) d.certain = false;
}

export default [
  {
    name: 'stack',
    when: isGrid,
    write: (d) =>
      d.call(
        'stack',
        d.maybeHeld(object([[key(d.fresh()), list(d.some().map((dim) => d.name(dim)))]])),
      ),
  },
  {
    name: 'stack in doubt',
    when: isGrid,
    write: (d) =>
      d.call('stack', object([[key(d.fresh()), d.doubt(`listOf(${d.some().map(literal)})`)]])),
  },
  {
    name: 'unstack',
    when: isGrid,
    write(d) {
      const { code, dim } = stacked(d, 3);
      if (!d.known) d.certain = false;
      return `${code}.unstack(${literal(dim)})`;
    },
  },
  {
    name: 'sel by level',
    when: knowsLevels,
    write(d) {
      const { code, levels } = stacked(d, 3);
      const first = (level) =>
        literal(d.coords.includes(level) ? d.value.coords[level].toArray()[0] : 0);
      return `${code}.sel(${object(d.some(levels).map((level) => [key(level), first(level)]))})`;
    },
  },
  {
    name: 'swapDims',
    when: hasDims,
    write(d) {
      const [dim, name] = [d.pick(d.dims), d.fresh()];
      const shape = list([d.size(dim)]);
      const labels = `array(new Float64Array(${list(range(d.size(dim)))}), { dims: [${literal(dim)}], shape: ${shape} })`;
      const labelled = d.hold(d.call('assignCoords', object([[key(name), labels]])));
      return `${labelled}.swapDims(${object([[d.key(dim), literal(name)]])})`;
    },
  },
  {
    name: 'concat along an old dim',
    when: hasDims,
    write(d) {
      const dim = d.pick(d.dims);
      doubtCoords(d);
      const none = d.call('isel', object([[key(dim), 'slice(0, 0)']]));
      return `concat([${d.self}, ${none}], ${literal(dim)})`;
    },
  },
  {
    name: 'concat along a new dim',
    when: (d) => d.roomy,
    write(d) {
      doubtCoords(d);
      const dim = literal(d.fresh());
      return `concat([${d.self}, ${d.self}], ${d.pick([dim, `array([1, 2], { dims: [${dim}] })`])})`;
    },
  },
  {
    name: 'concat in doubt',
    when: (d) => d.roomy,
    write: (d) => `concat([${d.self}], ${doubtfulName(d, d.fresh(), d.fresh())})`,
  },
] satisfies Step[];
