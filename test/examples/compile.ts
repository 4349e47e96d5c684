import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Compiles an example against the built package, after `edit` has changed its text. */
export function compile(url, edit = (text) => text) {
  const path = fileURLToPath(url).replaceAll('\\', '/');
  const { config } = ts.readConfigFile(`${ROOT}tsconfig.json`, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const host = ts.createCompilerHost(options);
  const text = edit(readFileSync(path, 'utf8'));
  host.readFile = (file) => (file === path ? text : ts.sys.readFile(file));
  const program = ts.createProgram([path], options, host);
  const errors = ts.getPreEmitDiagnostics(program).map(({ file, start, length, messageText }) => ({
    at: file?.text.slice(start, start + length),
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
  return { errors, escapes: escapesIn(program.getSourceFile(path), program.getTypeChecker()) };
}

/** The places that get around the compiler: casts, `!`, and variables of type `any`. */
function escapesIn(node, checker) {
  const untyped =
    ts.isVariableDeclaration(node) &&
    ts.isIdentifier(node.name) &&
    checker.getTypeAtLocation(node.name).flags & ts.TypeFlags.Any;
  if (untyped || ts.isAssertionExpression(node) || ts.isNonNullExpression(node)) {
    return [node.getText()];
  }
  return node.getChildren().flatMap((child) => escapesIn(child, checker));
}
