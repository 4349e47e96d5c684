import { expect, test } from 'vitest';
import { orderFunctions } from '../../scripts/order-functions.js';

test('like functions become neighbours, and other statements keep their order', () => {
  const sum = 'function sum(v){let total=0;for(const x of v)total+=x;return total}';
  const greet = 'function greet(name){return`Hello, ${name}`}';
  const squares = 'function squares(v){let total=0;for(const x of v)total+=x*x;return total}';
  const { code } = orderFunctions(`${sum}let a=sum([1]);${greet}${squares}export let b=a`);
  expect(code).toBe(`let a=sum([1]);export let b=a\n${sum}${squares}${greet}`);
});
