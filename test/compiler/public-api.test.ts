import ts from 'typescript';
import { expect, test } from 'vitest';
import { publicApi } from './public-api.js';

const { checker, exported, symbols } = publicApi();

const hasDocs = (symbol: ts.Symbol) => symbol.getDocumentationComment(checker).length > 0;

const isHidden = (declaration: ts.Declaration | undefined) =>
  declaration !== undefined &&
  (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) !==
    0;

test('each export has docs', () => {
  expect(symbols.length).toBeGreaterThan(100);
  expect(symbols.filter((symbol) => !hasDocs(symbol)).map(({ name }) => name)).toEqual([]);
});

test('each declared method and getter has docs', () => {
  const types = symbols.filter(
    ({ flags }) => flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface),
  );
  const bare = types.flatMap((type) =>
    checker
      .getDeclaredTypeOfSymbol(type)
      .getProperties()
      .filter(({ name, valueDeclaration }) => /^[a-z]/.test(name) && !isHidden(valueDeclaration))
      // A member of a mapped type has no declaration to put a comment on.
      .filter(({ declarations }) => declarations?.length)
      .filter(
        (member) =>
          member.flags & ts.SymbolFlags.Accessor ||
          checker.getTypeOfSymbol(member).getNonNullableType().getCallSignatures().length > 0,
      )
      .filter((member) => !hasDocs(member))
      .map(({ name }) => `${type.name}.${name}`),
  );
  expect(bare).toEqual([]);
});

test('only errors and dates are made with new', async () => {
  const values = await Promise.all([...exported.keys()].map((entry) => import(entry)));
  const made = symbols
    .filter(({ name, flags }) => flags & ts.SymbolFlags.Class && values.some((one) => name in one))
    .filter((symbol) =>
      checker
        .getTypeOfSymbol(symbol)
        .getConstructSignatures()
        .some(({ declaration }) => !isHidden(declaration)),
    );
  expect(made.map(({ name }) => name).filter((name) => !name.endsWith('Error'))).toEqual([
    'CalendarDate',
  ]);
});
