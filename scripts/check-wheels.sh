#!/usr/bin/env bash
# Installs the wheels of `make wheels` as someone without root or Rust would, and runs them on glibc 2.17. AArch64 runs
# under QEMU.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/user-machine.sh
source scripts/user-machine.sh

need_package_managers "the wheels"
checksum=$(checkout_checksum)
cp examples/checksum.py "$home/"
first_example README.md python >"$home/main.py"
from_conda python python=3.11 pip
mkdir "$home/wheels"
cp "$packages/lanerng-$version"-*.whl "$home/wheels/"

# check_wheel ARCH PYTHON_VERSION ABI NUMPY_PLATFORM PYTHON...: pip must choose a wheel for that Python, and it must run there.
check_wheel() {
    local site=$home/site-$1-$3
    local choice=(-q --only-binary :all: --platform "manylinux2014_$1" --platform "$4_$1" --python-version "$2" --abi "$3")
    "$tools/python/bin/python" -m pip download "${choice[@]}" --dest "$home/wheels" numpy
    as_user "$tools/python/bin/python" -m pip install "${choice[@]}" --no-index --find-links wheels --target "$site" lanerng
    suits_old_systems "$site"/lanerng/_native*.so
    carries_licences "$site/lanerng-$version.dist-info/licenses" libm pyo3 numpy
    cp "$home"/{main,checksum}.py "$site/"
    "${@:5}" "$site/main.py" || fail "the README's program, with $3 on $1"
    [ "$("${@:5}" "$site/checksum.py")" = "$checksum" ] || fail "the wheel for $3 on $1 gives other values"
    echo "ok: the wheel for $3 on $1"
}

from_conda free-threaded python-freethreading=3.14
from_conda python-aarch64 --platform linux-aarch64 python=3.11
use_old_glibc x86_64
check_wheel x86_64 3.11 cp311 manylinux2014 on_old_system x86_64 "$tools/python/bin/python"
use_old_glibc aarch64
check_wheel aarch64 3.11 cp311 manylinux2014 on_old_system aarch64 "$tools/python-aarch64/bin/python"
# NumPy's wheels for this Python need glibc 2.28.
check_wheel x86_64 3.14 cp314t manylinux_2_28 as_user "$tools/free-threaded/bin/python"
