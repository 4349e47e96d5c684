import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from '../examples/compile.js';

const FOLDER = new URL('../../examples/viewer/', import.meta.url);
const FILES = readdirSync(FOLDER).filter((name) => name.endsWith('.ts'));

test.each(FILES)("the viewer's %s compiles, and needs no cast", (name) => {
  expect(compile(new URL(name, FOLDER))).toEqual({ errors: [], escapes: [] });
});
