import { computes, computesAlong, filled, hasDims, operand, out, stranger } from '../arguments.js';
import { type Draft, key, literal, range, type Step } from '../draft.js';

const UNARY = `neg abs sign sqrt cbrt exp expm1 log log1p log10 log2 sin cos tan asin acos atan sinh
  cosh tanh asinh acosh atanh floor ceil trunc fround round not isNaN isFinite`.split(/\s+/);
const BINARY = 'add sub mul div pow mod minimum maximum atan2 hypot and or xor'.split(' ');
const COMPARISONS = 'eq ne lt le gt ge'.split(' ');
const VALUES = { number: '1', boolean: 'true', string: '"text"', date: 'new Date(0)' };

const binary = (d: Draft) => d.dice.rotate(BINARY);
const grows = (d: Draft) => d.numeric && d.roomy;
const wider = (d: Draft) => d.hold(filled(d, d.shuffle([...d.dims, d.fresh()])));

export default [
  {
    name: 'functions of one array',
    when: computes,
    write: (d) => [d.self, ...range(4).map(() => `${d.dice.rotate(UNARY)}()`)].join('.'),
  },
  { name: 'an operator', when: computesAlong, write: (d) => d.call(binary(d), operand(d)) },
  {
    name: 'an operator with a wider operand',
    when: grows,
    write: (d) => d.call(binary(d), wider(d)),
  },
  {
    name: 'an operator with a part of the receiver',
    when: computesAlong,
    write(d) {
      const part = (at) => d.hold(d.call('isel', `{ ${key(dim)}: ${at} }`));
      const dim = d.pick(d.dims);
      const [a, b] = d.shuffle([part(0), d.coin() ? d.self : part(-1)]);
      return `${a}.${binary(d)}(${b})`;
    },
  },
  {
    name: 'an operator with a rule for broadcasting',
    when: grows,
    write: (d) =>
      d.coin()
        ? d.call(binary(d), stranger(d), '{ broadcast: "outer" }')
        : d.call(
            binary(d),
            d.hold(filled(d, d.shuffle(d.dims), (dim) => d.name(dim))),
            '{ broadcast: "exact" }',
          ),
  },
  {
    name: 'an operator in doubt',
    when: grows,
    write: (d) =>
      d.pick([
        () => d.call(binary(d), d.either('1', wider(d))),
        () => d.call(binary(d), d.either(wider(d), wider(d))),
        () => d.call(binary(d), d.doubt(`untyped(${wider(d)})`)),
        () => d.call(binary(d), wider(d), d.optional('{ broadcast: "outer" }')),
        () => d.call('add', '1', d.optional(out(d, d.dims))),
      ])(),
  },
  {
    name: 'a result into out',
    when: computes,
    write: (d) =>
      d.pick([
        () => d.call('add', '1', out(d, d.dims)),
        () => d.call('abs', out(d, d.dims)),
        () => d.call('round', '1', out(d, d.dims)),
        () => d.call('gt', '0', out(d, d.dims, 'false')),
        () => d.call('map', '() => 1', out(d, d.dims)),
        () => d.call('copy', out(d, d.dims, VALUES[d.kind])),
      ])(),
  },
  {
    name: 'a comparison',
    write: (d) => d.call(d.dice.rotate(COMPARISONS), operand(d, VALUES[d.kind])),
  },
  {
    name: 'where',
    when: hasDims,
    write: (d) =>
      d.call('where', operand(d, 'true'), d.numeric && d.coin() ? undefined : VALUES[d.kind]),
  },
  { name: 'fillNaN', when: computes, write: (d) => d.call('fillNaN', operand(d)) },
  {
    name: 'clip',
    when: computes,
    write: (d) => d.call('clip', ...d.shuffle(['null', operand(d)])),
  },
  { name: 'map', write: (d) => d.call('map', `() => ${d.pick(Object.values(VALUES))}`) },
  {
    name: 'fill',
    write: (d) => `${d.call('copy')}.fill(${operand(d, VALUES[d.kind])})`,
  },
  {
    name: 'fuse',
    when: grows,
    write(d) {
      const formula = `(a, b) => a.${d.pick(['mul', 'gt'])}(b)`;
      return d.coin()
        ? `fuse([${d.self}, ${operand(d)}], ${formula})`
        : `fuse([${stranger(d)}, ${d.self}], ${formula}, { broadcast: "outer" })`;
    },
  },
  {
    name: 'broadcast',
    when: (d) => d.roomy,
    write(d) {
      const other = d.coin() ? stranger(d) : d.hold(filled(d, [d.fresh(), ...d.some()], literal));
      return `broadcast(${d.shuffle([d.self, other])})[${d.pick([0, 1])}]`;
    },
  },
] satisfies Step[];
