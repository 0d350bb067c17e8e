"""What `help` and a type checker say, and the examples of the docstrings and the manual."""

import doctest
import inspect
import pydoc
import re

import lanerng
import numpy as np
import pytest
from conftest import ROOT
from mypy import api as mypy

CLASSES = lanerng.Generator, lanerng.Key, lanerng.Sobol, lanerng.BrownianBridge
METHODS = [
    getattr(owner, name)
    for owner in CLASSES
    for name in dir(owner)
    if not name.startswith("_") and name != "from_words" and callable(getattr(owner, name))
]


@pytest.mark.parametrize("documented", [lanerng, lanerng.default_rng, lanerng.BitGenerator, *CLASSES, *METHODS])
def test_the_docstrings_examples(documented):
    test = doctest.DocTestParser().get_doctest(documented.__doc__, {"lanerng": lanerng, "np": np}, str(documented), None, None)
    failed, attempted = doctest.DocTestRunner().run(test)
    assert attempted > 0 and failed == 0


@pytest.mark.parametrize("method", METHODS)
def test_help_is_short_and_has_every_parameter(method):
    assert max(map(len, pydoc.render_doc(method, renderer=pydoc.plaintext).splitlines())) < 280
    documented = re.findall(r"^\*{0,2}(\w+)(?: : .*)?$", inspect.getdoc(method), re.MULTILINE)
    assert set(inspect.signature(method).parameters) - {"self"} <= set(documented)


def test_the_types_of_results(tmp_path):
    typed = {
        "rng.normal()": "float",
        "rng.normal(size=3)": "NDArray[np.float64]",
        "rng.beta([1.0, 2.0], 3)": "NDArray[np.float64]",
        "rng.random((2, 3))": "NDArray[np.float64]",
        "rng.poisson(4.0, 3)": "NDArray[np.int64]",
        "rng.integers(10)": "np.int64",
        "rng.integers(0, 10, 3)": "NDArray[np.int64]",
        "rng.integers(10, size=3, dtype=np.uint8)": "NDArray[np.uint8]",
        "rng.choice(10)": "int",
        "rng.choice(10, 3)": "NDArray[np.int64]",
        "rng.choice(np.zeros(9), 3)": "NDArray[np.float64]",
        "rng.choice(['a', 'b'])": "str",
        "lanerng.default_rng(rng)": "lanerng.Generator",
    }
    lines = ["from typing import assert_type", "import lanerng", "import numpy as np", "from numpy.typing import NDArray"]
    lines += ["rng = lanerng.default_rng(1)", "numpys: np.random.Generator = rng"]
    lines += [f"assert_type({call}, {result})" for call, result in typed.items()]
    (tmp_path / "program.py").write_text("\n".join([*lines, "assert_type(rng.normal(size=3), float)"]))
    report, _, _ = mypy.run(["--strict", "--cache-dir", str(tmp_path), str(tmp_path / "program.py")])
    assert re.findall(r":(\d+): error", report) == [str(len(lines) + 1)], report


@pytest.mark.parametrize("page", ["README.md", "docs/python.md", "docs/moving.md", "docs/quasi.md", "bindings/python/README.md"])
def test_the_manuals_examples(page):
    blocks, names = re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(), re.DOTALL), {}
    assert blocks
    for block in blocks:
        exec(block, names)
