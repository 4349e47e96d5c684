// One language service over the built declarations. A snippet is a file that exists only in memory.
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import * as dimwise from 'dimwise';
import ts from 'typescript';
import * as arrays from './arrays.js';

const folder = fileURLToPath(new URL('.', import.meta.url)).replaceAll('\\', '/');
const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: [],
};
const imports =
  `import { ${Object.keys(dimwise).join(', ')} } from 'dimwise';\n` +
  `import { ${Object.keys(arrays).join(', ')} } from './arrays.js';\n`;

const snippets = new Map<string, string>();
const read = (file: string) => snippets.get(file) ?? ts.sys.readFile(file);

const service = ts.createLanguageService({
  getCompilationSettings: () => options,
  getProjectVersion: () => String(snippets.size),
  getScriptFileNames: () => [...snippets.keys()],
  getScriptVersion: () => '0',
  getScriptSnapshot: (file) => {
    const text = read(file);
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
  },
  getCurrentDirectory: () => folder,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: (file) => snippets.has(file) || ts.sys.fileExists(file),
  readFile: read,
});

/**
 * Opens a snippet, in which `‸` is the cursor and `«...»` a marked range. Open all snippets before
 * asking about any, so that the program is built once.
 */
export function open(marked: string) {
  const code = marked.replace(/[‸«»]/g, '');
  const file = `${folder}snippet-${snippets.size}.ts`;
  const cursor = imports.length + marked.indexOf('‸');
  snippets.set(file, imports + code);

  return {
    /** Each error's first line, and the snippet with the range of that error marked. */
    errors: () =>
      [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)].map(
        ({ start = 0, length = 0, messageText }) => {
          const from = start - imports.length;
          const to = from + length;
          return {
            marked: `${code.slice(0, from)}«${code.slice(from, to)}»${code.slice(to)}`,
            firstLine: ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')[0],
          };
        },
      ),

    completions: () =>
      (service.getCompletionsAtPosition(file, cursor, {})?.entries ?? []).map(({ name }) => name),

    hover() {
      const info = service.getQuickInfoAtPosition(file, cursor);
      return {
        text: ts.displayPartsToString(info?.displayParts).replace(/\s+/g, ' '),
        documentation: ts.displayPartsToString(info?.documentation),
      };
    },

    /** Runs the snippet, which must then be plain JavaScript. */
    run() {
      const scope = { ...dimwise, ...arrays };
      compileFunction(code, Object.keys(scope))(...Object.values(scope));
    },
  };
}
