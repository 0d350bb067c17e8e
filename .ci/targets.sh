#!/usr/bin/env bash
# Compares older x86-64 models, wasm32 and Cortex-M with the native build. It needs `make` first.
set -euo pipefail
cd "$(dirname "$0")/.."

# The same features, so that nothing is built again.
as_make_test=(--features "std,rand_core,serde,os-seed")

# as_model MODEL BACKEND TESTS: the model must get this backend.
as_model() {
    echo "--- x86-64 as $1"
    LANERNG_EXPECT_BACKEND=$2 CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_RUNNER="qemu-x86_64 -cpu $1" \
        cargo test -q --locked "${as_make_test[@]}" --test backends -- "$3" \
        2> >(grep -v "TCG doesn't" >&2)
}

for model in qemu64 SandyBridge Haswell,-xsave Haswell,-fma; do as_model "$model" scalar dispatch; done
as_model Haswell avx2 dispatch
# Without FMA the variates must be the same, and without AVX-512 no kernel may use it.
as_model qemu64 scalar golden
as_model Haswell avx2 avx2::golden
# These two have AES-NI without VAES, the first also without AVX2.
as_model SandyBridge scalar scalar::kernels::counters
as_model Haswell avx2 avx2::kernels::counters

echo "--- wasm32"
scripts/cross-cargo.sh wasm32-unknown-unknown rustc -q --lib --profile firmware --features c-runtime --crate-type cdylib
node .ci/wasm.js target/cross/wasm32-unknown-unknown/firmware/lanerng.wasm target/dist/bin/lanerng

echo "--- Cortex-M"
CARGO_TERM_QUIET=true scripts/build-firmware.sh thumbv6m-none-eabi thumbv7em-none-eabihf
firmware/run.sh thumbv6m-none-eabi thumbv7em-none-eabihf
