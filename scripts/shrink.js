import remapping from '@jridgewell/remapping';
import { parse, tokTypes } from 'acorn';
import MagicString from 'magic-string';
import { minifySync as oxc } from 'oxc-minify';
import { minify_sync as terser } from 'terser';
import { orderFunctions } from './order-functions.js';

export const TARGET = 'es2022';

const LINE = 100;
const BREAK_AFTER = new Set([tokTypes.semi, tokTypes.comma, tokTypes.braceL]);

/**
 * A module that is quicker to parse, and smaller in users' bundles, with its source map. Functions
 * and classes keep their names, for stack traces.
 */
export function shrink({ code, map }) {
  const maps = [map];
  for (const step of [foldConstants, orderFunctions, minify, breakLines]) {
    const result = step(code);
    code = result.code;
    maps.unshift(result.map);
  }
  return { code, map: remapping(maps, () => null).toString() };
}

/** The bundler turns each top-level `const` into a `var`, and only terser sees through that. */
function foldConstants(code) {
  return terser(code, {
    module: true,
    ecma: 2020,
    mangle: false,
    keep_fnames: true,
    keep_classnames: true,
    // A function moved into its caller would be made anew on each call, and it gzips worse.
    compress: { reduce_funcs: false, inline: 1, join_vars: false },
    sourceMap: true,
  });
}

function minify(code) {
  const { errors, ...minified } = oxc('core.js', code, {
    module: true,
    compress: { target: TARGET, keepNames: { function: true, class: true } },
    mangle: { toplevel: false, keepNames: true },
    codegen: { asciiOnly: true },
    sourcemap: true,
  });
  if (errors.length > 0) throw new Error(`The core does not minify: ${errors[0].message}`);
  return minified;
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
