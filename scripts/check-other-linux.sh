#!/usr/bin/env bash
# Builds and links the library as other Linux systems do: with glibc 2.17 and gcc 8, with other linkers, for ppc64le,
# and from CMake with unusual compilers. It needs `make lib` first.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/tools.sh
source scripts/tools.sh

need_package_managers "old and other Linux systems"
from_conda glibc-2.17 sysroot_linux-64=2.17 gcc_linux-64=8 gxx_linux-64=8 gfortran_linux-64=8
from_conda binutils-2.31 binutils_impl_linux-64=2.31.1
from_conda llvm clang=21 clangxx=21 lld=21 mold
from_conda llvm-tools llvm-tools=21
from_debian ppc64le binutils-powerpc64le-linux-gnu
root=$PWD raw=$PWD/target/capi/liblanerng.a work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The manual's own link lines, word for word.
check_old_glibc() {
    local old=$tools/glibc-2.17/bin/x86_64-conda-linux-gnu project=$work/manual line
    mkdir -p "$project/bin"
    ln -s "$root/target" "$root/bindings" "$project/"
    for name in cc c++ gfortran; do ln -s "$old-$name" "$project/bin/$name"; done
    first_example README.md c >"$project/main.c"
    cp .ci/projects/fortran/user.f90 "$project/main.f90"
    for page in README.md docs/c.md docs/fortran.md; do
        line=$(grep -oE -m1 "(cc main.c|gfortran) [^\`]*liblanerng\.a[^\`]*" "$page")
        (cd "$project" && PATH=$project/bin:$PATH bash -ec "$line; ./a.out; rm a.out") || fail "the link line of $page"
    done
    "$old-c++" -std=c++11 -Wall -Wextra -Werror -Iinclude c_tests/integer_types.cpp target/dist/lib/liblanerng.a -pthread -ldl -o "$work/old"
    "$work/old"
    echo "ok: the manual's link lines work with glibc 2.17 and gcc 8"
}

# toolchain NAME TOOL=PROGRAM...: a folder with those tools, and with failing ones for the rest of them.
toolchain() {
    local name
    mkdir "$work/$1"
    for name in ld ld.bfd ld.lld objcopy readelf ar llvm-{objcopy,readelf,ar}; do ln -s /bin/false "$work/$1/$name"; done
    for name in "${@:2}"; do ln -sf "${name#*=}" "$work/$1/${name%%=*}"; done
}

# exports_only_the_api NM ARCHIVE
exports_only_the_api() {
    local symbols
    symbols=$("$1" -g --defined-only "$2" | awk 'NF == 3 { print $3 }')
    grep -q '^lanerng_new$' <<<"$symbols" && ! grep -v '^lanerng_' <<<"$symbols"
}

# check_linker NAME TOOL=PROGRAM...: with those tools, the libraries export only the API, link beside Rust's standard
# library in either order, and leave a program no more than it calls.
check_linker() {
    local out=$work/$1/lib cc=(gcc "-B$work/$1/")
    toolchain "$@"
    scripts/prelink.sh "$raw" "$out" 0.0.0 -- "${cc[@]}"
    exports_only_the_api nm "$out/liblanerng.a" || fail "the exports with $1"
    local user=("${cc[@]}" -Iinclude .ci/projects/user.c -o "$work/user")
    { "${user[@]}" -DBESIDE_RUST "$out/liblanerng.a" "$work/libneighbour.a" -lm && "$work/user"; } || fail "before Rust, with $1"
    { "${user[@]}" -DBESIDE_RUST "$work/libneighbour.a" "$out/liblanerng.a" -lm && "$work/user"; } || fail "after Rust, with $1"
    { "${user[@]}" "-L$out" -llanerng && LD_LIBRARY_PATH=$out "$work/user"; } || fail "the shared library, with $1"
    { "${user[@]}" "$out/liblanerng.a" -Wl,--gc-sections && "$work/user"; } || fail "the static library, with $1"
    [ "$(stat -c %s "$work/user")" -lt 1000000 ] || fail "a program keeps kernels that it does not call, with $1"
    echo "ok: $1"
}

check_linkers() {
    local gnu=(objcopy=/usr/bin/objcopy readelf=/usr/bin/readelf ar=/usr/bin/ar) lld=$tools/llvm/bin/ld.lld
    local old=$tools/binutils-2.31/bin/x86_64-conda-linux-gnu llvm=$tools/llvm-tools/bin/llvm
    rustc --edition 2024 -O --crate-type staticlib .ci/projects/neighbour.rs --out-dir "$work"
    check_linker gnu-ld ld=/usr/bin/ld.bfd "${gnu[@]}"
    check_linker gold ld=/usr/bin/ld.gold ld.bfd=/usr/bin/ld.bfd "${gnu[@]}"
    check_linker mold "ld=$tools/llvm/bin/mold" ld.bfd=/usr/bin/ld.bfd "${gnu[@]}"
    check_linker lld "ld=$lld" "ld.lld=$lld" "${gnu[@]}"
    check_linker only-llvm "ld=$lld" "ld.lld=$lld" "llvm-objcopy=$llvm-objcopy" "llvm-readelf=$llvm-readelf" "llvm-ar=$llvm-ar"

    # These tools only make the archive: they are too old for this machine's C library.
    toolchain old-binutils "ld=$old-ld" "objcopy=$old-objcopy" "readelf=$old-readelf" "ar=$old-ar"
    scripts/prelink.sh "$raw" "$work/old-binutils/lib" -- gcc "-B$work/old-binutils/"
    gcc -Iinclude .ci/projects/user.c -DBESIDE_RUST "$work/old-binutils/lib/liblanerng.a" "$work/libneighbour.a" -lm -o "$work/user"
    "$work/user"
    echo "ok: binutils 2.31"
}

# CMake cross-compiles with clang from a folder whose name has a space. A small archive from C stands in for cargo's: its
# function needs the table of contents, and so has the extra columns of ppc64le's symbol table.
check_ppc64le_from_cmake() {
    local target=powerpc64le-linux-gnu triple=powerpc64le-unknown-linux-gnu build=$work/ppc64le bin="$work/my tools"
    local -x LD_LIBRARY_PATH=$tools/ppc64le/usr/lib/x86_64-linux-gnu PATH=$tools/ppc64le/usr/bin:$PATH
    mkdir -p "$bin" "$build/cargo/$triple/capi"
    ln -s "$(command -v clang)" "$bin/clang"
    echo 'int calls; int lanerng_new(void) { return ++calls; }' | clang "--target=$target" -fPIC -xc -c - -o "$work/api.o"
    readelf -sW "$work/api.o" | grep 'localentry.*lanerng_new' >/dev/null
    ar rcs "$build/cargo/$triple/capi/liblanerng.a" "$work/api.o"
    cmake -S . -B "$build" -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY "-DCMAKE_C_COMPILER=$bin/clang" \
        "-DCMAKE_C_COMPILER_TARGET=$target" "-DLANERNG_RUST_TARGET=$triple" -DLANERNG_CARGO=/bin/true >/dev/null
    cmake --build "$build" >/dev/null
    exports_only_the_api "$target-nm" "$build/liblanerng.a" || fail "the exports for ppc64le"
    echo "ok: ppc64le, from CMake with a compiler's target and a space in its path"
}

# Archives of one function stand in for TestU01's.
check_testu01_without_pic() {
    local prefix=$work/testu01
    mkdir -p "$prefix/include" "$prefix/lib"
    touch "$prefix/include/bbattery.h"
    for name in probdist mylib; do ar rcs "$prefix/lib/lib$name.a"; done
    install_with() {
        echo 'static char name[9]; char *bbattery_SmallCrush(void) { return name; }' | gcc "$1" -xc -c - -o "$work/battery.o"
        ar rcs "$prefix/lib/libtestu01.a" "$work/battery.o"
        TESTU01_DIR=$prefix scripts/get-testu01.sh "$work/linked" 2>"$work/advice"
    }
    ! install_with -fno-pie || fail "a TestU01 that cannot be linked is taken"
    grep -q -e --with-pic "$work/advice"
    [ ! -e "$work/linked/lib/libtestu01.a" ]
    install_with -fPIC || fail "a TestU01 that can be linked is refused"
    echo "ok: a TestU01 that was built without --with-pic is refused, with that advice"
}

check_old_glibc
check_linkers
check_ppc64le_from_cmake
check_testu01_without_pic
