"""The C library's functions on floats. Compiled code calls them directly, by `floats.pxd`."""

from math import exp as exp
from math import floor as floor
from math import frexp
from math import ldexp as ldexp
from math import log as log


def ilogb(value: float) -> int:
    """Return the exponent of the highest power of two that is no more than a positive value."""
    return frexp(value)[1] - 1
