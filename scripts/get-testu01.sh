#!/usr/bin/env bash
# Usage: get-testu01.sh DIR
# Makes DIR a prefix (include/, lib/) that holds TestU01: from TESTU01_DIR, from the system, or from
# Debian's packages. Changes nothing outside DIR.
set -euo pipefail
# shellcheck source=scripts/debian.sh
source "$(dirname "$0")/debian.sh"

mkdir -p "$1"
dir=$(cd "$1" && pwd)

# Rust makes position-independent programs. Where gcc does not, as on RHEL, TestU01's own build gives archives that
# cannot go into one.
links_into_rust_programs() {
    echo 'void bbattery_SmallCrush(void *); int main(void) { bbattery_SmallCrush(0); return 0; }' |
        cc -fPIE -pie -xc - "-L$dir/lib" -ltestu01 -ltestu01probdist -ltestu01mylib -lm -o "$dir/probe" 2>"$dir/probe.log" &&
        rm "$dir/probe" "$dir/probe.log"
}

# link_prefix PREFIX: links DIR to the TestU01 under PREFIX. Upstream and Debian name the two
# support libraries differently; DIR always has Debian's names.
link_prefix() {
    local headers libs name found
    for headers in "$1/include/testu01" "$1/include" ""; do
        [ -f "$headers/bbattery.h" ] && break
    done
    for libs in "$1/lib" "$1/lib64" "$1/lib/$(cc -dumpmachine)" "$1/lib/$(cc -print-multiarch 2>/dev/null)" ""; do
        [ -f "$libs/libtestu01.a" ] && break
    done
    [ -n "$headers" ] && [ -n "$libs" ] || return 1
    rm -rf "${dir:?}/include"
    mkdir -p "$dir/lib" "$dir/include"
    # Debian keeps one header apart, and names it <testu01/gdefconf.h>.
    for found in "$headers"/*.h "$1"/include/*/testu01/*.h; do
        if [ -f "$found" ]; then ln -sf "$found" "$dir/include/"; fi
    done
    ln -s . "$dir/include/testu01"
    for name in probdist mylib; do
        found=$libs/libtestu01$name.a
        [ -f "$found" ] || found=$libs/lib$name.a
        ln -sf "$found" "$dir/lib/libtestu01$name.a"
    done
    ln -sf "$libs/libtestu01.a" "$dir/lib/libtestu01.a"
    links_into_rust_programs && return
    rm "$dir/lib/libtestu01.a"
    head -n 3 "$dir/probe.log" >&2
    echo "The TestU01 in $libs cannot be linked into a position-independent program. Configure it with --with-pic." >&2
    return 1
}

if [ -n "${TESTU01_DIR:-}" ] && [ ! "$TESTU01_DIR" -ef "$dir" ]; then
    prefix=$(cd "$TESTU01_DIR" && pwd)
    link_prefix "$prefix" && exit
    link_prefix "$prefix/usr" && exit
    echo "TESTU01_DIR=$TESTU01_DIR lacks include/bbattery.h or a lib/libtestu01.a that links" >&2
    exit 1
fi
for prefix in "$dir/debian/usr" /usr/local /usr /opt/homebrew; do
    link_prefix "$prefix" && exit
done
if have_apt; then
    echo "Getting TestU01 from the distribution's packages (its licence is non-commercial)" >&2
    private_apt "$dir/apt"
    if unpack_debs "$dir/debian" libtestu01-0-dev libtestu01-0-dev-common; then
        rm -rf "$dir/apt"
        link_prefix "$dir/debian/usr" && exit
    fi
fi
cat >&2 <<'TEXT'
TestU01 was not found. Install libtestu01-0-dev (Debian non-free, Ubuntu multiverse), or build
https://github.com/umontreal-simul/TestU01-2009 with
    ./configure --with-pic --prefix=DIR && make install
and set TESTU01_DIR to DIR.
TEXT
exit 1
