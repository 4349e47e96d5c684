import remapping from '@jridgewell/remapping';
import { parse, tokTypes } from 'acorn';
import MagicString from 'magic-string';
import { minifySync } from 'oxc-minify';
import { orderFunctions } from './order-functions.js';

const LINE = 100;
const BREAK_AFTER = new Set([tokTypes.semi, tokTypes.comma, tokTypes.braceL]);

/** A module that is quicker to parse, and smaller in users' bundles, with its source map. */
export function shrink({ path, code, map }, target) {
  // Functions and classes keep their names, for stack traces.
  const minified = minifySync(path, code, {
    module: true,
    compress: { target, keepNames: { function: true, class: true } },
    mangle: { keepNames: true },
    codegen: { asciiOnly: true },
    sourcemap: true,
  });
  const [error] = minified.errors;
  if (error) throw new Error(`${path} does not minify: ${error.message}`);
  const ordered = orderFunctions(minified.code);
  const broken = breakLines(ordered.code);
  const maps = [broken.map, ordered.map, minified.map, map];
  return { code: broken.code, map: remapping(maps, () => null).toString() };
}

/** Node prints the whole line of an uncaught error. */
function breakLines(code) {
  const result = new MagicString(code);
  let lineStart = 0;
  const onToken = ({ type, end }) => {
    if (end - lineStart < LINE || !BREAK_AFTER.has(type)) return;
    result.appendLeft(end, '\n');
    lineStart = end;
  };
  parse(code, { ecmaVersion: 'latest', sourceType: 'module', onToken });
  return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
}
