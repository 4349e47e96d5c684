import { doubtfulName, labels } from '../arguments.js';
import { type Draft, key, list, literal, object, range, type Step } from '../draft.js';

/** The options of a constructor, and the shape that they give. */
function blueprint(d: Draft) {
  const dims = range(2 + d.dice.below(3)).map(() => d.fresh());
  const shape = dims.map(() => d.pick([1, 2, 3, 3]));
  const coords = dims.flatMap((dim, axis) =>
    axis === 0 || d.dice.below(3) > 0 ? [[d.key(dim, dims), labels(d, shape[axis])]] : [],
  );
  if (d.coin()) coords.push([key(d.fresh()), d.pick(['7', '"here"', 'new Date(0)'])]);
  if (d.coin()) {
    const over = `{ dims: ${list([dims[1], dims[0]].map(literal))}, shape: [${shape[1]}, ${shape[0]}] }`;
    coords.push([key(d.fresh()), d.hold(`ones(${over})`)]);
  }
  const options = `{ dims: ${list(dims.map(literal))}, shape: ${list(shape)}, coords: ${object(coords)} }`;
  return { shape, options: d.maybeHeld(options) };
}

const nested = (shape, leaf) =>
  shape.length === 0 ? leaf : list(range(shape[0]).map(() => nested(shape.slice(1), leaf)));

const anyValue = (d: Draft) => d.pick(['1', '2', '3', 'true', '"text"', 'new Date(0)']);
const SPACES = ['linspace', 'logspace', 'geomspace'];

export default [
  {
    name: 'array',
    source: true,
    write(d) {
      const { shape, options } = blueprint(d);
      const flat = `new Float32Array(${shape.reduce((a, b) => a * b)})`;
      return `array(${d.coin() ? flat : nested(shape, anyValue(d))}, ${options})`;
    },
  },
  {
    name: 'zeros and its kin',
    source: true,
    write: (d) =>
      `${d.dice.rotate(['zeros', 'ones', 'randomUniform', 'randomNormal'])}(${blueprint(d).options})`,
  },
  { name: 'full', source: true, write: (d) => `full(${anyValue(d)}, ${blueprint(d).options})` },
  {
    name: 'fromFunction',
    source: true,
    write: (d) => `fromFunction(() => ${anyValue(d)}, ${blueprint(d).options})`,
  },
  {
    name: 'a space',
    when: (d) => d.numeric && d.roomy,
    write(d) {
      const dim = d.dice.below(4) > 0 ? literal(d.fresh()) : doubtfulName(d, d.fresh(), d.fresh());
      const space = d.coin()
        ? `${d.dice.rotate(SPACES)}(1, 2, { dim: ${dim}, num: 2 })`
        : `arange(0, 2, { dim: ${dim} })`;
      return `${d.hold(space)}.mul(${d.self}, { broadcast: "outer" })`;
    },
  },
  {
    name: 'a constructor with dims in doubt',
    write(d) {
      const [a, b] = [d.fresh(), d.fresh()].map(literal);
      const dims = d.pick([
        () => d.either(`[${a}, ${b}]`, `[${b}, ${a}]`),
        () => d.doubt(`listOf(${a}, ${b})`),
        () => d.doubt(`[${a}, ${b}]`),
        () => d.doubt(`untyped([${a}, ${b}])`),
        () => `[${a}, ${d.doubt(`wide(${b})`)}]`,
      ])();
      return `array([[1, 2], [3, 4]], { dims: ${dims} })`;
    },
  },
  { name: 'fromDict', write: (d) => d.doubt(`fromDict(${d.call('toDict')})`) },
] satisfies Step[];
