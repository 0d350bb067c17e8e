"""Every distribution gives the values of the C library, and leaves the generator where that does."""

import ctypes
from dataclasses import dataclass

import lanerng
import numpy as np
import pytest
from conftest import DTYPES, ROWS, VECTOR_ROWS
from numpy.testing import assert_array_equal

COUNT = 300
IDS = np.arange(COUNT)[::-1] * 2**33 + 5


@dataclass
class Sample:
    """A sample of the table, and the Python method that takes its parameters."""

    name: str
    row: dict
    kind: str
    parameters: list
    method: str
    names: list

    @property
    def c_name(self):
        return self.row["name"].replace("-", "_") + ("" if self.kind == "bool" else f"_{self.kind}")

    def draw(self, source, parameters, **options):
        """With NumPy's conventions undone."""
        if self.method in ("below", "between"):
            return source.integers(*parameters, dtype=DTYPES[self.kind], endpoint=self.method == "between", **options)
        if self.kind.startswith("f"):
            options["dtype"] = DTYPES[self.kind]
        if self.method == "exponential":
            parameters = [1 / parameters[0]]
        values = getattr(source, self.method)(**dict(zip(self.names, parameters, strict=True)), **options)
        return values - 1 if self.method == "geometric" else values


def samples():
    for row in ROWS:
        own = {row["name"].replace("-", "_"): ", ".join(parameter["name"] for parameter in row["parameters"])}
        forms = {name: [item.split("=")[0] for item in text.split(", ") if item not in ("*", "")]
                 for name, text in (row.get("python") or own).items()}  # fmt: skip
        method, names = next((name, names) for name, names in forms.items() if all(map(str.isidentifier, names)))
        for name, text in row["samples"].items():
            kind, listed = text.split(":")
            types = [DTYPES[parameter.get("type", kind)] for parameter in row["parameters"]]
            values = [np.dtype(dtype).type(item) for dtype, item in zip(types, listed.split(","), strict=False)]
            if "u64" in row["types"] and len(row["types"]) == 1:
                values = [min(value, np.uint64(2**63 - 1)) if value.dtype == "u8" else value for value in values]
            if method == "exponential":
                # A rate that survives two reciprocals.
                values = [values[0].dtype.type(0.25)]
            yield pytest.param(Sample(name, row, kind, values, method, names), id=name)


SAMPLES = list(samples())


def varied(sample):
    """Arrays in which the last parameter changes from one element to the next, and stays valid."""
    arrays = [np.full(COUNT, value) for value in sample.parameters]
    if arrays and sample.method in ("uniform", "triangular", "truncated_normal", "zipf"):
        arrays[-1][::3] *= 2
    elif arrays and arrays[-1].dtype.kind == "f":
        arrays[-1][::3] *= 0.5 if sample.method != "negative_binomial" else 1.5
    elif arrays:
        arrays[-1][::3] -= 1
    return arrays


@pytest.mark.parametrize("sample", SAMPLES)
def test_a_fill_and_single_draws(c, rng, sample):
    twin = c.new(42)
    expected = c.fill(sample.c_name, twin, *sample.parameters, shape=COUNT + 5, dtype=DTYPES[sample.kind])
    singles = [sample.draw(rng, sample.parameters) for _ in range(5)]
    assert [*singles, *sample.draw(rng, sample.parameters, size=COUNT).tolist()] == expected.tolist()
    assert rng.checkpoint() == c.checkpoint(twin)


@pytest.mark.parametrize("sample", SAMPLES)
def test_arrays_of_parameters_give_a_loop_of_single_draws(c, rng, sample):
    twin, arrays = c.new(42), varied(sample)
    single = getattr(c.library, f"lanerng_{sample.c_name}")
    single.restype = np.ctypeslib.as_ctypes_type(DTYPES[sample.kind])
    as_c = [np.ctypeslib.as_ctypes_type(array.dtype) for array in arrays]
    expected = [single(twin, *(kind(array[at].item()) for kind, array in zip(as_c, arrays, strict=True))) for at in range(COUNT)]
    assert sample.draw(rng, arrays, size=COUNT).tolist() == expected
    assert rng.checkpoint() == c.checkpoint(twin)


@pytest.mark.parametrize("sample", SAMPLES)
def test_keyed_draws(c, sample):
    key, arrays = lanerng.Key(2**40 + 7).child(3), varied(sample)
    strided = [item for array in arrays for item in (array, 1)]
    expected = c.keyed(sample.c_name, key, IDS, *strided, width=2, dtype=DTYPES[sample.kind])
    assert sample.draw(key, arrays, ids=IDS, width=2).tolist() == expected.reshape(COUNT, 2).tolist()


@pytest.mark.parametrize("dtype", ["f8", "f4"])
def test_the_standard_forms(c, rng, dtype):
    twin, (zero, one, three), suffix = c.new(42), np.array([0, 1, 3], dtype), "f64" if dtype == "f8" else "f32"

    def expected(name, *parameters):
        return c.fill(f"{name}{suffix}", twin, *parameters, shape=9, dtype=dtype)

    assert_array_equal(rng.random(9, dtype), expected(""), strict=True)
    assert_array_equal(rng.standard_normal(9, dtype), expected("normal_", zero, one), strict=True)
    assert_array_equal(rng.standard_exponential(9, dtype), expected("exponential_", one), strict=True)
    assert_array_equal(rng.exponential(3, 9, dtype), expected("exponential_", one / three), strict=True)
    assert_array_equal(rng.standard_gamma(3, 9, dtype), expected("gamma_", three, one), strict=True)
    assert_array_equal(rng.standard_cauchy(9, dtype), expected("cauchy_", zero, one), strict=True)
    assert_array_equal(rng.weibull(3, 9, dtype), expected("weibull_", three, one), strict=True)
    assert_array_equal(rng.pareto(3, 9, dtype), expected("pareto_", three, one) - 1, strict=True)


GENERATED_VECTORS = [(row, kind) for row in VECTOR_ROWS if not row.get("own_python") for kind in row["types"]]


@pytest.mark.parametrize(("row", "kind"), GENERATED_VECTORS, ids=[f"{row['name']}-{kind}" for row, kind in GENERATED_VECTORS])
def test_the_example_of_each_row_of_vectors(c, rng, row, kind):
    name, twin, key = row["name"].replace("-", "_"), c.new(42), lanerng.Key(9)
    given = list(zip(row["parameters"], row["example"], strict=True))
    arguments = {own.get("python", own["name"]): value for own, value in given}
    if len(row["types"]) > 1:
        arguments["dtype"] = DTYPES[kind]
    filled, keyed = getattr(rng, name)(**arguments, size=7), getattr(key, name)(**arguments, ids=IDS)

    arrays = [np.array(value, DTYPES[own.get("type", kind)]) for own, value in given if own["kind"] != "dimension"]
    components = filled.shape[-1]
    dimension = [] if "components" in row else [components]
    plain, strided = [array[()] for array in arrays], [item for array in arrays for item in (array, 0)]
    assert_array_equal(filled, c.fill(f"{name}_{kind}", twin, *plain, *dimension, shape=(7, components), dtype=DTYPES[kind]))
    assert rng.checkpoint() == c.checkpoint(twin)
    expected = c.keyed(f"{name}_{kind}", key, IDS, *strided, *dimension, components=components, dtype=DTYPES[kind])
    assert_array_equal(keyed, expected.reshape(COUNT, components))


def test_vectors(c, rng):
    twin, mean, weights = c.new(42), np.array([1.0, -1.0]), np.array([0.25, 0.125, 0.625])
    cov, factor = np.array([[4, 1.2], [1.2, 1]]), np.empty((2, 2))
    c.call("factor_covariance", cov, 2, factor)
    assert_array_equal(lanerng.factor_covariance(cov), factor)
    assert_array_equal(rng.sphere(3, 7), c.fill("sphere_f64", twin, 3, shape=(7, 3)))
    assert_array_equal(rng.ball(5, 7, "f4"), c.fill("ball_f32", twin, 5, shape=(7, 5), dtype="f4"), strict=True)
    assert_array_equal(rng.rotation(), c.fill("rotation_f64", twin, shape=(1, 4))[0], strict=True)
    points = c.fill("multivariate_normal_f64", twin, mean, factor, 2, shape=(7, 2))
    assert_array_equal(rng.multivariate_normal(mean, cov, 7), points)
    assert_array_equal(rng.dirichlet(weights, 7), c.fill("dirichlet_f64", twin, weights, 3, shape=(7, 3)))
    counts = [c.fill("multinomial_u64", twin, n, weights, 3, shape=(1, 3), dtype="i8")[0] for n in (5, 5000, 0)]
    assert_array_equal(rng.multinomial([5, 5000, 0], weights), counts, strict=True)
    assert rng.checkpoint() == c.checkpoint(twin)


def test_keyed_vectors(c):
    key, ids, rows = lanerng.Key(9), [7, 2**63, 0], np.array([[0.25, 0.75], [0.5, 0.5], [0.125, 0.875]])
    cov, trials = np.array([[4, 1.2], [1.2, 1]]), np.array([5, 500, 9])

    def same(ours, name, *parameters):
        width = ours.shape[1] if ours.ndim == 3 else 1
        expected = c.keyed(name, key, ids, *parameters, width=width, components=ours.shape[-1], dtype=ours.dtype)
        assert_array_equal(ours, expected.reshape(ours.shape))

    same(lanerng.Key(9).sphere(3, ids=ids, width=2), "sphere_f64", 3)
    same(lanerng.Key(9).ball(2, dtype="f4", ids=ids), "ball_f32", 2)
    same(lanerng.Key(9).rotation(ids=ids), "rotation_f64")
    factor = lanerng.factor_covariance(cov)
    same(lanerng.Key(9).multivariate_normal(rows, cov, ids=ids), "multivariate_normal_f64", rows, 2, factor, 0, 2)
    same(lanerng.Key(9).dirichlet(rows, ids=ids, width=4), "dirichlet_f64", rows, 2, 2)
    same(lanerng.Key(9).multinomial(trials, rows, ids=ids), "multinomial_u64", trials, 1, rows, 2, 2)
    picks = c.keyed("weighted_sample", key, ids, rows, 2, 2, 1, dtype=[("index", np.intp), ("score", "f8")])
    assert_array_equal(lanerng.Key(9).weighted_sample(rows, 1, ids=ids)[:, 0], picks["index"])
    assert_array_equal(lanerng.Key(9).random(ids=ids), c.keyed("f64", key, ids))
    assert_array_equal(lanerng.Key(9).bits(dtype="u4", ids=ids), c.keyed("u32", key, ids, dtype="u4"))


@pytest.mark.parametrize(("form", "heights"), [("constant", [3.0, 1.0]), ("linear", [0.0, 2.0, 1.0])])
def test_piecewise_densities(c, rng, form, heights):
    edges, table, key = np.array([0.0, 1.0, 10.0]), np.zeros(64), lanerng.Key(1)
    c.call(f"piecewise_{form}_build", edges, np.array(heights), 2, table)
    expected = c.fill("piecewise_f64", c.new(42), table, 2, shape=20)
    assert_array_equal(getattr(rng, f"piecewise_{form}")(edges, heights, 20), expected)
    assert_array_equal(getattr(key, f"piecewise_{form}")(edges, heights, 20), c.keyed("piecewise_f64", key, range(20), table, 2))


def test_choices_and_shuffles(c, rng):
    twin, p, table = c.new(42), np.array([0.1, 0.2, 0.0, 0.7]), np.zeros(8, "u8")
    c.call("alias_build", p, 4, table)
    assert rng.bytes(11) == c.fill("bytes", twin, shape=11, dtype="u1").tobytes()
    assert_array_equal(rng.choice(1000, 20), c.fill("below_u64", twin, 1000, shape=20, dtype="u8"))
    assert_array_equal(rng.choice(4, 20, p=p), c.fill("weighted", twin, table, 4, shape=20, dtype=np.uintp))
    c.call("sample_distinct", twin, 10**12, sample := np.empty(6, "u8"), 6)
    assert_array_equal(rng.choice(10**12, 6, replace=False), sample)
    c.call("weighted_sample", twin, p, 4, 3, picks := np.empty(3, [("index", np.intp), ("score", "f8")]))
    assert_array_equal(rng.choice(4, 3, replace=False, p=p), picks["index"])
    narrow = c.fill("between_i32", twin, np.int32(-3), np.int32(99), shape=20, dtype="i4")
    assert_array_equal(rng.integers(-3, 100, 20, np.int8), narrow.astype("i1"), strict=True)
    cards = np.arange(52)
    for make in np.array, list, lambda items: np.array(items, "f4"), lambda items: np.repeat(items, 2)[::2]:
        rng.shuffle(items := make(cards))
        c.call("shuffle", twin, cards, 52, 8)
        assert_array_equal(items, cards)
    for permute in rng.permutation, rng.permuted:
        permuted = permute(cards)
        c.call("shuffle", twin, cards, 52, 8)
        assert_array_equal(permuted, cards)
    key = lanerng.Key(1)
    assert_array_equal(key.choice(4, 9, p=p), c.keyed("weighted", key, range(9), table, 4, dtype=np.uintp))


def test_functions(c):
    p, quantiles = np.array([1e-300, 0.025, 0.5]), np.empty(3)
    c.call("normal_quantiles", p, quantiles, 3)
    assert_array_equal(lanerng.normal_quantile(p), quantiles)
    assert lanerng.normal_quantile(0.025) == quantiles[1]
    c.library.lanerng_pair_id.restype = ctypes.c_uint64
    assert lanerng.pair_id([9, 2], 5).tolist() == [c.library.lanerng_pair_id(9, 5), c.library.lanerng_pair_id(2, 5)]
