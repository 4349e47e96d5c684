import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const HERE = fileURLToPath(new URL('.', import.meta.url)).replaceAll('\\', '/');

const OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
  strict: true,
  noEmit: true,
};

/**
 * Compiles texts against the built package. `check(name)` checks one of them, and gives its errors
 * and the instantiations that it added to those of the texts checked before.
 */
export function programOf(texts, options = {}) {
  const pathOf = (name) => `${HERE}${name}.ts`;
  const files = new Map(Object.entries(texts).map(([name, text]) => [pathOf(name), text]));
  const host = ts.createCompilerHost(OPTIONS);
  host.fileExists = (path) => files.has(path) || ts.sys.fileExists(path);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], { ...OPTIONS, ...options }, host);
  return function check(name) {
    const file = program.getSourceFile(pathOf(name));
    const before = program.getInstantiationCount();
    const errors = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    return { errors, instantiations: program.getInstantiationCount() - before };
  };
}
