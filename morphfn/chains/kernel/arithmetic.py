"""The kernel's logarithm and exponential: the C library's, or a pair that is the same anywhere."""

from morphfn.chains.kernel import floats

_LOG_2 = 0.6931471805599453
_ROOT_2 = 1.4142135623730951
# Beyond this a float would overflow, or lose digits.
_LARGEST_POWER = 700.0


class Arithmetic:
    """If it `is_exact`, it only adds, multiplies, divides and scales, as IEEE 754 fixes.

    That pair is right to about nine digits. A C library's is right to all but the last bit, in
    which one library differs from the next.

    >>> exact = Arithmetic(True)
    >>> round(exact.log(10), 9), round(exact.exp(-2), 9)
    (2.302585093, 0.135335283)
    """

    def __init__(self, is_exact: bool) -> None:
        self.is_exact = is_exact

    def log(self, value: float) -> float:
        """Return the natural logarithm of a positive number."""
        if not self.is_exact:
            return floats.log(value)
        twos = floats.ilogb(value * _ROOT_2)
        near_one = floats.ldexp(value, -twos)
        ratio = (near_one - 1) / (near_one + 1)
        z = ratio * ratio
        series = 1 + z * (1 / 3) + z * z * (1 / 5 + z * (1 / 7) + z * z * (1 / 9 + z * (1 / 11)))
        return twos * _LOG_2 + 2 * ratio * series

    def exp(self, value: float) -> float:
        """Return e to a power."""
        if not self.is_exact:
            return floats.exp(value)
        value = min(max(value, -_LARGEST_POWER), _LARGEST_POWER)
        twos = int(floats.floor(value / _LOG_2 + 0.5))
        z = value - twos * _LOG_2
        tail = 1 / 120 + z * (1 / 720 + z * (1 / 5040 + z * (1 / 40320)))
        return floats.ldexp(1 + z * (1 + z * (1 / 2 + z * (1 / 6 + z * (1 / 24 + z * tail)))), twos)
