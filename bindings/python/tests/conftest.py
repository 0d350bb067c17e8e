import ctypes
import os
import tomllib
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parents[3]
ROWS = tomllib.loads((ROOT / "src/distributions/table.toml").read_text())["distribution"]
VECTOR_ROWS = tomllib.loads((ROOT / "src/distributions/vectors.toml").read_text())["distribution"]
DTYPES = {"f64": "f8", "f32": "f4", "u64": "u8", "u32": "u4", "i64": "i8", "i32": "i4", "bool": "?"}


class CKey(ctypes.Structure):
    _fields_ = [("words", ctypes.c_uint32 * 3)]


class CBatch(ctypes.Structure):
    _fields_ = [("key", CKey), ("width", ctypes.c_uint32), ("first", ctypes.c_uint64), ("ids", ctypes.c_void_p),
                ("id_size", ctypes.c_size_t), ("count", ctypes.c_size_t)]  # fmt: skip


def for_c(value):
    """An array becomes a pointer, a NumPy scalar a value of its type, and an int a 64-bit word."""
    if isinstance(value, np.ndarray):
        return value.ctypes.data_as(ctypes.c_void_p)
    if isinstance(value, np.generic):
        return np.ctypeslib.as_ctypes_type(value.dtype)(value.item())
    return ctypes.c_uint64(value) if isinstance(value, int) else value


class CLibrary:
    """The shared library from `make lib`, which defines the values."""

    def __init__(self):
        self.library = ctypes.CDLL(os.environ.get("LANERNG_LIBRARY", str(ROOT / "target/dist/lib/liblanerng.so")))

    def call(self, name, *arguments):
        assert getattr(self.library, f"lanerng_{name}")(*map(for_c, arguments)) == 0, name

    def made(self, name, *arguments):
        handle = ctypes.c_void_p()
        self.call(name, *arguments, ctypes.byref(handle))
        return handle

    def new(self, seed, engine="xoshiro256pp-x8"):
        return self.made("new", engine.encode(), seed)

    def fill(self, name, rng, *parameters, shape, dtype="f8"):
        out = np.empty(shape, dtype)
        self.call(f"fill_{name}", rng, *parameters, out, len(out))
        return out

    def checkpoint(self, rng):
        room, written = np.empty(20000, "u1"), np.zeros(1, np.uintp)
        self.call("save", rng, room, room.size, written)
        return room[: written[0]].tobytes()

    def keyed(self, name, key, ids, *parameters, width=1, components=1, dtype="f8"):
        ids = np.asarray(ids, "u8")
        batch = CBatch(CKey(key.words), width, 0, ids.ctypes.data, 8, ids.size)
        out = np.empty(ids.size * width * components, dtype)
        self.call(f"keyed_{name}", ctypes.byref(batch), *parameters, out)
        return out


@pytest.fixture(scope="session")
def c():
    return CLibrary()


@pytest.fixture
def rng():
    import lanerng

    return lanerng.default_rng(42)


@pytest.fixture
def global_bit_generator():
    """Puts NumPy's back after the test."""
    before = np.random.get_bit_generator()
    yield
    np.random.set_bit_generator(before)
