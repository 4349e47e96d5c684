import { labelled } from '../arguments.js';
import {
  type Draft,
  isDataset,
  key,
  kindOf,
  list,
  literal,
  object,
  range,
  type Step,
} from '../draft.js';

const variablesOf = (d: Draft) => d.variableNames.map((name) => d.value.get(name));
const hasDims = (d: Draft) => d.dims.length > 0 && d.dims.every((dim) => d.size(dim) > 0);
const computes = (d: Draft) =>
  hasDims(d) && variablesOf(d).every((x) => ['number', 'boolean'].includes(kindOf(x)));
const variable = (d: Draft) => d.name(d.pick(d.variableNames), d.variableNames);
const dimList = (d: Draft) => list(d.some().map((dim) => d.name(dim)));
const counting = (d: Draft, dim) =>
  `array(${list(range(d.size(dim)))}, { dims: [${literal(dim)}] })`;

const onDatasets: Step[] = [
  { name: 'get', write: (d) => d.call('get', variable(d)) },
  { name: 'pick', write: (d) => d.call('pick', list([variable(d)])) },
  {
    name: 'drop',
    when: (d) => d.variableNames.length > 1,
    write: (d) => d.call('drop', variable(d)),
  },
  {
    name: 'isel',
    when: hasDims,
    write: (d) => {
      const points = `array([0, 0], { dims: [${literal(d.fresh())}] })`;
      const indexers = object(d.some().map((dim) => [d.key(dim), d.pick(['0', '[0]', points])]));
      return d.call('isel', indexers, d.pick([undefined, '{ drop: true }']));
    },
  },
  {
    name: 'dropIsel',
    when: hasDims,
    write: (d) => d.call('dropIsel', object([[d.key(d.pick(d.dims)), '[]']])),
  },
  {
    name: 'transpose',
    when: hasDims,
    write: (d) =>
      d.call('transpose', d.coin() ? undefined : list([d.name(d.pick(d.dims)), "'...'"])),
  },
  {
    name: 'rename',
    write: (d) => {
      const names = [
        ...d.variableNames,
        ...d.dims,
        ...d.coords.filter((name) => !d.dims.includes(name)),
      ];
      return d.call('rename', object(d.some(names).map((name) => [key(name), literal(d.fresh())])));
    },
  },
  {
    name: 'assign',
    when: hasDims,
    write: (d) => d.call('assign', object([[key(d.fresh()), counting(d, d.pick(d.dims))]])),
  },
  {
    name: 'assignCoords',
    when: hasDims,
    write: (d) =>
      d.call(
        'assignCoords',
        object([[key(d.fresh()), d.pick(['2', counting(d, d.pick(d.dims))])]]),
      ),
  },
  {
    name: 'reduce',
    when: computes,
    write: (d) =>
      d.call(
        d.pick(['mean', 'max', 'any', 'count']),
        dimList(d),
        d.pick([undefined, '{ keepDims: true }']),
      ),
  },
  {
    name: 'quantile',
    when: (d) => computes(d) && d.isFree('quantile'),
    write: (d) => d.call('quantile', d.pick(['0.5', '[0.1, 0.9]']), dimList(d)),
  },
  {
    name: 'groupBy',
    when: (d) => computes(d) && labelled(d).length > 0,
    write: (d) =>
      `${d.call('groupBy', literal(d.pick(labelled(d))), `{ as: ${literal(d.fresh())} }`)}.mean()`,
  },
  {
    name: 'datasetFromDict',
    write: (d) => d.doubt(`datasetFromDict(${d.call('toDict')})`),
  },
];

export default [
  {
    name: 'dataset',
    source: true,
    write: (d) => {
      const [a, b, c] = [d.fresh(), d.fresh(), d.fresh()];
      const labels = object([
        [key(a), '[10, 20]'],
        [key(b), "['u', 'v']"],
      ]);
      const grid = `array([[1, 2], [3, 4]], { dims: ${literal([a, b])}, coords: ${labels} })`;
      const mask = `array([[true], [false]], { dims: ${literal([b, c])} })`;
      const held = d.hold(`dataset({ grid: ${grid}, mask: ${mask} })`);
      return `${held}.pick([${d.name('grid', ['grid', 'mask'])}, 'mask'])`;
    },
  },
  ...onDatasets.map((step) => ({ ...step, name: `${step.name} of a dataset`, takes: isDataset })),
] satisfies Step[];
