// Each function turns a table of snippets into tests. service.ts explains the marks.
import { DimwiseError } from 'dimwise';
import { describe, expect, test } from 'vitest';
import { open } from './service.js';

type Snippet = ReturnType<typeof open>;

function table<Rest extends unknown[]>(
  check: (snippet: Snippet, code: string, ...rest: Rest) => void,
) {
  return (title: string, rows: [code: string, ...Rest][]) =>
    describe(title, () => {
      for (const [code, ...rest] of rows) {
        const snippet = open(code);
        test(code, () => check(snippet, code, ...rest));
      }
    });
}

/** The editor offers exactly these at the cursor. */
export const completes = table((snippet, _, names: string[]) => {
  expect(snippet.completions().sort().join(' ')).toBe([...names].sort().join(' '));
});

/** The compiler's choices have no order, and follow the sentence as a union. */
function spoken(firstLine: string, sentence: string) {
  const [, start, union] = /NotAmong<"(.*?)", (.*?)>/.exec(firstLine) ?? [];
  if (union === undefined) return /Invalid<"(.*?)">/.exec(firstLine)?.[1] ?? firstLine;
  const choices = union.replaceAll('"', "'").split(' | ');
  choices.sort((a, b) => sentence.lastIndexOf(a) - sentence.lastIndexOf(b));
  return `${start} [${choices.join(', ')}]`;
}

function thrownBy(snippet: Snippet) {
  try {
    snippet.run();
  } catch (error) {
    if (error instanceof DimwiseError) return error.message;
    throw error;
  }
}

/**
 * One error, on the marked range, with the sentence in its first line. A run throws the same
 * sentence, followed by `detail` where it knows more.
 */
export const refuses = table((snippet, code, sentence: string, detail?: string) => {
  const compiled = snippet
    .errors()
    .map(({ marked, firstLine }) => [marked, spoken(firstLine, sentence)]);
  const got = { compiled, thrown: thrownBy(snippet) };
  expect(got, JSON.stringify(got)).toEqual({
    compiled: [[code, sentence]],
    thrown: sentence + (detail ?? ''),
  });
});

/** A type with its keys and the members of its unions sorted, as the compiler keeps no order. */
function sorted(type: string) {
  const sort = (list: string, separator: string) => list.split(separator).sort().join(separator);
  return type
    .replaceAll('"', "'")
    .replace(/('\w+'|\[[^[\]]*\])( \| ('\w+'|\[[^[\]]*\]))+/g, (union) => sort(union, ' | '))
    .replace(/(?<=\{ )[^{}]+(?=; \})/g, (entries) => sort(entries, '; '));
}

/** Each row is an expression, and the type that a hover shows for a constant that holds it. */
export function shows(title: string, rows: [expression: string, type: string][]) {
  table((snippet, _, type: string) => {
    expect(snippet.errors()).toEqual([]);
    expect(sorted(snippet.hover().text)).toBe(sorted(`const x: ${type}`));
  })(
    title,
    rows.map(([expression, type]) => [`const ‸x = ${expression}`, type]),
  );
}

/** A hover at the cursor, in a valid call, shows documentation that matches. */
export const documents = table((snippet, _, words: RegExp) => {
  expect(snippet.errors()).toEqual([]);
  expect(snippet.hover().documentation).toMatch(words);
});
