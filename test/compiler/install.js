import { execFileSync, execSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Makes a temporary project with the packed package in it. Its dependencies are nested, as pnpm
 * hides them, so the project reaches nothing but the `exports` map. The caller removes the folder.
 */
export function installPacked() {
  const project = mkdtempSync(join(tmpdir(), 'dimwise-'));
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

  // Packing a copy without scripts keeps `prepare` from rebuilding dist/ under other tests.
  const stage = join(project, 'stage');
  for (const path of manifest.files)
    cpSync(join(ROOT, path), join(stage, path), { recursive: true });
  writeFileSync(join(stage, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  execSync('npm pack', { cwd: stage, stdio: 'pipe' });
  execFileSync('tar', ['-xzf', `${manifest.name}-${manifest.version}.tgz`], { cwd: stage });

  const installed = join(project, 'node_modules', manifest.name);
  mkdirSync(join(project, 'node_modules'));
  renameSync(join(stage, 'package'), installed);
  rmSync(stage, { recursive: true });
  for (const name of withDependencies(manifest)) {
    const path = join('node_modules', name);
    cpSync(join(ROOT, path), join(installed, path), { recursive: true });
  }
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  return project;
}

function withDependencies({ dependencies = {} }) {
  return Object.keys(dependencies).flatMap((name) => {
    const manifest = readFileSync(join(ROOT, 'node_modules', name, 'package.json'), 'utf8');
    return [name, ...withDependencies(JSON.parse(manifest))];
  });
}
