"""Writes what astropy makes of the names of units, and of random expressions with units.

Run it with a Python that has astropy. The seed is fixed, so the output changes only with astropy.
"""

import json
import random
from fractions import Fraction
from pathlib import Path

import astropy
import astropy.units as u
import numpy as np

FIXTURE = Path(__file__).parents[2] / "test/physics/units/fixtures/astropy.json"
COUNT = 320
BASES = ["kg", "m", "s", "A", "K", "mol", "cd", "rad"]

u.imperial.enable()
rng = random.Random(1)

# Names that convert to each other. Not psi, which astropy rounds, nor ha, its hundred years.
KINDS = [
    kind.split()
    for kind in [
        "m km cm mm um nm dam Angstrom AA micron au AU pc kpc lyr solRad earthRad jupiterRad",
        "inch ft yd mi nmi meter kilometer",
        "s ms ns min h hr d day wk yr year Myr Ga second hour",
        "kg g mg t lb solMass earthMass jupiterMass M_sun gram",
        "rad mrad deg degree arcmin arcsec mas uas hourangle cycle",
        "J kJ erg eV keV MeV cal kcal",
        "Pa hPa kPa bar mbar Torr",
        "W mW GW solLum",
        "N kN dyn",
        "K mK",
        "Hz GHz Bq",
        "T nT G",
        "L l ml",
        "percent",
        "Jy mJy",
        "mol umol",
        "A mA",
        "V kV",
        "barn",
    ]
]
OTHER_NAMES = "% cd sr C F Ohm S Wb H lm lx Gal kn".split()
ANGLES = ["rad", "mrad", "deg", "arcmin", "arcsec", "cycle"]
PURE = ["%", "percent", "m/km", "mm m-1", "g/kg", "1e-3", "s/min"]
TEMPERATURES = ["K", "mK", "deg_C", "deg_F", "Celsius"]
NO_UNITS = ["metr", "kmh", "m//s", "kg/(m s", "m^", "Kg", "hpa", "m s-", "kkm", "m/sek"]

BINARY = dict(
    add=np.add, sub=np.subtract, minimum=np.minimum, maximum=np.maximum, hypot=np.hypot,
    atan2=np.arctan2, lt=np.less, ge=np.greater_equal,
)  # fmt: skip
UNARY = dict(neg=np.negative, abs=np.abs, sqrt=np.sqrt, cbrt=np.cbrt)
OF_ANGLE = dict(sin=np.sin, cos=np.cos, tan=np.tan, tanh=np.tanh)
OF_PURE = dict(
    exp=np.exp, log=np.log, log10=np.log10, log1p=np.log1p, asin=np.arcsin, atan=np.arctan
)
REDUCTIONS = dict(
    sum=np.sum, mean=np.mean, min=np.min, max=np.max, median=np.median, std=np.std, var=np.var
)
METHODS = dict(
    **BINARY, **UNARY, **OF_ANGLE, **OF_PURE,
    **{name: lambda q, dim, f=f: f(q) for name, f in REDUCTIONS.items()},
    mul=np.multiply, div=np.divide, pow=np.power, mod=np.mod,
    to=lambda q, text: q.to(text, equivalencies=u.temperature()),
)  # fmt: skip


def dimension_of(unit):
    parts = unit.decompose()
    powers = {str(base): Fraction(p).limit_denominator(100) for base, p in zip(parts.bases, parts.powers)}
    assert set(powers) <= set(BASES), unit
    spell = lambda p: "" if p == 1 else str(p) if p.denominator == 1 else f"^({p})"
    return " ".join(base + spell(powers[base]) for base in BASES if base in powers) or "1"


def draw_shape():
    """Kinds with their exponents."""
    kinds = rng.sample(KINDS[:9] if rng.random() < 0.6 else KINDS, rng.choice([1, 1, 2, 2, 3]))
    return [(kind, rng.choice([1, 1, 1, 2, -1, -1, -2, 3])) for kind in kinds]


def spell_unit(shape):
    """A unit of this shape, in one of the notations."""
    terms = [(rng.choice(kind), power) for kind, power in shape]
    mark, joint = rng.choice([("", " "), ("^", " "), ("**", " "), ("**", "*"), ("", ".")])
    join = lambda terms: joint.join(name if p == 1 else f"{name}{mark}{p}" for name, p in terms)
    above = [(name, p) for name, p in terms if p > 0]
    below = [(name, -p) for name, p in terms if p < 0]
    if not below or rng.random() < 0.4:
        return join(terms)
    return f"{join(above) or 1}/" + (join(below) if len(below) == 1 else f"({join(below)})")


def operand(unit):
    return {"values": [round(rng.uniform(0.1, 9), 3) for _ in range(3)], "unit": unit}


def draw_arithmetic():
    shape = draw_shape()
    start, steps = operand(spell_unit(shape)), []
    alike = lambda: spell_unit(shape if rng.random() < 0.85 else draw_shape())
    for _ in range(rng.randint(1, 3)):
        move = rng.choice(["binary", "binary", "product", "product", "number", "pow", "unary", "to"])
        if move == "binary":
            steps.append([rng.choice(list(BINARY)), operand(alike())])
            if steps[-1][0] in ("lt", "ge", "atan2"):
                return start, steps
        elif move == "product":
            other, sign = draw_shape()[:2], rng.choice([1, -1])
            steps.append(["mul" if sign == 1 else "div", operand(spell_unit(other))])
            shape = shape + [(kind, sign * power) for kind, power in other]
        elif move == "number":
            steps.append([rng.choice(["mul", "div", "mul", "add"]), rng.choice([2, 0.5, 7])])
        elif move == "pow":
            exponent = rng.choice([2, 3, -1, -2])
            steps.append(["pow", exponent])
            shape = [(kind, power * exponent) for kind, power in shape]
        elif move == "unary":
            steps.append([rng.choice(list(UNARY))])
            if steps[-1][0] in ("sqrt", "cbrt"):
                break
        else:
            steps.append(["to", alike()])
    if rng.random() < 0.3:
        steps.append([rng.choice(list(REDUCTIONS)), "x"])
    return start, steps


def draw_function():
    functions, units = rng.choice([(OF_ANGLE, ANGLES), (OF_PURE, PURE)])
    unit = rng.choice(units if rng.random() < 0.7 else ANGLES + PURE + ["m", "s-1"])
    return operand(unit), [[rng.choice(list(functions))]]


def draw_mixture():
    """Pure numbers with a scale beside plain ones, and remainders of like size."""
    if rng.random() < 0.5:
        return operand(rng.choice(PURE)), [[rng.choice(["add", "sub", "maximum", "lt"]), 0.05]]
    return operand(rng.choice(ANGLES)), [["mod", operand(rng.choice(["deg", "rad", "s"]))]]


def draw_temperature():
    return operand(rng.choice(TEMPERATURES)), [["to", rng.choice(TEMPERATURES + ["m"])]]


def draw_misspelling():
    wrong = rng.choice(NO_UNITS)
    return rng.choice([(operand(wrong), []), (operand("m"), [["to", wrong]])])


def evaluate(start, steps):
    """The case, with astropy's result in base units, or cut off after the call that it refuses."""
    build = lambda x: u.Quantity(x["values"], u.Unit(x["unit"])) if isinstance(x, dict) else x
    done = []
    try:
        result = build(start)
    except ValueError:
        return {"start": start, "steps": [], "refused": True}
    for method, *given in steps:
        done.append([method, *given])
        given = [build(x) for x in given]
        try:
            result = METHODS[method](result, *given)
        except (u.UnitsError, u.UnitTypeError, ValueError):
            return {"start": start, "steps": done, "refused": True}
    case = {"start": start, "steps": steps}
    if not isinstance(result, u.Quantity):
        return {**case, "values": result.tolist()}
    if steps[-1][0] == "to":
        case["converted"] = np.ravel(result.value).tolist()
    if result.unit in (u.deg_C, u.imperial.deg_F):
        return {**case, "dimension": "degC", "values": METHODS["to"](result, "deg_C").value.tolist()}
    values = np.ravel(result.decompose().value)
    if not np.all((abs(values) < 1e200) & (abs(values) > 1e-200)):
        return None
    return {**case, "dimension": dimension_of(result.unit), "values": values.tolist()}


def main():
    names = [name for kind in KINDS for name in kind] + OTHER_NAMES
    draws = [draw_arithmetic] * 14 + [draw_function] * 3
    draws += [draw_mixture, draw_temperature, draw_misspelling]
    cases = []
    while len(cases) < COUNT:
        with np.errstate(all="ignore"):
            case = evaluate(*rng.choice(draws)())
        if case:
            cases.append(case)
    units = [[name, u.Unit(name).decompose().scale, dimension_of(u.Unit(name))] for name in names]
    lines = lambda rows: ",\n".join(json.dumps(row, allow_nan=False) for row in rows)
    FIXTURE.write_text(
        f'{{"astropy": "{astropy.__version__}",\n"units": [\n{lines(units)}\n],\n'
        f'"expressions": [\n{lines(cases)}\n]}}\n'
    )
    print(f"{len(cases)} expressions, {sum('refused' in case for case in cases)} refused")


main()
