"""Shuffles of any layout take no other memory, and they and samples have the orders of the C library."""

import tracemalloc

import lanerng
import numpy as np
import pytest
from numpy.testing import assert_array_equal

TYPES = ["u1", "i2", "f4", "f8", "c16", "U3", "i1,f8", "O", np.dtypes.StringDType()]
LAYOUTS = {
    "C": lambda cube: cube,
    "Fortran": np.asfortranarray,
    "sliced": lambda cube: cube[::2, 1:, ::-1],
    "transposed": lambda cube: cube.transpose(1, 2, 0),
    "line": lambda cube: cube.ravel()[::-3],
    "empty": lambda cube: cube[:, :0],
}


def cube_of(dtype, layout):
    return LAYOUTS[layout](np.arange(6 * 5 * 7).astype(dtype).reshape(6, 5, 7))


def order(c, twin, length):
    c.call("shuffle", twin, indices := np.arange(length), length, 8)
    return indices


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("dtype", TYPES, ids=str)
def test_every_type_and_layout(c, rng, dtype, layout):
    twin, given = c.new(42), cube_of(dtype, layout)
    for axis in range(given.ndim):
        rng.shuffle(shuffled := cube_of(dtype, layout), axis)
        assert_array_equal(shuffled, given.take(order(c, twin, given.shape[axis]), axis))

        rng.permuted(permuted := cube_of(dtype, layout), axis=axis, out=permuted)
        lines, found = np.moveaxis(given, axis, -1), np.moveaxis(permuted, axis, -1)
        for index in np.ndindex(lines.shape[:-1]):
            assert_array_equal(found[index], lines[index][order(c, twin, given.shape[axis])])
    rng.permuted(permuted := cube_of(dtype, layout), out=permuted)
    assert_array_equal(permuted.ravel(), given.ravel()[order(c, twin, given.size)])
    assert rng.checkpoint() == c.checkpoint(twin)


def test_a_mapped_file_is_shuffled_without_a_copy(rng, tmp_path):
    mapped = np.memmap(tmp_path / "table", np.float32, "w+", shape=(4000, 100))
    mapped[:] = expected = np.arange(mapped.size, dtype=np.float32).reshape(mapped.shape)
    tracemalloc.start()
    rng.shuffle(mapped), rng.permuted(mapped, axis=1, out=mapped), rng.permuted(mapped, out=mapped)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < mapped.nbytes / 100
    twin = lanerng.default_rng(42)
    expected = twin.permuted(twin.permuted(twin.permutation(expected), axis=1))
    mapped.flush()
    assert_array_equal(np.fromfile(tmp_path / "table", np.float32), expected.ravel())


def test_a_mask_moves_with_its_values(rng):
    masked = np.ma.masked_greater(np.arange(50), 30)
    rng.shuffle(masked)
    assert_array_equal(masked.mask, masked.data > 30)
    assert masked.data.tolist() == lanerng.default_rng(42).permutation(50).tolist()


@pytest.mark.parametrize(
    ("population", "count"),
    [(127, 32), (128, 32), (100_000, 20_000), (256_000, 1000), (2_000_000, 5000), (2**32, 99), (2**40, 999)],
)
def test_samples_without_replacement(c, rng, population, count):
    c.call("sample_distinct", twin := c.new(42), population, expected := np.empty(count, "u8"), count)
    assert_array_equal(rng.choice(population, count, replace=False), expected)
    assert rng.checkpoint() == c.checkpoint(twin)


def test_a_weighted_choice_follows_weights_that_change_in_place(rng):
    p = np.zeros(300)
    for index in 7, 7, 200, 7:
        p[:], p[index] = 0, 1
        assert rng.choice(300, p=p) == index
        assert rng.choice(300, 3, p=p).tolist() == [index] * 3
