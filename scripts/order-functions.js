import { readFileSync } from 'node:fs';
import { parse } from 'acorn';
import MagicString from 'magic-string';

/** The names of the core's functions, with like ones together. tune-order.js writes it. */
export const ORDER_FILE = new URL('function-order.txt', import.meta.url);

const readOrder = () => readFileSync(ORDER_FILE, 'utf8').split(/\s+/);

/**
 * Moves the top-level functions, as arrows, and the plain constants of a module to its end, in the
 * order in which they gzip best. Those that `order` does not name come first. They are not hoisted
 * there, so one that is used while the module loads stays as it is.
 */
export function orderFunctions(code, order = readOrder()) {
  const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  const functions = new Map(body.flatMap((node) => (nameOf(node) ? [[nameOf(node), node]] : [])));
  const early = usedOnLoad(body, functions);
  // The line break ends a last statement that has no semicolon.
  const result = new MagicString(`${code}\n`);
  for (const name of [...functions.keys()].sort((a, b) => order.indexOf(a) - order.indexOf(b))) {
    const node = functions.get(name);
    if (early.has(name)) continue;
    if (node.type === 'FunctionDeclaration') {
      if (!canBeArrow(node, code)) continue;
      result.update(node.start, node.id.end, `var ${name}=`);
      result.prependRight(node.body.start, '=>');
    }
    result.appendLeft(node.end, ';').move(node.start, node.end, code.length + 1);
  }
  return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
}

function nameOf({ type, id, declarations }) {
  if (type === 'FunctionDeclaration') return id.name;
  const isMovable = declarations?.length === 1 && readsNothing(declarations[0].init);
  return isMovable ? declarations[0].id.name : undefined;
}

function readsNothing(value) {
  if (!value || /^(Arrow|Function|Literal)/.test(value.type)) return true;
  return (value.elements ?? value.properties?.map((one) => one.value ?? one))?.every(readsNothing);
}

/** The test of the text errs on the safe side: it also looks in strings and inner functions. */
function canBeArrow({ async, generator, start, end }, code) {
  return !async && !generator && !/\b(this|arguments)\b/.test(code.slice(start, end));
}

/**
 * The names used outside of any function, and in the functions called there. It does not
 * follow callbacks: the tests of the built package catch what only those use at that time.
 */
function usedOnLoad(statements, functions) {
  const used = new Set();
  const called = new Set();
  const visit = (node) => {
    if (typeof node !== 'object' || !node || /^(Arrow)?Function|^Export/.test(node.type)) return;
    if (node.type === 'Identifier') used.add(node.name);
    if (functions.has(node.callee?.name)) called.add(functions.get(node.callee.name));
    for (const [part, child] of Object.entries(node)) {
      if (node.computed || !['key', 'property'].includes(part)) visit(child);
    }
  };
  visit(statements.filter((node) => !nameOf(node)));
  // The loop also visits what it adds to the set.
  for (const node of called) visit((node.declarations?.[0].init ?? node).body);
  return used;
}
