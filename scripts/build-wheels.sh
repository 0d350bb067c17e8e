#!/usr/bin/env bash
# Builds the Python package into target/packages: its source, and manylinux2014 wheels for x86-64 and AArch64. One wheel
# serves every Python with a GIL, and another the free-threaded 3.14.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/release-toolchain.sh
source scripts/release-toolchain.sh

use_release_rust
from_conda python python=3.11 pip
"$tools/python/bin/python" -m pip install -q --root-user-action ignore "$(grep '^maturin==' bindings/python/requirements-test.txt)"
export PATH=$tools/python/bin:$PATH
# The library lies outside the package's crate, so cargo names its files in full.
CARGO_ENCODED_RUSTFLAGS+=$'\x1f'--remap-path-prefix=$PWD=lanerng
mkdir -p "$packages"
work=$(mktemp -d "$packages/staged.XXXXXX") crate=bindings/python
trap 'rm -rf "$work" "$crate"/LICENSE-RUST-*' EXIT

maturin sdist -m "$crate/Cargo.toml" -o "$work"
for arch in "${architectures[@]}"; do
    use_old_glibc "$arch"
    # Beside the other licences, where pyproject.toml finds them.
    write_notices "$crate" --manifest-path "$crate/Cargo.toml" --target "$triple"
    for python in python3.11 python3.14t; do
        maturin build --release --locked -m "$crate/Cargo.toml" --target "$triple" --target-dir "$cargo_dir/python" -i "$python" \
            --compatibility manylinux2014 --auditwheel check -o "$work"
    done
done
mv -v "$work"/* "$packages/"
