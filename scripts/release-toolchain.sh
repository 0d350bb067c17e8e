# The compilers of the packages, and of the builds for macOS and MSVC. They come from conda-forge, so the machine's own
# Rust, C library and flags do not reach a package.
# shellcheck shell=bash disable=SC2034 # The scripts that source this file use its variables.
# shellcheck source=scripts/tools.sh
source "$(dirname "${BASH_SOURCE[0]}")/tools.sh"

packages=$PWD/target/packages cargo_dir=target/release-toolchain architectures=(x86_64 aarch64)
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)

use_release_rust() {
    [ "$(uname -sm)" = "Linux x86_64" ] || fail "the compilers of the packages run only on Linux on x86-64"
    from_conda rust-1.94 rust=1.94.0 rust-std-{aarch64-unknown-linux-gnu,aarch64-apple-darwin,x86_64-pc-windows-msvc}=1.94.0
    export PATH=$tools/rust-1.94/bin:$PATH
    # This outranks all other flags, such as a -C target-cpu=native, and keeps the builder's home out of panic messages.
    export CARGO_ENCODED_RUSTFLAGS=--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=cargo
    unset RUSTC CARGO CARGO_TARGET_DIR
}

# use_old_glibc ARCH: sets `triple`, the prefix `old` of the GNU tools for it, and `old_cc`, which cargo then links with.
use_old_glibc() {
    local prefix=$tools/glibc-2.17
    if [ "$1" = x86_64 ]; then
        from_conda glibc-2.17 sysroot_linux-64=2.17 gcc_linux-64=8 gxx_linux-64=8 gfortran_linux-64=8
    else
        prefix=$prefix-$1
        from_conda "glibc-2.17-$1" "sysroot_linux-$1=2.17" {gcc,gxx,gfortran}_impl_linux-"$1"=15
    fi
    triple=$1-unknown-linux-gnu old=$prefix/bin/$1-conda-linux-gnu old_cc=$prefix/cc
    # conda-forge's gcc makes every program search the compiler's own folder for libraries. Its built-in specs do not.
    "$old-gcc" -dumpspecs >"$prefix/specs.$$"
    mv "$prefix/specs.$$" "$prefix/specs"
    # The lld that Rust may ask for does not find its way in this sysroot.
    printf '#!/bin/sh\nexec "%s" "-specs=%s" "$@" -fuse-ld=bfd\n' "$old-gcc" "$prefix/specs" >"$old_cc.$$"
    chmod +x "$old_cc.$$"
    mv "$old_cc.$$" "$old_cc"
    export "CARGO_TARGET_${1^^}_UNKNOWN_LINUX_GNU_LINKER=$old_cc"
}

# write_notices FOLDER CRATE_ARGUMENT...: what the licences of the Rust code in a binary ask to go with it.
write_notices() {
    scripts/third_party_notices.py "${@:2}" >"$1/LICENSE-RUST-CRATES"
    cp "$(rustc --print sysroot)/share/doc/rust/COPYRIGHT-library.html" "$1/LICENSE-RUST-STD.html"
}
