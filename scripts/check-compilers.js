// Checks types-test/ against the built declarations, on every supported compiler and setting.
// `node scripts/check-compilers.js typescript-7` checks one compiler.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const COMPILERS = ['typescript', 'typescript-6', 'typescript-7'];
const MODULE_BY_RESOLUTION = { nodenext: 'nodenext', bundler: 'esnext' };

const chosen = process.argv.slice(2);
for (const compiler of chosen.length > 0 ? chosen : COMPILERS) {
  const folder = join(ROOT, 'node_modules', compiler);
  const { version, bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  for (const [moduleResolution, module] of Object.entries(MODULE_BY_RESOLUTION)) {
    for (const exactOptionalPropertyTypes of [true, false]) {
      const options = { module, moduleResolution, exactOptionalPropertyTypes, skipLibCheck: false };
      const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, `${value}`]);
      const { status } = spawnSync(
        process.execPath,
        [join(folder, bin.tsc), '--project', 'types-test', ...flags],
        { cwd: ROOT, stdio: 'inherit' },
      );
      console.log(`${status === 0 ? 'ok    ' : 'FAILED'} TypeScript ${version} ${flags.join(' ')}`);
      if (status !== 0) process.exitCode = 1;
    }
  }
}
