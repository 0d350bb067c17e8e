#!/usr/bin/env bash
# Uses the archives of `make dist` as someone without root or Rust would, on glibc 2.17. AArch64 runs under QEMU.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/user-machine.sh
source scripts/user-machine.sh

need_package_managers "the archives"
checksum=$(checkout_checksum)
cp -R .ci/projects examples/checksum.* "$home/"
first_example README.md c >"$home/main.c"
first_example docs/fortran.md fortran >"$home/main.f90"
prefix=$home/prefix

unpack() {
    rm -rf "$prefix" "$home"/build-*
    cp "$packages/lanerng-$version-linux-$1.tar.gz" "$home/"
    as_user tar -xf "lanerng-$version-linux-$1.tar.gz"
    as_user mv "lanerng-$version-linux-$1" "$prefix"
}

check_contents() {
    suits_old_systems "$prefix/bin/lanerng"
    suits_old_systems "$prefix/lib/liblanerng.so"
    ! grep -rlF "$root/" "$prefix"/{include,lib,share} || fail "the archive names the checkout"
    carries_licences "$prefix/share/licenses/lanerng" libm getrandom clap_builder dejavu
    grep -q Bitstream "$prefix/share/licenses/lanerng/LICENSE-RUST-CRATES" || fail "the archive lacks the licence of the plots' font"
    grep -q battery "$prefix/share/man/man1/lanerng-test.1" || fail "the archive lacks the man pages"
    # The heading of TestU01's summary.
    ! grep -qF 'Summary results of' "$prefix/bin/lanerng" || fail "the command holds TestU01"
}

# check_programs NAME TOOL_PREFIX RUNNER...: the manual's programs, built in each of its ways.
check_programs() {
    local tool=$2 run=("${@:3}") flags source quasi_source program
    pkg_config() { as_user "PKG_CONFIG_PATH=$prefix/lib/pkgconfig" pkg-config "$@"; }
    read -ra flags < <(pkg_config --cflags --libs lanerng)
    source=$(pkg_config --variable=source lanerng-fortran)
    quasi_source=$(pkg_config --variable=quasi_source lanerng-fortran)
    local static=("-I$prefix/include" "$prefix/lib/liblanerng.a" -lm -pthread -ldl "-Wl,--gc-sections")
    as_user "${tool}gcc" main.c "${static[@]}" -o main_static
    as_user "${tool}gcc" main.c "${flags[@]}" -o main_shared
    as_user "${tool}gcc" checksum.c "${flags[@]}" -o checksum_c
    as_user "${tool}g++" checksum.cpp "${static[@]}" -o checksum_cpp
    as_user "${tool}gfortran" -c "$source" -o lanerng.o
    as_user "${tool}gfortran" lanerng.o main.f90 "${flags[@]}" -o main_fortran
    as_user "${tool}gfortran" lanerng.o "$quasi_source" checksum.f90 "${static[@]}" -o checksum_fortran
    as_user cmake -S projects -B "build-$1" -DCMAKE_SYSTEM_NAME=Linux "-DCMAKE_C_COMPILER=${tool}gcc" \
        "-DCMAKE_CXX_COMPILER=${tool}g++" "-DCMAKE_PREFIX_PATH=$prefix" >/dev/null
    as_user cmake --build "build-$1" >/dev/null
    for program in main_{static,shared,fortran} "build-$1"/user_{c,cpp,shared}; do
        "${run[@]}" "./$program" >/dev/null || fail "$program, on $1"
    done
    for program in checksum_{c,cpp,fortran}; do
        [ "$("${run[@]}" "./$program")" = "$checksum" ] || fail "$program gives other values on $1"
    done
    echo "ok: programs in C, C++ and Fortran, on $1"
}

# check_command NAME BATTERY RUNNER...
check_command() {
    local name=$1 battery=$2 lanerng=("${@:3}" "$prefix/bin/lanerng")
    # expect STATUS ARGUMENT...
    expect() {
        local status=0
        "${lanerng[@]}" test "${@:2}" >"$home/log" 2>&1 || status=$?
        [ "$status" = "$1" ] || { cat "$home/log" && fail "on $name, lanerng test ${*:2} gives $status"; }
    }
    expect 0 xoshiro256pp-x8 --seed 42 --battery "$battery"
    expect 1 randu --seed 1 --battery "$battery"
    expect 2 xoshiro256pp-x8 --seed 42 --battery smallcrush
    grep -qi TestU01 "$home/log" || fail "the command does not say that it lacks TestU01"
    echo "ok: lanerng test with $battery, on $name"
}

for arch in "${architectures[@]}"; do
    use_old_glibc "$arch"
    unpack "$arch"
    check_contents
    check_programs "old-$arch" "$old-" on_old_system "$arch"
    check_command "old-$arch" sieve:16MiB on_old_system "$arch"
    if [ "$arch" = x86_64 ]; then
        check_programs this-machine "" as_user "LD_LIBRARY_PATH=$prefix/lib"
        check_command this-machine sieve as_user
    fi
done
