#!/usr/bin/env bash
# Every way to get the Python package, each into a clean environment outside the checkout. The git one uses the last commit.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

make -s python
make -s -C c_tests ../target/c/checksum
target/python/venv/bin/maturin sdist -m bindings/python/Cargo.toml -o "$work/sdist" 2>/dev/null
cd "$work"
# The wheel is optimised. The two builds from source are not, and share their dependencies, which saves minutes.
export MATURIN_PEP517_ARGS="--profile dev" CARGO_PROFILE_DEV_DEBUG=false CARGO_TARGET_DIR=$root/target/python
for source in "$root"/target/python/wheels/lanerng-*-abi3-*.whl sdist/lanerng-*.tar.gz \
    "git+file://$root@$(git -C "$root" rev-parse HEAD)#subdirectory=bindings/python"; do
    echo "--- pip install $source"
    python3 -m venv --clear environment
    environment/bin/pip install -q --disable-pip-version-check "$source"
    "$root/scripts/same-checksum.sh" "$root/target/c/checksum" "environment/bin/python -I $root/examples/checksum.py"
    test -f environment/lib/python*/site-packages/lanerng/py.typed
    for licence in "$root"/LICENSE-*; do cmp "$licence" environment/lib/python*/site-packages/lanerng-*/licenses/"${licence##*/}"; done
done
