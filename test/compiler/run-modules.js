// Runs `example.js` in each folder that is named, and leaves what it throws there as `failure`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';

for (const folder of process.argv.slice(2)) {
  process.chdir(folder);
  const failure = await import(pathToFileURL(join(folder, 'example.js')).href).then(
    () => '',
    (error) => inspect(error),
  );
  writeFileSync(join(folder, 'failure'), failure);
}
