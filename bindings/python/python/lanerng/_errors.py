"""Exceptions that pass both for the one that NumPy raises and for the one that the cause suggests."""


class RangeError(ValueError, OverflowError):
    """A range is empty or not finite."""


class BitGeneratorError(TypeError, ValueError):
    """A generator was given something else than a bit generator that it can use."""
