"""Random numbers for simulation, with NumPy's interface and the values of lanerng's C library. Not for cryptography.

>>> import lanerng
>>> rng = lanerng.default_rng(42)
>>> rng.normal(0.0, 1.0, size=(100, 3)).shape
(100, 3)
>>> lanerng.Key(42).child(1000).poisson([0.5, 4.0, 50.0]).shape
(3,)
"""

from . import random as random
from ._bit_generator import BitGenerator
from ._bridge import BrownianBridge
from ._functions import engines, factor_covariance, normal_quantile, pair_id
from ._generator import Generator, default_rng
from ._key import Key
from ._native import VERSION as _VERSION
from ._sobol import Sobol

__all__ = [
    "BitGenerator",
    "BrownianBridge",
    "Generator",
    "Key",
    "Sobol",
    "default_rng",
    "engines",
    "factor_covariance",
    "normal_quantile",
    "pair_id",
]
__version__: str = _VERSION

# A pickle names the module of its class, and must outlast any rearranging of the private ones.
BitGenerator.__module__ = BrownianBridge.__module__ = Generator.__module__ = Key.__module__ = Sobol.__module__ = __name__
