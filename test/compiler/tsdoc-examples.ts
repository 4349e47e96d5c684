// Finds the examples in the doc comments of src/, and makes a module of each.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ROOT } from './install.js';
import { withChecks } from './shown.js';
import { SAMPLES } from './tsdoc-samples.js';

export interface Example {
  readonly file: string;
  readonly line: number;
  readonly code: string;
}

/** Every `@example` tag in a text, with the code up to the next tag or the end of its comment. */
export function examplesIn(file: string, text: string): Example[] {
  return [...text.matchAll(/@example\b(.*?)(?=\*\/|^\s*\* @|$(?![^]))/gms)].map((match) => ({
    file,
    line: text.slice(0, match.index).split('\n').length,
    code: match[1].replace(/^[ \t]*\* ?(```.*)?/gm, '').trim(),
  }));
}

export function allExamples(): Example[] {
  return readdirSync(join(ROOT, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => `src/${path.replaceAll(sep, '/')}`)
    .sort()
    .flatMap((file) => examplesIn(file, readFileSync(join(ROOT, file), 'utf8')));
}

const mentions = (code: string, word: string) => code.split(/[^\w$]+/).includes(word);

/**
 * An example with the samples and the imports that it mentions. `exported` has the names of each
 * entry point; of two alike, an example gets that of its own folder, or else the first.
 */
export function moduleOf({ file, code }: Example, exported: Map<string, string[]>): string {
  if (code === '') throw new Error('The example is empty');
  // The block lets an example declare a name that a sample has too.
  let body = `{\n${code}\n}`;
  for (const [name, sample] of Object.entries(SAMPLES).reverse()) {
    if (name.includes('.') ? body.includes(name) : mentions(body, name))
      body = `${sample}\n${body}`;
  }
  const origins = new Map<string, string>();
  for (const [entry, names] of exported) {
    const isOwn = entry === `dimwise/${file.split('/')[1]}`;
    for (const name of names) {
      if (mentions(body, name) && (isOwn || !origins.has(name))) origins.set(name, entry);
    }
  }
  const imports = [...origins].map(([name, entry]) => `import { ${name} } from '${entry}';`);
  return withChecks([...imports, body].join('\n'));
}
