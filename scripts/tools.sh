# Shared by the checks of other toolchains, which come into target/tools, once, without changing the system.
# shellcheck shell=bash
# shellcheck source=scripts/debian.sh
source "$(dirname "${BASH_SOURCE[0]}")/debian.sh"

tools=$PWD/target/tools

fail() { echo "FAILED: $1" >&2 && exit 1; }

# first_example PAGE LANGUAGE
first_example() { awk -v fence="\`\`\`$2" '$0 == fence { inside = 1; next } inside && /^```/ { exit } inside' "$1"; }

# need_package_managers CHECKS: skips them on a machine that cannot get the tools.
need_package_managers() {
    if ! command -v micromamba >/dev/null || ! have_apt || [ "$(uname -m)" != x86_64 ]; then
        echo "skipped: $1, for want of Debian or Ubuntu on x86-64 with micromamba"
        exit 0
    fi
}

# from_conda NAME PACKAGE...: conda-forge's packages, in $tools/NAME.
from_conda() {
    [ ! -e "$tools/$1/ready" ] || return 0
    command -v micromamba >/dev/null || fail "micromamba is needed to get ${*:2}. It is one file, and needs no root: see mamba.readthedocs.io"
    micromamba create -q -y -p "$tools/$1" -c conda-forge "${@:2}" >/dev/null || fail "micromamba could not install ${*:2}"
    touch "$tools/$1/ready"
}

# from_debian NAME PACKAGE...: Debian's packages, without what they depend on, in $tools/NAME.
from_debian() {
    [ ! -e "$tools/$1/ready" ] || return 0
    private_apt "$tools/apt"
    unpack_debs "$tools/$1" "${@:2}"
    rm -rf "$tools/apt"
    touch "$tools/$1/ready"
}
