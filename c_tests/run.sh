#!/usr/bin/env bash
# Usage: run.sh FOLDER 'PROGRAMS' 'SKIPPED PROGRAMS'. The Makefile beside it calls this.
set -uo pipefail

out=$1 lib=../target/dist/lib passed=0 failed=0 skipped=0
read -ra run <<<"${RUN:-}"

report() {
    if "${@:2}"; then passed=$((passed + 1)) && echo "ok: $1"; else failed=$((failed + 1)) && echo "FAILED: $1"; fi
}

skip() {
    skipped=$((skipped + 1))
    echo "skipped: $1"
}

# Both libraries define exactly the functions that the header declares.
exports_match_the_header() {
    local declared
    declared=$(grep -v '^//' ../include/lanerng.h | grep -o 'lanerng_[a-z0-9_]*(' | tr -d '(' | sort)
    diff <(echo "$declared") <(nm -g --defined-only "$lib/liblanerng.a" | awk 'NF == 3 { print $3 }' | sort) &&
        diff <(echo "$declared") <(nm -D --defined-only "$lib/liblanerng.so" | awk '{ print $3 }' | sort)
}

# An intrinsic with a symbol of its own was called, not inlined: right, and many times slower.
kernels_are_inlined() {
    ! nm -C "$lib/liblanerng.a" | grep -v xgetbv | grep 'core::core_arch'
}

threads_change_nothing() {
    local results
    results=$(for threads in 1 2 3; do OMP_NUM_THREADS=$threads "$out/monte_carlo"; done | uniq -c)
    echo "$results" && grep -q '^ *3 price 5\.8' <<<"$results"
}

the_harness_passes_smallcrush() {
    "$out/bigcrush" xoshiro256pp-x8 1 small | grep 'All tests were passed'
}

for program in $2; do report "$program" "${run[@]}" "$out/$program"; done
for program in $3; do skip "$program, whose compiler or library is not installed"; done
if [ -e "$lib/liblanerng.so" ]; then report exports exports_match_the_header; else skip "exports, not ELF"; fi
report inlining kernels_are_inlined
if nm "$out/monte_carlo" | grep 'GOMP_\|kmpc_' >/dev/null; then report OpenMP threads_change_nothing; else skip "OpenMP, not installed"; fi
report harness the_harness_passes_smallcrush
echo "$passed passed, $failed failed, $skipped skipped"
[ "$failed" = 0 ]
