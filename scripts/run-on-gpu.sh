#!/usr/bin/env bash
# Usage: run-on-gpu.sh [IDS]
# Compares the headers for devices with the library on this machine's GPU, for 10^8 ids or IDS, and races cuRAND.
# It needs target/dist/lib/liblanerng.a, which may come from another machine, and no Rust.
# NVCC and HIPCC name the compilers, with any flags. The library takes far longer than the GPU, so JOBS processes
# share the ids: by default one for each core, up to 16.
set -euo pipefail
cd "$(dirname "$0")/../c_tests"

ids=${1:-100000000} out=../target/gpu jobs=${JOBS:-$(($(nproc) < 16 ? $(nproc) : 16))}
read -ra nvcc <<<"${NVCC:-nvcc -arch=native}"
read -ra hipcc <<<"${HIPCC:-hipcc}"
library=(-I../include ../target/dist/lib/liblanerng.a -lm -lpthread -ldl)
mkdir -p "$out"

# check NAME PARTS COMPILER ARGUMENT...: builds a program, and runs it in that many processes at once.
check() {
    local parts=$2 part processes=() process statuses=()
    command -v "$3" >/dev/null || { echo "skipped: $1, because $3 is not installed" && return; }
    "${@:3}" -O2 -o "$out/program"
    for ((part = 0; part < parts; part++)); do
        "$out/program" $(((ids + parts - 1) / parts)) "$part" &
        processes+=($!)
    done
    # Only the same status from all is a pass or a skip.
    for process in "${processes[@]}"; do
        if wait "$process"; then statuses+=(0); else statuses+=($?); fi
    done
    case $(printf '%s\n' "${statuses[@]}" | sort -u) in
    0) echo "ok: $1" ;;
    77) echo "skipped: $1, which was built but has no device" ;;
    *) echo "FAILED: $1" && exit 1 ;;
    esac
}

check "CUDA" "$jobs" "${nvcc[@]}" gpu.cu "${library[@]}"
check "CUDA with --use_fast_math" "$jobs" "${nvcc[@]}" --use_fast_math gpu.cu "${library[@]}"
check "the race against cuRAND" 1 "${nvcc[@]}" -I../include ../benches/peers/curand.cu
check "HIP" "$jobs" "${hipcc[@]}" -xhip gpu.cu -xnone "${library[@]}"
if cc -E -xc -include CL/cl.h /dev/null >/dev/null 2>&1; then
    check "OpenCL, on the device named above" "$jobs" cc -std=c11 opencl.c "${library[@]}" -lOpenCL
else
    echo "skipped: OpenCL, whose headers are not installed"
fi
