// One row for each piece of work. inputs.js and peer.py make the arrays that the rows use.
//
//   dimwise, numpyTs   functions of the inputs; numpy-ts is `np` among them
//   numpy, xarray      Python expressions; xarray's arrays are the capitalised ones
//   smallPages         for NumPy with NUMPY_MADVISE_HUGEPAGE=0
//   bare               for dimwise without units, where the row's own work has them
//   target             [a peer or an earlier row, the most that our time over its time may be]
//
// A peer that is left out has no such operation.
import { fuse } from 'dimwise';
import { DIMS } from './inputs.js';
import { LABEL_CASES } from './labels.js';
import { LAYOUT_CASES } from './layouts.js';
import { PHYSICS_CASES } from './physics.js';

const ALL = undefined;

function reduction(name, dim, ratio) {
  const axis = dim === ALL ? undefined : DIMS.indexOf(dim);
  return {
    name: `${name} ${dim === ALL ? 'of all' : `over ${dim}`}`,
    dimwise: ({ a }) => a[name](dim),
    numpy: `np.${name}(a, axis=${axis ?? 'None'})`,
    xarray: `A.${name}(${dim === ALL ? '' : `'${dim}', `}skipna=False)`,
    numpyTs: ({ np, a }) => np[name === 'var' ? 'variance' : name](a, axis),
    target: ['numpy', ratio],
  };
}

function rollingMean(width, target) {
  return {
    name: `rolling mean of ${width}, with out`,
    dimwise: (x) => x.a.rolling('time', width).mean('window', { out: x[`windows${width}`] }),
    numpy: `sliding_window_view(a, ${width}, axis=0).mean(axis=-1, out=out[${width - 1}:])`,
    xarray: `A.rolling(time=${width}).mean()[${width - 1}:]`,
    target,
  };
}

function mathFunction(name) {
  return {
    name: `${name}, with out`,
    dimwise: ({ a, out }) => a[name]({ out }),
    numpy: `np.${name}(a, out=out)`,
    xarray: `np.${name}(A)`,
    numpyTs: ({ np, a }) => np[name](a),
    target: ['numpyTs', 0.5],
  };
}

function small(name, dimwise, xarray) {
  return { name: `small array: ${name}`, dimwise, xarray, target: ['xarray', 0.05] };
}

export const CASES = [
  ...['sum', 'mean'].flatMap((name) => [ALL, ...DIMS].map((dim) => reduction(name, dim, 1.2))),
  ...['min', 'max'].flatMap((name) => DIMS.map((dim) => reduction(name, dim, 1))),
  ...['std', 'var'].flatMap((name) => DIMS.map((dim) => reduction(name, dim, 0.6))),
  {
    name: 'mean over time, skipNaN',
    dimwise: ({ gappy }) => gappy.mean('time', { skipNaN: true }),
    numpy: 'np.nanmean(gappy, axis=0)',
    xarray: "GAPPY.mean('time')",
    numpyTs: ({ np, gappy }) => np.nanmean(gappy, 0),
    target: ['numpy', 0.25],
  },
  {
    name: 'mean over time, float32',
    dimwise: ({ single }) => single.mean('time'),
    numpy: 'single.mean(axis=0, dtype=np.float64)',
    xarray: "SINGLE.mean('time', skipna=False, dtype=np.float64)",
    target: ['numpy', 1.2],
  },
  reduction('median', 'time', 0.8),
  {
    name: 'three quantiles over time',
    dimwise: ({ a }) => a.quantile([0.1, 0.5, 0.9], 'time'),
    numpy: 'np.quantile(a, [0.1, 0.5, 0.9], axis=0)',
    xarray: "A.quantile([0.1, 0.5, 0.9], 'time', skipna=False)",
    target: ['numpy', 0.8],
  },
  {
    name: 'weighted mean over lat and lon',
    dimwise: ({ a, weights }) => a.weighted(weights).mean(['lat', 'lon']),
    numpy: "np.einsum('tyx,y->t', a, weights) / (weights.sum() * a.shape[2])",
    xarray: "A.weighted(WEIGHTS).mean(['lat', 'lon'], skipna=False)",
    target: ['xarray', 0.5],
  },
  {
    name: "`groupBy('time.month').mean()`",
    dimwise: ({ daily }) => daily.groupBy('time.month').mean(),
    xarray: "DAILY.groupby('time.month').mean(skipna=False)",
    target: ['xarray', 0.5],
  },
  {
    name: 'add, with out',
    dimwise: ({ a, b, out }) => a.add(b, { out }),
    numpy: 'np.add(a, b, out=out)',
    xarray: 'A + B',
    numpyTs: ({ np, a, b }) => np.add(a, b),
    target: ['numpy', 1.8],
  },
  {
    name: 'sub of a broadcast mean, with out',
    dimwise: ({ a, map, out }) => a.sub(map, { out }),
    numpy: 'np.subtract(a, map, out=out)',
    xarray: 'A - MAP',
    numpyTs: ({ np, a, map }) => np.subtract(a, map),
    target: ['numpy', 1.8],
  },
  {
    name: 'add, allocating',
    dimwise: ({ a, b }) => a.add(b),
    numpy: 'a + b',
    smallPages: 'a + b',
    xarray: 'A + B',
    numpyTs: ({ np, a, b }) => np.add(a, b),
    target: ['smallPages', 1.2],
  },
  {
    name: 'fuse of `sqrt(a*a + b*b)*2 + 1`, with out',
    dimwise: ({ a, b, out }) =>
      fuse([a, b], (a, b) => a.mul(a).add(b.mul(b)).sqrt().mul(2).add(1), { out }),
    numpy: 'np.sqrt(a*a + b*b)*2 + 1',
    xarray: 'np.sqrt(A*A + B*B)*2 + 1',
    numpyTs: ({ np, a, b }) =>
      np.add(np.multiply(np.sqrt(np.add(np.multiply(a, a), np.multiply(b, b))), 2), 1),
    target: ['numpy', 0.5],
  },
  {
    name: 'transposed copy, with out',
    dimwise: ({ a, transposed }) => a.transpose(['lon', 'lat', 'time']).copy({ out: transposed }),
    numpy: 'copy_into(out.reshape(a.T.shape), a.T)',
    xarray: 'A.T.copy(data=np.ascontiguousarray(A.T), deep=False)',
    numpyTs: ({ np, a }) => np.ascontiguousarray(np.transpose(a)),
    target: ['numpy', 1],
  },
  rollingMean(30, ['numpy', 0.5]),
  rollingMean(300, ['rolling mean of 30, with out', 1]),
  {
    name: 'selection of 1,000,000 points',
    dimwise: ({ a, times, lats, lons }) => a.isel({ time: times, lat: lats, lon: lons }),
    numpy: 'a[times, lats, lons]',
    xarray: 'A.isel(time=TIMES, lat=LATS, lon=LONS)',
    numpyTs: ({ np, a, times, lats, lons }) => np.vindex(a, times, lats, lons),
    target: ['numpy', 1.2],
  },
  {
    // The labels of many points are gathered on first use, so the row above doesn't pay for them.
    name: 'the same selection, with its labels read',
    dimwise: ({ a, times, lats, lons }) => {
      const points = a.isel({ time: times, lat: lats, lon: lons });
      for (const dim of DIMS) points.coords[dim].isel({ point: 0 });
      return points;
    },
    xarray: 'A.isel(time=TIMES, lat=LATS, lon=LONS)',
  },
  {
    name: 'dot of 512 x 512 matrices',
    dimwise: ({ left, right }) => left.dot(right, 'k'),
    numpy: 'left @ right',
    xarray: 'LEFT @ RIGHT',
    numpyTs: ({ np, left, right }) => np.matmul(left, right),
    target: ['numpyTs', 0.9],
  },
  ...['exp', 'log', 'sin', 'cos'].map(mathFunction),
  small('isel', ({ small }) => small.isel({ time: 1 }), 'SMALL.isel(time=1)'),
  small('sel', ({ small }) => small.sel({ lat: 2 }), 'SMALL.sel(lat=2)'),
  small('add', ({ small }) => small.add(small), 'SMALL + SMALL'),
  small('mean', ({ small }) => small.mean('time'), "SMALL.mean('time', skipna=False)"),
  ...LAYOUT_CASES,
  ...LABEL_CASES,
  ...PHYSICS_CASES,
];
