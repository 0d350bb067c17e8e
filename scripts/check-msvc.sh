#!/usr/bin/env bash
# Builds the static library for x86_64-pc-windows-msvc through CMake, links the C tests and runs them under Wine. Microsoft's
# own tools are not free to fetch: clang-cl and lld-link stand in for them, and MinGW's headers and runtime for its SDK.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/release-toolchain.sh
source scripts/release-toolchain.sh

need_package_managers "the build for MSVC"
mingw=x86_64-w64-mingw32
if ! command -v "$mingw-g++" >/dev/null || ! command -v wine >/dev/null; then
    echo "skipped: the build for MSVC, for want of g++-mingw-w64-x86-64, wine and wine64"
    exit 0
fi
use_release_rust
from_conda llvm clang=21 clangxx=21 lld=21 mold
stand_ins=$PWD/c_tests/msvc build=$PWD/target/msvc llvm=$tools/llvm/bin
export WINEPREFIX=$PWD/target/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winedbg.exe='
trap 'wineserver --wait' EXIT

of_mingw() { realpath "$("$mingw-gcc" "-print-file-name=$1")"; }
system=$(dirname "$(of_mingw libucrt.a)")
flags=(--no-default-config --target=x86_64-pc-windows-msvc /X /GS- /Zl /clang:-fgnuc-version=12 "/FI$stand_ins/system.h"
    "/imsvc$stand_ins" "/imsvc$("$llvm/clang" -print-resource-dir)/include" "/imsvc$system/../include")

# Windows' own libraries under Microsoft's names. A program gets only those that lanerng's CMake target asks for.
make_sdk() {
    local name
    mkdir -p "$build/sdk"
    for name in kernel32 ntdll userenv ws2_32 dbghelp; do ln -sf "$system/lib$name.a" "$build/sdk/$name.lib"; done
    "$llvm/clang-cl" "${flags[@]}" /c "/Fo$build/sdk/runtime.obj" -- "$stand_ins/runtime.c"
    "$mingw-gcc" -shared -Wall -Wextra -Werror "$stand_ins/bcryptprimitives.c" -o "$build/bcryptprimitives.dll"
    runtime=(-lldmingw /nodefaultlib /alternatename:{__chkstk=___chkstk_ms,__image_base__=__ImageBase,_setjmp=__intrinsic_setjmp}
        "/libpath:$build/sdk" "$build/sdk/runtime.obj" "$system"/{crt2.o,libmingw32.a,libmingwex.a,libucrt.a} "$(of_mingw libgcc.a)" kernel32.lib)
}

run_c_tests() {
    cmake -S c_tests/msvc -B "$build" -DCMAKE_SYSTEM_NAME=Windows -DLANERNG_RUST_TARGET=x86_64-pc-windows-msvc \
        "-DCMAKE_C_COMPILER=$llvm/clang-cl" "-DCMAKE_C_FLAGS=${flags[*]}" "-DCMAKE_LINKER=$llvm/lld-link" -DCMAKE_BUILD_TYPE=None \
        -DCMAKE_C_COMPILER_WORKS=ON -DCMAKE_EXE_LINKER_FLAGS=/manifest:no "-DCMAKE_C_STANDARD_LIBRARIES=${runtime[*]}" \
        -DCMAKE_CROSSCOMPILING_EMULATOR=wine >/dev/null
    cmake --build "$build" -- -s
    # Else each test waits for a server to start. This fails if one runs already.
    mkdir -p "$WINEPREFIX" && { wineserver -p3 || true; }
    ctest --test-dir "$build" --output-on-failure --no-tests=error
    echo "ok: the C tests, under Wine"
}

# No C++ library for Microsoft's ABI is at hand, so there is nothing to link these with.
parse_cxx_tests() {
    local library
    library=$(dirname "$(of_mingw libgcc.a)")/include/c++
    "$llvm/clang-cl" "/imsvc$library" "/imsvc$library/$mingw" "${flags[@]}" -D__STRICT_ANSI__ /EHsc /W4 /WX /Zs -Iinclude c_tests/*.cpp
    echo "ok: the C++ tests compile as Microsoft's dialect"
}

make_sdk
run_c_tests
parse_cxx_tests
