import { FunctionArray, Quantity, Vector } from '../../dist/physics/index.js';
import {
  dimOrList,
  doubtfulDims,
  doubtfulName,
  filled,
  hasDims,
  labelled,
  oneDim,
  operand,
  stranger,
} from './arguments.js';
import {
  type Draft,
  isPhysical,
  key,
  kindOf,
  list,
  literal,
  object,
  range,
  type Step,
} from './draft.js';

const REDUCTIONS = 'mean sum min max ptp var std median count'.split(' ');

/** The scalars among the values of any family. */
function scalarsOf(value) {
  if (value instanceof FunctionArray) return scalarsOf(value.outputs);
  return value instanceof Vector ? [value.x, value.y, value.z].filter(Boolean) : [value];
}

const hasUnits = (d: Draft) => scalarsOf(d.value).every((scalar) => scalar instanceof Quantity);
const dimensionOf = (d: Draft) => literal(scalarsOf(d.value)[0].unit.dimension);
const firstLabel = (d: Draft, dim) => literal(d.value.coords[dim].toArray()[0]);
const keepDims = (d: Draft) => d.pick([undefined, '{ keepDims: true }']);
const sampled = (code) => `normal(${code}, 0.1, { samples: 3 })`;
const grows = (d: Draft) => d.dims.length < 4;

/** Begins with what `make` builds from a grid, a row and a column, and names one of its dims. */
const source = (name, make): Step => ({
  name,
  source: true,
  write(d) {
    const [a, b] = [d.fresh(), d.fresh()];
    const coords = `coords: ${object([[key(a), '[10, 20]']])}`;
    const made = make({
      grid: d.hold(`array([[1, 2], [3, 4]], { dims: ${literal([a, b])}, ${coords} })`),
      column: d.hold(`array([1, 2], { dims: ${literal([a])}, ${coords} })`),
      row: d.hold(`array([1, 2], { dims: ${literal([b])} })`),
    });
    return `${d.hold(made)}.isel({ ${d.key(a, [a, b])}: slice(0, 2) })`;
  },
});

const sources = [
  source('a quantity', ({ grid }) => `quantity(${grid}, 'km/h')`),
  source('an uncertain array', ({ grid }) => sampled(grid)),
  source('an uncertain quantity', ({ grid }) => `quantity(${sampled(grid)}, 'kg')`),
  source('a 2-D vector', ({ row, column }) => `vector({ x: ${row}, y: ${column} })`),
  source(
    'a 3-D vector',
    ({ grid, row, column }) =>
      `quantity(vector({ x: ${column}, y: ${sampled(row)}, z: ${grid} }), 'm')`,
  ),
  source(
    'a function array',
    ({ grid, row }) => `functionArray({ inputs: ${row}, outputs: ${grid} })`,
  ),
  source(
    'a function of vectors',
    ({ row, column }) =>
      `functionArray({ inputs: quantity(${column}, 's'), outputs: quantity(vector({ x: ${row}, y: ${sampled(column)} }), 'N') })`,
  ),
];

const selecting: Step[] = [
  {
    name: 'isel',
    when: hasDims,
    write(d) {
      const points = `array([0, 0], { dims: [${literal(d.fresh())}] })`;
      const indexers = d
        .some()
        .map((dim) => [d.key(dim), d.pick(['0', '[0]', 'slice(0, 1)', points])]);
      return d.call('isel', object(indexers), d.pick([undefined, '{ drop: true }']));
    },
  },
  {
    name: 'isel with labelled points',
    when: hasDims,
    write: (d) => d.call('isel', object([[d.key(d.pick(d.dims)), stranger(d, '[0, 0]')]])),
  },
  { name: 'at', when: hasDims, write: (d) => d.call('at', ...d.shuffle(['0', "'...'"])) },
  {
    name: 'sel',
    when: (d) => labelled(d).length > 0,
    write(d) {
      const dim = d.pick(labelled(d));
      return d.call('sel', object([[d.key(dim), list([firstLabel(d, dim)])]]));
    },
  },
  {
    name: 'loc',
    when: (d) => labelled(d).includes(d.dims[0]),
    write: (d) => d.call('loc', list([firstLabel(d, d.dims[0])])),
  },
  {
    name: 'squeeze',
    when: hasDims,
    write(d) {
      const dim = d.pick(d.dims);
      return `${d.call('isel', object([[key(dim), '[0]']]))}.squeeze(${d.name(dim)})`;
    },
  },
  {
    name: 'transpose',
    when: hasDims,
    write: (d) =>
      d.call('transpose', d.coin() ? undefined : list([d.name(d.pick(d.dims)), "'...'"])),
  },
  { name: 'expectDims', write: (d) => d.call('expectDims', literal(d.shuffle(d.dims))) },
  {
    name: 'rename',
    when: hasDims,
    write: (d) => d.call('rename', object(d.some().map((dim) => [key(dim), literal(d.fresh())]))),
  },
];

const computing: Step[] = [
  {
    name: 'a product',
    when: hasDims,
    write(d) {
      const factor = d.pick([(code) => code, sampled, (code) => `quantity(${code}, 'h')`]);
      return d.call(d.dice.rotate(['mul', 'div']), factor(operand(d)));
    },
  },
  {
    name: 'a product with a wider operand',
    when: grows,
    write: (d) =>
      d.coin()
        ? d.call('mul', stranger(d), '{ broadcast: "outer" }')
        : d.call('mul', filled(d, d.shuffle([...d.dims, d.fresh()]))),
  },
  {
    name: 'a product with a vector',
    when: (d) => hasDims(d) && scalarsOf(d.value).length < 3,
    write: (d) => d.call('mul', `vector({ x: ${filled(d, d.some())}, y: ${filled(d, [])} })`),
  },
  {
    name: 'an operator on itself',
    write: (d) => d.call(d.dice.rotate(['add', 'sub', 'gt']), d.self),
  },
  {
    name: 'a power',
    write: (d) => (d.coin() ? d.call('pow', '-2') : `${d.call('mul', d.self)}.sqrt()`),
  },
  { name: 'where', when: hasDims, write: (d) => d.call('where', operand(d, 'true')) },
  { name: 'clip', write: (d) => d.call('clip', ...d.shuffle(['null', d.self])) },
  {
    name: 'a conversion',
    when: hasUnits,
    write: (d) => d.call(d.dice.rotate(['to', 'expectDimension']), dimensionOf(d)),
  },
];

const reducing: Step[] = [
  ...range(2).map((n): Step => ({
    name: `reduction ${n + 1}`,
    when: hasDims,
    write: (d) => d.call(d.dice.rotate(REDUCTIONS), dimOrList(d), keepDims(d)),
  })),
  { name: 'a reduction of all', write: (d) => d.call('mean', 'undefined', keepDims(d)) },
  {
    name: 'a reduction in doubt',
    when: hasDims,
    write: (d) => d.call('sum', doubtfulDims(d), keepDims(d)),
  },
  {
    name: 'quantiles',
    when: (d) => hasDims(d) && d.isFree('quantile') && d.isFree('percentile'),
    write: (d) =>
      d.call(
        d.dice.rotate(['quantile', 'percentile']),
        d.pick(['0.5', '[0.1, 0.9]']),
        dimOrList(d),
        keepDims(d),
      ),
  },
  {
    name: 'weighted',
    when: hasDims,
    write: (d) =>
      `${d.call('weighted', operand(d))}.${d.pick(['sum', 'mean', 'var'])}(${dimOrList(d)})`,
  },
  {
    name: 'rolling',
    when: (d) => hasDims(d) && grows(d),
    write(d) {
      const padding = d.pick(['', ', pad: "nan", label: "end"']);
      return d.call(
        'rolling',
        d.name(d.pick(d.dims)),
        '1',
        `{ as: ${literal(d.fresh())}${padding} }`,
      );
    },
  },
  {
    name: 'dot',
    when: (d) => hasDims(d) && !(d.value instanceof Vector),
    write(d) {
      const dim = d.pick(d.dims);
      return d.call('dot', `quantity(${filled(d, [dim, d.fresh()])}, 'm')`, literal(dim));
    },
  },
];

const eachBy = (d: Draft, count) => object(d.some().map((dim) => [d.key(dim), count]));
const numbered = (d: Draft) =>
  labelled(d).filter((dim) => kindOf(d.value.coords[dim]) === 'number');
const hasLabels = (d: Draft) => labelled(d).length > 0;
const groups = (d: Draft) => {
  const dim = d.pick(d.dims);
  return d.call('groupBy', d.hold(filled(d, [dim])), `{ as: ${literal(d.fresh())} }`);
};

const analysing: Step[] = [
  { name: 'cumsum', when: hasDims, write: (d) => d.call('cumsum', oneDim(d)) },
  {
    name: 'diff',
    when: (d) => hasDims(d) && d.dims.every((dim) => d.size(dim) > 1),
    write: (d) => d.call('diff', oneDim(d)),
  },
  { name: 'shift', when: hasDims, write: (d) => d.call('shift', eachBy(d, '1')) },
  {
    name: 'roll',
    when: hasDims,
    write: (d) => d.call('roll', eachBy(d, '1'), `{ rollCoords: ${d.coin()} }`),
  },
  { name: 'sortBy', when: hasLabels, write: (d) => d.call('sortBy', literal(d.pick(labelled(d)))) },
  {
    name: 'the position of an extreme',
    when: hasDims,
    write: (d) => d.call(d.dice.rotate(['argmin', 'argmax']), oneDim(d), keepDims(d)),
  },
  {
    name: 'the label of an extreme',
    when: (d) => numbered(d).length > 0,
    write: (d) => d.call(d.dice.rotate(['idxmin', 'idxmax']), oneDim(d, numbered(d)), keepDims(d)),
  },
  {
    name: 'groupBy',
    when: hasDims,
    write: (d) => `${groups(d)}.${d.dice.rotate(REDUCTIONS)}()`,
  },
  {
    name: 'groupBy with other dims',
    when: hasDims,
    write: (d) => `${groups(d)}.mean(${literal(d.dims)}, { keepDims: ${d.coin()} })`,
  },
  {
    name: 'groupBy in doubt',
    when: hasLabels,
    write(d) {
      const keys = doubtfulName(d, d.pick(labelled(d)), d.pick(labelled(d)));
      return `${d.call('groupBy', keys, `{ as: ${literal(d.fresh())} }`)}.mean()`;
    },
  },
  {
    name: 'quantiles of bins',
    when: (d) => numbered(d).length > 0 && d.isFree('quantile') && grows(d),
    write(d) {
      const [keys, as] = [d.pick(numbered(d)), d.fresh()].map(literal);
      return `${d.call('groupByBins', keys, '[-9, 99]', `{ as: ${as} }`)}.quantile([0.5])`;
    },
  },
  {
    name: 'arithmetic on groups',
    when: hasDims,
    write(d) {
      const held = d.hold(groups(d));
      return `${held}.${d.pick(['sub', 'div', 'gt'])}(${held}.mean())`;
    },
  },
  {
    name: 'coarsen',
    when: hasDims,
    write: (d) =>
      `${d.call('coarsen', eachBy(d, '2'), '{ boundary: "pad" }')}.${d.dice.rotate(REDUCTIONS)}()`,
  },
];

export default [
  ...sources,
  ...[...selecting, ...computing, ...reducing, ...analysing].map((step) => ({
    ...step,
    takes: isPhysical,
  })),
  // A comparison or a count of quantities gives a named array.
  { name: 'a unit for an array', write: (d) => `quantity(${d.self}, 'mm')` },
] satisfies Step[];
