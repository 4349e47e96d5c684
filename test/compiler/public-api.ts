import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './install.js';

/** What the entry points of the built package export, types included, as the compiler sees it. */
export function publicApi() {
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const entries = Object.entries<{ types?: string; default?: string }>(manifest.exports)
    .filter(([, target]) => target.types && target.default)
    .map(([path, { types }]) => [path.replace('.', 'dimwise'), join(ROOT, types!)] as const);
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.NodeNext, types: [], strict: true },
  );
  const checker = program.getTypeChecker();
  const exported = new Map<string, string[]>();
  const symbols = new Set<ts.Symbol>();
  for (const [entry, file] of entries) {
    const own = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)!)!,
    );
    exported.set(
      entry,
      own.map(({ name }) => name),
    );
    for (const symbol of own) {
      symbols.add(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
    }
  }
  return { checker, exported, symbols: [...symbols] };
}
