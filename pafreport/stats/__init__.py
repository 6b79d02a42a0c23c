"""Formulas over numpy arrays. Leading axes are draws; the last axis is levels, with the reference first."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

# Any, because derivatives are taken by passing complex numbers through the same formulas.
Array = NDArray[Any]
Indices = NDArray[np.intp]
