import { array, fuse, slice } from 'dimwise';

const STORAGES = [Float64Array, Float32Array, Int32Array, Uint16Array, Int16Array, Uint8Array];
const REDUCTIONS = ['sum', 'mean', 'min', 'max', 'var', 'std', 'median'];

/** Runs other storage types and layouts through the library, so that the JIT is not flattered. */
export function pollute() {
  const dims = ['x', 'y', 'z'];
  for (const Storage of STORAGES) {
    const data = Storage.from({ length: 20 * 30 * 40 }, (_, i) => 1 + (i % 97));
    const x = array(data, { dims, shape: [20, 30, 40], coords: { x: [...Array(20).keys()] } });
    const views = [
      x,
      x.transpose(['z', 'x', 'y']),
      x.isel({ z: slice(null, null, -1) }),
      x.isel({ y: slice(1, null, 2), z: slice(0, 3) }),
    ];
    for (let round = 0; round < 3; round++) views.forEach((view) => exercise(view, dims));
  }
}

function exercise(x, dims) {
  for (const dim of [undefined, ...dims]) {
    for (const name of REDUCTIONS) x[name](dim);
    x.mean(dim, { skipNaN: true });
  }
  for (const name of ['exp', 'log', 'sin', 'cos', 'sqrt', 'copy']) x[name]();
  x.add(x).sub(x.mean('x')).mul(2).where(x.gt(5));
  fuse([x, x], (a, b) => a.div(b).sub(1).abs());
  x.quantile([0.25, 0.75], 'y');
  x.rolling('x', 4).mean('window');
  x.weighted(x.coords.x).mean('x');
  x.sel({ x: 3 }).dot(x.isel({ x: [0, 1] }), 'y');
}
