#!/usr/bin/env bash
# The C and C++ tests for 64-bit Windows, built with MinGW and run under Wine.
set -euo pipefail
cd "$(dirname "$0")/.."

CARGO_TERM_QUIET=true make -s windows
out=target/windows
export WINEPREFIX=$PWD/target/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winedbg.exe='
trap 'wineserver --wait' EXIT
strict=(-O2 -Wall -Wextra -Werror -pedantic -Iinclude)

for test in draws errors refusals streams prepared pools environment inline_draws aliasing libm keyed element; do
    x86_64-w64-mingw32-gcc -std=c11 "${strict[@]}" "c_tests/$test.c" "$out/liblanerng.a" -o "$out/$test.exe"
done
x86_64-w64-mingw32-gcc -std=c11 "${strict[@]}" c_tests/streams.c "$out/liblanerng.dll.a" -o "$out/dll.exe"
for test in engines drop_ins members distributions batches; do
    x86_64-w64-mingw32-g++ -std=c++11 "${strict[@]}" -O1 -static "c_tests/$test.cpp" "$out/liblanerng.a" -o "$out/$test.exe"
done

for program in "$out"/*.exe; do
    wine "$program"
    echo "ok: $program"
done
