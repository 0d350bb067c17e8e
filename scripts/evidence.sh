#!/usr/bin/env bash
# Usage: evidence.sh LANERNG DIR [CAMPAIGN...]
# Runs the campaigns behind docs/quality.md into DIR, all of them by default. What DIR holds is not run again.
# PractRand's RNG_test must be on the PATH. JOBS limits the workers.
set -euo pipefail
lanerng=$1 dir=$2
shift 2
default=xoshiro256pp-x8
aes_and_well=(ars5 ars7 aes128-ctr well19937c well44497b)
recommended=(xoshiro256{pp,ss}{-x8,} xoshiro128pp xoroshiro128pp philox4x{32,64}-10 threefry4x64-20 chacha{8,20} ars{5,7}
    aes128-ctr mrg32k3a mrg31k3p pcg64{,dxsm} sfc64 splitmix64{,-haskell})
linear=(xoshiro256p{-x8,} xoroshiro128p{,-2016} mt19937{,-64} lfsr{113,258} well{512a,1024a,19937a,19937c,44497b} twister)

# Status 1 is a failed test, which some engines must have.
run_once() {
    "$lanerng" test "$@" --out "$dir/$campaign" ${JOBS:+--jobs "$JOBS"} || [ $? = 1 ]
}

run() { run_once "$@" --confirm; }

smallcrush_both_ways() { run "$@" --seed 42 --battery smallcrush --view words --view reversed; }

# The engines whose native word has, or with `!=` has not, 64 bits.
engines_with_64_bits() {
    "$lanerng" list | awk "NF == 0 { past_engines = 1 } NR > 1 && !past_engines && \$2 $1 64 { print \$1 }"
}

campaigns=("$@")
[ ${#campaigns[@]} -gt 0 ] || campaigns=(smallcrush-{32,64,aes-well} crush{,-table,-ars,-keyed,-normal} bigcrush{,-reversed}
    practrand-{control,seeds,bits,streams,substreams,split-{s,sl,sr,sa},legacy-{sl,sr},keyed,1tib}
    practrand-{ars,keyed-256gib,streams-1tib}
    sieve-{engines,floats,mrgs,seeds,bits,streams,substreams,keyed,split-{s,sl,sr,sa},splitmix-{s,sl,sr,sa},linear,8tib})
for campaign in "${campaigns[@]}"; do
    case $campaign in
    smallcrush-32)
        mapfile -t engines < <(engines_with_64_bits '!=' | grep -vxFf <(printf '%s\n' "${aes_and_well[@]}"))
        smallcrush_both_ways "${engines[@]}"
        ;;
    smallcrush-aes-well) smallcrush_both_ways "${aes_and_well[@]}" ;;
    smallcrush-64)
        mapfile -t engines < <(engines_with_64_bits '==')
        run "${engines[@]}" --seed 42 --battery smallcrush \
            --view low32 --view high32 --view low32,reversed --view high32,reversed
        ;;
    crush) run philox4x32-10 mrg32k3a mt19937 --seed 42 --battery crush ;;
    crush-table) run drand48 unix-random:128 r250 lfsr113 --seed 12345 --battery crush ;;
    crush-ars) run ars5 ars7 --seed 42 --battery crush ;;
    crush-keyed) run keyed:{ids,steps} --seed 42 --battery crush ;;
    crush-normal) run $default --seed 42 --dist normal --battery crush ;;
    bigcrush) run $default --seed 42 --battery bigcrush ;;
    bigcrush-reversed) run $default --seed 42 --view reversed --battery bigcrush ;;
    practrand-ars) run ars5 ars7 --seed 42 --battery practrand:256GiB ;;
    practrand-keyed-256gib) run keyed:{ids,steps} --seed 42 --battery practrand:256GiB ;;
    practrand-streams-1tib) run $default --seed 0 --interleave streams:64 --battery practrand:1TiB ;;
    practrand-control) run xoroshiro128p --seed 42 --battery practrand:16GiB ;;
    practrand-1tib) run $default --seed 42 --battery practrand:1TiB ;;
    practrand-bits) run $default --seed 0 --interleave bits:65 --battery practrand:16GiB ;;
    practrand-seeds | practrand-streams | practrand-substreams)
        run $default --seed 0 --interleave "${campaign#practrand-}:64" --battery practrand:16GiB
        ;;
    practrand-keyed) run keyed:{ids,steps,pairs,children} --seed 42 --battery practrand:32GiB ;;
    # PractRand stops at a failure, so a rerun seldom ends at the length of the first run's suspects.
    practrand-legacy-*) run_once haskell-legacy --seed 1337 --split-sequence "${campaign##*-}" --battery practrand:64GiB ;;
    practrand-split-*) run $default --seed 0 --split-sequence "${campaign##*-}" --battery practrand:16GiB ;;
    sieve-engines) run "${recommended[@]}" --seed 42 --battery sieve:64GiB ;;
    sieve-floats) run xoshiro256p{-x8,} xoroshiro128p --seed 42 --view high32 --battery sieve:64GiB ;;
    sieve-mrgs) run mrg32k3a mrg31k3p --seed 42 --view filled --battery sieve:8GiB ;;
    sieve-bits) run $default --seed 0 --interleave bits:65 --battery sieve:64GiB ;;
    sieve-seeds | sieve-streams | sieve-substreams)
        run $default --seed 0 --interleave "${campaign#sieve-}:64" --battery sieve:64GiB
        ;;
    sieve-keyed) run keyed:{ids,steps,pairs,children} --seed 42 --battery sieve:64GiB ;;
    # Each word takes a split, which hashes, so that 64 GiB would take over an hour.
    sieve-split-*) run $default --seed 0 --split-sequence "${campaign##*-}" --battery sieve:2GiB ;;
    sieve-splitmix-*) run splitmix64 --seed 0 --split-sequence "${campaign##*-}" --battery sieve:64GiB ;;
    sieve-linear) run "${linear[@]}" --seed 42 ;;
    sieve-8tib) run $default --seed 42 --battery sieve:8TiB ;;
    *)
        echo "evidence.sh: no campaign is called $campaign" >&2
        exit 2
        ;;
    esac
done
