// Compiles all pipelines in one program, against the built declarations.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { HEADER, type Stage } from './generate.js';

const FILE = fileURLToPath(new URL('pipelines.generated.ts', import.meta.url)).replaceAll(
  '\\',
  '/',
);

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

export interface Complaint {
  /** Where it starts, counted from the start of the step's code. */
  readonly offset: number;
  readonly firstLine: string;
}

export interface Compiled {
  readonly type: ts.Type;
  readonly errors: Complaint[];
  readonly mistakeErrors: Complaint[];
}

/** A mistake stands in a block after its step, where it shares the steps before it. */
export function compile(pipelines: Stage[][]) {
  let text = `${HEADER}\n`;
  const spans: { start: number; end: number; errors: Complaint[] }[] = [];
  const append = (code: string) => {
    const errors: Complaint[] = [];
    spans.push({ start: text.length, end: text.length + code.length, errors });
    text += `${code}\n`;
    return errors;
  };
  const complaints = new Map<Stage, Omit<Compiled, 'type'>>();
  for (const stages of pipelines) {
    text += '() => {\n';
    for (const stage of stages) {
      const errors = append(stage.code);
      text += '{\n';
      complaints.set(stage, { errors, mistakeErrors: append(stage.mistake?.code ?? '') });
      text += '}\n';
    }
    text += '};\n';
  }

  const host = ts.createCompilerHost(OPTIONS);
  const { readFile } = host;
  host.readFile = (name) => (name === FILE ? text : readFile(name));
  const program = ts.createProgram([FILE], OPTIONS, host);
  const [file, checker] = [program.getSourceFile(FILE)!, program.getTypeChecker()];

  const strays: string[] = [];
  for (const { start = -1, messageText } of ts.getPreEmitDiagnostics(program, file)) {
    const [firstLine] = ts.flattenDiagnosticMessageText(messageText, '\n').split('\n');
    const span = spans.find((span) => span.start <= start && start < span.end);
    if (span) span.errors.push({ offset: start - span.start, firstLine });
    else strays.push(firstLine);
  }

  // The first declaration of a name is the right step's, and the second its mistake's.
  const names = new Map<string, ts.Node>();
  const visit = (node: ts.Node) => {
    if (!ts.isVariableDeclaration(node)) ts.forEachChild(node, visit);
    else if (!names.has(node.name.getText())) names.set(node.name.getText(), node.name);
  };
  visit(file);
  const compiled = (stage: Stage): Compiled => ({
    ...complaints.get(stage)!,
    type: checker.getTypeAtLocation(names.get(stage.id)!),
  });
  return { checker, compiled, strays };
}
