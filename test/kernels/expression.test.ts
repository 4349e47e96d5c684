import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate, type Expression } from '../../src/kernels/expression.js';
import { type OperationName, OPERATIONS } from '../../src/kernels/operations.js';
import { rowMajor } from '../../src/strided/layout.js';
import { REFERENCE } from '../support/operations.js';
import { readAll, shapes, STORAGE_TYPES, viewsOf } from '../support/views.js';

// These round one way only, so that a whole formula has one right answer.
const EXACT =
  'add sub mul div neg abs sqrt mod floor round maximum lt eq and not clip where fillNaN';
const LEAVES: Expression[] = [
  { input: 0 },
  { input: 1 },
  { constant: 2 },
  { constant: 0 },
  { constant: -0 },
];

/** Formulas in which any node may feed several later ones. */
const formulas = fc
  .array(
    fc.tuple(
      fc.constantFrom(...(EXACT.split(' ') as OperationName[])),
      fc.array(fc.nat(7), { minLength: 3, maxLength: 3 }),
    ),
    { maxLength: 12 },
  )
  .map((steps) => {
    const nodes = [...LEAVES];
    for (const [operation, picks] of steps) {
      const operands = picks.map((back) => nodes[back % nodes.length]);
      nodes.unshift({ operation, operands: operands.slice(0, OPERATIONS[operation].arity) });
    }
    return nodes[0];
  });

function valueOf(node: Expression, inputs: number[]): number {
  if ('input' in node) return inputs[node.input];
  if ('constant' in node) return node.constant;
  return Number(REFERENCE[node.operation](...node.operands.map((next) => valueOf(next, inputs))));
}

test('a formula agrees with naive evaluation, also into one of its inputs', () => {
  const arrays = shapes.chain((shape) => {
    const writable = viewsOf(shape, { broadcast: false, specials: [NaN, 0] });
    return fc.tuple(writable, viewsOf(shape, { types: STORAGE_TYPES }), fc.option(writable));
  });
  const property = fc.property(formulas, arrays, (formula, [a, b, out]) => {
    const second = readAll(b);
    const expected = readAll(a).map((x, at) => valueOf(formula, [x, second[at]]));
    evaluate(formula, [a, b], out ?? a);
    expect(readAll(out ?? a).findIndex((got, at) => !Object.is(got, expected[at]))).toBe(-1);
  });
  fc.assert(property, { seed: 5, numRuns: 400 });
});

test('a deep formula with many constants overflows nothing', () => {
  let formula: Expression = { input: 0 };
  for (let constant = 1; constant <= 20_000; constant++) {
    formula = { operation: 'add', operands: [formula, { constant }] };
  }
  const values = Array.from({ length: 50 }, (_, i) => i);
  const out = rowMajor(new Float64Array(50), [50]);
  evaluate(formula, [rowMajor(Float64Array.from(values), [50])], out);
  expect([...out.data]).toEqual(values.map((value) => value + (20_000 * 20_001) / 2));
});

test('a shared node is computed once', () => {
  let formula: Expression = { input: 0 };
  for (let i = 0; i < 200; i++) formula = { operation: 'add', operands: [formula, formula] };
  const out = rowMajor(new Float64Array(1), []);
  evaluate(formula, [rowMajor(Float64Array.of(3), [])], out);
  expect(out.data[0]).toBe(3 * 2 ** 200);
});

test('a product and a sum are each rounded, whoever else uses the product', () => {
  const node = (operation, ...operands): Expression => ({ operation, operands });
  const [x, y] = LEAVES;
  const product = node('mul', x, x);
  const sum = node('add', product, y);
  const formulas = [
    sum,
    node('add', y, product),
    node('add', product, product),
    node('div', sum, product),
    node('add', node('neg', y), node('mul', node('abs', x), node('neg', x))),
  ];
  // Rounding once would leave the square's last term, 2^-60.
  const values = [1 + 2 ** -30, -1 - 2 ** -29];
  const inputs = values.map((value) => rowMajor(Float64Array.of(value), []));
  for (const formula of formulas) {
    const out = rowMajor(new Float64Array(1), []);
    evaluate(formula, inputs, out);
    expect(out.data[0]).toBe(valueOf(formula, values));
  }
});

test('constant factors and terms apply in their order, each rounded, after any operation', () => {
  const values = [0.1, -0, 0, 1 + 2 ** -30, -7.3, 1e308, 5e-324, NaN, Infinity];
  const input = rowMajor(Float64Array.from(values), [values.length]);
  const link = fc.tuple(
    fc.constantFrom<OperationName>('mul', 'add'),
    fc.constantFrom<Expression>(
      LEAVES[0],
      ...[3, 0.1, 0, -0, NaN].map((constant) => ({ constant })),
    ),
    fc.boolean(),
  );
  const firsts = fc.constantFrom(...(EXACT.split(' ') as OperationName[]));
  const property = fc.property(firsts, fc.array(link, { maxLength: 4 }), (first, links) => {
    let formula: Expression = {
      operation: first,
      operands: Array(OPERATIONS[first].arity).fill(LEAVES[0]),
    };
    for (const [operation, other, swapped] of links) {
      formula = { operation, operands: swapped ? [other, formula] : [formula, other] };
    }
    const out = rowMajor(new Float64Array(values.length), input.shape);
    evaluate(formula, [input], out);
    expect([...out.data]).toEqual(values.map((value) => valueOf(formula, [value])));
  });
  fc.assert(property, { seed: 6, numRuns: 1000 });
});
