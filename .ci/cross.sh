#!/usr/bin/env bash
# One stream everywhere: the same known answers and golden streams on other architectures, under QEMU.
# It needs nothing from the native build, so it can run beside that.
set -euo pipefail
cd "$(dirname "$0")/.."

# emulated ARCH RUNNER BACKEND
emulated() {
    echo "--- $1, at $SECONDS s"
    local prefix=CARGO_TARGET_${1^^}_UNKNOWN_LINUX_GNU
    env "${prefix}_LINKER=$1-linux-gnu-gcc" "${prefix}_RUNNER=$2" \
        "LANERNG_EXPECT_BACKEND=$3" RUSTFLAGS="-D warnings --cfg emulated" \
        scripts/cross-cargo.sh "$1-unknown-linux-gnu" test -q --features std --test backends
}

emulated s390x "qemu-s390x -L /usr/s390x-linux-gnu" scalar
emulated aarch64 "qemu-aarch64 -L /usr/aarch64-linux-gnu" neon
echo "--- aarch64 from C, whose headers have assembly of their own, at $SECONDS s"
# The library's own code has just been tested optimised, and the headers are compiled apart from it.
CARGO_PROFILE_CAPI_LTO=off CARGO_PROFILE_CAPI_OPT_LEVEL=0 scripts/cross-cargo.sh aarch64-unknown-linux-gnu rustc -q --lib --profile capi \
    --features c-runtime,os-seed --crate-type staticlib
built=target/cross/aarch64-unknown-linux-gnu/capi
CC=aarch64-linux-gnu-gcc scripts/prelink.sh "$built/liblanerng.a" "$built/lib"
for test in inline_draws element; do
    aarch64-linux-gnu-gcc -O2 -Wall -Wextra -Werror -Iinclude "c_tests/$test.c" "$built/lib/liblanerng.a" -lm -o "$built/$test"
    qemu-aarch64 -L /usr/aarch64-linux-gnu "$built/$test"
done
# Most x86-64 kernels run i686 programs themselves, many times faster than QEMU does.
loader=/usr/i686-linux-gnu/lib/ld-linux.so.2
if "$loader" --version >/dev/null 2>&1; then
    emulated i686 "$loader --library-path /usr/i686-linux-gnu/lib" scalar
else
    emulated i686 "qemu-i386 -L /usr/i686-linux-gnu" scalar
fi
