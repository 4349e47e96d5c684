import {
  doubtfulDims,
  doubtfulName,
  doubtfulObject,
  filled,
  hasDims,
  labels,
} from '../arguments.js';
import { type Draft, key, list, literal, object, type Step } from '../draft.js';

const order = (d: Draft) => d.shuffle(d.dims).map(literal);
const names = (d: Draft) => list(d.shuffle(d.dims).map((dim) => d.name(dim)));
const hasCoords = (d: Draft) => d.coords.length > 0;
const scalars = (d: Draft) => d.coords.filter((name) => d.value.coords[name].ndim === 0);

const doubtfulOrder = (d: Draft) =>
  d.pick([
    () => d.either(list(order(d)), list(order(d))),
    () => d.doubt(`listOf(${order(d)})`),
    () => d.doubt(list(order(d))),
    () => d.doubt(`untyped(${list(order(d))})`),
  ])();

export default [
  { name: 'transpose', when: hasDims, write: (d) => d.call('transpose', d.maybeHeld(names(d))) },
  {
    name: 'transpose with an ellipsis',
    write: (d) =>
      d.call('transpose', list(d.shuffle(['"..."', ...d.some().map((dim) => d.name(dim))]))),
  },
  {
    name: 'transpose by position',
    write(d) {
      const axes = d.dims.map((_, axis) => (d.coin() ? axis : axis - d.dims.length));
      return d.call('transpose', d.pick([undefined, list(d.shuffle(axes))]));
    },
  },
  {
    name: 'transpose in doubt',
    when: hasDims,
    write: (d) => d.call('transpose', doubtfulOrder(d)),
  },
  { name: 'expectDims', write: (d) => d.call('expectDims', d.maybeHeld(names(d))) },
  {
    name: 'expectDims in doubt',
    when: hasDims,
    write: (d) => d.call('expectDims', doubtfulOrder(d)),
  },
  {
    name: 'hasDims',
    write(d) {
      const loose = d.doubt(`fromDict(${d.call('toDict')})`);
      const dims = list(d.dims.map(literal));
      return `${loose}.hasDims(${dims}) ? ${loose} : ${loose}.expectDims(${dims})`;
    },
  },
  { name: 'expectValues', write: (d) => d.call('expectValues', literal(d.kind)) },
  {
    name: 'rename',
    when: hasDims,
    write(d) {
      const dims = d.some();
      const others = d.dims.filter((dim) => !dims.includes(dim));
      const entries = dims.map((dim) => [d.key(dim), d.newName(d.fresh(), others)]);
      return d.call('rename', d.maybeHeld(object(entries)));
    },
  },
  {
    name: 'rename that swaps two names',
    when: (d) => d.dims.length > 1,
    write(d) {
      const [a, b] = d.shuffle(d.dims);
      return d.call('rename', `{ ${key(a)}: ${literal(b)}, ${key(b)}: ${literal(a)} }`);
    },
  },
  {
    name: 'rename of a coordinate',
    when: hasCoords,
    write: (d) => d.call('rename', object([[key(d.pick(d.coords)), literal(d.fresh())]])),
  },
  {
    name: 'rename in doubt',
    when: hasDims,
    write: (d) =>
      d.call(
        'rename',
        d.coin()
          ? doubtfulObject(d, () => d.some().map((dim) => [dim, literal(d.fresh())]))
          : object([[key(d.pick(d.dims)), doubtfulName(d, d.fresh(), d.fresh())]]),
      ),
  },
  {
    name: 'expandDims',
    when: (d) => d.roomy,
    write(d) {
      if (d.coin()) return d.call('expandDims', d.newName(d.fresh()));
      const entry = [d.newName(d.fresh(), d.dims, key), d.coin() ? '2' : labels(d, 2)];
      return d.call('expandDims', d.maybeHeld(object([entry])));
    },
  },
  {
    name: 'expandDims of a 0-d coordinate',
    when: (d) => d.roomy && scalars(d).length > 0,
    write: (d) => d.call('expandDims', d.newName(d.pick(scalars(d)))),
  },
  {
    name: 'expandDims in doubt',
    when: (d) => d.roomy,
    write: (d) =>
      d.call(
        'expandDims',
        d.pick([
          () => doubtfulName(d, d.fresh(), d.fresh()),
          () => doubtfulObject(d, () => [[d.fresh(), d.pick(['1', '[5, 6]'])]]),
          () => d.doubt(`{ ${key(d.fresh())}: 1, ${key(d.fresh())}: [5, 6] }`),
        ])(),
      ),
  },
  {
    name: 'assignCoords',
    when: hasDims,
    write(d) {
      const entries = d.some().map((dim) => [d.key(dim), labels(d, d.size(dim))]);
      const extra = () =>
        d.hold(filled(d, d.some(), (dim) => d.name(dim), d.pick(['1', '"text"'])));
      if (d.coin()) entries.push([key(d.fresh()), extra()]);
      if (d.coin()) entries.push([key(d.fresh()), d.pick(['7', 'true', '"here"'])]);
      return d.call('assignCoords', d.maybeHeld(object(entries)));
    },
  },
  {
    name: 'assignCoords in doubt',
    when: hasDims,
    write: (d) =>
      d.call(
        'assignCoords',
        doubtfulObject(d, () => d.some().map((dim) => [dim, labels(d, d.size(dim))])),
      ),
  },
  {
    name: 'dropCoords',
    when: hasCoords,
    write(d) {
      const some = d.some(d.coords).map((name) => d.name(name, d.coords));
      return d.call('dropCoords', d.maybeHeld(d.coin() ? some[0] : list(some)));
    },
  },
  {
    name: 'dropCoords in doubt',
    when: hasCoords,
    write: (d) => d.call('dropCoords', doubtfulDims(d, d.coords)),
  },
  {
    name: 'a name and attributes',
    write: (d) => `${d.call('withName', '"a"')}.withAttrs({ unit: "K" })`,
  },
] satisfies Step[];
