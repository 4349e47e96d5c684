// Compiles each src/kernels/assembly/NAME.ts to src/kernels/simd/NAME.generated.ts.
// Files in subfolders are parts that those modules import. Names as arguments limit the build.
import { readdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import asc from 'assemblyscript/asc';

const sources = 'src/kernels/assembly';
const flags = '-O3 --noAssert --runtime stub --enable simd --use abort='.split(' ');

const asked = process.argv.slice(2);
const all = readdirSync(sources).filter((file) => file.endsWith('.ts'));

for (const name of asked.length > 0 ? asked : all.map((file) => basename(file, '.ts'))) {
  let binary;
  const { error, stderr } = await asc.main([`${sources}/${name}.ts`, '-o', 'out.wasm', ...flags], {
    writeFile: (_path, contents) => void (binary = contents),
  });
  if (error) throw new Error(`${name}.ts does not compile:\n${stderr}`);
  const base64 = Buffer.from(binary).toString('base64');
  writeFileSync(
    `src/kernels/simd/${name}.generated.ts`,
    `export const binary: string = '${base64}';\n`,
  );
}
