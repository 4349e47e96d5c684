// Compares the type of a result with its value.
import ts from 'typescript';
import * as physics from '../../dist/physics/index.js';
import { isDataset, isPhysical, kindOf } from './draft.js';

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
export function judgeType(
  checker: ts.TypeChecker,
  type: ts.Type,
  value,
  certain: boolean,
): string[] {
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

  function datasetFaults(type: ts.Type) {
    const variables = property(property(type, '~dataset'), 'variables');
    const dims = checker.getTypeArguments(property(type, 'dims') as ts.TypeReference)[0];
    const untold = value.dims.filter((dim) => !allowsString(dims, dim));
    return [
      ...untold.map((dim) => `the dim ${dim} is not in the type`),
      ...fewest(members(variables), variableFaults),
      ...fewest(members(property(type, 'coords')), coordsFaults),
    ];
  }

  function variableFaults(type: ts.Type) {
    const anyName = type.getStringIndexType();
    if (anyName && certain) return ['the variables are not known'];
    const declared = new Map(
      type.getProperties().map((one) => [one.getName(), checker.getTypeOfSymbol(one)]),
    );
    return [...new Set([...declared.keys(), ...value.names])].flatMap((name) => {
      const own = declared.get(name) ?? anyName;
      if (!own) return [`the variable ${name} is not in the type`];
      if (!value.has(name)) return [`the variable ${name} is only in the type`];
      const faults = judgeType(checker, own, value.get(name), certain);
      return faults.map((fault) => `in the variable ${name}, ${fault}`);
    });
  }

  /** The parts of each family, by the name of its class. */
  const PARTS = {
    Uncertain: ['nominal'],
    Quantity: ['value'],
    Vector: ['x', 'y', 'z'],
    FunctionArray: ['inputs', 'outputs'],
  };

  function physicalFaults(type: ts.Type) {
    const family = Object.keys(PARTS).find((name) => value instanceof physics[name])!;
    if (type.getSymbol()?.name !== family) return [`a ${family} has the type ${show(type)}`];
    const parts = PARTS[family].flatMap((part) => {
      const own = property(type, part);
      const faults = value[part]
        ? judgeType(checker, own, value[part], certain)
        : members(own).some((one) => has(one, ts.TypeFlags.Undefined))
          ? []
          : ['there is nothing'];
      return faults.map((fault) => `in ${part}, ${fault}`);
    });
    return [
      ...dimsFaults(type, value, certain),
      ...fewest(members(property(type, 'coords')), coordsFaults),
      ...(family === 'Quantity' ? dimensionFaults(type) : []),
      ...parts,
    ];
  }

  function dimensionFaults(type: ts.Type) {
    const declared = property(property(type, '~nest'), 'dimension');
    const { dimension } = value.unit;
    const fits = allowsString(declared, dimension) && (!certain || declared.isStringLiteral());
    return fits ? [] : [`the dimension is '${dimension}', not ${show(declared)}`];
  }

  /** A union is true if one of its members is. */
  function fewest(types: ts.Type[], faultsOf: (type: ts.Type) => string[]) {
    return types.map(faultsOf).sort((a, b) => a.length - b.length)[0] ?? ['the type is never'];
  }

  if (!members(type).every((one) => one.getProperty('dims'))) return [`the type is ${show(type)}`];
  if (certain && type.isUnion()) return [`the type is a union, ${show(type)}`];
  if (isDataset(value)) return fewest(members(type), datasetFaults);
  if (isPhysical(value)) return fewest(members(type), physicalFaults);
  return fewest(members(type), (one) => [
    ...dimsFaults(one, value, certain),
    ...valueFaults(one, value, certain),
    ...fewest(members(property(one, 'coords')), coordsFaults),
  ]);
}
