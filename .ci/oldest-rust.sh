#!/usr/bin/env bash
# The oldest Rust that Cargo.toml claims must accept the crates and the Python package. It comes from conda-forge.
set -euo pipefail
cd "$(dirname "$0")/.."

version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
toolchain=$PWD/target/rust-$version
if [ ! -x "$toolchain/bin/cargo" ]; then
    command -v micromamba >/dev/null || { echo "skipped: Rust $version, because micromamba is not on the PATH" && exit 0; }
    micromamba create -q -y -p "$toolchain" -c conda-forge "rust=$version" >/dev/null
fi
export PATH=$toolchain/bin:$PATH CARGO_TARGET_DIR=$toolchain/target TESTU01_DIR=$PWD/target/testu01
rustc --version | grep -F "rustc $version."
cargo check -q --locked --workspace --exclude xtask --all-features
cargo check -q --locked --manifest-path bindings/python/Cargo.toml
