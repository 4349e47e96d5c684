import { CONTENTS, type Contents, keepMembers, type Outline } from '../dataset/contents.js';
import { mustBe } from '../errors/options.js';
import { kindNameOf } from '../values/expect.js';
import { labelsOf } from './schema-check.js';

// A longer union slows the compiler and is no help as a list of completions.
const MOST_LABELS = 5000;
const LINE_WIDTH = 100;

/** A string literal, in which invisible characters show as escapes. */
function quote(text: string): string {
  const escape = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`;
  return `'${text.replace(/['\\]/g, '\\$&').replace(/[\p{C}\p{Zl}\p{Zp}]/gu, escape)}'`;
}

function keyOf(name: string): string {
  // In any other spelling, this key would set the object's prototype.
  if (name === '__proto__') return `[${quote(name)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name);
}

const listOf = (items: readonly string[]): string => `[${items.map(quote).join(', ')}]`;

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

function entryOf(name: string, { dims, dtype }: Outline, labels?: readonly string[]): string[] {
  const fields = [`dims: ${listOf(dims)}`, `kind: '${kindNameOf(dtype)}'`];
  const all = labels ? [...fields, `labels: ${listOf(labels)}`] : fields;
  const line = `${keyOf(name)}: { ${all.join(', ')} },`;
  if (!labels || line.length + 4 <= LINE_WIDTH) return [line];
  const list = ['labels: [', ...indented(labels.map((label) => `${quote(label)},`)), '],'];
  return [`${keyOf(name)}: {`, ...indented([...fields.map((one) => `${one},`), ...list]), '},'];
}

function sectionOf(name: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [`${name}: {},`] : [`${name}: {`, ...indented(lines), '},'];
}

/**
 * A TypeScript module that exports the `schema` of a dataset, for `open(path, { schema })`. It
 * lists the labels of each coordinate that has up to 5,000 different strings.
 */
export function printSchema(dataset: { readonly [CONTENTS]: Contents<Outline> }): string {
  const contents = dataset?.[CONTENTS];
  if (!contents) throw mustBe('The argument of printSchema', 'a dataset', dataset);
  const { members, frame } = keepMembers(contents, [...contents.members.keys()]);
  const variables = [...members].flatMap(([name, { variable }]) => entryOf(name, variable));
  const coords = [...frame.coords].flatMap(([name, { variable }]) => {
    const labels = variable.dtype === 'string' ? [...labelsOf(variable)] : [];
    const isListed = labels.length > 0 && labels.length <= MOST_LABELS;
    return entryOf(name, variable, isListed ? labels : undefined);
  });
  const body = indented([...sectionOf('variables', variables), ...sectionOf('coords', coords)]);
  return `export const schema = {\n${body.join('\n')}\n} as const;\n`;
}
