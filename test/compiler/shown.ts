// An example may show a result in a comment after a statement: `x.size; // 24`.
import ts from 'typescript';

const LITERAL = String.raw`\[.*\]|\{ \w+: .* \}|'[^']*'|-?\d[\d.e-]*|true|false|NaN`;

/** A literal or an array type, which prose may follow after a comma or a semicolon. */
const SHOWN = new RegExp(String.raw`; // (?:NamedArray<)?(${LITERAL})>?(?:[,;] .*)?$`, 'gm');

/** A list of strings stands for an array's dims, in its type too, and another literal for values. */
const SHOWS = `
import { deepStrictEqual } from 'node:assert';
type Shown<S, V> = [S, V] extends [{ dims: infer D }, readonly string[]] ? D : unknown;
function shows<S, const V>(subject: S, shown: V & Shown<S, V>) {
  const array = subject as { dims?: unknown; toArray?: () => unknown } | undefined;
  const isNames = Array.isArray(shown) && shown.every((item) => typeof item === 'string');
  deepStrictEqual((isNames ? array?.dims : array?.toArray?.()) ?? subject, shown);
}`;

function statementEndingAt(node: ts.Node, end: number): ts.Node | undefined {
  if (node.pos >= end || node.end < end) return undefined;
  const inner = ts.forEachChild(node, (child) => statementEndingAt(child, end));
  return inner ?? (node.end === end && ts.isStatement(node) ? node : undefined);
}

function checking(statement: ts.Node, shown: string): string {
  const code = statement.getText();
  if (ts.isExpressionStatement(statement)) {
    return `shows(${statement.expression.getText()}, ${shown});`;
  }
  if (ts.isTypeAliasDeclaration(statement)) {
    return `${code} (${shown}) satisfies ${statement.name.text};`;
  }
  if (!ts.isVariableStatement(statement)) throw new Error(`Nothing in "${code}" gives ${shown}`);
  const [{ name }] = statement.declarationList.declarations;
  const names: readonly ts.Node[] = ts.isIdentifier(name) ? [name] : name.elements;
  return code + names.map((one) => ` shows(${one.getText()}, ${shown});`).join('');
}

/** A module that also checks each result that it shows. */
export function withChecks(code: string): string {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  for (const match of [...code.matchAll(SHOWN)].reverse()) {
    const statement = statementEndingAt(source, match.index + 1);
    if (!statement) throw new Error(`No statement ends at "${match[0]}"`);
    const checked = checking(statement, match[1]);
    code = code.slice(0, statement.getStart()) + checked + code.slice(statement.end);
  }
  return `${SHOWS}\n${code}`;
}
