"""Records calls in dimwise's spelling, for test/xarray/replay.ts to make.

    js(x).rolling('time', 3).mean('window')    methods of an input
    js(x).sel({'lat': js.between(0, 30)})      exports of the package
    js(x).coords['lat']                        properties
    js(mask)['not']()                          names that Python reserves
    js.fuse([x, y], lambda a, b: a.add(b))     callbacks, traced once
    after(js(x).fill(0), js(x))                a write, then what to look at

A DataArray or a Dataset anywhere in a call is an input. `None` is null.
"""

from dataclasses import dataclass

UNDEFINED = object()


class Chain:
    """A start, then steps: a name reads a property, and a list holds the arguments of a call."""

    def __init__(self, kind, start, steps=()):
        self._kind, self._start, self._steps = kind, start, steps

    def __getitem__(self, step):
        return Chain(self._kind, self._start, (*self._steps, step))

    def __getattr__(self, name):
        if name.startswith('_'):
            raise AttributeError(name)
        return self[name]

    def __call__(self, *args):
        return self[list(args)]


class Package:
    def __call__(self, array):
        return Chain('$on', array)

    def __getattr__(self, name):
        return Chain('$export', name)


js = Package()


def after(*chains):
    """Makes the calls in order, on the same inputs. The last one gives the result."""
    return Chain('$after', list(chains))


@dataclass
class Throws:
    error: str


def refused(error, action):
    """Expects dimwise's `error`, having checked that xarray refuses `action` too."""
    try:
        action()
    except (KeyError, IndexError, ValueError):
        return Throws(error)
    raise AssertionError(f'xarray accepts a case that expects {error}')
