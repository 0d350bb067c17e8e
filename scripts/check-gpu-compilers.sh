#!/usr/bin/env bash
# Compiles the headers for devices with nvcc, as HIP and to SPIR-V, and reads the code that comes out. It needs
# `make lib` first, and no GPU.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/tools.sh
source scripts/tools.sh

need_package_managers "the compilers for GPUs"
from_conda cuda cuda-nvcc=13.2 libcurand-dev
from_conda llvm clang=21 clangxx=21 lld=21 mold
from_conda rocm hip-runtime-amd=6.3 rocm-device-libs
from_debian gpu libamdhip64-dev spirv-tools
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
strict=(-O2 -Wall -Wextra -Werror -Iinclude)

# Whether the SPIR-V of an OpenCL file divides floats or takes a float's root, neither of which a device need round correctly.
has_inexact_operations() {
    local compile=("$tools/llvm/bin/clang" --target=spirv64 -cl-std=CL1.2 "${strict[@]}" "$@") float
    { "${compile[@]}" -c -o "$work/kernel.spv" && "$tools/gpu/usr/bin/spirv-val" "$work/kernel.spv" &&
        "$tools/gpu/usr/bin/spirv-dis" "$work/kernel.spv" >"$work/kernel.txt"; } || fail "no valid SPIR-V from $*"
    float=$(awk '/OpTypeFloat 32/ { print $1 }' "$work/kernel.txt")
    grep -qE "OpFDiv $float |OpExtInst $float .* sqrt " "$work/kernel.txt"
}

check_spirv() {
    echo 'kernel void plain(global float *x) { x[0] = (float)((double)x[1] / (double)x[2]); }' >"$work/plain.cl"
    has_inexact_operations "$work/plain.cl" || fail "the check does not notice that a division by way of double is narrowed"
    for level in -O1 -O2 -O3; do
        ! has_inexact_operations "$level" c_tests/element_kernel.cl || fail "the SPIR-V at $level divides floats or takes a root"
        grep -q 'OpFDiv %double' "$work/kernel.txt" || fail "the SPIR-V at $level has no division"
        grep -q ContractionOff "$work/kernel.txt" || fail "the SPIR-V at $level lets a device fuse operations"
    done
    echo "ok: the SPIR-V is valid, forbids contraction, and divides and takes roots only in double"
}

hip() {
    "$tools/llvm/bin/clang++" --no-default-config --target=x86_64-linux-gnu --sysroot=/ --gcc-toolchain=/usr -xhip \
        "--rocm-path=$tools/gpu/usr" "--hip-device-lib-path=$tools/rocm/lib/amdgcn/bitcode" -isystem "$tools/gpu/usr/include" \
        -Wno-unused-command-line-argument "${strict[@]}" "$@"
}

# hip_operations ARCHITECTURE ARGUMENT...: how often each floating-point operation is in the assembly.
hip_operations() {
    hip --cuda-device-only "--offload-arch=$1" -S "${@:2}" -o - |
        grep -oE '\bv_(dual_|pk_)?(add|sub|mul|fma|mad|div|rcp|rsq|sqrt)[a-z_]*_f(32|64)' | sort | uniq -c
}

hip_depends_on_flags() {
    local unfused usual loose
    { unfused=$(hip_operations "$@" -ffp-contract=off) && usual=$(hip_operations "$@") &&
        loose=$(hip_operations "$@" -ffp-contract=fast -fno-hip-fp32-correctly-rounded-divide-sqrt); } || fail "no assembly from $*"
    [[ $usual != "$unfused" || $loose != "$unfused" ]]
}

# hip_kernel NAME VALUE: writes NAME.hip, a kernel that stores that value.
hip_kernel() {
    echo "#include <lanerng_element.h>
          __global__ void kernel(lanerng_element *element, float *x) { (void)element, x[0] = $2; }" >"$work/$1.hip"
}

check_hip() {
    hip_kernel plain 'x[1] * x[2] + x[3]'
    hip_depends_on_flags gfx90a "$work/plain.hip" || fail "the check does not notice that plain arithmetic is fused"
    for architecture in gfx90a gfx1030; do
        ! hip_depends_on_flags "$architecture" c_tests/gpu.cu || fail "the arithmetic on $architecture depends on the flags"
    done
    hip --cuda-host-only -c c_tests/gpu.cu -o "$work/host.o"
    hip_operations gfx90a -include hip/hip_runtime.h "$work/manual.cu" >/dev/null

    hip_kernel uniform 'lanerng_element_uniform_f32(element, x[1], x[2])'
    hip_kernel normal 'lanerng_element_normal_f32(element, x[1], x[2])'
    hip_operations gfx90a "$work/uniform.hip" -ffast-math >/dev/null
    ! hip_operations gfx90a "$work/normal.hip" -ffast-math &>"$work/refusal" || fail "a normal compiles under fast math"
    grep -q 'build without -ffast-math' "$work/refusal"
    echo "ok: clang compiles the headers as HIP, to the same operations with and without contraction"
    python3 scripts/check_hiprtc.py "$tools/rocm/lib/libhiprtc.so"
}

check_nvcc() {
    local nvcc=("$tools/cuda/bin/nvcc" -ccbin g++ -Werror all-warnings -Xcompiler "-Wall,-Wextra,-Werror")
    python3 scripts/check_cuda.py "${nvcc[@]}"
    "${nvcc[@]}" -Iinclude -include lanerng.hpp -c "$work/manual.cu" -o "$work/manual.o"
    JOBS=1 NVCC="${nvcc[*]}" scripts/run-on-gpu.sh 1
}

first_example docs/gpus.md cuda >"$work/manual.cu"
grep -q __global__ "$work/manual.cu"
check_spirv
check_hip
check_nvcc
