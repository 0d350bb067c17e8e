"""The names under which Dask looks for the generator that belongs to a bit generator, as it does in `numpy.random`."""

from ._bit_generator import BitGenerator
from ._generator import Generator, default_rng

__all__ = ["BitGenerator", "Generator", "default_rng"]
