#!/usr/bin/env bash
# Usage: run.sh TARGET...
# Builds real firmware against target/firmware/TARGET, runs it under QEMU, and prints what lanerng costs.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The column of the vectors' row for xoshiro128pp that has this init and these steps, as a C list.
vector() {
    awk -F'\t' -v init="$1" -v ops="$2" -v column="$3" '$1 == "xoshiro128pp" && $2 ~ init && $3 == ops { print $column }' \
        tests/vectors/engines.tsv | sed -E 's/^state://; s/[0-9a-f]+/0x&/g'
}
from_engine() { target/dist/bin/lanerng gen --format hex "$@" | sed 's/.*/0x&,/'; }
host() { from_engine xoshiro256pp-x8 "$@"; }
host --seed 1 --stream 5 --dist normal --count 77 --save "$work/checkpoint" >/dev/null
cat >"$work/expected.h" <<TEXT
static const uint32_t seed_42_words[] = {$(vector '^seed:42$' - 4)};
static const uint32_t jump_state[] = {$(vector ^state substream:1 2)}, jump_words[] = {$(vector ^state substream:1 4)};
static const uint8_t checkpoint[] = {$(od -An -v -tu1 "$work/checkpoint" | sed -E 's/[0-9]+/&,/g')};
static const uint64_t normals[] = {$(host --load "$work/checkpoint" --dist normal --count 1000)};
static const uint64_t normals_f32[] = {$(host --load "$work/checkpoint" --dist normal-f32 --count 1000)};
static const uint64_t sfc64_words[] = {$(from_engine sfc64 --seed 42 --count 8)};
static const uint32_t ars7_words[] = {$(from_engine ars7 --seed 42 --count 8)};
static const uint64_t keyed_normals[] = {$(from_engine philox4x32-10 --state 1,2,0,3,4,0 --dist normal --count 40)};
static const uint64_t sobol_normals[] = {$(target/dist/bin/lanerng gen sobol:4 --seed 42 --skip 1000 --count 10 --dist normal --format hex |
    sed -E 's/[0-9a-f]+/0x&,/g')};
TEXT

# build RAM SOURCE [FLAG...]
build() {
    local flags
    read -ra flags < <(firmware/flags.sh "$target")
    arm-none-eabi-gcc -Os -Wall -Wextra -Werror "${flags[@]}" -Iinclude -I"$work" --specs=nano.specs --specs=rdimon.specs \
        -nostartfiles "-Wl,--defsym=RAM_SIZE=$1,--gc-sections,-z,noexecstack" -T firmware/link.ld firmware/start.c "${@:2}" \
        "target/firmware/$target/liblanerng.a" -lm -o "$work/firmware.elf"
}

emulate() {
    timeout 600 qemu-system-arm -M "$1" -display none -monitor none -serial none -nic none \
        -semihosting-config enable=on,target=native -kernel "$work/firmware.elf" 2> >(grep -v 'has no peer' >&2) ||
        { echo "The firmware ended with status $? on $1 (98 is a panic, 99 a fault such as a full stack)" >&2 && return 1; }
}

flash() { arm-none-eabi-size "$work/firmware.elf" | awk 'NR == 2 { print $1 + $2 }'; }

for target in "$@"; do
    echo "$target"
    for program in check keyed points; do
        build 16K "firmware/$program.c"
        if [ "$target" = thumbv6m-none-eabi ]; then emulate microbit; else emulate mps2-an386; fi
    done

    build 256K firmware/measure.c
    bare=$(flash)
    echo "| Plain struct | Flash | State | Stack |"
    for engine in xoshiro128pp xoroshiro128pp xoshiro256pp splitmix64 sfc64 pcg64dxsm lfsr113; do
        if [[ $engine == xo* ]]; then jumps=-DJUMPS; else jumps=-UJUMPS; fi
        build 256K firmware/measure.c "-DENGINE=$engine" "$jumps"
        gained=$(($(flash) - bare)) memory=$(emulate mps2-an386)
        echo "| $engine | $gained | $memory |"
        if [ "$engine" = xoshiro128pp ] && { [ "$gained" -gt 1024 ] || [ "${memory%% *}" -gt 16 ]; }; then
            echo "xoshiro128pp must take at most 1 KiB of flash and 16 bytes of state" >&2
            exit 1
        fi
    done
    # The largest jumps take a minute to emulate, so only the first target gets this table.
    [ "$target" = "$1" ] || continue
    build 256K firmware/measure.c -DBY_NAME
    echo "| By name, $(($(flash) - bare)) bytes of flash in all | State | Stack to seed | to draw | to seek | to save and load |"
    emulate mps2-an386
done
