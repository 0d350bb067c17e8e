#!/usr/bin/env bash
# Usage: cross-cargo.sh TARGET SUBCOMMAND [ARGUMENT...]
# Runs cargo for another target, into target/cross. It uses the target's standard library if rustup has
# installed it, and otherwise Debian's compiler and sources, kept in the user's cache.
set -euo pipefail
cd "$(dirname "$0")/.."

target=$1 subcommand=$2
shift 2
options=(--locked --target "$target" --target-dir target/cross)
if [ ! -d "$(rustc --print target-libdir --target "$target")" ]; then
    toolchain=${XDG_CACHE_HOME:-$HOME/.cache}/lanerng/rust
    scripts/get-cross-rust.sh "$toolchain"
    linker=$(rustc --print target-libdir)/../bin/rust-lld
    export RUSTC=$toolchain/rustc RUSTDOC=$toolchain/rustdoc CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$linker
    if [ ! -d "$("$RUSTC" --print target-libdir --target "$target")" ]; then
        export RUSTC_BOOTSTRAP=1
        if [[ $target == *linux* ]]; then options+=(-Zbuild-std); else options+=(-Zbuild-std=core); fi
    fi
fi
exec cargo "$subcommand" "${options[@]}" "$@"
