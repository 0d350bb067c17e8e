#!/usr/bin/env bash
# Usage: prelink.sh CARGO_ARCHIVE OUT_DIR [VERSION] [-- COMPILER [FLAG...]]
# Makes OUT_DIR/liblanerng.a from cargo's static library and, given a VERSION, the shared library too.
#
# Cargo's archive holds weak copies of sqrt, fmod, memcpy and others, which would displace the C
# program's own, and Rust symbols that clash with a second Rust library. Linking it into one object in
# which only lanerng_* is global removes both. The C compiler finds the other tools. Without a COMPILER it
# is CC, which is split at spaces.
set -euo pipefail

raw=$1 out=$2 version=
shift 2
if [ $# -gt 0 ] && [ "$1" != -- ]; then version=$1 && shift; fi
if [ $# -gt 1 ]; then cc=("${@:2}"); else read -ra cc <<<"${CC:-cc}"; fi
# The number in the soname. It rises with each change to a memory layout that the headers know.
abi=1
mkdir -p "$out"
work=$(mktemp -d "$out/prelink.XXXXXX")
trap 'rm -rf "$work"' EXIT
tool() { "$("${cc[@]}" "-print-prog-name=$1")" "${@:2}"; }

# first_of 'TOOL...' ARGUMENT...: runs each tool until one succeeds. Another may be missing, or be for another machine.
first_of() {
    local name
    : >"$work/complaints"
    for name in $1; do
        tool "$name" "${@:2}" 2>>"$work/complaints" && return
    done
    cat "$work/complaints" >&2
    echo "prelink.sh: none of these worked: $1. Install GNU binutils for the target, or LLVM's tools with lld." >&2
    return 1
}

# The API in an ELF archive. Columns count from the right, because ppc64le adds some in the middle.
elf_api() {
    first_of 'readelf llvm-readelf' -sW "$1" | awk '$5 == "GLOBAL" && $NF ~ /^lanerng_/ && $(NF - 1) != "UND" { print $NF }'
}

# link_elf ARGUMENT...: one object, of only what the roots need. Neither gold nor mold can make that, so this passes over
# an `ld` that is one of them. --unique keeps each function in its own section, so that a program's --gc-sections works.
link_elf() {
    local common=(-r -z noexecstack --gc-sections "$@") gnu=ld.bfd
    if [[ $(tool ld --version 2>/dev/null) == "GNU ld "* ]]; then gnu=ld; fi
    tool "$gnu" --unique='.text*' --unique='.rodata*' --unique='.ARM.ex*' "${common[@]}" 2>"$work/of_gnu" && return
    first_of ld.lld --unique "${common[@]}" || { cat "$work/of_gnu" >&2 && return 1; }
}

# MinGW's own runtime has all that Rust's does, so there it is enough to drop Rust's. What stays is our one
# object, and the stubs that import the system's random bytes.
if [[ $("${cc[@]}" -dumpmachine) == *mingw* ]]; then
    cp "$raw" "$work/liblanerng.a"
    tool ar t "$raw" | grep '^compiler_builtins' | while read -r member; do tool ar ds "$work/liblanerng.a" "$member"; done
    if [ -n "$version" ]; then
        { echo EXPORTS && tool nm -g "$work/liblanerng.a" | awk '$2 == "T" && $3 ~ /^lanerng_/ { print $3 }'; } >"$work/exports.def"
        "${cc[@]}" -shared -s -static-libgcc "$work/exports.def" "$work/liblanerng.a" \
            "-Wl,--out-implib,$work/liblanerng.dll.a" -o "$work/lanerng.dll"
        mv "$work/lanerng.dll" "$work/liblanerng.dll.a" "$out/"
    fi
    mv "$work/liblanerng.a" "$out/liblanerng.a"
    exit
fi

# Rust's core library names this function; with panic = "abort" nothing calls it.
echo 'void abort(void); __attribute__((weak, visibility("hidden"))) void rust_eh_personality(void) { abort(); }' |
    "${cc[@]}" -O2 -w -fno-lto -fPIC -ffunction-sections -xc -c - -o "$work/personality.o"

need_exports() { [ -s "$work/exports" ] || { echo "prelink.sh: nm or readelf finds no lanerng_ function in $raw" >&2 && exit 1; }; }

roots=() members=("$work/lanerng.o")
if [[ $("${cc[@]}" -dumpmachine) == *apple* ]]; then
    # Apple's nm fails on the bitcode of a newer LLVM, which Rust's own members hold. Ours has none.
    { tool nm -gUj "$raw" 2>/dev/null || true; } | awk '/^_lanerng_/' | sort -u >"$work/exports"
    need_exports
    while read -r symbol; do roots+=("-Wl,-u,$symbol"); done <"$work/exports"
    "${cc[@]}" -r -nostdlib "${roots[@]}" "-Wl,-exported_symbols_list,$work/exports" "$raw" -o "$work/lanerng.o"
    # ld64 cannot find a personality that has been made local. It stays apart, and yields to another Rust library's.
    members+=("$work/personality.o")
    link=liblanerng.dylib soname=liblanerng.$abi.dylib file=liblanerng.$abi.$version.dylib
    shared=(-dynamiclib "-Wl,-dead_strip,-install_name,@rpath/$soname")
else
    elf_api "$raw" >"$work/exports"
    need_exports
    while read -r symbol; do roots+=(-u "$symbol"); done <"$work/exports"
    link_elf "${roots[@]}" "$raw" "$work/personality.o" -o "$work/lanerng.o"
    # A section group whose symbol is now local would displace that of another Rust library.
    first_of 'objcopy llvm-objcopy' -w --keep-global-symbol='lanerng_*' -R .group -R .llvmbc -R .llvmcmd --strip-debug "$work/lanerng.o"
    # The names of Rust's functions would add a third to a small program. Profilers want them: set KEEP_SYMBOLS.
    [ -n "${KEEP_SYMBOLS:-}" ] || first_of 'objcopy llvm-objcopy' --strip-unneeded "$work/lanerng.o"
    link=liblanerng.so soname=liblanerng.so.$abi file=liblanerng.so.$abi.$version
    shared=(-shared -s -pthread "-Wl,-z,defs,--gc-sections,--as-needed,-soname,$soname" -ldl)
fi

first_of 'ar llvm-ar' rcs "$work/liblanerng.a" "${members[@]}"
if [ -n "$version" ]; then
    "${cc[@]}" "${members[@]}" "${shared[@]}" -o "$work/$file"
    mv "$work/$file" "$out/$file"
    ln -sf "$file" "$out/$soname"
    ln -sf "$soname" "$out/$link"
fi
mv "$work/liblanerng.a" "$out/liblanerng.a"
