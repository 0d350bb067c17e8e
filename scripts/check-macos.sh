#!/usr/bin/env bash
# Cross-builds the libraries for macOS on Apple silicon, and links the command and the C and C++ tests. Nothing here can run them.
# The linker and the other binary tools are Apple's. Zig gives the system's headers, the list of libSystem, and libc++.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/release-toolchain.sh
source scripts/release-toolchain.sh

need_package_managers "the build for macOS"
use_release_rust
from_conda llvm clang=21 clangxx=21 lld=21 mold
from_conda apple cctools_osx-arm64 ld64_osx-arm64=956.6
from_conda zig zig=0.15.2
# Always the same folder, or cargo would see another linker and build all again.
triple=aarch64-apple-darwin work=$PWD/target/macos
rm -rf "$work"
dist=$PWD/target/$triple/dist strict=(-Wall -Wextra -Werror -pedantic -Iinclude)

# Stands in for Xcode: an SDK, and a cc that finds Apple's tools.
make_toolchain() {
    local name
    mkdir -p "$work"/{bin,sdk/usr/lib}
    ln -s "$tools/zig/lib/zig/libc/include/any-macos-any" "$work/sdk/usr/include"
    for name in System c m dl pthread iconv; do
        ln -s "$tools/zig/lib/zig/libc/darwin/libSystem.tbd" "$work/sdk/usr/lib/lib$name.tbd"
    done
    for name in ld nm ar ranlib otool; do ln -s "$tools"/apple/bin/arm64-apple-darwin*-"$name" "$work/bin/$name"; done
    local fixed='--no-default-config --target=arm64-apple-macos -mmacosx-version-min=11 -mlinker-version=956'
    printf '#!/bin/sh\nexec "%s" %s -isysroot "%s" "-B%s" "$@"\n' \
        "$tools/llvm/bin/clang" "$fixed" "$work/sdk" "$work/bin" >"$work/bin/cc"
    chmod +x "$work/bin/cc"
}

check_libraries() {
    local library
    rm -rf "$dist"
    make -s lib "RUST_TARGET=$triple" "CC=$work/bin/cc"
    for library in liblanerng.{a,dylib}; do
        diff <(grep -v '^//' include/lanerng.h | grep -o 'lanerng_[a-z0-9_]*(' | tr -d '(' | sort) \
            <("$work/bin/nm" -gUm "$dist/lib/$library" | sed -n '/private external/!s/.* external _//p' | sort) || fail "the exports of $library"
    done
    "$work/bin/otool" -D "$dist/lib/liblanerng.dylib" | grep -x '@rpath/liblanerng.1.dylib' >/dev/null || fail "the install name"
    echo "ok: both libraries export what the header declares, and no more"
}

link_c_tests() {
    local test flags
    for test in c_tests/*.c; do
        # These need other libraries.
        case $test in */gsl* | */opencl.c | */testu01.c) continue ;; esac
        "$work/bin/cc" -std=c11 "${strict[@]}" "$test" "$dist/lib/liblanerng.a" -lm -pthread -ldl -o "$work/test"
    done
    # Only an optimised build takes the headers' assembly as users get it.
    "$work/bin/cc" -O2 "${strict[@]}" c_tests/inline_draws.c "-L$dist/lib" -llanerng -o "$work/test"
    read -ra flags < <(PKG_CONFIG_PATH=$dist/lib/pkgconfig pkg-config --static --cflags --libs lanerng)
    first_example README.md c | "$work/bin/cc" -xc - -xnone "${flags[@]/#-llanerng/$dist/lib/liblanerng.a}" -o "$work/test"
    [ "$(stat -c %s "$work/test")" -lt 1000000 ] || fail "a program keeps kernels that it does not call"
    rustc --edition 2024 --target "$triple" --crate-type staticlib .ci/projects/neighbour.rs --out-dir "$work"
    "$work/bin/cc" -Iinclude -DBESIDE_RUST .ci/projects/user.c "$dist/lib/liblanerng.a" "$work/libneighbour.a" -o "$work/test"
    "$work/bin/cc" -Iinclude -DBESIDE_RUST .ci/projects/user.c "$work/libneighbour.a" "$dist/lib/liblanerng.a" -o "$work/test"
    echo "ok: the C tests link with ld64, and so does a program with a second Rust library"
}

link_cxx_tests() {
    local test
    for test in c_tests/*.cpp; do
        ZIG_GLOBAL_CACHE_DIR=$tools/zig/cache "$tools/zig/bin/zig" c++ -target aarch64-macos.11.0 -std=c++11 -g0 -fno-sanitize=all \
            "${strict[@]}" -Wno-nullability-completeness -Wno-nullability-extension "$test" "$dist/lib/liblanerng.a" -o "$work/test"
    done
    echo "ok: the C++ tests link, with libc++ and Zig's linker"
}

# build_with_cmake FOLDER ARGUMENT...
build_with_cmake() {
    cmake -B "$work/$1" -DCMAKE_SYSTEM_NAME=Darwin "-DCMAKE_OSX_SYSROOT=$work/sdk" -DCMAKE_OSX_DEPLOYMENT_TARGET=12.0 \
        "-DCMAKE_C_COMPILER=$work/bin/cc" "${@:2}" >/dev/null
    cmake --build "$work/$1" "${targets[@]}" >/dev/null
}

link_with_cmake() {
    local targets=(--target user_c user_shared)
    build_with_cmake found -S .ci/projects "-DCMAKE_CXX_COMPILER=$work/bin/cc" "-DCMAKE_PREFIX_PATH=$dist"
    # Cargo's part of a build from source has just been done.
    mkdir -p "$work/source/cargo"
    ln -s "$PWD/target/$triple" "$work/source/cargo/"
    targets=()
    build_with_cmake source -S . "-DLANERNG_RUST_TARGET=$triple" -DLANERNG_CARGO=/bin/true
    "$work/bin/otool" -l "$work/source/liblanerng.a" | grep 'minos 12.0' >/dev/null || fail "CMake's deployment target is dropped"
    echo "ok: CMake finds and links both libraries, and builds the static one"
}

# Optimising it would take minutes, and nothing can run it.
link_command() {
    SDKROOT=$work/sdk CARGO_TARGET_AARCH64_APPLE_DARWIN_LINKER=$work/bin/cc \
        cargo build -q --locked --profile quick --package lanerng-lab --target "$triple" --target-dir target
    echo "ok: the command links"
}

make_toolchain
check_libraries
link_c_tests
link_with_cmake
link_cxx_tests
link_command
