import { relative } from 'node:path';
import ts from 'typescript';

const OPTIONS = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] };
const printer = ts.createPrinter({ removeComments: true });

const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const sortedBy = (items, key) => [...items].sort((a, b) => compare(key(a), key(b)));
const hasMembers = (node) => ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);

const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

function isTopLevel(declaration) {
  const { parent } = statementOf(declaration);
  return parent !== undefined && (ts.isSourceFile(parent) || ts.isModuleBlock(parent));
}

/** A private constructor is kept, because it takes `new` away. */
function isVisible(member) {
  if (ts.isConstructorDeclaration(member)) return true;
  if (member.name && ts.isPrivateIdentifier(member.name)) return false;
  return !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private);
}

const membersOf = (node) =>
  sortedBy(node.members.filter(isVisible), (member) => member.name?.getText() ?? '');

/**
 * What each entry point exports, then each declaration that those exports reach, by name. Comments,
 * the order of members and the files that hold them leave no trace.
 * `entries` maps an import specifier to its declaration file, somewhere under `folder`.
 */
export function describeDeclarations(entries, folder) {
  const program = ts.createProgram(Object.values(entries), OPTIONS);
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const fileOf = (symbol) =>
    relative(folder, symbol.declarations[0].getSourceFile().fileName).replaceAll('\\', '/');
  const isOwn = (symbol) => !fileOf(symbol).startsWith('../');

  /** The top-level declaration that a node names, unless it is one of the language's. */
  function referenceOf(node) {
    if (!ts.isIdentifier(node) || !node.parent) return undefined;
    const found = checker.getSymbolAtLocation(node);
    const symbol = found && resolve(found);
    if (found && symbol !== found && !symbol.declarations) {
      throw new Error(`${node.text} has no declaration, in ${node.getSourceFile().fileName}`);
    }
    const first = symbol?.declarations?.[0];
    if (!first || !isTopLevel(first)) return undefined;
    return program.isSourceFileDefaultLibrary(first.getSourceFile()) ? undefined : symbol;
  }

  const modules = sortedBy(Object.entries(entries), ([name]) => name).map(([specifier, file]) => {
    const source = program.getSourceFile(file);
    if (!source) throw new Error(`${file} is missing: run npm run build`);
    const symbol = checker.getSymbolAtLocation(source);
    return { specifier, symbol, exports: checker.getExportsOfModule(symbol) };
  });

  const reached = new Set(modules.flatMap(({ exports }) => exports.map(resolve)));
  function reach(node) {
    if (ts.isClassElement(node) && !isVisible(node)) return;
    const symbol = referenceOf(node);
    if (symbol) reached.add(symbol);
    ts.forEachChild(node, reach);
  }
  // The loop also visits what it adds to the set.
  for (const symbol of reached) if (isOwn(symbol)) symbol.declarations.forEach(reach);
  const own = [...reached].filter(isOwn);

  /** A name from another package has the package beside it, and a name used twice has its file. */
  function nameOf(symbol) {
    const file = fileOf(symbol);
    if (!isOwn(symbol)) {
      const [, name] = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file);
      return `${symbol.name}«${name}»`;
    }
    const isShared = own.some((other) => other !== symbol && other.name === symbol.name);
    return isShared ? `${symbol.name}«${file.replace('.d.ts', '')}»` : symbol.name;
  }

  const normalize = (context) =>
    function visit(node) {
      const { factory } = context;
      if (ts.isImportTypeNode(node) && node.qualifier) {
        const create = node.isTypeOf ? 'createTypeQueryNode' : 'createTypeReferenceNode';
        return factory[create](visit(node.qualifier), node.typeArguments?.map(visit));
      }
      if (ts.isStringLiteral(node)) return factory.createStringLiteral(node.text, true);
      const symbol = referenceOf(node);
      if (symbol) return factory.createIdentifier(nameOf(symbol));
      return ts.visitEachChild(node, visit, context);
    };

  function lineOf(node, source) {
    const [normal] = ts.transform(node, [normalize]).transformed;
    return printer
      .printNode(ts.EmitHint.Unspecified, normal, source)
      .replace(/(?<=\[)\n\s*|\n\s*(?=\])/g, '')
      .replace(/\n\s*/g, ' ')
      .replace(/^(export )?(declare )?|;$/g, '');
  }

  function linesOf(declaration) {
    const source = declaration.getSourceFile();
    if (!hasMembers(declaration)) return [lineOf(statementOf(declaration), source)];
    const { modifiers, name, typeParameters, heritageClauses } = declaration;
    const create = ts.isClassDeclaration(declaration)
      ? ts.factory.createClassDeclaration
      : ts.factory.createInterfaceDeclaration;
    const head = lineOf(create(modifiers, name, typeParameters, heritageClauses, []), source);
    const members = membersOf(declaration).map((member) => `  ${lineOf(member, source)}`);
    return [head.replace(/ \{ ?\}$/, ''), ...members];
  }

  function exportLines({ specifier, symbol, exports }) {
    const values = checker.getTypeOfSymbol(symbol);
    const lines = sortedBy(exports, ({ name }) => name).map((exported) => {
      const kind = checker.getPropertyOfType(values, exported.name) ? '' : 'type ';
      const declared = nameOf(resolve(exported));
      return `  ${kind}${exported.name}${declared === exported.name ? '' : ` = ${declared}`}`;
    });
    return [`exports of ${specifier}`, ...lines, ''];
  }

  const declarations = sortedBy(own, nameOf).flatMap((symbol) => symbol.declarations);
  return [...modules.flatMap(exportLines), ...declarations.flatMap(linesOf), ''].join('\n');
}
