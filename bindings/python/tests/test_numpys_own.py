"""Runs the tests of `Generator` that are installed with NumPy, with lanerng's classes in the place of NumPy's.

Their source is loaded from the installed package. `numpy_differences.toml` lists those that cannot hold as they are.
"""

import functools
import importlib.util
import inspect
import tomllib
from pathlib import Path
from unittest import mock

import lanerng
import numpy as np
import pytest

LISTS = tomllib.loads(Path(__file__).with_name("numpy_differences.toml").read_text())
DIFFERENCES = {name: reason for reason, names in LISTS["differences"].items() for name in names}
COMPARISONS = ("assert_array_equal", "assert_array_almost_equal", "assert_equal", "assert_allclose")


def loaded(name):
    """A private copy of one of NumPy's test modules, which has imported our classes."""
    spec = importlib.util.find_spec(f"numpy.random.tests.{name}")
    module = importlib.util.module_from_spec(spec)
    ours = dict.fromkeys(["MT19937", "PCG64", "PCG64DXSM", "Philox", "SFC64"], lanerng.BitGenerator)
    with mock.patch.multiple(np.random, Generator=lanerng.Generator, **ours):
        spec.loader.exec_module(module)
    return module


def same_shape(actual, desired, *_, **__):
    assert np.shape(actual) == np.shape(desired)


def comparing_shapes(module, test):
    """For a test that holds NumPy's values. Its shapes and its refusals must still be ours."""

    @functools.wraps(test)
    def run(*arguments, **keywords):
        with mock.patch.multiple(module, **{name: same_shape for name in COMPARISONS if hasattr(module, name)}):
            test(*arguments, **keywords)

    return run


def adapted(module, name, test):
    unused.discard(name)
    if name in LISTS["of_values"]:
        test = comparing_shapes(module, test)
    if name in LISTS["unrelated"]:
        return pytest.mark.skip(reason="it is about NumPy's values or bit generators alone")(test)
    return test


def adopt(module, prefix, chosen=lambda _: True):
    for name, item in vars(module).items():
        if inspect.isclass(item) and name.startswith("Test") and chosen(name):
            tests = {own: adapted(module, f"{name}.{own}", getattr(item, own)) for own in dir(item) if own.startswith("test_")}
            globals()[f"Test{prefix}{name[4:]}"] = type(name, (item,), tests)
        elif inspect.isfunction(item) and name.startswith("test_") and chosen(name):
            globals()[name] = adapted(module, name, item)


unused = {*LISTS["of_values"], *LISTS["unrelated"], *(name.split("[")[0] for name in DIFFERENCES)}
main, smoke = loaded("test_generator_mt19937"), loaded("test_smoke")
endpoint = main.endpoint
adopt(main, "")
adopt(loaded("test_generator_mt19937_regressions"), "")
adopt(smoke, "Smoke", lambda name: name == "TestPCG64")


@pytest.fixture(autouse=True)
def expect_the_differences(request):
    prefix = f"{request.cls.__name__}." if request.cls else ""
    for name in request.node.name, request.node.originalname:
        if prefix + name in DIFFERENCES:
            request.applymarker(pytest.mark.xfail(reason=DIFFERENCES[prefix + name]))


def test_every_listed_test_exists():
    assert not unused
