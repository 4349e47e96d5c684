"""Where dimwise differs from xarray on purpose, its rule written with xarray's operations."""

import xarray as xr

from calls import UNDEFINED


def as_dims(array, dim):
    return list(array.dims) if dim is None else [dim] if isinstance(dim, str) else list(dim)


def dim_and_options(dim, options):
    """The arguments `(dim?, options?)` of a reduction."""
    if options:
        return [UNDEFINED if dim is None else dim, options]
    return [] if dim is None else [dim]


def with_min_count(result, array, dim, options):
    """With skipNaN, every reduction of fewer than minCount values (default 1) is NaN."""
    if not options.get('skipNaN'):
        return result
    return result.where(array.count(dim).variable >= options.get('minCount', 1))


def with_kept_dims(result, array, dim, options):
    """keepDims leaves each reduced dim in its place, with size 1 and no labels."""
    if not options.get('keepDims'):
        return result
    return result.expand_dims(as_dims(array, dim)).transpose(..., *array.dims)


def in_widest_order(result, *operands):
    """A result has the order of the operand with the most dims: the first one on a tie."""
    arrays = [operand for operand in operands if isinstance(operand, xr.DataArray)]
    return result.transpose(*max(arrays, key=lambda array: array.ndim).dims, transpose_coords=False)
