#!/usr/bin/env bash
# Usage: prelink.sh CARGO_ARCHIVE OUT_DIR [VERSION]
# Makes OUT_DIR/liblanerng.a from cargo's static library and, given a VERSION, the shared library too.
#
# Cargo's archive holds weak copies of sqrt, fmod, memcpy and others, which would displace the C
# program's own, and Rust symbols that clash with a second Rust library. Linking it into one object in
# which only lanerng_* is global removes both. CC names the C compiler; it finds the other tools.
set -euo pipefail

raw=$1 out=$2 version=${3:-}
# The number in the soname. It rises with each change to a memory layout that the headers know.
abi=1
read -ra cc <<<"${CC:-cc}"
mkdir -p "$out"
work=$(mktemp -d "$out/prelink.XXXXXX")
trap 'rm -rf "$work"' EXIT
tool() { "$("${cc[@]}" "-print-prog-name=$1")" "${@:2}"; }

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
echo 'void abort(void); __attribute__((visibility("hidden"))) void rust_eh_personality(void) { abort(); }' |
    "${cc[@]}" -O2 -fPIC -ffunction-sections -xc -c - -o "$work/personality.o"

roots=()
if [[ $("${cc[@]}" -dumpmachine) == *apple* ]]; then
    { nm -gUj "$raw" 2>/dev/null || true; } | grep '^_lanerng_' | sort -u >"$work/exports"
    while read -r symbol; do roots+=("-Wl,-u,$symbol"); done <"$work/exports"
    "${cc[@]}" -r -nostdlib "${roots[@]}" "-Wl,-exported_symbols_list,$work/exports" "$raw" "$work/personality.o" \
        -o "$work/lanerng.o"
    link=liblanerng.dylib soname=liblanerng.$abi.dylib file=liblanerng.$abi.$version.dylib
    shared=(-dynamiclib "-Wl,-dead_strip,-install_name,@rpath/$soname")
else
    while read -r symbol; do roots+=(-u "$symbol"); done < <(
        readelf -sW "$raw" 2>/dev/null | awk '$5 == "GLOBAL" && $7 != "UND" && $8 ~ /^lanerng_/ { print $8 }')
    # --unique keeps each function in its own section, so that a program's --gc-sections still works.
    tool ld -r -z noexecstack --gc-sections --force-group-allocation --unique='.text*' --unique='.rodata*' --unique='.ARM.ex*' \
        "${roots[@]}" "$raw" "$work/personality.o" -o "$work/lanerng.o"
    tool objcopy -w --keep-global-symbol='lanerng_*' -R .llvmbc -R .llvmcmd --strip-debug "$work/lanerng.o"
    # The names of Rust's functions would add a third to a small program. Profilers want them: set KEEP_SYMBOLS.
    [ -n "${KEEP_SYMBOLS:-}" ] || tool objcopy --strip-unneeded "$work/lanerng.o"
    link=liblanerng.so soname=liblanerng.so.$abi file=liblanerng.so.$abi.$version
    shared=(-shared -s -pthread "-Wl,-z,defs,--gc-sections,--as-needed,-soname,$soname" -ldl)
fi

tool ar rcs "$work/liblanerng.a" "$work/lanerng.o"
if [ -n "$version" ]; then
    "${cc[@]}" "$work/lanerng.o" "${shared[@]}" -o "$work/$file"
    mv "$work/$file" "$out/$file"
    ln -sf "$file" "$out/$soname"
    ln -sf "$soname" "$out/$link"
fi
mv "$work/liblanerng.a" "$out/liblanerng.a"
