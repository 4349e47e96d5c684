// Compiles each src/kernels/assembly/NAME.ts to src/kernels/simd/NAME.generated.ts.
// Files in subfolders are parts that those modules import. Names as arguments limit the build.
import { readdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import asc from 'assemblyscript/asc';

const sources = 'src/kernels/assembly';
const flags = '-O3 --noAssert --runtime stub --enable simd --use abort='.split(' ');

const FIRST_DIGIT = 35;
const BASE = 88;
/** Wraps the prefix of SIMD instructions, 0xfd, round to a value of one digit. */
const SHIFT = 5;

/**
 * Printable ASCII, which no bundler or charset alters: one digit for a small byte, and a mark before
 * it for a large one. Repeated bytes give repeated text, so it gzips to little over half of base64.
 */
function encode(bytes) {
  const digits = [...bytes].flatMap((byte) => {
    const value = (byte + SHIFT) % 256;
    return value < BASE ? [value] : [BASE + Math.floor(value / BASE), value % BASE];
  });
  return digits.map((digit) => String.fromCharCode(FIRST_DIGIT + digit)).join('');
}

const asked = process.argv.slice(2);
const all = readdirSync(sources).filter((file) => file.endsWith('.ts'));

for (const name of asked.length > 0 ? asked : all.map((file) => basename(file, '.ts'))) {
  let binary;
  const { error, stderr } = await asc.main([`${sources}/${name}.ts`, '-o', 'out.wasm', ...flags], {
    writeFile: (_path, contents) => void (binary = contents),
  });
  if (error) throw new Error(`${name}.ts does not compile:\n${stderr}`);
  // As a function that is only ever called, the text stays at the end, where it gzips best.
  writeFileSync(
    `src/kernels/simd/${name}.generated.ts`,
    `export function binary(): string {\n  return ${JSON.stringify(encode(binary))};\n}\n`,
  );
}
