import itertools
import math

import numpy as np
import pytest
from pytest import approx

from pafreport.stats import independence


@pytest.mark.parametrize("pafs", [[0.2, 0.5], [0.1, 1, -0.4], [0.3, 0, 0.6, 0.05, -0.2, 0.9]])
def test_averages_against_every_order(pafs):
    count = len(pafs)
    by_position = np.zeros((count, count))
    for order in itertools.permutations(range(count)):
        left = 1
        for position, exposure in enumerate(order):
            by_position[position, exposure] += left * pafs[exposure] / math.factorial(count - 1)
            left *= 1 - pafs[exposure]
    assert independence.by_position(np.array(pafs)) == approx(by_position)
    assert independence.average(np.array(pafs)) == approx(by_position.mean(axis=0))


def test_fifty_equal_exposures_share_the_joint_paf_equally():
    assert independence.average(np.full(50, 0.1)) == approx((1 - 0.9**50) / 50)
