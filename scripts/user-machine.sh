# Shared by the checks of the packages: a user who is not root, in a folder outside the checkout, and systems with glibc 2.17.
# shellcheck shell=bash
# shellcheck source=scripts/release-toolchain.sh
source "$(dirname "${BASH_SOURCE[0]}")/release-toolchain.sh"

root=$PWD home=$(mktemp -d)
trap 'rm -rf "$home"' EXIT

# as_user [NAME=VALUE...] COMMAND...: in $home, with none of our environment. Root becomes nobody, who is given $home first.
as_user() {
    local command=(env -i -C "$home" "HOME=$home" PATH=/usr/bin:/bin "$@")
    if [ "$(id -u)" = 0 ]; then
        chown -hR --from=0 65534:65534 "$home"
        command=(setpriv --reuid=65534 --regid=65534 --clear-groups "${command[@]}")
    fi
    "${command[@]}"
}

mkdir -p "$tools"
as_user test -r "$tools" || fail "the checks run as a user who is not root, and who cannot read $tools"

# on_old_system ARCH [NAME=VALUE...] COMMAND...: as that user, in a root folder whose only C library is glibc 2.17. PRoot
# needs no privileges, and hands to QEMU the workers that the command starts, too.
on_old_system() {
    from_debian emulators proot libtalloc2 qemu-user-static
    local emulators=$tools/emulators/usr system=${old%/bin/*}/$1-conda-linux-gnu emulation=() runtime
    # The compiler's own libraries, which a real system would have.
    runtime=$system/lib:$(dirname "$("$old-gcc" -print-file-name=libgcc_s.so.1)")
    [ "$1" = x86_64 ] || emulation=(-q "$emulators/bin/qemu-$1-static")
    as_user "LD_LIBRARY_PATH=$emulators/lib/x86_64-linux-gnu:$runtime:$home/prefix/lib" "$emulators/bin/proot" \
        -r "$system/sysroot" -b "$home" -b "$tools" -b /tmp -b /proc -b /dev -w "$home" "${emulation[@]}" "${@:2}"
}

# What examples/checksum.* must print.
checkout_checksum() {
    { make -s lib && make -s -C c_tests ../target/c/checksum; } >&2 && target/c/checksum
}

# suits_old_systems FILE: an ELF file asks for nothing that RHEL 7 lacks, and names no folder of the machine that built it.
suits_old_systems() {
    local dynamic newest
    dynamic=$(readelf -dVW "$1")
    newest=$(grep -oE '\bGLIBC_[0-9.]+' <<<"$dynamic" | sort -V | tail -n 1)
    printf '%s\n' "$newest" GLIBC_2.17 | sort -VC || fail "$1 needs $newest"
    newest=$({ grep -oE '\bGCC_[0-9.]+' <<<"$dynamic" || true; } | sort -V | tail -n 1)
    printf '%s\n' "$newest" GCC_4.8.0 | sort -VC || fail "$1 needs $newest"
    ! grep NEEDED <<<"$dynamic" | grep -vE '\[(lib(c|m|dl|rt|pthread|util|gcc_s)|ld-linux[-_a-z0-9]*)\.so' || fail "$1 needs another library"
    ! grep -E 'RPATH|RUNPATH' <<<"$dynamic" || fail "$1 has a search path"
    ! grep -qF -e "$root/" -e "${CARGO_HOME:-$HOME/.cargo}/" "$1" || fail "$1 names a folder of this machine"
}

# carries_licences FOLDER CRATE...: ours, Rust's, and the notices of at least these crates.
carries_licences() {
    local name
    for name in "$root"/LICENSE-*; do cmp "$name" "$1/${name##*/}" || fail "$1 lacks ${name##*/}"; done
    grep -q 'Rust Standard Library' "$1/LICENSE-RUST-STD.html" || fail "$1 lacks the notices of Rust's library"
    for name in "${@:2}"; do grep -q "^$name v.*: .*LICENSE" "$1/LICENSE-RUST-CRATES" || fail "$1 lacks the notice of $name"; done
}
