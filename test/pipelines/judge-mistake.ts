// Compares what the compiler and the run say of a wrong name.
import ts from 'typescript';
import { DimwiseError } from '../../dist/index.js';
import type { Complaint } from './compile.js';
import type { Mistake } from './generate.js';

/** The argument that holds the wrong name, itself or through a variable. */
function argumentAtFault({ code, marked }: Mistake) {
  const file = ts.createSourceFile('step.ts', code, ts.ScriptTarget.ES2022, true);
  const at = marked.indexOf('«»');
  const carriers: string[] = [];
  const carries = (node: ts.Node): boolean =>
    (node.getStart() <= at && at < node.end) ||
    (ts.isIdentifier(node) && carriers.includes(node.text)) ||
    (ts.forEachChild(node, carries) ?? false);
  const declarations = file.statements.map(
    (statement) => (statement as ts.VariableStatement).declarationList.declarations[0],
  );
  for (const one of declarations) if (carries(one)) carriers.push(one.name.getText());
  let node: ts.Node = declarations.at(-1)!.initializer!;
  while (ts.isCallExpression(node) || ts.isPropertyAccessExpression(node)) {
    const found = ts.isCallExpression(node) && node.arguments.find(carries);
    if (found) return found;
    node = node.expression;
  }
  throw new Error(`No argument holds the wrong name in ${code}`);
}

export function judgeMistake(mistake: Mistake, errors: Complaint[]) {
  const { slot, error } = mistake;
  if (!(error instanceof DimwiseError)) return [`the run gives ${error ?? 'no error'}`];
  if (errors.length !== 1) {
    return [`tsc gives ${errors.length} errors`, ...errors.map(({ firstLine }) => firstLine)];
  }
  const [{ offset, firstLine }] = errors;
  const faults: string[] = [];
  const argument = argumentAtFault(mistake);
  if (offset < argument.getStart() || offset >= argument.end) {
    faults.push(`the error is not on ${argument.getText()}`);
  }
  const [, form, sentence, rest] = /(Invalid|NotAmong)<"(.*?)"(.*)/.exec(firstLine) ?? [];
  if (!form) return [...faults, `there is no sentence in: ${firstLine}`];
  // Choices that have no order follow the sentence as a union.
  const offered = (name) => form === 'NotAmong' && rest.includes(`"${name}"`);
  const unsaid = [slot.name, ...slot.valid].filter(
    (name) => !sentence.includes(`'${name}'`) && !offered(name),
  );
  if (unsaid.length > 0) faults.push(`${unsaid} is missing from: ${firstLine}`);
  const same = form === 'Invalid' ? error.message === sentence : error.message.startsWith(sentence);
  if (!same) faults.push(`tsc says "${sentence}", and the run "${error.message}"`);
  return faults;
}
