#!/usr/bin/env bash
# Builds the last commit from a git URL with cargo, pip and CMake, and the source package of `make wheels` with pip, as a user
# who has Rust but not root. Only the ways of building are checked, so nothing is optimised. The dependencies are fetched beforehand.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/user-machine.sh
source scripts/user-machine.sh

need_package_managers "installs from source"
checksum=$(checkout_checksum) commit=$(git rev-parse HEAD) url=file://$home/lanerng.git
use_release_rust
from_conda python python=3.11 pip
git init -q --bare "$home/lanerng.git" --initial-branch main
git push -q "$url" HEAD:refs/heads/main
mkdir "$home/.cargo"
cargo vendor --locked --sync bindings/python/Cargo.toml "$home/vendor" >"$home/.cargo/config.toml" 2>"$home/log" || fail "$(cat "$home/log")"
"$tools/python/bin/python" -m pip download -q --dest "$home/wheels" maturin numpy
cp -R .ci/projects examples/checksum.py "$packages/lanerng-$version.tar.gz" "$home/"

with_rust() {
    as_user "PATH=$(dirname "$(command -v cargo)"):/usr/bin:/bin" CARGO_TERM_QUIET=true CARGO_PROFILE_{RELEASE,CAPI}_OPT_LEVEL=0 \
        CARGO_PROFILE_CAPI_LTO=off "$@"
}

with_rust cargo install --locked --git "$url" lanerng-lab --config profile.release.package.lanerng-lab.opt-level=0
as_user .cargo/bin/lanerng test xoshiro256pp-x8 --seed 42 --battery sieve:1MiB >"$home/log" 2>&1 || fail "$(cat "$home/log")"
echo "ok: cargo install"

for source in "git+$url#subdirectory=bindings/python" "lanerng-$version.tar.gz"; do
    as_user "$tools/python/bin/python" -m venv --clear environment
    with_rust "CARGO_TARGET_DIR=$home/target" environment/bin/pip install -q --no-index --find-links wheels "$source"
    [ "$(as_user environment/bin/python checksum.py)" = "$checksum" ] || fail "the package from $source gives other values"
    echo "ok: pip install $source"
done

with_rust cmake -S projects -B build "-DLANERNG_GIT=$url" "-DLANERNG_COMMIT=$commit" >/dev/null
with_rust cmake --build build >/dev/null
for program in user_c user_cpp; do as_user "build/$program"; done
echo "ok: FetchContent"
