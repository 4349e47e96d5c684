import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './install.js';
import { publicApi } from './public-api.js';

/** The records behind arrays and datasets. Types mention them, but no public member gives one. */
const RECORDS = ['Contents', 'Frame', 'Labeled', 'LazyLabeled', 'Node', 'OPERATIONS', 'Variable'];
const WEBASSEMBLY_EXPORTS = ['fold', 'memory', 'move', 'multiply', 'run', 'scan', 'settle'];

/** The property names that the build must not shorten, each with the first reason found. */
export function fixedNames() {
  const reasons = new Map<string, string>();
  const fix = (node: ts.Node & { text: string }, reason: string) => {
    if (!reasons.has(node.text)) {
      reasons.set(node.text, `${reason} in ${node.getSourceFile().fileName}`);
    }
  };
  fixPublicNames(fix);
  fixNamesInSource(fix);
  for (const text of WEBASSEMBLY_EXPORTS) reasons.set(text, 'exported by WebAssembly');
  return reasons;
}

/** Follows every type that an export mentions. A user can't reach protected or symbol members,
 * and the public constructors take only exported types. */
function fixPublicNames(fix) {
  const { checker, symbols } = publicApi();
  const reached = new Set(symbols);
  const visit = (node) => {
    if (ts.isClassElement(node) || ts.isTypeElement(node)) {
      const isHidden =
        ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
      if (
        isHidden ||
        ts.isConstructorDeclaration(node) ||
        (node.name && ts.isComputedPropertyName(node.name))
      )
        return;
      if (node.name) fix(node.name, 'public');
    }
    if (ts.isIdentifier(node)) {
      const symbol = checker.getSymbolAtLocation(node);
      const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
      if (symbol && !RECORDS.includes(node.text))
        reached.add(isAlias ? checker.getAliasedSymbol(symbol) : symbol);
    }
    ts.forEachChild(node, visit);
  };
  for (const { declarations = [] } of reached) {
    declarations.filter((node) => !isLibrary(node)).forEach(visit);
  }
}

function fixNamesInSource(fix) {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const check = (name, owner: ts.Type) => {
    if (!ts.isIdentifier(name)) return;
    const type = checker.getApparentType(owner.getNonNullableType());
    const properties = (type.isUnion() ? type.types : [type]).flatMap(
      (member) => member.getProperty(name.text) ?? [],
    );
    const declarations = properties.flatMap((property) => property.declarations ?? []);
    if (declarations.length === 0 || declarations.some(isLibrary)) fix(name, 'foreign');
  };
  const visit = (node) => {
    if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) {
      // The compiler lets no mere `string` name a declared property.
      const isText = checker.getContextualType(node)?.flags === ts.TypeFlags.String;
      if (!isText) fix(node, 'quoted');
    }
    if (ts.isPropertyAccessExpression(node)) {
      check(node.name, checker.getTypeAtLocation(node.expression));
    } else if (ts.isObjectBindingPattern(node)) {
      for (const { propertyName, name, dotDotDotToken } of node.elements) {
        if (!dotDotDotToken) check(propertyName ?? name, checker.getTypeAtLocation(node));
      }
    } else if (ts.isObjectLiteralExpression(node)) {
      const owner = checker.getContextualType(node) ?? checker.getTypeAtLocation(node);
      for (const { name } of node.properties) if (name) check(name, owner);
    }
    ts.forEachChild(node, visit);
  };
  for (const name of fileNames) visit(program.getSourceFile(name));
}

function isLibrary(node: ts.Node) {
  return node.getSourceFile().fileName.includes('/node_modules/');
}
