import { compileFunction } from 'node:vm';
import { expect, test } from 'vitest';
import { orderFunctions } from '../../scripts/order-functions.js';

test('functions and constants go to the end, in the given order, after those that it lacks', () => {
  const source = 'function a(x){return x}var b=()=>1;let n=2;let m=Map();function c(){}export{a}';
  const { code } = orderFunctions(source, ['b', 'n', 'a']);
  expect(code).toBe(
    'let m=Map();export{a}\nvar c=()=>{};var b=()=>1;;let n=2;;var a=(x)=>{return x};',
  );
});

test('a function stays if it is used on load, or needs its own this or arguments', () => {
  const source = `
    var seen = [outer(), named.name], half = class { static { this.n = halve(4) } }.n;
    function outer() { return inner() + 1 }
    function inner() { return 1 }
    function named() {}
    function halve(x) { return x / 2 }
    function own() { return this.n }
    function count() { return arguments.length }`;
  const { code } = orderFunctions(source, []);
  const run = compileFunction(`${code};return [...seen, half, own.call({ n: 7 }), count(0, 0, 0)]`);
  expect(run()).toEqual([2, 'named', 2, 7, 3]);
});
