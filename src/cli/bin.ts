#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { run } from './run.js';
import { failureLine } from './wording.js';

const { stdout, stderr, argv } = process;
const { version } = JSON.parse(
  readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
);

// The first signal lets a conversion remove what it has begun. A second one ends the process.
const controller = new AbortController();
for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => controller.abort());

stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early.
  if (error.code === 'EPIPE') return;
  stderr.write(failureLine(error, 'command'));
  process.exitCode = 1;
});

const code = await run(argv.slice(2), { stdout, stderr, version, signal: controller.signal });
process.exitCode ||= code;
