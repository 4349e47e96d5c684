// The same work on other layouts and sizes, to show any cliff. `row-major` is the yardstick.
import { array, slice } from 'dimwise';
import { DIMS } from './inputs.js';

const reshaped = (x, shape) => array(x.storage.data, { dims: DIMS, shape });

function tenTimes(x) {
  const data = new Float64Array(10 * x.size);
  for (let k = 0; k < 10; k++) data.set(x.storage.data, k * x.size);
  return array(data, { dims: DIMS, shape: [10 * x.shape[0], ...x.shape.slice(1)] });
}

// Each makes its view of an input, here and in Python. `dims` are the view's, if not the usual.
const LAYOUTS = [
  { name: 'row-major', view: (x) => x, python: (x) => x },
  {
    name: 'transposed',
    dims: DIMS.toReversed(),
    view: (x) => x.transpose(DIMS.toReversed()),
    python: (x) => `${x}.T`,
  },
  {
    name: 'reversed',
    view: (x) => x.isel({ lon: slice(null, null, -1) }),
    python: (x) => `${x}[:, :, ::-1]`,
  },
  {
    name: 'stepped by 2',
    view: (x) => x.isel({ lon: slice(null, null, 2) }),
    python: (x) => `${x}[:, :, ::2]`,
  },
  {
    name: 'last dim of 3',
    view: (x) => reshaped(x, [x.shape[0], x.size / x.shape[0] / 3, 3]),
    python: (x) => `${x}.reshape(len(${x}), -1, 3)`,
  },
  { name: 'ten times the size', view: tenTimes, python: (x) => `ten_times('${x}')`, isLarge: true },
];

function rowsOf({ name, dims = DIMS, view, python, isLarge }) {
  const views = new Map();
  const of = (x) => views.get(x) ?? views.set(x, view(x)).get(x);
  const reduction = (method, dim) => ({
    name: `${method} ${dim ? `over ${dim}` : 'of all'}`,
    dimwise: ({ a }) => of(a)[method](dim),
    numpy: `${python('a')}.${method}(axis=${dim ? dims.indexOf(dim) : 'None'})`,
  });
  const add = {
    name: 'add, with out',
    dimwise: ({ a, b, out }) => of(a).add(of(b), { out: of(out) }),
    numpy: `np.add(${python('a')}, ${python('b')}, out=${python('out')})`,
  };
  const rows = [
    reduction('sum'),
    ...DIMS.map((dim) => reduction('mean', dim)),
    reduction('max', 'lon'),
    // Three large operands on each side, and their copies for the check, would take 5 GB.
    ...(isLarge ? [] : [add]),
  ];
  return rows.map((row) => ({ ...row, name: `${name}: ${row.name}` }));
}

export const LAYOUT_CASES = LAYOUTS.flatMap(rowsOf);
