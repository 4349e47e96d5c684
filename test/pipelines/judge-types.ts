// Compares the type of a result with its value.
import ts from 'typescript';
import { kindOf } from './draft.js';

const members = (type: ts.Type) => (type.isUnion() ? type.types : [type]);
const has = (type: ts.Type, flags: ts.TypeFlags) => (type.flags & flags) !== 0;

const allowsString = (type: ts.Type, text: string) =>
  members(type).some((one) =>
    one.isStringLiteral() ? one.value === text : has(one, ts.TypeFlags.String),
  );

function staticKind(type: ts.Type) {
  if (has(type, ts.TypeFlags.NumberLike)) return 'number';
  if (has(type, ts.TypeFlags.BooleanLike)) return 'boolean';
  if (has(type, ts.TypeFlags.StringLike)) return 'string';
  return ['Date', 'CalendarDate'].includes(type.getSymbol()?.name ?? '') ? 'date' : 'other';
}

/** What is untrue or, for a `certain` result, vague in `type` as the type of `value`. */
export function judgeType(checker: ts.TypeChecker, type: ts.Type, value, certain: boolean) {
  const show = (type: ts.Type) => checker.typeToString(type);
  const property = (type: ts.Type, name: string) =>
    checker.getTypeOfSymbol(type.getProperty(name)!);

  function allowsDims(type: ts.Type, dims: string[], exact: boolean) {
    const items = checker.getTypeArguments(type as ts.TypeReference);
    if (checker.isArrayType(type)) {
      return !exact && dims.every((dim) => allowsString(items[0], dim));
    }
    return (
      checker.isTupleType(type) &&
      items.length === dims.length &&
      items.every((item, i) => allowsString(item, dims[i]) && (!exact || item.isStringLiteral()))
    );
  }

  function dimsFaults(type: ts.Type, { dims }, exact: boolean) {
    const declared = property(type, 'dims');
    const choices = members(declared);
    const allows = (one: ts.Type) => allowsDims(one, dims, exact);
    const fits = exact ? choices.every(allows) : choices.some(allows);
    return fits ? [] : [`the dims are ${JSON.stringify(dims)}, not ${show(declared)}`];
  }

  function valueFaults(type: ts.Type, array, exact: boolean) {
    // A dataset has no values of its own.
    if (array.dtype === undefined) return [];
    const declared = property(property(type, '~types'), 'value');
    const kind = kindOf(array);
    const kinds = new Set<string>(members(declared).map(staticKind));
    const texts = kind === 'string' ? [array.toArray()].flat(Infinity) : [];
    const fits = kinds.has(kind) && texts.every((text) => allowsString(declared, text));
    return fits && (!exact || kinds.size === 1)
      ? []
      : [`the values are ${kind}s ${texts}, not ${show(declared)}`];
  }

  function coordsFaults(type: ts.Type) {
    if (type.getStringIndexType()) return certain ? ['the coordinates are not known'] : [];
    const declared = new Map(type.getProperties().map((symbol) => [symbol.getName(), symbol]));
    const untold = Object.keys(value.coords).filter((name) => !declared.has(name));
    const faults = untold.map((name) => `the coordinate ${name} is not in the type`);
    for (const [name, symbol] of declared) {
      const choices = members(checker.getTypeOfSymbol(symbol));
      const arrays = choices.filter((one) => !has(one, ts.TypeFlags.Undefined));
      if (Object.hasOwn(value.coords, name)) {
        const coord = value.coords[name];
        const found = fewest(arrays, (one) => [
          ...dimsFaults(one, coord, certain),
          ...valueFaults(one, coord, certain),
        ]);
        faults.push(...found.map((fault) => `in the coordinate ${name}, ${fault}`));
      } else if (arrays.length === choices.length) {
        faults.push(`the coordinate ${name} is only in the type`);
      }
    }
    return faults;
  }

  /** A union is true if one of its members is. */
  function fewest(types: ts.Type[], faultsOf: (type: ts.Type) => string[]) {
    return types.map(faultsOf).sort((a, b) => a.length - b.length)[0] ?? ['the type is never'];
  }

  if (!members(type).every((one) => one.getProperty('dims'))) return [`the type is ${show(type)}`];
  if (certain && type.isUnion()) return [`the type is a union, ${show(type)}`];
  return fewest(members(type), (one) => [
    ...dimsFaults(one, value, certain),
    ...valueFaults(one, value, certain),
    ...fewest(members(property(one, 'coords')), coordsFaults),
  ]);
}
