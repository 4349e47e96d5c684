// These use the built package, so they need `npm run build`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../compiler/install.js';

function bundledFor(platform: 'browser' | 'node'): string {
  const { metafile } = buildSync({
    stdin: { contents: "export * from 'dimwise/plot';", resolveDir: ROOT },
    platform,
    bundle: true,
    format: 'esm',
    external: ['canvas'],
    logLevel: 'error',
    write: false,
    metafile: true,
  });
  return Object.keys(metafile.inputs).join('\n');
}

test('only Node gets linkedom', () => {
  expect(bundledFor('node')).toContain('linkedom');
  expect(bundledFor('browser')).not.toMatch(/linkedom|h5wasm|zarrita/);
});

test("the README's picture is what its example draws", () => {
  const folder = mkdtempSync(join(tmpdir(), 'dimwise-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'picture.svg');
  execFileSync(process.execPath, ['--import=tsx', 'examples/picture.ts', path], { cwd: ROOT });
  const drawn = readFileSync(path, 'utf8');
  expect(drawn).toMatch(/^<svg[^>]* style="background: ?white/);
  expect(drawn).toBe(readFileSync(join(ROOT, 'docs/picture.svg'), 'utf8'));
});
