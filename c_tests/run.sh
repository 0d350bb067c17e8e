#!/usr/bin/env bash
# Usage: run.sh FOLDER 'PROGRAMS' 'SKIPPED PROGRAMS'. The Makefile beside it calls this.
set -uo pipefail

out=$1 lib=../target/dist/lib passed=0 failed=0 skipped=0
# `env` keeps the array from being empty, which the bash of macOS and of RHEL 7 takes for unset.
read -ra run <<<"env ${RUN:-}"

report() {
    "${@:2}"
    case $? in
    0) passed=$((passed + 1)) && echo "ok: $1" ;;
    77) skip "$1" ;;
    *) failed=$((failed + 1)) && echo "FAILED: $1" ;;
    esac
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
    local symbols
    # Cargo's archive still has the names of private functions. Without them there would be nothing to find.
    symbols=$(nm -C ../target/capi/liblanerng.a 2>/dev/null | grep ' [tT] ') && grep -q 'lanerng::simd::' <<<"$symbols" &&
        ! grep -v xgetbv <<<"$symbols" | grep 'core::core_arch'
}

# refuses COMPILER LANGUAGE STANDARD HEADER: the first complaint must be the header's own.
refuses() {
    local complaints
    ! complaints=$($1 "-x$2" "-std=$3" -fsyntax-only "../include/$4" 2>&1) &&
        grep -m1 'error' <<<"$complaints" | grep -q "$4 needs"
}

# compiles STATEMENT: with warnings as errors.
compiles() {
    echo "#include <lanerng.hpp>
          int main() { $1; }" | $CXX -xc++ -Werror -I../include -fsyntax-only - 2>/dev/null
}

only_any_engine_takes_a_name() {
    compiles 'lanerng::any_engine rng("randu", 1)' && ! compiles 'lanerng::mt19937 rng("randu", 1)'
}

# aborts_naming ARGUMENT MESSAGE: the default error handler says why, and loses nothing that was printed.
aborts_naming() {
    local output
    output=$( ("$out/refusals" "$1" 2>&1; echo " status $?") 2>/dev/null)
    [[ $output == *"printed before"* && $output == *"lanerng: $2"* && $output == *" status 134" ]]
}

# restarts PROGRAM FIXTURE: it goes on from what another process has just stored, and from what an earlier build stored on
# a CPU with AVX-512. The fixture is for 64-bit, little-endian machines.
restarts() {
    "$out/$1" write "$out/$1.stored" && "${run[@]}" "$out/$1" read "$out/$1.stored" || return 1
    uname -m | grep -qxE 'x86_64|aarch64|arm64' || return 77
    "${run[@]}" "$out/$1" read "../tests/fixtures/$2"
}

# A class that holds an engine is made under one standard and used under another.
standards_agree() {
    local model='#include <lanerng.hpp>
        struct Model { int id; lanerng::mt19937_64 rng; lanerng::pool<lanerng::gamma_distribution<>> pool; double heat; Model(); };'
    echo "$model Model::Model() : id(1), rng(42), heat(300) {}" | $CXX -std=c++11 -I../include -c -xc++ - -o "$out/model.o" &&
        echo "$model int main() { Model m; return m.heat != 300 || m.rng() != std::mt19937_64(42)(); }" |
        $CXX -std=c++17 -I../include -xc++ - -xnone "$out/model.o" "$lib/liblanerng.a" -pthread -ldl -o "$out/model" && "$out/model"
}

threads_change_nothing() {
    local results
    results=$(for threads in 1 2 3; do OMP_NUM_THREADS=$threads "$out/monte_carlo"; done | uniq -c)
    echo "$results" && grep -q '^ *3 price 5\.8' <<<"$results"
}

# languages_agree EXAMPLE ARGUMENTS...: its programs in each language print one line, with each list of arguments.
languages_agree() {
    local program arguments results runs=0
    results=$(for program in "$out/$1" "$out/$1_cpp" "../target/debug/examples/$1"; do
        [ -e "$program" ] || continue
        for arguments in "${@:2}"; do xargs "$program" <<<"$arguments" || echo "$program failed"; done
    done | uniq -c)
    echo "$results" && [ "$(wc -l <<<"$results")" -eq 1 ] && read -r runs _ <<<"$results" || return 1
    # Without the C++ compiler or the Rust examples, not all have been compared.
    [ "$runs" = $((3 * ($# - 1))) ] || return 77
}

# carries_directions STATEMENT: whether a program that makes this call has a piece from the end of the direction numbers.
carries_directions() {
    local piece
    piece=$(tail -c 40 ../src/quasi/joe-kuo-6.bin | od -An -v -tx1 | tr -d ' \n')
    echo "#include <lanerng.h>
          int main(void) { static uint64_t room[2000]; void *made; return $1; }" |
        $CC -w -I../include -xc - -xnone "$lib/liblanerng.a" -pthread -ldl -Wl,--gc-sections -o "$out/linked" || exit 1
    od -An -v -tx1 "$out/linked" | tr -d ' \n' | grep -c "$piece" >/dev/null
}

only_points_link_their_directions() {
    carries_directions 'lanerng_sobol_new_plain(2, (lanerng_sobol **)&made)' &&
        ! carries_directions 'lanerng_sobol_init_small_plain(2, room, sizeof room, (lanerng_sobol **)&made)' &&
        ! carries_directions 'lanerng_new("pcg64", 1, (lanerng_rng **)&made)'
}

the_harness_passes_smallcrush() {
    "$out/bigcrush" xoshiro256pp-x8 1 small | grep 'All tests were passed'
}

for program in $2; do report "$program" "${run[@]}" "$out/$program"; done
for program in $3; do skip "$program, whose compiler or library is not installed"; done
if [ -e "$lib/liblanerng.so" ]; then report exports exports_match_the_header; else skip "exports, not ELF"; fi
if [ -e "$lib/liblanerng.so" ]; then report "direction numbers" only_points_link_their_directions; else skip "direction numbers, not ELF"; fi
report inlining kernels_are_inlined
report "C89 is refused" refuses "$CC" c c89 lanerng.h
if [[ $2 == *engines* ]]; then
    report "C++98 is refused" refuses "$CXX" c++ c++98 lanerng.hpp
    report "engines by name" only_any_engine_takes_a_name
    report "one layout" standards_agree
fi
report "default handler" aborts_naming library "lanerng_bernoulli: the probability must be"
report "element's handler" aborts_naming element "lanerng_element_between_i32: the range"
report "stored pools" restarts pools pools.v1
if [[ $2 == *gsl* ]]; then report "stored GSL states" restarts gsl gsl-states.v2; fi
if nm "$out/monte_carlo" | grep -E 'GOMP_|kmpc_' >/dev/null; then report OpenMP threads_change_nothing; else skip "OpenMP, not installed"; fi
report Langevin languages_agree langevin 1 2 "2 shuffled"
report epidemic languages_agree epidemic 1 2
report harness the_harness_passes_smallcrush
echo "$passed passed, $failed failed, $skipped skipped"
[ "$failed" = 0 ]
