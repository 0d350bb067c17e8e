#!/usr/bin/env bash
# Usage: evidence.sh LANERNG DIR [CAMPAIGN...]
# Runs the campaigns behind docs/quality.md into DIR, all of them by default. What DIR holds is not run again.
# PractRand's RNG_test must be on the PATH. JOBS limits the workers.
set -euo pipefail
lanerng=$1 dir=$2
shift 2
default=xoshiro256pp-x8

# Status 1 is a failed test, which some engines must have.
run() {
    "$lanerng" test "$@" --confirm --out "$dir/$campaign" ${JOBS:+--jobs "$JOBS"} || [ $? = 1 ]
}

# The engines whose native word has, or with `!=` has not, 64 bits.
engines_with_64_bits() {
    "$lanerng" list | awk "NR > 1 && \$2 ~ /^[0-9]+\$/ && \$2 $1 64 { print \$1 }"
}

campaigns=("$@")
[ ${#campaigns[@]} -gt 0 ] || campaigns=(smallcrush-{32,64} crush bigcrush
    practrand-{control,seeds,bits,streams,substreams,split-{s,sl,sr,sa},keyed,1tib})
for campaign in "${campaigns[@]}"; do
    case $campaign in
    smallcrush-32)
        mapfile -t engines < <(engines_with_64_bits '!=')
        run "${engines[@]}" --seed 42 --battery smallcrush --view words --view reversed
        ;;
    smallcrush-64)
        mapfile -t engines < <(engines_with_64_bits '==')
        run "${engines[@]}" --seed 42 --battery smallcrush \
            --view low32 --view high32 --view low32,reversed --view high32,reversed
        ;;
    crush) run philox4x32-10 mrg32k3a mt19937 --seed 42 --battery crush ;;
    bigcrush) run $default --seed 42 --battery bigcrush ;;
    practrand-control) run xoroshiro128p --seed 42 --battery practrand:16GiB ;;
    practrand-1tib) run $default --seed 42 --battery practrand:1TiB ;;
    practrand-bits) run $default --seed 0 --interleave bits:65 --battery practrand:16GiB ;;
    practrand-seeds | practrand-streams | practrand-substreams)
        run $default --seed 0 --interleave "${campaign#practrand-}:64" --battery practrand:16GiB
        ;;
    practrand-keyed) run keyed:{ids,steps,pairs,children} --seed 42 --battery practrand:32GiB ;;
    practrand-split-*) run $default --seed 0 --split-sequence "${campaign##*-}" --battery practrand:16GiB ;;
    *)
        echo "evidence.sh: no campaign is called $campaign" >&2
        exit 2
        ;;
    esac
done
