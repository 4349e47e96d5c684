import { describe, expect, it } from 'vitest';
import { ValueError } from '../../../src/errors/errors.js';
import { UnitError } from '../../../src/errors/units.js';
import { planUnits, reducedUnit } from '../../../src/physics/units/rules.js';
import {
  conversion,
  multiplyUnits,
  parseUnit,
  raiseUnit,
} from '../../../src/physics/units/unit.js';
import fixture from './fixtures/astropy.json' with { type: 'json' };

const between = (from, to) => conversion(parseUnit(from), parseUnit(to));
const plan = (name, ...texts) => {
  const { conversions, unit } = planUnits(
    name,
    texts.map((text) => text && parseUnit(text)),
  );
  return [unit?.toString(), ...conversions];
};

function expectUnit(text, scale, dimension) {
  expect(parseUnit(text).dimension).toBe(dimension);
  expect(parseUnit(text).scale / scale).toBeCloseTo(1, 12);
}

describe('parseUnit', () => {
  it.each(fixture.units)('reads %s as astropy does', expectUnit);

  it.each([
    ['', 1, '1'],
    ['1', 1, '1'],
    ['count', 1, '1'],
    ['1e-3', 1e-3, '1'],
    ['10^-3 kg', 1e-3, 'kg'],
    ['1000m', 1000, 'm'],
    ['degrees_north', Math.PI / 180, 'rad'],
    ['degrees east', Math.PI / 180, 'rad'],
    ['degree_C', 1, 'degC'],
    ['degrees C', 1, 'degC'],
    ['deg C/day', 1 / 86400, 's-1 K'],
    ['W m-2 degF-1', 1.8, 'kg s-3 K-1'],
    ['mm/day', 1e-3 / 86400, 'm s-1'],
    ['m s**-1', 1, 'm s-1'],
    ['kg/m2/s', 1, 'kg m-2 s-1'],
    ['kg/(m^2 s)', 1, 'kg m-2 s-1'],
    ['(km/s)^2', 1e6, 'm2 s-2'],
    ['W·m⁻²', 1, 'kg s-3'],
    ['µg/m3', 1e-9, 'kg m-3'],
    ['millibars', 100, 'kg m-1 s-2'],
    ['kWh', 3.6e6, 'kg m2 s-2'],
    ['mph', 1609.344 / 3600, 'm s-1'],
    ['cm^(1/2)', 0.1, 'm^(1/2)'],
  ])("reads '%s'", expectUnit);

  it.each([
    ['metr/s', "Unknown unit 'metr'"],
    ['constructor', "Unknown unit 'constructor'"],
    ['days since 1850-01-01', "Unknown unit 'since'"],
    ['J/kg K', 'is ambiguous'],
    ['km400', 'out of range'],
    ...['m//s', 'm 2', 'm0.5', '10-3', '0 m', 'm^(1/0)', '(m', 'm)', '('.repeat(1e5)].map(
      (text) => [text, 'Cannot read'],
    ),
  ])('refuses case %#', (text, sentence) => {
    expect(() => parseUnit(text)).toThrow(UnitError);
    expect(() => parseUnit(text)).toThrow(sentence);
  });

  it('takes only text or a unit', () => {
    expect(parseUnit(parseUnit('m/s')).toString()).toBe('m/s');
    expect(() => parseUnit(3)).toThrow(ValueError);
  });
});

describe('a computed unit', () => {
  const times = (a, b, exponent = 1) => multiplyUnits(parseUnit(a), parseUnit(b), exponent);

  it.each([
    [times('km', 'hours', -1), 'km h-1'],
    [times('meters/s', 'm', -1), 's-1'],
    [times('µm', 'micrometre', -1), '1'],
    [times('deg', 'K'), 'deg*K'],
    [times('1e-3 kg', '%'), '0.001 kg %'],
    [times('degF/day', 'day'), 'degR'],
    [raiseUnit(parseUnit('km/h'), 0.5), 'km^(1/2) h^(-1/2)'],
    [raiseUnit(raiseUnit(parseUnit('km'), 1 / 49), 49), 'km'],
  ])('prints as %s, and reads back', (unit, text) => {
    expect(String(unit)).toBe(text);
    expect(parseUnit(text).equals(unit)).toBe(true);
  });

  it('equals only a unit of its size and dimension', () => {
    const others = ['J', 'kJ', 'W'].map((text) => times('N', 'm').equals(parseUnit(text)));
    expect(others).toEqual([true, false, false]);
  });
});

describe('conversion', () => {
  it('is exact between decimal multiples', () => {
    expect(between('mm', 'um')).toEqual({ scale: 1000, offset: 0 });
    expect(between('g/cm3', 'kg m-3')).toEqual({ scale: 1000, offset: 0 });
  });

  it('shifts temperatures, and not their differences', () => {
    expect(between('degC', 'K')).toEqual({ scale: 1, offset: 273.15 });
    expect(between('degC', 'degF')).toEqual({ scale: 1.8, offset: 32 });
    expect(between('degR', 'degF').offset).toBeCloseTo(-459.67, 12);
    expect(between('delta_degC', 'delta_degF')).toEqual({ scale: 1.8, offset: 0 });
    expect(between('delta_degC', 'K')).toEqual({ scale: 1, offset: 0 });
    expect(() => between('delta_degC', 'degC')).toThrow(UnitError);
  });

  it('points from coulombs and farads to degrees', () => {
    expect(() => between('K', 'C')).toThrow("the temperature scale is 'degC', not 'C'");
    expect(() => between('F', 'degC')).toThrow("the temperature scale is 'degF', not 'F'");
  });
});

describe('temperatures with an offset', () => {
  const toFahrenheit = { scale: 1.8, offset: 32 };
  const step = { scale: 1.8, offset: 0 };

  it('subtract to a difference, and move by one', () => {
    expect(plan('sub', 'degF', 'degC')).toEqual(['delta_degF', undefined, toFahrenheit]);
    expect(plan('sub', 'K', 'degC')).toEqual(['K', undefined, { scale: 1, offset: 273.15 }]);
    expect(plan('sub', 'degF', 'delta_degC')).toEqual(['degF', undefined, step]);
    expect(plan('add', 'K', 'degF')).toEqual(['degF', step, undefined]);
  });

  it('compare and choose as temperatures', () => {
    expect(plan('lt', 'degF', 'degC')).toEqual([undefined, undefined, toFahrenheit]);
    expect(plan('where', 'degF', undefined, 'degC')).toEqual([
      'degF',
      undefined,
      undefined,
      toFahrenheit,
    ]);
  });

  it.each([
    ['mul', 'degC', undefined],
    ['div', 'm', 'degC'],
    ['add', 'degC', 'degC'],
    ['add', 'degC', undefined],
    ['sub', 'degC', 'K'],
    ['sub', 'delta_degC', 'degC'],
    ['hypot', 'degC', 'degC'],
  ])('refuse %s of %s and %s', (name, a, b) => {
    expect(() => plan(name, a, b)).toThrow(UnitError);
  });

  it('have a mean and a spread, but no sum', () => {
    const reduced = (name) => String(reducedUnit(name, parseUnit('degF'), 3));
    expect(['mean', 'std', 'var'].map(reduced)).toEqual(['degF', 'delta_degF', 'degR2']);
    expect(() => reduced('sum')).toThrow(UnitError);
  });
});
