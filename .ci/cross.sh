#!/usr/bin/env bash
# One stream everywhere: the same known answers and golden streams on other architectures, under QEMU.
# It also builds what targets.sh runs. It needs nothing from the native build, so it can run beside that.
set -euo pipefail
cd "$(dirname "$0")/.."

# emulated ARCH EMULATOR BACKEND [TEST ARGUMENT...]
emulated() {
    echo "--- $1, at $SECONDS s"
    local prefix=CARGO_TARGET_${1^^}_UNKNOWN_LINUX_GNU
    env "${prefix}_LINKER=$1-linux-gnu-gcc" "${prefix}_RUNNER=qemu-$2 -L /usr/$1-linux-gnu" \
        "LANERNG_EXPECT_BACKEND=$3" RUSTFLAGS="-D warnings --cfg emulated" \
        scripts/cross-cargo.sh "$1-unknown-linux-gnu" test -q --features std --test backends -- "${@:4}"
}

# The property tests of the scalar code run natively, and would take minutes more here.
emulated aarch64 aarch64 neon --skip scalar::cuts --skip scalar::variates
emulated i686 i386 scalar --skip any_mix --skip stuck
emulated s390x s390x scalar --skip any_mix --skip stuck

echo "--- wasm32 and Cortex-M, at $SECONDS s"
scripts/cross-cargo.sh wasm32-unknown-unknown rustc -q --lib --profile firmware --features c-runtime --crate-type cdylib
CARGO_TERM_QUIET=true scripts/build-firmware.sh thumbv6m-none-eabi thumbv7em-none-eabihf
