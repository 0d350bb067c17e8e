#!/usr/bin/env bash
# Usage: run-on-gpu.sh [IDS]
# Compares the headers for devices with the library on this machine's GPU, for 10^8 ids or IDS, and races cuRAND.
# It needs target/dist/lib/liblanerng.a, which may come from another machine, and no Rust.
# NVCC and HIPCC name the compilers, with any flags.
set -euo pipefail
cd "$(dirname "$0")/../c_tests"

ids=${1:-100000000} out=../target/gpu
read -ra nvcc <<<"${NVCC:-nvcc -arch=native}"
read -ra hipcc <<<"${HIPCC:-hipcc}"
library=(-I../include ../target/dist/lib/liblanerng.a -lm -lpthread -ldl)
mkdir -p "$out"

# check NAME COMPILER ARGUMENT...: builds a program and runs it.
check() {
    local status=0
    command -v "$2" >/dev/null || { echo "skipped: $1, because $2 is not installed" && return; }
    "${@:2}" -O2 -o "$out/program"
    "$out/program" "$ids" || status=$?
    case $status in
    0) echo "ok: $1" ;;
    77) echo "skipped: $1, which was built but has no device" ;;
    *) echo "FAILED: $1" && exit 1 ;;
    esac
}

check "CUDA" "${nvcc[@]}" gpu.cu "${library[@]}"
check "CUDA with --use_fast_math" "${nvcc[@]}" --use_fast_math gpu.cu "${library[@]}"
check "the race against cuRAND" "${nvcc[@]}" -I../include ../benches/peers/curand.cu
check "HIP" "${hipcc[@]}" -xhip gpu.cu -xnone "${library[@]}"
if cc -E -xc -include CL/cl.h /dev/null >/dev/null 2>&1; then
    check "OpenCL, on the device named above" cc -std=c11 opencl.c "${library[@]}" -lOpenCL
else
    echo "skipped: OpenCL, whose headers are not installed"
fi
