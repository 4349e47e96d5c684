// Reduces the store of memory.js, checks every cell, and prints what it took.
import assert from 'node:assert/strict';
import { open } from 'dimwise/io';
import { SHAPE, timeMean } from './memory-field.js';

const started = performance.now();
const ds = await open(process.argv[2]);
const mean = await ds.get('tas').mean('time');
await ds.close();
const seconds = (performance.now() - started) / 1000;

const [, rows, columns] = SHAPE;
assert.deepEqual(mean.sizes, { lat: rows, lon: columns });
mean.toFloat64Array().forEach((value, at) => {
  assert.equal(value, timeMean(Math.floor(at / columns), at % columns));
});
console.log(JSON.stringify({ peak: process.resourceUsage().maxRSS * 1024, seconds }));
