#!/usr/bin/env bash
# dieharder, and PractRand and gjrand where they are on the PATH: a pass, a failure, and input that ends early.
set -uo pipefail
cd "$(dirname "$0")/.." || exit
lanerng=target/dist/bin/lanerng passed=0 failed=0 skipped=0

# expect STATUS SOURCE-AND-BATTERY...
expect() {
    "$lanerng" test "${@:2}" >/dev/null 2>&1
    if [ $? = "$1" ]; then passed=$((passed + 1)); else failed=$((failed + 1)) && echo "FAILED: ${*:2}"; fi
}

for battery in "dieharder:dieharder --tests 0,8" "RNG_test:practrand:64MiB" "pmcp:gjrand:100MiB"; do
    read -ra options <<<"--battery ${battery#*:}"
    if ! command -v "${battery%%:*}" >/dev/null; then
        skipped=$((skipped + 3))
        echo "skipped: the battery ${battery#*:}, because ${battery%%:*} is not on the PATH"
        continue
    fi
    expect 0 xoshiro256pp-x8 --seed 1 "${options[@]}"
    expect 1 vax-69069 --seed 1 "${options[@]}"
    expect 3 stdin64 "${options[@]}" < <("$lanerng" gen pcg64 --seed 1 --format raw --count 100000)
done
# dieharder tests the first word on: ten million zeros must not hide before a good stream.
if command -v dieharder >/dev/null; then
    expect 1 stdin32 --battery dieharder --tests 100 < <(head -c 40000000 /dev/zero && "$lanerng" gen pcg64 --seed 1 --format raw)
fi
echo "$passed passed, $failed failed, $skipped skipped"
[ "$failed" = 0 ]
