// Finds the examples in the doc comments of src/, and makes a module of each.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import ts from 'typescript';
import { ROOT } from './install.js';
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

/** A comment that starts with a literal shows a result. Prose may follow a comma. */
const SHOWN = /^ \/\/ ((?:[[{'"\d-]|(?:true|false|NaN|undefined)\b).*?)(?:, [a-z]+(?: .*)?)?$/m;

// A list of strings stands for the dims of an array, and any other literal for its values.
const SHOWS = `
import { deepStrictEqual } from 'node:assert';
type Shown<S, V> = [S, V] extends [{ dims: infer D }, readonly string[]] ? D : unknown;
function shows<S, const V>(subject: S, shown: V & Shown<S, V>) {
  const array = subject as { dims?: unknown; toArray?: () => unknown } | undefined;
  const isNames = Array.isArray(shown) && shown.every((item) => typeof item === 'string');
  deepStrictEqual((isNames ? array?.dims : array?.toArray?.()) ?? subject, shown);
}`;

function checking(statement: ts.Statement, shown: string): string {
  const code = statement.getText();
  if (ts.isExpressionStatement(statement)) {
    return `shows(${statement.expression.getText()}, ${shown});`;
  }
  if (ts.isTypeAliasDeclaration(statement)) {
    return `${code} (${shown}) satisfies ${statement.name.text};`;
  }
  if (!ts.isVariableStatement(statement)) throw new Error(`Nothing in "${code}" gives ${shown}`);
  const [{ name }] = statement.declarationList.declarations;
  const names = ts.isIdentifier(name) ? [name] : name.elements;
  return code + names.map((one) => ` shows(${one.getText()}, ${shown});`).join('');
}

/** The code, with a check of each result that a comment shows after a statement. */
function withChecks(code: string): string {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const statements = source.statements.map((statement) => {
    const [restOfLine] = code.slice(statement.end).split(/\r?\n/);
    const shown = SHOWN.exec(restOfLine)?.[1];
    if (shown === undefined) return statement.getFullText();
    return code.slice(statement.pos, statement.getStart()) + checking(statement, shown);
  });
  return statements.join('');
}

const mentions = (code: string, word: string) => code.split(/[^\w$]+/).includes(word);

/**
 * An example with the samples and the imports that it mentions. `exported` has the names of each
 * entry point; of two alike, an example gets that of its own folder, or else the first.
 */
export function moduleOf({ file, code }: Example, exported: Map<string, string[]>): string {
  if (code === '') throw new Error('The example is empty');
  // The block lets an example declare a name that a sample has too.
  let body = `{\n${withChecks(code)}\n}`;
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
  return [...imports, SHOWS, body].join('\n');
}
