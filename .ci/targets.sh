#!/usr/bin/env bash
# One stream everywhere: the same known answers and golden streams on other CPUs, under QEMU.
set -euo pipefail
cd "$(dirname "$0")/.."

# Older x86-64 models must get the right backend, and without FMA the same variates.
for model in qemu64:scalar SandyBridge:scalar Haswell,-xsave:scalar Haswell,-fma:scalar Haswell:avx2; do
    echo "--- x86-64 as ${model%:*}"
    LANERNG_EXPECT_BACKEND=${model#*:} CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_RUNNER="qemu-x86_64 -cpu ${model%:*}" \
        TESTU01_DIR=$PWD/target/testu01 cargo test -q --locked --features cli,testu01,rand_core --test backends -- \
        "$(if [[ $model == qemu64:* || $model == Haswell:* ]]; then echo ''; else echo dispatch; fi)" 2> >(grep -v "TCG doesn't" >&2)
done

for target in aarch64:aarch64:neon i686:i386:scalar s390x:s390x:scalar; do
    IFS=: read -r arch emulator backend <<<"$target"
    echo "--- $arch"
    prefix=CARGO_TARGET_${arch^^}_UNKNOWN_LINUX_GNU
    env "${prefix}_LINKER=$arch-linux-gnu-gcc" "${prefix}_RUNNER=qemu-$emulator -L /usr/$arch-linux-gnu" \
        "LANERNG_EXPECT_BACKEND=$backend" RUSTFLAGS="-D warnings --cfg emulated" \
        scripts/cross-cargo.sh "$arch-unknown-linux-gnu" test -q --features std --test backends
done

echo "--- wasm32"
scripts/cross-cargo.sh wasm32-unknown-unknown rustc -q --lib --profile firmware --features c-runtime --crate-type cdylib
node .ci/wasm.js target/cross/wasm32-unknown-unknown/firmware/lanerng.wasm target/dist/bin/lanerng

echo "--- Cortex-M"
scripts/build-firmware.sh thumbv6m-none-eabi thumbv7em-none-eabihf
firmware/run.sh thumbv6m-none-eabi thumbv7em-none-eabihf
