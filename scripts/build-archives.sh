#!/usr/bin/env bash
# Builds target/packages/lanerng-VERSION-linux-ARCH.tar.gz: what `make install` gives, for glibc 2.17 and any prefix.
# The command is built without TestU01, whose licence may be non-commercial.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/release-toolchain.sh
source scripts/release-toolchain.sh

use_release_rust
umask 022
mkdir -p "$packages"
# Relative, because make cannot take a space in a target's name.
work=$(mktemp -d target/packages/staged.XXXXXX)
trap 'rm -rf "$work"' EXIT
date=${SOURCE_DATE_EPOCH:-$(git log -1 --format=%ct 2>/dev/null || date +%s)}

for arch in "${architectures[@]}"; do
    use_old_glibc "$arch"
    name=lanerng-$version-linux-$arch
    stage=$work/$name
    make -s lib "CARGO_DIR=$cargo_dir" "RUST_TARGET=$triple" "CC=${old_cc#"$PWD/"}" "DIST=$stage"
    cargo build --locked --release --package lanerng-lab --target "$triple" --target-dir "$cargo_dir"
    mkdir "$stage/bin"
    "$old-strip" "$cargo_dir/$triple/release/lanerng" -o "$stage/bin/lanerng"
    # The command writes its manuals, and only the first one runs on this machine.
    if [ "$arch" = x86_64 ]; then
        make -s --old-file=cli manuals "DIST=$stage"
        cp -R "$stage/share" "$work/share"
    else
        cp -R "$work/share" "$stage/share"
    fi
    mkdir -p "$stage"/share/{licenses,doc}/lanerng
    cp LICENSE-* "$stage/share/licenses/lanerng/"
    write_notices "$stage/share/licenses/lanerng" --target "$triple" --package lanerng --package lanerng-lab \
        --features lanerng/c-runtime,lanerng/os-seed
    cp -R README.md CHANGELOG.md docs examples "$stage/share/doc/lanerng/"
    tar -C "$work" --sort=name --owner=0 --group=0 --numeric-owner --mode=go=u-w "--mtime=@$date" -c "$name" | gzip -n >"$stage.tar.gz"
    mv "$stage.tar.gz" "$packages/"
    echo "$packages/$name.tar.gz"
done
