#!/usr/bin/env bash
# The Python package must install and pass its tests without a GIL. That Python comes from conda-forge. It needs `make lib` first.
set -euo pipefail
cd "$(dirname "$0")/.."

prefix=$PWD/target/free-threaded
if [ ! -x "$prefix/bin/python" ]; then
    command -v micromamba >/dev/null || { echo "skipped: free-threaded Python, because micromamba is not on the PATH" && exit 0; }
    micromamba create -q -y -p "$prefix" -c conda-forge python-freethreading=3.14 pip >/dev/null
fi
mapfile -t tools < <(grep -E '^(numpy|pytest|scipy)==' bindings/python/requirements-test.txt)
# The library has been compiled for the wheel, and does not depend on the Python.
CARGO_TARGET_DIR=$PWD/target/python "$prefix/bin/python" -m pip install -q --root-user-action ignore "${tools[@]}" ./bindings/python
"$prefix/bin/python" -c 'import lanerng, sys; assert not sys._is_gil_enabled()'
# These two need other packages.
"$prefix/bin/python" -m pytest -q bindings/python --ignore bindings/python/tests/test_clients.py --ignore bindings/python/tests/test_help.py
