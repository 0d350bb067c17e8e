#!/usr/bin/env bash
# Every way to get lanerng, each from a project outside the checkout. The git ones use the last commit.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -r .ci/projects "$work/user"

echo "--- make install"
make -s install DESTDIR="$work/staged" PREFIX="$work/prefix"
mv "$work/staged$work/prefix" "$work/prefix"
cargo package -q --locked --allow-dirty --no-verify --workspace --exclude xtask --target-dir "$work/package"
cd "$work"
readelf -d prefix/lib/liblanerng.so | grep -q 'soname: \[liblanerng.so.1\]'
prefix/bin/lanerng --version
for file in man/man1/lanerng{,-test}.1 bash-completion/completions/lanerng zsh/site-functions/_lanerng \
    fish/vendor_completions.d/lanerng.fish; do
    grep -q battery "prefix/share/$file"
done
read -ra flags < <(PKG_CONFIG_PATH=prefix/lib/pkgconfig pkg-config --cflags --libs lanerng)

# carries_licences FOLDER
carries_licences() { for licence in "$root"/LICENSE-*; do cmp "$licence" "$1/${licence##*/}"; done; }
carries_licences prefix/share/licenses/lanerng

echo "--- the size that the README's program gains"
awk '/^```c$/ { in_c = 1; next } /^```/ { in_c = 0 } in_c' "$root/README.md" >readme.c
read -ra static_flags < <(PKG_CONFIG_PATH=prefix/lib/pkgconfig pkg-config --static --cflags --libs lanerng)
gcc readme.c "${static_flags[@]/#-llanerng/-l:liblanerng.a}" -o readme
./readme
echo 'int main(void) {}' | gcc -xc - -o empty
gained=$(($(stat -c %s readme) - $(stat -c %s empty)))
[ "$gained" -lt 550000 ] || { echo "It gains $gained bytes, and should gain 0.5 MB" >&2 && exit 1; }

# `make test` has built and tested the optimised library. What is checked here is only that each way finds and links it.
export CARGO_PROFILE_CAPI_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_OPT_LEVEL=0
rustc --edition 2024 -O --crate-type staticlib user/neighbour.rs
for pair in gcc:g++ clang:clang++; do
    export CC=${pair%:*} CXX=${pair#*:}
    echo "--- $CC: pkg-config, beside Rust, find_package, FetchContent"
    strict=(-Wall -Wextra -Werror user/user.c -o program)
    "$CC" -std=c99 -pedantic "${strict[@]}" "${flags[@]}"
    LD_LIBRARY_PATH=prefix/lib ./program
    "$CC" "${strict[@]}" -DBESIDE_RUST -Iprefix/include prefix/lib/liblanerng.a libneighbour.a -lm
    ./program
    "$CC" "${strict[@]}" -DBESIDE_RUST -Iprefix/include libneighbour.a prefix/lib/liblanerng.a -lm
    ./program
    cmake -S user -B "found-$CC" "-DCMAKE_PREFIX_PATH=$work/prefix" >/dev/null
    # With no TestU01 to be had, and a base folder that both compilers share, so that cargo runs once.
    rm -rf fetched/lanerng-subbuild fetched/lanerng-build/liblanerng.a
    cmake -S user -B "fetched-$CC" "-DLANERNG_GIT=file://$root" "-DLANERNG_COMMIT=$(git -C "$root" rev-parse HEAD)" \
        "-DFETCHCONTENT_BASE_DIR=$work/fetched" "-DFETCHCONTENT_SOURCE_DIR_LANERNG=${fetched_source:-}" >/dev/null
    fetched_source=$work/fetched/lanerng-src
    for build in "found-$CC" "fetched-$CC"; do
        TESTU01_DIR=/nowhere CARGO_TERM_QUIET=true cmake --build "$build" >/dev/null
        for program in "$build"/user_*; do "$program"; done
    done
done
unset CC CXX

echo "--- a user's installed library, with the lanerng that its build fetched"
cmake --install fetched-clang --prefix "$work/model" >/dev/null
carries_licences model/share/licenses/lanerng
cmake -S user/downstream -B downstream "-DCMAKE_PREFIX_PATH=$work/model" >/dev/null
cmake --build downstream >/dev/null
downstream/downstream

echo "--- Fortran: pkg-config, find_package, FetchContent"
export PKG_CONFIG_PATH=prefix/lib/pkgconfig
read -ra flags < <(pkg-config --libs lanerng-fortran)
gfortran "$(pkg-config --variable=source lanerng-fortran)" user/fortran/user.f90 "${flags[@]}" -o program
LD_LIBRARY_PATH=prefix/lib ./program
FC=flang-new-19 cmake -S user/fortran -B found-fortran "-DCMAKE_PREFIX_PATH=$work/prefix" >/dev/null
FC=gfortran cmake -S user/fortran -B fetched-fortran "-DLANERNG_SOURCE=$fetched_source" \
    "-DFETCHCONTENT_BASE_DIR=$work/fetched" >/dev/null
for build in found-fortran fetched-fortran; do
    CARGO_TERM_QUIET=true cmake --build "$build" >/dev/null
    "$build/user"
done

echo "--- versions and components"
# request FOUND ARGUMENTS
request() {
    cmake -S user/request -B request "-DCMAKE_PREFIX_PATH=$work/prefix" "-DREQUEST=$2" >request.log 2>&1
    grep -q "lanerng_FOUND is $1" request.log || { echo "find_package(lanerng $2) should give $1" >&2 && exit 1; }
}
version=$(pkg-config --modversion lanerng)
for arguments in "" 0.0.1 "$version EXACT" "0.0.1...$version" "0.1...<99" "COMPONENTS static shared" "OPTIONAL_COMPONENTS gpu"; do
    request 1 "$arguments"
done
for arguments in 99 "0.0.1 EXACT" 0.0.1...0.0.9 "0.0.1...<$version" 98...99 "COMPONENTS gpu" "COMPONENTS fortran"; do
    request 0 "$arguments"
done

echo "--- cargo package and cargo install"
for crate in package/package/*.crate; do
    tar -xf "$crate"
    carries_licences "$(basename "$crate" .crate)"
done
# Sharing the checkout's built dependencies saves minutes; our crates are built from each new source.
export TESTU01_DIR=$root/target/testu01 CARGO_TARGET_DIR=$root/target
# A package has none of the workspace's profiles. With this one setting of them, both installs share their dependencies.
export CARGO_PROFILE_RELEASE_LTO=off
# The packaged lab asks the registry for the library and the sieve, and gets the packaged ones. It needs no feature and no TestU01.
TESTU01_DIR=/nowhere cargo install -q --root from-package --path "lanerng-lab-$version" \
    --config "patch.crates-io.lanerng.path='$work/lanerng-$version'" \
    --config "patch.crates-io.lanerng-sieve.path='$work/lanerng-sieve-$version'"
from-package/bin/lanerng test xoshiro256pp-x8 --seed 1 --battery sieve:1MiB 2>/dev/null | tail -n 2
cargo install -q --locked --features testu01 --root from-git --git "file://$root" lanerng-lab \
    --config profile.release.package.lanerng-lab.opt-level=0
from-git/bin/lanerng test xoshiro256pp-x8 --seed 1 --battery smallcrush --per-test 2>/dev/null | tail -n 2
