"""Several PAFs joined as v(S) = 1 − Π(1 − PAF_i). The last axis is exposures."""

import math

import numpy as np

from pafreport.stats import Array


def joint(pafs: Array) -> Array:
    return 1 - np.prod(1 - pafs, axis=-1)


def average(pafs: Array) -> Array:
    """Exact Shapley values without the 2^k subsets.

    Owen's multilinear extension gives PAF_i ∫₀¹ Π_{j≠i}(1 − t PAF_j) dt. The integrand is a polynomial of degree
    k − 1, which Gauss–Legendre integrates exactly on k/2 nodes.
    """
    nodes, weights = np.polynomial.legendre.leggauss(pafs.shape[-1] // 2 + 1)
    result = np.zeros_like(pafs)
    for node, weight in zip((nodes + 1) / 2, weights / 2, strict=True):
        left = 1 - node * pafs
        result += weight * np.prod(left, axis=-1, keepdims=True) / left
    return pafs * result


def by_position(pafs: Array) -> Array:
    """(positions, exposures): the mean sequential PAF over all orders that put an exposure at a position."""
    count = len(pafs)
    subsets = np.array([float(math.comb(count - 1, size)) for size in range(count)])
    # The coefficients of Π(x + 1 − PAF_j) are the sums of products over the subsets of each size.
    return np.column_stack([pafs[i] * np.poly(np.delete(pafs, i) - 1) / subsets for i in range(count)])
