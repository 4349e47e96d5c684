// Compiles lines of code in one program, against the built declarations.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const FILE = fileURLToPath(new URL('units.generated.ts', import.meta.url)).replaceAll('\\', '/');

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

export interface Verdict {
  /** The text of a literal type, or else the type as it prints. */
  readonly type: string;
  readonly errors: string[];
}

/** The type and the errors of each expression. `header` is one line, and must compile. */
export function compile(header: string, expressions: string[]): Verdict[] {
  const text = [header, ...expressions.map((code) => `(${code});`)].join('\n');
  const host = ts.createCompilerHost(OPTIONS);
  const { readFile } = host;
  host.readFile = (name) => (name === FILE ? text : readFile(name));
  const program = ts.createProgram([FILE], OPTIONS, host);
  const [file, checker] = [program.getSourceFile(FILE)!, program.getTypeChecker()];

  const errors = expressions.map((): string[] => []);
  for (const { start = 0, messageText } of ts.getPreEmitDiagnostics(program, file)) {
    const message = ts.flattenDiagnosticMessageText(messageText, '\n');
    const { line } = file.getLineAndCharacterOfPosition(start);
    if (line === 0) throw new Error(message);
    errors[line - 1].push(message);
  }
  return file.statements.slice(-expressions.length).map((statement, k) => {
    const type = checker.getTypeAtLocation((statement as ts.ExpressionStatement).expression);
    return {
      type: type.isStringLiteral() ? type.value : checker.typeToString(type),
      errors: errors[k],
    };
  });
}

/** Whether the types can spell a dimension: whole exponents to 12, and halves to 11/2. */
export function isInRange(dimension: string): boolean {
  return (
    dimension === '1' ||
    dimension.split(' ').every((term) => /^[a-z_]+(-?(\d|1[012])|\^\(-?(\d|11)\/2\))?$/i.test(term))
  );
}
