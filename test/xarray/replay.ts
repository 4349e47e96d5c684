// Makes the calls that scripts/xarray/calls.py records.
import * as dimwise from '../../src/index.js';
import { mapValues } from './fixture.js';

/** The value of a recorded call or argument. `input` gives the array at a position. */
export function replay(node, input, parameters = []) {
  const again = (child) => replay(child, input, parameters);
  if (node === null || typeof node !== 'object') return node;
  if (Array.isArray(node)) return node.map(again);
  if ('$input' in node) return input(node.$input);
  if ('$date' in node) return new Date(node.$date);
  if ('$number' in node) return Number(node.$number);
  if ('$undefined' in node) return undefined;
  if ('$function' in node) {
    return (...args) =>
      replay(node.$function, input, [...parameters, ...args.slice(0, node.arity)]);
  }

  let value;
  if ('$on' in node) value = again(node.$on);
  else if ('$export' in node) value = dimwise[node.$export];
  else if ('$parameter' in node) value = parameters[node.$parameter];
  else if ('$after' in node) value = again(node.$after).at(-1);
  else return mapValues(node, again);

  let owner;
  for (const step of node.steps ?? []) {
    if (Array.isArray(step)) value = Reflect.apply(value, owner, again(step));
    else [owner, value] = [value, value[step]];
  }
  return value;
}

/** A recorded call as source text, to name its test. */
export function spell(node) {
  if (node === null || typeof node !== 'object') return JSON.stringify(node);
  const list = (nodes) => nodes.map(spell).join(', ');
  if (Array.isArray(node)) return `[${list(node)}]`;
  const [[key, start] = []] = Object.entries(node);
  if (!key?.startsWith('$')) {
    const entries = Object.entries(node).map(([name, value]) => `${name}: ${spell(value)}`);
    return `{${entries.join(', ')}}`;
  }
  const starts = {
    $input: () => `x${start}`,
    $parameter: () => `p${start}`,
    $undefined: () => 'undefined',
    $function: () => `… => ${spell(start)}`,
    $on: () => spell(start),
    $after: () => `(${list(start)})`,
  };
  const steps = (node.steps ?? []).map((step) =>
    Array.isArray(step) ? `(${list(step)})` : `.${step}`,
  );
  return (starts[key]?.() ?? start) + steps.join('');
}
