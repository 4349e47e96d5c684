// Searches for an order of the built core's functions that gzips better: npm run size:tune [MINUTES]
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { parse } from 'acorn';
import { minifySync } from 'oxc-minify';
import { ORDER_FILE } from './order-functions.js';

/** The length of the pieces of text by which functions are compared. */
const PIECE = 7;
/** A piece that this many functions have says little about them. */
const COMMON = 12;
const LONGEST_MOVE = 30;
/** How many bytes worse a move may typically be at the start, to get out of a dead end. */
const HEAT = 0.7;

const below = (count) => Math.floor(Math.random() * count);
const anyOf = (list) => list[below(list.length)];

/** The functions that end the core, and the text before them, with names as short as in an app. */
function readCore() {
  const [chunk] = /chunk-\w+\.js/.exec(readFileSync('dist/index.js', 'utf8'));
  const named = readFileSync(`dist/${chunk}`, 'utf8');
  const { code } = minifySync(chunk, named, { module: true, compress: false });
  const [before, after] = [named, code].map((text) =>
    parse(text, { ecmaVersion: 'latest', sourceType: 'module' }).body.flatMap(
      ({ declarations = [] }) => declarations,
    ),
  );
  const first = before.findLastIndex(({ init }) => init?.type === 'ClassExpression') + 1;
  const functions = after.slice(first).map(({ start, end }, k) => ({
    name: before[first + k].id.name,
    text: `${code.slice(start, end)},`,
    relatives: [],
  }));
  return { head: code.slice(0, after[first].start), functions };
}

/** Gives each function the groups of those with which it shares a rare piece of text. */
function findRelatives(functions) {
  const users = new Map();
  for (const one of functions) {
    for (let i = 0; i + PIECE <= one.text.length; i++) {
      const piece = one.text.slice(i, i + PIECE);
      users.set(piece, (users.get(piece) ?? new Set()).add(one));
    }
  }
  for (const group of users.values()) {
    if (group.size === 1 || group.size >= COMMON) continue;
    for (const one of group) one.relatives.push([...group]);
  }
}

/** `order` with a run of functions moved beside a relative of one of them. */
function withMove(order) {
  const moved = [...order];
  const at = below(order.length);
  const length = 1 + Math.floor(Math.random() ** 4 * LONGEST_MOVE);
  const run = moved.splice(Math.max(0, at - below(length)), length);
  const target = moved.indexOf(anyOf(anyOf(order[at].relatives) ?? order));
  if (target < 0) return withMove(order);
  moved.splice(target + below(2), 0, ...(below(2) ? run.reverse() : run));
  return moved;
}

const duration = Number(process.argv[2] ?? 5) * 60_000;
const { head, functions } = readCore();
findRelatives(functions);
const bytesOf = (order) =>
  gzipSync(head + order.map(({ text }) => text).join(''), { level: 9 }).length;

const first = bytesOf(functions);
let [order, bytes] = [functions, first];
for (const end = Date.now() + duration; Date.now() < end;) {
  const tried = withMove(order);
  const size = bytesOf(tried);
  const slack = -Math.log(Math.random()) * HEAT * ((end - Date.now()) / duration);
  if (size <= bytes + slack) [order, bytes] = [tried, size];
}

if (bytes < first) writeFileSync(ORDER_FILE, order.map(({ name }) => `${name}\n`).join(''));
console.log(`The new order saves ${Math.max(first - bytes, 0)} bytes.`);
